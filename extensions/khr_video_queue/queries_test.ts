import { after, before, replace, set, without } from "@vklint/core/testing";
import { begin, end, membersOf, suite } from "../vulkan/command_buffers/_fixtures.ts";
import { beginQuery, createQueryPool, endQuery, ofType } from "../vulkan/queries/_fixtures.ts";
import { khrVideoQueue } from "./mod.ts";

const profile = (codec = "ENCODE_H264", members = {}) => ({
  sType: "VkVideoProfileInfoKHR",
  videoCodecOperation: `VK_VIDEO_CODEC_OPERATION_${codec}_BIT_KHR`,
  chromaSubsampling: 2,
  lumaBitDepth: 1,
  chromaBitDepth: 1,
  ...members,
});
const feedback = (encodeFeedbackFlags = 1) => ({
  sType: "VkQueryPoolVideoEncodeFeedbackCreateInfoKHR",
  encodeFeedbackFlags,
});
const partitions = (perPartitionEncodeFeedbackFlags) => ({
  sType: "VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR",
  maxPerPartitionFeedbackEntries: 1,
  perPartitionEncodeFeedbackFlags,
});
const chain = (...pNext) => membersOf("vkCreateQueryPool:queries", "pCreateInfo")({ pNext });
const status = (...pNext) => ofType("RESULT_STATUS_ONLY_KHR", { pNext });
const families = (...supported) => ({
  vkGetPhysicalDeviceQueueFamilyProperties2: {
    pQueueFamilyProperties: supported.map((queryResultStatusSupport) => ({
      pNext: { sType: "VkQueueFamilyQueryResultStatusPropertiesKHR", queryResultStatusSupport },
      queueFamilyProperties: { queueFlags: 0x6f, queueCount: 2 },
    })),
  },
});
const supportedOn = (...supported) => before("vkCreateQueryPool", families(...supported));
const CHAIN = "pCreateInfo->pNext";
const codecs = [
  "decode_queue",
  "decode_vp9",
  "encode_queue",
  "encode_h264",
  "encode_av1",
  "encode_feedback2",
  "maintenance1",
  "queue",
];

suite("a video query needs its profile, and a coding scope of that profile", {
  plugins: [khrVideoQueue],
  device: { extensions: codecs.map((name) => `VK_KHR_video_${name}`), features: ["videoEncodeFeedback2"] },
  valid: [
    families(true, true, true),
    createQueryPool("queries", {
      queryType: "VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR",
      pNext: [profile(), feedback()],
    }),
    {
      vkCreateVideoSessionKHR: {
        pCreateInfo: { pVideoProfile: profile(), pStdHeaderVersion: {} },
        pVideoSession: "session",
      },
    },
    begin(),
    { vkCmdBeginVideoCodingKHR: { pBeginInfo: { videoSession: "session" } } },
    beginQuery(),
    endQuery(),
    { vkCmdEndVideoCodingKHR: { pEndCodingInfo: {} } },
    end(),
  ],
  cases: [
    ["vkEndCommandBuffer-None-06991 commandBuffer", replace("vkCmdEndVideoCodingKHR")],
    [
      "VkQueryPoolCreateInfo-queryType-11839 pCreateInfo->queryType",
      status(profile()),
      supportedOn(false, false, false),
    ],
    [`VkQueryPoolCreateInfo-pNext-10779 ${CHAIN}`, status(profile("DECODE_VP9"))],
    [`VkQueryPoolCreateInfo-pNext-10248 ${CHAIN}`, status(profile("ENCODE_AV1"))],
    // The registry does not list this struct as one that extends the create info.
    [
      [`VkQueryPoolCreateInfo-pNext-10918 ${CHAIN}`, `VkQueryPoolCreateInfo-pNext-pNext ${CHAIN}`],
      status(profile(), { sType: "VkVideoEncodeProfileRgbConversionInfoVALVE" }),
    ],
    ["VkQueryPoolCreateInfo-queryType-07133 pCreateInfo->queryType", chain(feedback())],
    ["VkQueryPoolCreateInfo-queryType-07906 pCreateInfo->queryType", chain(profile())],
    [
      `VkQueryPoolCreateInfo-queryType-12437 ${CHAIN}`,
      chain(profile(), feedback("VK_VIDEO_ENCODE_FEEDBACK_INTRA_PIXELS_BIT_KHR")),
      without("videoEncodeFeedback2"),
    ],
    [
      `VkQueryPoolCreateInfo-queryType-12438 ${CHAIN}`,
      chain(profile(), feedback(), partitions(1)),
      without("videoEncodeFeedback2"),
    ],
    [`VkQueryPoolCreateInfo-queryType-12439 ${CHAIN}`, chain(profile(), feedback(), partitions(0))],
    ["vkCmdBeginQuery-queryType-07126 queryPool", status(profile()), supportedOn(false, true, true)],
    [
      "vkCmdBeginQuery-None-07127",
      after(
        "vkCmdBeginQuery",
        createQueryPool("status", { queryType: "VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR", pNext: profile() }),
        beginQuery(0, { queryPool: "status" }),
        endQuery(0, { queryPool: "status" }),
      ),
    ],
    [
      "vkCmdBeginQuery-None-08370",
      set("vkCreateVideoSessionKHR", { "pCreateInfo.flags": "VK_VIDEO_SESSION_CREATE_INLINE_QUERIES_BIT_KHR" }),
    ],
    ["vkCmdBeginQuery-queryType-07128 queryPool", status()],
    ["vkCmdBeginQuery-queryType-07130 queryPool", chain(profile("ENCODE_H264", { lumaBitDepth: 4 }), feedback())],
    [
      "vkCmdBeginQuery-queryType-07129 queryPool",
      replace("vkCmdBeginVideoCodingKHR"),
      replace("vkCmdEndVideoCodingKHR"),
    ],
    ["vkCmdBeginQuery-queryType-07131 queryPool", ofType("OCCLUSION")],
  ],
});
