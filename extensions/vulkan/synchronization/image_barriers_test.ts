import { replace, set, without } from "@vklint/core/testing";
import { boundImage } from "../resources/_fixtures.ts";
import { begin, imageBarrier, stage } from "./_fixtures.ts";
import { holds } from "./_testing.ts";

const REMAINING = 2 ** 32 - 1;
const layout = (name) => `VK_IMAGE_LAYOUT_${name}`;
const image = (members) =>
  set(
    "vkCreateImage",
    Object.fromEntries(Object.entries(members).map(([name, value]) => [`pCreateInfo.${name}`, value])),
  );
const device = {
  features: [
    "synchronization2",
    "maintenance9",
    "zeroInitializeDeviceMemory",
    "attachmentFeedbackLoopLayout",
    "dynamicRenderingLocalRead",
    "separateDepthStencilLayouts",
  ],
  extensions: [
    "KHR_maintenance9",
    "EXT_zero_initialize_device_memory",
    "EXT_attachment_feedback_loop_layout",
    "KHR_fragment_shading_rate",
    "KHR_video_queue",
    "KHR_video_decode_queue",
    "KHR_video_encode_queue",
    "KHR_video_encode_quantization_map",
  ].map((name) => `VK_${name}`),
};

/** A layout, the rule that it needs a usage, and a usage of Vulkan 1.0 that will do. */
const USAGES = [
  ["COLOR_ATTACHMENT_OPTIMAL", "oldLayout-01208", 0x10],
  ["DEPTH_STENCIL_ATTACHMENT_OPTIMAL", "oldLayout-01209", 0x20],
  ["DEPTH_STENCIL_READ_ONLY_OPTIMAL", "oldLayout-01210", 0x20],
  ["SHADER_READ_ONLY_OPTIMAL", "oldLayout-01211", 0x80],
  ["TRANSFER_SRC_OPTIMAL", "oldLayout-01212", 0x1],
  ["TRANSFER_DST_OPTIMAL", "oldLayout-01213", 0x2],
  ["DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL", "oldLayout-01658", 0x20],
  ["DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL", "oldLayout-01659", 0x20],
  ["FRAGMENT_SHADING_RATE_ATTACHMENT_OPTIMAL_KHR", "oldLayout-02088"],
  ["ATTACHMENT_OPTIMAL", "srcQueueFamilyIndex-03938", 0x10],
  ["READ_ONLY_OPTIMAL", "srcQueueFamilyIndex-03939", 0x4],
  ["DEPTH_READ_ONLY_OPTIMAL", "srcQueueFamilyIndex-04065", 0x4],
  ["DEPTH_ATTACHMENT_OPTIMAL", "srcQueueFamilyIndex-04066", 0x20],
  ["STENCIL_READ_ONLY_OPTIMAL", "srcQueueFamilyIndex-04067", 0x4],
  ["STENCIL_ATTACHMENT_OPTIMAL", "srcQueueFamilyIndex-04068", 0x20],
  ["ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT", "srcQueueFamilyIndex-07006"],
  ["VIDEO_DECODE_SRC_KHR", "srcQueueFamilyIndex-07120"],
  ["VIDEO_DECODE_DST_KHR", "srcQueueFamilyIndex-07121"],
  ["VIDEO_DECODE_DPB_KHR", "srcQueueFamilyIndex-07122"],
  ["VIDEO_ENCODE_SRC_KHR", "srcQueueFamilyIndex-07123"],
  ["VIDEO_ENCODE_DST_KHR", "srcQueueFamilyIndex-07124"],
  ["VIDEO_ENCODE_DPB_KHR", "srcQueueFamilyIndex-07125"],
  ["VIDEO_ENCODE_QUANTIZATION_MAP_KHR", "srcQueueFamilyIndex-10287"],
];

for (const suffix of ["", "2"]) {
  const command = `vkCmdPipelineBarrier${suffix}`;
  const barriers = { pImageMemoryBarriers: [imageBarrier()] };
  const valid = [
    boundImage("image", { mipLevels: 2 }),
    begin(),
    {
      [command]: suffix
        ? { pDependencyInfo: barriers }
        : { srcStageMask: stage.ALL, dstStageMask: stage.ALL, ...barriers },
    },
  ];
  const path = `${suffix && "pDependencyInfo->"}pImageMemoryBarriers[0]`;
  const edit = (members, within = "") =>
    set(
      command,
      Object.fromEntries(Object.entries(members).map(([name, value]) => [`${path}.${within}${name}`, value])),
    );
  const range = (members) => edit(members, "subresourceRange.");
  const at = (rule, member) => `VkImageMemoryBarrier${suffix}-${rule} ${path}.${member}`;
  const inRange = (rule, member) => at(rule, `subresourceRange.${member}`);

  Deno.test(`VkImageMemoryBarrier${suffix} covers levels, layers or slices of a bound image`, () => {
    const slices = image({
      imageType: "VK_IMAGE_TYPE_3D",
      "extent.depth": 4,
      flags: "VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT",
    });
    holds({
      device,
      valid,
      cases: [
        [at("image-01932", "image"), replace("vkBindImageMemory")],
        [[], range({ baseMipLevel: 1, levelCount: REMAINING, layerCount: REMAINING })],
        [inRange("subresourceRange-01486", "baseMipLevel"), range({ baseMipLevel: 2, levelCount: REMAINING })],
        [inRange("subresourceRange-01724", "levelCount"), range({ levelCount: 3 })],
        [inRange("subresourceRange-01488", "baseArrayLayer"), range({ baseArrayLayer: 1, layerCount: REMAINING })],
        [inRange("subresourceRange-01725", "layerCount"), range({ layerCount: 2 })],
        [[], slices, range({ layerCount: 4 })],
        [inRange("subresourceRange-01725", "layerCount"), slices, without("maintenance9"), range({ layerCount: 4 })],
        [
          inRange("maintenance9-10798", "baseArrayLayer"),
          slices,
          range({ baseMipLevel: 1, baseArrayLayer: 2, layerCount: REMAINING }),
        ],
        [inRange("maintenance9-10799", "levelCount"), slices, range({ levelCount: 2 })],
        [inRange("maintenance9-10800", "layerCount"), slices, range({ layerCount: 5 })],
      ],
    });
  });

  Deno.test(`VkImageMemoryBarrier${suffix} names the aspects of the image's format`, () => {
    const of = (
      format,
      aspectMask,
      members = {},
    ) => [image({ format: `VK_FORMAT_${format}`, usage: 0x4, mipLevels: 1, ...members }), range({ aspectMask })];
    const wrong = (...rules) => rules.map((rule) => inRange(rule, "aspectMask"));
    const [LACKING, BOTH, PLANAR] = ["subresourceRange-09601", "D24_UNORM_S8_UINT", "G8_B8R8_2PLANE_420_UNORM"];
    const bindPlanes = replace("vkBindImageMemory", {
      vkBindImageMemory2: {
        pBindInfos: [0x10, 0x20].map((planeAspect) => ({
          pNext: { sType: "VkBindImagePlaneMemoryInfo", planeAspect },
          image: "image",
          memory: "image memory",
        })),
      },
    });
    const disjoint = { flags: "VK_IMAGE_CREATE_DISJOINT_BIT" };
    holds({
      device,
      valid,
      cases: [
        [wrong("image-09241", LACKING), range({ aspectMask: 2 })],
        [[], ...of(PLANAR, 1)],
        [wrong("image-09242"), ...of(PLANAR, 0x10)],
        [[], ...of(PLANAR, 0x10, disjoint), bindPlanes],
        [wrong("image-01672", LACKING), ...of(PLANAR, 0x40, disjoint), bindPlanes],
        [[], ...of(BOTH, 2)],
        [wrong("image-03319", LACKING), ...of(BOTH, 1)],
        [wrong("image-03320"), ...of(BOTH, 2), without("separateDepthStencilLayouts")],
        [wrong("image-10749", LACKING), ...of("D16_UNORM", 6)],
        [wrong("image-10750", LACKING), ...of("S8_UINT", 2)],
        [at("aspectMask-08702", "newLayout"), ...of(BOTH, 6), edit({ newLayout: layout("STENCIL_READ_ONLY_OPTIMAL") })],
        [at("aspectMask-08703", "newLayout"), ...of(BOTH, 4), edit({ newLayout: layout("DEPTH_READ_ONLY_OPTIMAL") })],
      ],
    });
  });

  Deno.test(`VkImageMemoryBarrier${suffix} names layouts that suit the image's usage and the device`, () => {
    const [from, to] = ["oldLayout", "newLayout"].map((member) => (name) => edit({ [member]: layout(name) }));
    const storage = image({ usage: 0x8 });
    const zeroed = [from("ZERO_INITIALIZED_EXT"), range({ levelCount: REMAINING })];
    const COPYING = "TRANSFER_DST_OPTIMAL";
    holds({
      device,
      valid,
      cases: [
        ...USAGES.flatMap(([name, rule, usage]) => [
          [at(rule, "oldLayout"), storage, from(name)],
          [at(rule, "newLayout"), storage, to(name)],
          ...usage ? [[[], image({ usage }), to(name)]] : [],
        ]),
        [[], storage, from(COPYING), to(COPYING)],
        [[], storage, to("RENDERING_LOCAL_READ")],
        [[], image({ usage: 0x90 }), to("RENDERING_LOCAL_READ")],
        [at("srcQueueFamilyIndex-09550", "newLayout"), image({ usage: 0x10 }), to("RENDERING_LOCAL_READ")],
        [at("newLayout-01198", "newLayout"), to("PREINITIALIZED")],
        [[], to("UNDEFINED")],
        [[], ...zeroed],
        [at("oldLayout-10767", "oldLayout"), ...zeroed, without("zeroInitializeDeviceMemory")],
        [at("oldLayout-10768", "subresourceRange"), zeroed[0]],
        [
          at("attachmentFeedbackLoopLayout-07313", "newLayout"),
          image({ usage: 0x80014 }),
          to("ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT"),
          without("attachmentFeedbackLoopLayout"),
        ],
        [
          at("dynamicRenderingLocalRead-09551", "oldLayout"),
          from("RENDERING_LOCAL_READ"),
          without("dynamicRenderingLocalRead"),
        ],
        [
          at("dynamicRenderingLocalRead-09552", "newLayout"),
          to("RENDERING_LOCAL_READ"),
          without("dynamicRenderingLocalRead"),
        ],
        ...suffix
          ? [
            [[], edit({ srcStageMask: stage.HOST })],
            [at("srcStageMask-03855", "oldLayout"), edit({ srcStageMask: stage.HOST }), from(COPYING)],
          ]
          : [
            [at("newLayout-01198", "newLayout"), to("UNDEFINED"), without("synchronization2")],
            [at("synchronization2-07793", "oldLayout"), from("READ_ONLY_OPTIMAL"), without("synchronization2")],
            [at("synchronization2-07794", "newLayout"), to("ATTACHMENT_OPTIMAL"), without("synchronization2")],
          ],
      ],
    });
  });
}
