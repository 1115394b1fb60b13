import type { Finding } from "../engine/finding.ts";
import type { VulkanObject } from "../model/object.ts";
import type { Handle, U64 } from "../model/values.ts";
import type { VkDebugUtilsMessengerCallbackDataEXT } from "../registry/generated/types.ts";

/** An integer, or the name of a constant such as `VK_WHOLE_SIZE`. */
export type NumberInput = U64 | `VK_${string}`;

/** A mask: a number, a name, names joined by `|`, or a list of names. */
export type FlagsInput<Name extends string> = U64 | Name | `${Name}|${string}` | readonly (U64 | Name)[];

/** One link of a `pNext` chain, or several in a list. `sType` may also be the name of the struct. */
export type ChainInput =
  | ({ readonly sType: string | number } & Readonly<Record<string, unknown>>)
  | readonly ChainInput[]
  | null;

/** Untyped memory. */
export type BytesInput = ArrayBufferView | readonly number[] | "[Binary data]" | null;

/** The callbacks that the model device calls, by their C type. Annotate `pUserData` with the type that you gave. */
export interface Callbacks {
  /** Returns any value to stand for the memory, or null to fail. */
  PFN_vkAllocationFunction(pUserData: unknown, size: number, alignment: number, allocationScope: number): unknown;
  /** Gets what the allocation returned. */
  PFN_vkFreeFunction(pUserData: unknown, pMemory: unknown): unknown;
  /** Returns true to refuse the call. */
  PFN_vkDebugUtilsMessengerCallbackEXT(
    messageSeverity: number,
    messageTypes: number,
    pCallbackData: Output<VkDebugUtilsMessengerCallbackDataEXT>,
    pUserData: unknown,
  ): unknown;
}

/** A callback of this C type. It gets the C parameters in order, with structs as objects. */
export type CallbackInput<Type extends string> =
  | (Type extends keyof Callbacks ? Callbacks[Type] : (...args: never[]) => unknown)
  | U64
  | null;

/** An output as the model device gives it: with handles in place of objects, and chains as lists. */
export type Output<T> = T extends VulkanObject ? Handle
  : T extends Uint8Array ? T
  : T extends object ? {
      readonly [Key in keyof T]: Key extends "pNext"
        ? readonly ({ readonly sType: string | number } & Readonly<Record<string, unknown>>)[]
        : Output<T[Key]>;
    }
  : T;

/** What every command returns besides its outputs. */
export interface Returned<Result> {
  /** The name of its `VkResult`, or whatever else it returns. */
  readonly result: Result;
  /** The findings of this call. */
  readonly findings: readonly Finding[];
}
