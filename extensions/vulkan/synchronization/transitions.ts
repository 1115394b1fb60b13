// The layouts that a barrier or the host may name. Which one an image is in is followed with the image layouts.
import { type Check, flagNames, isOneOf, needsFeature, type Parts, rules, vk } from "@vklint/core";
import { imageUsage } from "../resources/facts.ts";
import { changesFamily, layoutsAreIgnored, type Transition, TRANSITIONS } from "./barrier_command.ts";
import { HOST } from "./stages.ts";

const COLOR = vk.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
const DEPTH = vk.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
const INPUT = vk.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
const READ = vk.VK_IMAGE_USAGE_SAMPLED_BIT | INPUT;
const STORAGE = vk.VK_IMAGE_USAGE_STORAGE_BIT;
const QUANTIZATION = vk.VK_IMAGE_USAGE_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR |
  vk.VK_IMAGE_USAGE_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR;
const FEEDBACK_LOOP = vk.VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
const LOCAL_READ = vk.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ;
const ZEROED = vk.VK_IMAGE_LAYOUT_ZERO_INITIALIZED_EXT;
const LAYOUTS = ["oldLayout", "newLayout"] as const;

/** For each rule: a layout, then usage masks. An image in that layout needs a bit of each. */
const USAGES: Readonly<Record<string, readonly [layout: number, ...usages: number[]]>> = {
  "oldLayout-01208": [vk.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL, COLOR],
  "oldLayout-01209": [vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL, DEPTH],
  "oldLayout-01210": [vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL, DEPTH],
  "oldLayout-01211": [vk.VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL, READ],
  "oldLayout-01212": [vk.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL, vk.VK_IMAGE_USAGE_TRANSFER_SRC_BIT],
  "oldLayout-01213": [vk.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL, vk.VK_IMAGE_USAGE_TRANSFER_DST_BIT],
  "oldLayout-01658": [vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL, DEPTH],
  "oldLayout-01659": [vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, DEPTH],
  "oldLayout-02088": [
    vk.VK_IMAGE_LAYOUT_FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR,
    vk.VK_IMAGE_USAGE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR,
  ],
  "srcQueueFamilyIndex-03938": [vk.VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL, COLOR | DEPTH],
  "srcQueueFamilyIndex-03939": [vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL, DEPTH | READ],
  "srcQueueFamilyIndex-04065": [vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL, DEPTH | READ],
  "srcQueueFamilyIndex-04066": [vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL, DEPTH],
  "srcQueueFamilyIndex-04067": [vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL, DEPTH | READ],
  "srcQueueFamilyIndex-04068": [vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL, DEPTH],
  "srcQueueFamilyIndex-07006": [FEEDBACK_LOOP, COLOR | DEPTH, READ, vk.VK_IMAGE_USAGE_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT],
  "srcQueueFamilyIndex-07120": [vk.VK_IMAGE_LAYOUT_VIDEO_DECODE_SRC_KHR, vk.VK_IMAGE_USAGE_VIDEO_DECODE_SRC_BIT_KHR],
  "srcQueueFamilyIndex-07121": [vk.VK_IMAGE_LAYOUT_VIDEO_DECODE_DST_KHR, vk.VK_IMAGE_USAGE_VIDEO_DECODE_DST_BIT_KHR],
  "srcQueueFamilyIndex-07122": [vk.VK_IMAGE_LAYOUT_VIDEO_DECODE_DPB_KHR, vk.VK_IMAGE_USAGE_VIDEO_DECODE_DPB_BIT_KHR],
  "srcQueueFamilyIndex-07123": [vk.VK_IMAGE_LAYOUT_VIDEO_ENCODE_SRC_KHR, vk.VK_IMAGE_USAGE_VIDEO_ENCODE_SRC_BIT_KHR],
  "srcQueueFamilyIndex-07124": [vk.VK_IMAGE_LAYOUT_VIDEO_ENCODE_DST_KHR, vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DST_BIT_KHR],
  "srcQueueFamilyIndex-07125": [vk.VK_IMAGE_LAYOUT_VIDEO_ENCODE_DPB_KHR, vk.VK_IMAGE_USAGE_VIDEO_ENCODE_DPB_BIT_KHR],
  "srcQueueFamilyIndex-09550": [LOCAL_READ, STORAGE | INPUT, STORAGE | COLOR | DEPTH],
  "srcQueueFamilyIndex-10287": [vk.VK_IMAGE_LAYOUT_VIDEO_ENCODE_QUANTIZATION_MAP_KHR, QUANTIZATION],
};
const USAGES_BY_LAYOUT = new Map(Object.values(USAGES).map(([layout, ...usages]) => [layout, usages]));

const isStartOnly = isOneOf(vk.VK_IMAGE_LAYOUT_UNDEFINED, vk.VK_IMAGE_LAYOUT_PREINITIALIZED, ZEROED);
const isGeneric = isOneOf(vk.VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL, vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL);

function lackingUsage({ image, subresourceRange: { aspectMask } }: Transition, layout: number): number | undefined {
  const needed = USAGES_BY_LAYOUT.get(layout);
  if (!needed) return undefined;
  // With a separate stencil usage, a layout for both aspects may suit just one of them.
  const usage = imageUsage(image) | imageUsage(image, aspectMask & vk.VK_IMAGE_ASPECT_STENCIL_BIT);
  return needed.find((bits) => !(usage & bits));
}

function suitsUsage(layout: number): Check<Transition> {
  return (barrier, c) => {
    const member = LAYOUTS.find((member) => barrier[member] === layout);
    const lacking = member && lackingUsage(barrier, layout);
    if (!lacking) return;
    const names = flagNames("VkImageUsageFlagBits", lacking).replaceAll("|", " or ");
    c.fail(member, `needs the usage ${names}, which ${barrier.image} was created without`);
  };
}

function notForAspect(aspect: number, name: string, ...layouts: number[]): Check<Transition> {
  return (barrier, c) => {
    const member = barrier.subresourceRange.aspectMask & aspect &&
      LAYOUTS.find((member) => layouts.includes(barrier[member]));
    if (member) c.fail(member, `is no layout for the ${name} aspect, which subresourceRange includes`);
  };
}

export const transitions: Parts = [
  rules(TRANSITIONS, Object.fromEntries(Object.entries(USAGES).map(([rule, [layout]]) => [rule, suitsUsage(layout)])), {
    when: (barrier, c) =>
      (lackingUsage(barrier, barrier.oldLayout) || lackingUsage(barrier, barrier.newLayout)) &&
      !layoutsAreIgnored(barrier, c),
  }),
  rules(["VkImageMemoryBarrier", "VkImageMemoryBarrier2"], {
    "newLayout-01198": (barrier, c) =>
      isStartOnly(barrier.newLayout) && !layoutsAreIgnored(barrier, c) &&
      c.fail("newLayout", "is a layout that an image can only start in"),
  }),
  rules(TRANSITIONS, {
    "aspectMask-08702": notForAspect(
      vk.VK_IMAGE_ASPECT_DEPTH_BIT,
      "depth",
      vk.VK_IMAGE_LAYOUT_STENCIL_ATTACHMENT_OPTIMAL,
      vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL,
    ),
    "aspectMask-08703": notForAspect(
      vk.VK_IMAGE_ASPECT_STENCIL_BIT,
      "stencil",
      vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_OPTIMAL,
      vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
    ),
    "oldLayout-10767": needsFeature("oldLayout", "zeroInitializeDeviceMemory", isOneOf(ZEROED)),
    "synchronization2-07793": needsFeature("oldLayout", "synchronization2", isGeneric),
    "synchronization2-07794": needsFeature("newLayout", "synchronization2", isGeneric),
    "attachmentFeedbackLoopLayout-07313": needsFeature(
      "newLayout",
      "attachmentFeedbackLoopLayout",
      isOneOf(FEEDBACK_LOOP),
    ),
    "dynamicRenderingLocalRead-09551": needsFeature("oldLayout", "dynamicRenderingLocalRead", isOneOf(LOCAL_READ)),
    "dynamicRenderingLocalRead-09552": needsFeature("newLayout", "dynamicRenderingLocalRead", isOneOf(LOCAL_READ)),
  }, { when: ({ oldLayout, newLayout }) => Math.max(oldLayout, newLayout) > vk.VK_IMAGE_LAYOUT_PREINITIALIZED }),
  rules("VkImageMemoryBarrier2", {
    "srcStageMask-03855": (barrier, c) =>
      barrier.srcStageMask & HOST && (barrier.oldLayout !== barrier.newLayout || changesFamily(barrier)) &&
      !isStartOnly(barrier.oldLayout) && barrier.oldLayout !== vk.VK_IMAGE_LAYOUT_GENERAL &&
      c.fail("oldLayout", "is not a layout that the host can have used, but srcStageMask has the host stage"),
  }),
];
