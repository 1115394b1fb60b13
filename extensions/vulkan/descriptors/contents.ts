// What is in each descriptor set.
import {
  objectState,
  type Site,
  type State,
  type U64,
  unknown,
  vk,
  type VkDescriptorSet,
  type VkDescriptorSetLayout,
  type VkSampler,
  type VulkanObject,
} from "@vklint/core";
import type { Binding, SetLayout } from "./layouts.ts";
import { INLINE_BLOCK } from "./types.ts";

/** One written descriptor. It is stale, which is no fault by itself, once its objects are not `alive`. */
export interface Descriptor {
  /** The type that it was written as, which is the active type of a mutable descriptor. */
  readonly type: number;
  /** Its image view, buffer, buffer view, acceleration structure or tensor view; null in a null descriptor. */
  readonly resource: VulkanObject | null;
  /** Its sampler, even an immutable one. */
  readonly sampler: VkSampler | null;
  readonly imageLayout: number;
  readonly offset: U64;
  readonly range: U64;
  readonly written: Site;
}

const VARIABLE_COUNT = vk.VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT;
const UPDATABLE_IN_USE = vk.VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT |
  vk.VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT;
const MAY_BE_UNUSED = UPDATABLE_IN_USE | vk.VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT;

export function isUpdatableInUse(binding: Binding): boolean {
  return (binding.flags & UPDATABLE_IN_USE) !== 0;
}

/** Whether work that binds the set counts as using all of this binding. Otherwise only running the shaders would tell. */
export function isUsedWhenBound(binding: Binding): boolean {
  return (binding.flags & MAY_BE_UNUSED) === 0 && binding.stages !== 0;
}

/** The descriptors of a set, or of a command buffer's pushed set. Memory follows what was written, not the layout. */
export class SetContents {
  readonly #descriptors: (Descriptor | undefined)[][] = [];

  /** `set` holds what its descriptors refer to; pushed descriptors have none. */
  constructor(
    readonly layout: SetLayout,
    readonly set: VkDescriptorSet | null = null,
    readonly variableCount: number = 0,
    readonly allocatedWith: VkDescriptorSetLayout | null = null,
  ) {}

  /** How many descriptors the binding has in this set. */
  countOf(binding: Binding): number {
    return binding.flags & VARIABLE_COUNT ? this.variableCount : binding.count;
  }

  /** The descriptors of a binding, with holes where none was written, as far as the recording shows. */
  descriptorsOf(binding: Binding): readonly (Descriptor | undefined)[] {
    return this.#descriptors[binding.index] ??= [];
  }

  put(binding: Binding, element: number, descriptor: Descriptor | undefined): void {
    if (binding.type === INLINE_BLOCK) return;
    const descriptors = this.#descriptors[binding.index] ??= [];
    const old = descriptors[element];
    if (old === descriptor) return;
    descriptors[element] = descriptor;
    if (!this.set || !isUsedWhenBound(binding)) return;
    this.#swap(old?.resource, descriptor?.resource);
    if (!binding.immutableSamplers) this.#swap(old?.sampler, descriptor?.sampler);
  }

  #swap(old: VulkanObject | null | undefined, next: VulkanObject | null | undefined): void {
    if (old === next) return;
    if (old) this.set!.release(old);
    if (next) this.set!.hold(next);
  }

  /** How many descriptors there are from the start of a binding to the end of the set. */
  countFrom(first: Binding): number {
    const { bindings } = this.layout;
    let count = 0;
    for (let i = first.index; i < bindings.length; i++) count += this.countOf(bindings[i]!);
    return count;
  }

  /** The parts of each binding that an update covers, as it runs over from one to the next. */
  spans(number: number, element: number, count: number): Span[] {
    const { bindings, byNumber } = this.layout;
    const spans: Span[] = [];
    for (let i = byNumber.get(number)?.index ?? bindings.length, done = 0; i < bindings.length && done < count; i++) {
      const binding = bindings[i]!;
      const size = this.countOf(binding);
      const taken = Math.min(size - element, count - done);
      if (taken > 0) {
        spans.push({ binding, element, count: taken, skipped: done });
        done += taken;
      }
      element = Math.max(element - size, 0);
    }
    return spans;
  }
}

/** Consecutive descriptors of one binding. */
export interface Span {
  readonly binding: Binding;
  readonly element: number;
  readonly count: number;
  /** How many descriptors of the update come before it. */
  readonly skipped: number;
}

export const setContents: State<VkDescriptorSet, SetContents> = objectState(
  "VkDescriptorSet",
  (): SetContents => unknown("objects whose creation is missing or faulty"),
);
