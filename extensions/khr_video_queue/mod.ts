/**
 * `VK_KHR_video_queue`: queries and command buffers in a video coding scope.
 *
 * @module
 */
import {
  chained,
  type Check,
  type FeatureName,
  needsFeature,
  objectState,
  on,
  type Plugin,
  recordingOf,
  recordingState,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkQueryPoolCreateInfo,
  type VkVideoProfileInfoKHR,
  type VkVideoSessionKHR,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { activeQueries } from "../vulkan/queries/active.ts";
import { failType, forTypes, type OneQuery, queryName, typeOf } from "../vulkan/queries/facts.ts";
import { capabilities, encodeCapabilities, PROFILE_MEMBERS } from "./capabilities.ts";
import { OPERATIONS, resources } from "./resources.ts";

const STATUS_ONLY = vk.VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR;
const FEEDBACK = vk.VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR;
const FEEDBACK_2 = "VkVideoEncodeFeedback2CapabilitiesKHR";
const NEWER_FEEDBACK = vk.VK_VIDEO_ENCODE_FEEDBACK_AVERAGE_QUANTIZATION_BIT_KHR |
  vk.VK_VIDEO_ENCODE_FEEDBACK_MIN_QUANTIZATION_BIT_KHR | vk.VK_VIDEO_ENCODE_FEEDBACK_MAX_QUANTIZATION_BIT_KHR |
  vk.VK_VIDEO_ENCODE_FEEDBACK_INTRA_PIXELS_BIT_KHR | vk.VK_VIDEO_ENCODE_FEEDBACK_INTER_PIXELS_BIT_KHR |
  vk.VK_VIDEO_ENCODE_FEEDBACK_SKIPPED_PIXELS_BIT_KHR | vk.VK_VIDEO_ENCODE_FEEDBACK_PICTURE_PARTITION_COUNT_BIT_KHR;

const boundSession = recordingState((): VkVideoSessionKHR | null => null);
/** The `queryResultStatusSupport` of each queue family. */
const statusSupport = objectState("VkPhysicalDevice", () => new Map<number, number>());

function hasStatusQueries(family: number, c: RuleContext): boolean {
  return !!(statusSupport.of(c.physicalDevice).get(family) ?? unknown("queue families"));
}

function profileOf(info: VkQueryPoolCreateInfo): VkVideoProfileInfoKHR | null {
  return chained(info, "VkVideoProfileInfoKHR");
}

function perPartition(info: VkQueryPoolCreateInfo) {
  const link = info.queryType === FEEDBACK && chained(info, "VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR");
  return link && link.maxPerPartitionFeedbackEntries > 0 ? link : null;
}

function codecNeeds(operation: number, feature: FeatureName): Check<VkQueryPoolCreateInfo> {
  return needsFeature("pNext", feature, (_, info) => profileOf(info)?.videoCodecOperation === operation);
}

const hasSessionProfile: Check<OneQuery> = ({ queryPool }, c) => {
  const session = boundSession.of(c.recording);
  const own = profileOf(queryPool.info);
  if (session && !(own && PROFILE_MEMBERS.every((member) => own[member] === session.info.pVideoProfile[member]))) {
    c.fail("queryPool", `was not created with the video profile of the bound ${session}`);
  }
};

/** The plugin for `VK_KHR_video_queue`. */
export const khrVideoQueue: Plugin<"VK_KHR_video_queue"> = {
  name: "VK_KHR_video_queue",
  requires: [vulkan],
  parts: [
    capabilities,
    resources,
    rules("VkQueryPoolCreateInfo", {
      "queryType-07907": (info, c) => {
        const at = chained(info, "VkQueryPoolVideoEncodeFeedbackCreateInfoKHR");
        if (
          !at ||
          !(at.encodeFeedbackFlags &
            ~encodeCapabilities(c, "VkVideoEncodeCapabilitiesKHR", profileOf(info)!, info).supportedEncodeFeedbackFlags)
        ) return;
        c.fail("encodeFeedbackFlags", "has flags that the video profile does not support", { at });
      },
      "queryType-12440": (info, c) => {
        const at = perPartition(info);
        const most = at && encodeCapabilities(c, FEEDBACK_2, profileOf(info)!, info).maxPerPartitionFeedbackEntries;
        if (at && at.maxPerPartitionFeedbackEntries > most!) {
          c.fail("maxPerPartitionFeedbackEntries", `is above the ${most} of the video profile`, { at });
        }
      },
      "queryType-12441": (info, c) => {
        const at = perPartition(info);
        if (
          !at ||
          !(at.perPartitionEncodeFeedbackFlags &
            ~encodeCapabilities(c, FEEDBACK_2, profileOf(info)!, info).supportedPerPartitionEncodeFeedbackFlags)
        ) return;
        c.fail("perPartitionEncodeFeedbackFlags", "has flags that the video profile does not support", { at });
      },
    }, { when: (info) => info.queryType === FEEDBACK && profileOf(info) }),

    on("vkCmdBeginVideoCodingKHR", ({ pBeginInfo }, c) => boundSession.set(c.recording, pBeginInfo.videoSession)),
    on("vkCmdEndVideoCodingKHR", (_, c) => boundSession.set(c.recording, null)),
    on(
      "vkGetPhysicalDeviceQueueFamilyProperties2",
      ({ physicalDevice, pQueueFamilyProperties }) =>
        pQueueFamilyProperties?.forEach((family, i) => {
          const link = chained(family, "VkQueueFamilyQueryResultStatusPropertiesKHR");
          if (link) statusSupport.edit(physicalDevice).set(i, link.queryResultStatusSupport);
        }),
    ),
    rules("vkEndCommandBuffer", {
      "None-06991": ({ commandBuffer }, c) => {
        const recording = recordingOf(commandBuffer);
        const session = recording?.state === "recording" && boundSession.of(recording);
        if (session) {
          c.fail("commandBuffer", `still has ${session} bound`, { help: "call vkCmdEndVideoCodingKHR first" });
        }
      },
    }),
    rules("VkQueryPoolCreateInfo", {
      "queryType-11839": ({ queryType }, c) =>
        queryType === STATUS_ONLY &&
        !Array.from({ length: c.gpu.queueFamilyCount }).some((_, family) => hasStatusQueries(family, c)) &&
        c.fail("queryType", "is not supported by any queue family"),
      "pNext-10779": codecNeeds(vk.VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR, "videoDecodeVP9"),
      "pNext-10248": codecNeeds(vk.VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR, "videoEncodeAV1"),
      "pNext-10918": needsFeature(
        "pNext",
        "videoEncodeRgbConversion",
        (_, info) => chained(info, "VkVideoEncodeProfileRgbConversionInfoVALVE"),
      ),
      "queryType-07133": (info, c) =>
        info.queryType === FEEDBACK && !((profileOf(info)?.videoCodecOperation ?? 0) & OPERATIONS.encode) &&
        c.fail("queryType", "needs a VkVideoProfileInfoKHR for encoding in the chain"),
      "queryType-07906": (info, c) =>
        info.queryType === FEEDBACK && !chained(info, "VkQueryPoolVideoEncodeFeedbackCreateInfoKHR") &&
        c.fail("queryType", "needs a VkQueryPoolVideoEncodeFeedbackCreateInfoKHR in the chain"),
      "queryType-12437": needsFeature("pNext", "videoEncodeFeedback2", (_, info) =>
        info.queryType === FEEDBACK &&
        (chained(info, "VkQueryPoolVideoEncodeFeedbackCreateInfoKHR")?.encodeFeedbackFlags ?? 0) & NEWER_FEEDBACK),
      "queryType-12438": needsFeature("pNext", "videoEncodeFeedback2", (_, info) => perPartition(info)),
      "queryType-12439": (info, c) =>
        perPartition(info)?.perPartitionEncodeFeedbackFlags === 0 &&
        c.fail("pNext", "asks for feedback on partitions, but names none"),
    }),
    rules(["vkCmdBeginQuery", "vkCmdBeginQueryIndexedEXT"], {
      "queryType-07126": forTypes(
        STATUS_ONLY,
        ({ queryPool }, c) =>
          !hasStatusQueries(c.queueFamily, c) &&
          failType(c, queryPool, `queue family ${c.queueFamily} does not support`),
      ),
      "None-07127": (_, c) => {
        const [active] = boundSession.of(c.recording) ? activeQueries(c.recording) : [];
        if (active) {
          c.fail(
            "",
            `cannot begin a query in a video coding scope while ${queryName(active.pool, active.query)} is active`,
          );
        }
      },
      "None-08370": (_, c) => {
        const session = boundSession.of(c.recording);
        if (session && session.info.flags & vk.VK_VIDEO_SESSION_CREATE_INLINE_QUERIES_BIT_KHR) {
          c.fail("", `cannot begin a query, as the bound ${session} takes its queries inline`);
        }
      },
      "queryType-07128": forTypes(STATUS_ONLY, hasSessionProfile),
      "queryType-07130": forTypes(FEEDBACK, hasSessionProfile),
      "queryType-07129": forTypes(
        FEEDBACK,
        ({ queryPool }, c) => !boundSession.of(c.recording) && failType(c, queryPool, "needs a video coding scope"),
      ),
      "queryType-07131": ({ queryPool }, c) =>
        boundSession.of(c.recording) && typeOf(queryPool) !== STATUS_ONLY && typeOf(queryPool) !== FEEDBACK &&
        failType(c, queryPool, "cannot be begun in a video coding scope"),
    }),
  ],
};
