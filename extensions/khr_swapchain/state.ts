// Follows swapchains and their images, and puts acquires and presents on the timeline.
import {
  type Batch,
  chained,
  ifKnown,
  objectState,
  on,
  type Parts,
  type Site,
  type TrackerContext,
  type U64,
  vk,
  type VkAcquireNextImageInfoKHR,
  type VkImage,
  type VkImageCreateInfo,
  type VkPresentInfoKHR,
  type VkQueue,
  type VkSwapchainCreateInfoKHR,
  type VkSwapchainKHR,
} from "@vklint/core";
import { structNamed } from "@vklint/core/registry";

export const NO_TIMEOUT = 0xffff_ffff_ffff_ffffn;

/** The last thing that happened to one image of a swapchain. */
export interface ImageTurn {
  /** Whether the program has the image, and not the presentation engine. */
  readonly acquired: boolean;
  /** The acquire, present or release. */
  readonly site: Site;
  /** The device mask of an acquire, if it had one. */
  readonly deviceMask?: number | undefined;
  /** The work of a present. */
  readonly present?: Batch;
}

export interface SwapchainState {
  /** The call that passed it as `oldSwapchain`. */
  retired: Site | null;
  imageCount: number | undefined;
  /** By index, as far as the program fetched them. */
  readonly images: (VkImage | undefined)[];
  /** By index. An image that was never acquired has none. */
  readonly turns: Map<number, ImageTurn>;
  /** The index of the last present that gave its image back, or whose id was waited for; -1 if none. */
  seenPresented: number;
  /** The latest presents that have a fence, oldest first. */
  readonly fenced: Batch[];
  /** The latest presents that have an id, oldest first. */
  readonly numbered: { readonly id: U64; readonly batch: Batch; readonly thread: number }[];
}

export const swapchainState = objectState(
  "VkSwapchainKHR",
  (): SwapchainState => ({
    retired: null,
    imageCount: undefined,
    images: [],
    turns: new Map(),
    seenPresented: -1,
    fenced: [],
    numbered: [],
  }),
);

/** The state to change, unless it is unknown. */
export function editable(swapchain: VkSwapchainKHR): SwapchainState | undefined {
  return ifKnown(() => swapchainState.edit(swapchain));
}

/** The image with this index, if the program fetched it. */
export function swapchainImage(swapchain: VkSwapchainKHR, index: number): VkImage | undefined {
  return swapchainState.of(swapchain).images[index];
}

const IMAGE_FLAGS = [
  [vk.VK_SWAPCHAIN_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR, vk.VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT],
  [vk.VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR, vk.VK_IMAGE_CREATE_PROTECTED_BIT],
  [
    vk.VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR,
    vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT | vk.VK_IMAGE_CREATE_EXTENDED_USAGE_BIT,
  ],
  [
    vk.VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT,
    vk.VK_IMAGE_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT,
  ],
] as const;

/** How the images of a swapchain would be created. They share its chain, for the format list and wider usage. */
export function impliedImageInfo(info: VkSwapchainCreateInfoKHR): VkImageCreateInfo {
  const concurrent = info.imageSharingMode === vk.VK_SHARING_MODE_CONCURRENT;
  return {
    sType: structNamed("VkImageCreateInfo")!.sType!,
    get pNext() {
      return info.pNext;
    },
    flags: IMAGE_FLAGS.reduce((flags, [given, implied]) => info.flags & given ? flags | implied : flags, 0),
    imageType: vk.VK_IMAGE_TYPE_2D,
    format: info.imageFormat,
    extent: { width: info.imageExtent.width, height: info.imageExtent.height, depth: 1 },
    mipLevels: 1,
    arrayLayers: info.imageArrayLayers,
    samples: vk.VK_SAMPLE_COUNT_1_BIT,
    tiling: vk.VK_IMAGE_TILING_OPTIMAL,
    usage: info.imageUsage,
    sharingMode: info.imageSharingMode,
    queueFamilyIndexCount: concurrent ? info.queueFamilyIndexCount : 0,
    pQueueFamilyIndices: concurrent ? info.pQueueFamilyIndices : null,
    initialLayout: vk.VK_IMAGE_LAYOUT_UNDEFINED,
  };
}

/** After these errors a present is still queued: it waits for its semaphores and gives its images back. */
const QUEUED_ANYWAY: readonly number[] = [
  vk.VK_ERROR_OUT_OF_DATE_KHR,
  vk.VK_ERROR_SURFACE_LOST_KHR,
  vk.VK_ERROR_FULL_SCREEN_EXCLUSIVE_MODE_LOST_EXT,
  vk.VK_ERROR_PRESENT_TIMING_QUEUE_FULL_EXT,
];

export function presentWasQueued({ result }: TrackerContext): boolean {
  return result >= 0 || QUEUED_ANYWAY.includes(result);
}

export function isShared(presentMode: number): boolean {
  return presentMode === vk.VK_PRESENT_MODE_SHARED_DEMAND_REFRESH_KHR ||
    presentMode === vk.VK_PRESENT_MODE_SHARED_CONTINUOUS_REFRESH_KHR;
}

function retire({ oldSwapchain }: VkSwapchainCreateInfoKHR, c: TrackerContext): void {
  if (!oldSwapchain) return;
  const state = editable(oldSwapchain);
  if (state) state.retired ??= c.site;
  // GFXReconstruct forgets the images of a retired swapchain, and writes them as null from then on.
  c.doubtNullHandles("VkImage");
}

type Acquire = Pick<VkAcquireNextImageInfoKHR, "swapchain" | "semaphore" | "fence"> & { readonly deviceMask?: number };

function acquire(
  { swapchain, semaphore, fence, deviceMask }: Acquire,
  index: number | undefined,
  c: TrackerContext,
): void {
  if (c.result !== vk.VK_SUCCESS && c.result !== vk.VK_SUBOPTIMAL_KHR) return;
  const state = editable(swapchain);
  const turns = state?.turns;
  // Where the index is not known, any of the presents may be the one that has finished.
  const earlier = index === undefined ? [...turns?.values() ?? []] : [turns?.get(index)];
  const after = earlier.flatMap((turn) => turn?.present ?? []);
  c.submit({ queue: null, signals: semaphore ? [{ semaphore }] : [], fence, after, afterUntraced: !state });
  // If the image seems acquired already, another thread's present of it has yet to be written.
  const overtakes = earlier[0]?.acquired && ifKnown(() => !isShared(swapchain.info.presentMode));
  if (!state || index === undefined || overtakes) return swapchainState.forget(swapchain);
  state.turns.set(index, { acquired: true, site: c.site, deviceMask });
  if (after[0]) sawPresented(state, after[0]);
}

function sawPresented(state: SwapchainState, { site }: Batch): void {
  state.seenPresented = Math.max(state.seenPresented, site.index);
}

/** A wait for an id also ends when a later id is presented, so it proves the presents up to that id. */
function sawId(swapchain: VkSwapchainKHR, presentId: U64, c: TrackerContext): void {
  if (c.result !== vk.VK_SUCCESS && c.result !== vk.VK_SUBOPTIMAL_KHR) return;
  const state = editable(swapchain);
  if (!state) return c.finish(c.submit({ queue: null, afterUntraced: true }));
  const batch = state.numbered.findLast(({ id }) => id <= presentId)?.batch;
  if (!batch) return;
  c.finish(batch);
  sawPresented(state, batch);
}

/** Far more presents than any swapchain has in flight. */
const REMEMBERED_PRESENTS = 64;

function remember<Entry>(latest: Entry[], entry: Entry): void {
  if (latest.push(entry) > REMEMBERED_PRESENTS) latest.shift();
}

/** One batch for each swapchain, as each has its own fence and gets its image back in its own time. */
function present(queue: VkQueue, info: VkPresentInfoKHR, c: TrackerContext): void {
  const fences = ifKnown(() => chained(info, "VkSwapchainPresentFenceInfoKHR")?.pFences);
  const ids = ifKnown(() => (chained(info, "VkPresentId2KHR") ?? chained(info, "VkPresentIdKHR"))?.pPresentIds);
  info.pSwapchains.forEach((swapchain, i) => {
    const waits = i === 0 ? info.pWaitSemaphores.map((semaphore) => ({ semaphore })) : [];
    const batch = c.submit({ queue, waits, fence: fences?.[i] ?? null, uses: [swapchain] });
    const acquired = ifKnown(() => isShared(swapchain.info.presentMode));
    const state = editable(swapchain);
    if (!state || acquired === undefined) return swapchainState.forget(swapchain);
    state.turns.set(info.pImageIndices[i]!, { acquired, site: c.site, present: batch });
    if (fences?.[i]) remember(state.fenced, batch);
    if (ids?.[i]) remember(state.numbered, { id: ids[i], batch, thread: c.thread });
  });
}

export const state: Parts = [
  on("vkCreateSwapchainKHR", ({ pCreateInfo }, c) => retire(pCreateInfo, c), { evenOnError: true }),
  on("vkCreateSharedSwapchainsKHR", ({ pCreateInfos }, c) => pCreateInfos.forEach((info) => retire(info, c)), {
    evenOnError: true,
  }),
  on("vkGetSwapchainImagesKHR", (args, c) => {
    const state = editable(args.swapchain);
    if (state && c.result === vk.VK_SUCCESS) state.imageCount = ifKnown(() => args.pSwapchainImageCount);
    const info = ifKnown(() => impliedImageInfo(args.swapchain.info));
    args.pSwapchainImages?.forEach((image, i) => {
      if (image && info) image.describe(info);
      if (image && state) state.images[i] = image;
    });
  }),
  on("vkAcquireNextImageKHR", (args, c) => acquire(args, ifKnown(() => args.pImageIndex), c)),
  on("vkAcquireNextImage2KHR", (args, c) => acquire(args.pAcquireInfo, ifKnown(() => args.pImageIndex), c)),
  on("vkQueuePresentKHR", ({ queue, pPresentInfo }, c) => presentWasQueued(c) && present(queue, pPresentInfo, c), {
    evenOnError: true,
  }),
  on("vkWaitForPresentKHR", (args, c) => sawId(args.swapchain, args.presentId, c)),
  on("vkWaitForPresent2KHR", (args, c) => sawId(args.swapchain, args.pPresentWait2Info.presentId, c)),
  on("vkReleaseSwapchainImagesKHR", ({ pReleaseInfo: { swapchain, pImageIndices } }, c) => {
    for (const index of pImageIndices) editable(swapchain)?.turns.set(index, { acquired: false, site: c.site });
  }),
];
