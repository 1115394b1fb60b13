// The program's functions and user data, and the allocations that go through its callbacks.
import type { VulkanObject } from "../model/object.ts";
import type { Fields, U64 } from "../model/values.ts";
import { vk } from "../registry/constants.ts";
import type { VkAllocationCallbacks } from "../registry/generated/types.ts";

const FIRST_ADDRESS = 0x7f00_0000;
const OBJECT_BYTES = 64;
const ALIGNMENT = 8;

/** One block from a program's `pfnAllocation`. */
export interface Allocation {
  readonly callbacks: VkAllocationCallbacks;
  readonly memory: unknown;
}

export class HostMemory {
  readonly #addresses = new Map<unknown, number>();
  readonly #pointees: unknown[] = [];
  readonly #live = new Set<Allocation>();
  readonly #byObject = new Map<VulkanObject, Allocation>();
  readonly #allocators = new WeakMap<VulkanObject, VkAllocationCallbacks>();

  /** A copy of the arguments that a call script can hold: an address stands for each function and `pUserData`. */
  asData(value: unknown, key = ""): unknown {
    const isOpaque = typeof value === "function" ||
      key === "pUserData" && value !== null && value !== undefined && value !== 0;
    if (isOpaque) {
      if (!this.#addresses.has(value)) this.#addresses.set(value, FIRST_ADDRESS + this.#pointees.push(value));
      return this.#addresses.get(value);
    }
    if (ArrayBuffer.isView(value)) {
      const isCode = key === "pCode" && value instanceof Uint32Array;
      const isNumbers = isCode || !/^p(Data|InitialData|Values|Tag|Code|HostPointer)$/.test(key);
      return [...isNumbers ? value as Uint8Array : new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
    }
    if (Array.isArray(value)) return value.map((element) => this.asData(element));
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(
      Object.entries(value).filter(([, inner]) => inner !== undefined).map((
        [name, inner],
      ) => [name, this.asData(inner, name)]),
    );
  }

  pointee(address: U64): unknown {
    return this.#pointees[Number(address) - FIRST_ADDRESS - 1] ?? null;
  }

  /** The callbacks of the call, or else those that the nearest parent was created with. */
  callbacksFor(args: Fields, dispatcher: VulkanObject | null): VkAllocationCallbacks | null {
    let callbacks = args.pAllocator as VkAllocationCallbacks | null | undefined;
    for (let parent = dispatcher; !callbacks && parent; parent = parent.parent) {
      callbacks = this.#allocators.get(parent);
    }
    return callbacks && typeof this.pointee(callbacks.pfnAllocation) === "function" ? callbacks : null;
  }

  /** Null if the callback fails. */
  allocate(callbacks: VkAllocationCallbacks, type: string): Allocation | null {
    const { VK_SYSTEM_ALLOCATION_SCOPE_INSTANCE: instance, VK_SYSTEM_ALLOCATION_SCOPE_DEVICE: device } = vk;
    const scope = type === "VkInstance"
      ? instance
      : type === "VkDevice"
      ? device
      : vk.VK_SYSTEM_ALLOCATION_SCOPE_OBJECT;
    const memory = this.#call(callbacks, "pfnAllocation", OBJECT_BYTES, ALIGNMENT, scope);
    if (!memory) return null;
    const allocation = { callbacks, memory };
    this.#live.add(allocation);
    return allocation;
  }

  free(allocation: Allocation, callbacks: VkAllocationCallbacks | null = null): void {
    if (this.#live.delete(allocation)) this.#call(callbacks ?? allocation.callbacks, "pfnFree", allocation.memory);
  }

  assign(allocation: Allocation, object: VulkanObject): void {
    this.#byObject.set(object, allocation);
    this.#allocators.set(object, allocation.callbacks);
  }

  /** Frees the memory of destroyed objects. That of `named` goes through the callbacks of the destroying call. */
  freeDestroyed(named: unknown, callbacks: VkAllocationCallbacks | null): void {
    for (const [object, allocation] of [...this.#byObject].reverse()) {
      if (object.alive) continue;
      this.#byObject.delete(object);
      this.free(allocation, object === named ? callbacks : null);
    }
  }

  freeAll(): void {
    for (const allocation of [...this.#live].reverse()) this.free(allocation);
  }

  #call(callbacks: VkAllocationCallbacks, name: "pfnAllocation" | "pfnFree", ...args: unknown[]): unknown {
    const callback = this.pointee(callbacks[name]);
    return typeof callback === "function" ? callback(this.pointee(callbacks.pUserData), ...args) : null;
  }
}
