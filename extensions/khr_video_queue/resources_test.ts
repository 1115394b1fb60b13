import { assertCases, buffer, editor, image } from "../vulkan/resources/_case_fixtures.ts";
import { features, link } from "../vulkan/_fixtures.ts";
import { createBuffer, createImage } from "../vulkan/resources/_fixtures.ts";
import { capabilityQuery, profile, profiles, VIDEO_EXTENSIONS } from "./_fixtures.ts";
import { khrVideoQueue } from "./mod.ts";

const listing = (each) => [buffer({ pNext: profiles(each) }), image({ pNext: profiles(each) })];
const both = (
  ofBuffer,
  ofImage,
) => [`VkBufferCreateInfo-${ofBuffer} pCreateInfo->pNext`, `VkImageCreateInfo-${ofImage} pCreateInfo->pNext`];

Deno.test("buffers and images name only the codecs whose features are enabled", () =>
  assertCases({
    plugins: [khrVideoQueue],
    device: { extensions: [...VIDEO_EXTENSIONS, "VK_VALVE_video_encode_rgb_conversion"] },
    valid: [
      createBuffer("buffer", { pNext: profiles(profile()) }),
      createImage("image", { pNext: profiles(profile()) }),
    ],
    cases: [
      [[], ...listing(profile("DECODE_VP9")), features("videoDecodeVP9")],
      [both("pNext-10783", "pNext-10784"), ...listing(profile("DECODE_VP9"))],
      [both("pNext-10249", "pNext-10250"), ...listing(profile("ENCODE_AV1"))],
      [
        both("pNext-10919", "pNext-10920"),
        ...listing(profile(undefined, link("VkVideoEncodeProfileRgbConversionInfoVALVE"))),
      ],
    ],
  }));

Deno.test("a feedback pool asks only for what its profile supports", () => {
  const [FEEDBACK, PARTITIONS] = [
    "VkQueryPoolVideoEncodeFeedbackCreateInfoKHR",
    "VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR",
  ];
  const pool = editor("vkCreateQueryPool", "pCreateInfo");
  const pNext = [
    profile(),
    link(FEEDBACK, { encodeFeedbackFlags: 1 }),
    link(PARTITIONS, { maxPerPartitionFeedbackEntries: 2, perPartitionEncodeFeedbackFlags: 1 }),
  ];
  const fault = (rule, struct, member) => `VkQueryPoolCreateInfo-${rule} pCreateInfo->pNext<${struct}>.${member}`;
  assertCases({
    plugins: [khrVideoQueue],
    device: { extensions: [...VIDEO_EXTENSIONS, "VK_KHR_video_encode_feedback2"], features: ["videoEncodeFeedback2"] },
    valid: [
      capabilityQuery(
        link("VkVideoEncodeCapabilitiesKHR", { supportedEncodeFeedbackFlags: 1 }),
        link("VkVideoEncodeFeedback2CapabilitiesKHR", {
          maxPerPartitionFeedbackEntries: 2,
          supportedPerPartitionEncodeFeedbackFlags: 1,
        }),
      ),
      {
        vkCreateQueryPool: {
          pCreateInfo: { queryType: "VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR", queryCount: 1, pNext },
          pQueryPool: "queries",
        },
      },
    ],
    cases: [
      [fault("queryType-07907", FEEDBACK, "encodeFeedbackFlags"), pool({ "pNext[1].encodeFeedbackFlags": 3 })],
      [[], pool({ "pNext[1].encodeFeedbackFlags": 3, "pNext[0].lumaBitDepth": 4 })],
      [
        fault("queryType-12440", PARTITIONS, "maxPerPartitionFeedbackEntries"),
        pool({ "pNext[2].maxPerPartitionFeedbackEntries": 3 }),
      ],
      [
        fault("queryType-12441", PARTITIONS, "perPartitionEncodeFeedbackFlags"),
        pool({ "pNext[2].perPartitionEncodeFeedbackFlags": 3 }),
      ],
    ],
  });
});
