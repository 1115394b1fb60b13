import type { CreateInfos } from "../registry/generated/types.ts";
import type { Handle, Site, U64 } from "./values.ts";

/** The name of a handle type. */
export type HandleName = keyof CreateInfos;

/**
 * A Vulkan object. Rules get these in place of handles, so an object keeps its identity when the driver reuses
 * its handle. In a template string it prints as `VkEvent 0x1f "upload done"` and joins the finding's objects.
 */
export interface VulkanObject<Type extends HandleName = HandleName> {
  /** Its handle type. */
  readonly type: Type;
  /** Its handle. */
  readonly handle: Handle;
  /** The name that the program gave it. */
  name: string | null;
  /** For a queue, its open debug labels, outermost first. */
  labels: readonly string[];
  /** False once destroyed, and for a value that never was a handle of this type. */
  readonly alive: boolean;
  /** The struct it was created from. Unknown if the creation was not recorded, or broke a rule. */
  readonly info: CreateInfos[Type];
  /** The pool or swapchain that it comes from; for other objects, the device or instance. */
  readonly parent: VulkanObject | null;
  /** Its device, if it has one and that is known. A device is its own. */
  readonly device: VulkanObject<"VkDevice"> | null;
  /** Its live children. */
  readonly children: Iterable<VulkanObject>;
  /** The call that created or first retrieved it, if recorded. */
  readonly created: Site | null;
  /** The call that ended its life. */
  readonly destroyed: Site | null;
  /** Whether it was created with allocation callbacks, if known. */
  readonly hasAllocator: boolean | undefined;
  /** It is older than the recording, which misses its earlier queries, submits, layouts and acquisitions. */
  readonly predatesRecording: boolean;
  /** Supplies `info` for an object that has no create call of its own, such as a swapchain image. */
  describe(info: CreateInfos[Type]): void;
  /** From now on, work that uses this object also uses `other`, as a view uses its image. Holds are counted. */
  hold(other: VulkanObject): void;
  /** Undoes one `hold`. */
  release(other: VulkanObject): void;
}

/** One recording of a command buffer, from its `vkBeginCommandBuffer` to its next reset. */
export interface Recording {
  /** The command buffer. */
  readonly commandBuffer: VulkanObject<"VkCommandBuffer">;
  /** Its state, apart from being pending. Unknown if the recording's begin was not seen. */
  readonly state: "recording" | "executable" | "invalid";
  /** The `VkCommandBufferUsageFlags` that it was begun with. */
  readonly flags: number;
  /** The call that began it. */
  readonly begun: Site | null;
  /** Why it is invalid. */
  readonly invalidation: Invalidation | null;
  /** The secondary recordings that it executes, in order. */
  readonly secondaries: readonly Recording[];
  /** Work that nobody waited for and that executes it, directly or as a secondary. */
  readonly pending: Batch | null;
  /** How often it was submitted. */
  readonly submitCount: number;
  /** Whether a render pass instance is open, its own or an inherited one. */
  readonly insideRenderPass: boolean;
  /** The first action or synchronization command recorded into it, apart from `vkCmdBeginRendering`. */
  readonly firstAction: Site | null;
  /** False if a call could not be followed, so that what was recorded is not fully known. */
  readonly complete: boolean;
  /** Its open debug labels, outermost first. */
  labels: readonly string[];
  /** Notes that it refers to an object. Handles that have implicit rules are noted without this. */
  use(object: VulkanObject, site: Site): void;
}

/** What made a recording invalid. */
export interface Invalidation {
  /** The object that was destroyed or changed. */
  readonly object: VulkanObject;
  /** What happened to it, as in "destroyed". */
  readonly how: string;
  /** The call that did it. */
  readonly site: Site;
  /** The call that had recorded the object. */
  readonly recorded: Site | null;
}

/** A unit of queue work: one submit info, one present, one acquire. */
export interface Batch {
  /** Its queue; none for work of the presentation engine. */
  readonly queue: VulkanObject<"VkQueue"> | null;
  /** The call that started it. */
  readonly site: Site;
  /** The primary recordings that it executes, in order. */
  readonly recordings: readonly Recording[];
  /** The fence of its call. */
  readonly fence: VulkanObject<"VkFence"> | null;
  /** Whether the program has seen it finish. */
  readonly finished: boolean;
  /** A timeline wait, its own or of work ahead of it, that no signal submitted so far can end. */
  readonly unmetWait: UnmetWait | null;
}

/** A wait for a value that nothing submitted so far can give a timeline semaphore. */
export interface UnmetWait {
  /** The semaphore. */
  readonly semaphore: VulkanObject<"VkSemaphore">;
  /** The value. */
  readonly value: U64;
  /** The call that submitted the wait. */
  readonly site: Site;
}
