// Which memory each buffer and image is bound to.
import {
  chained,
  objectState,
  on,
  type Parts,
  type RuleContext,
  type Site,
  type TrackerContext,
  type U64,
  unknown,
  vk,
  type VkBuffer,
  type VkDeviceMemory,
  type VkImage,
} from "@vklint/core";
import { planeCount } from "../formats/facts.ts";
import { imageFlags, isSparse, isSwapchainImage } from "../resources/facts.ts";
import { modifierFacts, ofModifier } from "../resources/format_features.ts";

export type Resource = VkBuffer | VkImage;

/** One successful bind. */
export interface Binding {
  /** None for an image that is bound to a swapchain's memory. */
  readonly memory: VkDeviceMemory | null;
  readonly offset: U64;
  /** The aspect of the plane of a disjoint image; 0 for a whole resource. */
  readonly plane: number;
  readonly site: Site;
}

const bindings = objectState<"VkBuffer" | "VkImage", readonly Binding[]>("VkBuffer", () => []);

/** The binds of a resource: none, one, or one for each bound plane. Their memory may have been freed since. */
export function bindingsOf(resource: Resource): readonly Binding[] {
  return bindings.of(resource);
}

/** The memory of a resource that is bound as a whole. */
export function boundMemory(resource: Resource): VkDeviceMemory | null {
  const first = bindings.of(resource)[0];
  return first?.plane === 0 ? first.memory : null;
}

export function isDisjoint(image: VkImage): boolean {
  return (imageFlags(image) & vk.VK_IMAGE_CREATE_DISJOINT_BIT) !== 0;
}

/** How many planes of an image can be bound or laid out on their own. */
export function memoryPlaneCount(c: RuleContext, image: VkImage): number {
  const { format, tiling } = image.info;
  if (tiling !== vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT) return planeCount(format);
  return ofModifier(image, (modifier) => modifierFacts(c, format, modifier).planeCount);
}

/** Fails at `path` unless the resource is null, sparse, or wholly bound to memory that has not been freed. */
export function checkBoundMemory(c: RuleContext, path: string, resource: Resource | null): void {
  if (!resource) return;
  const bound = bindings.of(resource);
  if (bound.length === 1 && bound[0]!.plane === 0 && bound[0]!.memory?.alive !== false) return;
  if (resource.type === "VkImage" && isSwapchainImage(resource) || isSparse(resource)) return;
  const freed = bound.find(({ memory }) => memory?.alive === false);
  if (freed) {
    return c.fail(path, `needs memory, but ${resource} is bound to ${freed.memory}, which was freed`, {
      related: [[freed.site, "bound here"], [freed.memory!.destroyed, "freed here"]],
    });
  }
  const planes = resource.type === "VkImage" && bound.length > 0 ? memoryPlaneCount(c, resource) : 1;
  if (bound.length >= planes) return;
  if (resource.predatesRecording) unknown("binds from before the recording");
  const extent = bound.length > 0 ? `has only ${bound.length} of its ${planes} planes bound` : "was never bound to any";
  c.fail(path, `needs memory, but ${resource} ${extent}`, {
    help: `call ${resource.type === "VkBuffer" ? "vkBindBufferMemory" : "vkBindImageMemory"} first`,
  });
}

/** The rule that a member is null, or a buffer or image that is sparse or wholly bound to live memory. */
export function needsBoundMemory<Key extends string>(
  member: Key,
): (subject: { readonly [K in Key]: Resource | null }, c: RuleContext) => void {
  return (subject, c) => checkBoundMemory(c, member, subject[member]);
}

function bind(resource: Resource, memory: VkDeviceMemory | null, offset: U64, plane: number, c: TrackerContext): void {
  // A batch that failed leaves open which of its binds took effect.
  if (c.result < 0) return bindings.forget(resource);
  const others = plane === 0 ? [] : bindings.of(resource).filter((binding) => binding.plane !== plane);
  bindings.set(resource, [...others, { memory, offset, plane, site: c.site }]);
  if (memory) resource.hold(memory);
}

export const bindingState: Parts = [
  on("vkBindBufferMemory", (args, c) => bind(args.buffer, args.memory, args.memoryOffset, 0, c)),
  on("vkBindImageMemory", (args, c) => bind(args.image, args.memory, args.memoryOffset, 0, c)),
  on("vkBindBufferMemory2", ({ pBindInfos }, c) => {
    if (c.result < 0 && pBindInfos.length === 1) return;
    for (const info of pBindInfos) bind(info.buffer, info.memory, info.memoryOffset, 0, c);
  }, { evenOnError: true }),
  on("vkBindImageMemory2", ({ pBindInfos }, c) => {
    if (c.result < 0 && pBindInfos.length === 1) return;
    for (const info of pBindInfos) {
      const plane = chained(info, "VkBindImagePlaneMemoryInfo")?.planeAspect ?? 0;
      const memory = chained(info, "VkBindImageMemorySwapchainInfoKHR") || !info.memory?.alive ? null : info.memory;
      bind(info.image, memory, info.memoryOffset, plane, c);
    }
  }, { evenOnError: true }),
];
