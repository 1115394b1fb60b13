import assert from "node:assert/strict";
import { append, mismatches, set } from "@vklint/core/testing";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginImageless,
  beginRendering,
  COLOR_FORMAT,
  createFramebuffer,
  createRenderPass,
  GENERAL,
  imagelessFramebuffer,
  reference,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { qcomTileMemoryHeap } from "./mod.ts";

const inTileMemory = [
  set("vkGetPhysicalDeviceMemoryProperties", {
    "pMemoryProperties.memoryTypes[2]": { propertyFlags: 1, heapIndex: 1 },
    "pMemoryProperties.memoryHeaps[1]": { size: 2 ** 24, flags: "VK_MEMORY_HEAP_TILE_MEMORY_BIT_QCOM" },
  }),
  set("vkAllocateMemory:resolved memory", { "pAllocateInfo.memoryTypeIndex": 2 }),
];
const usage = "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT|VK_IMAGE_USAGE_TILE_MEMORY_BIT_QCOM";
const tileSize = (size) =>
  set("vkCreateRenderPass", { "pCreateInfo.pNext": { sType: "VkTileMemorySizeInfoQCOM", size } });
const NAMES = ["color", "resolved"];
const attachment = renderingAttachment("color", {
  resolveMode: 2,
  resolveImageView: "resolved",
  resolveImageLayout: GENERAL,
});

Deno.test("a resolve attachment is not in tile memory", () => {
  const suite = {
    plugins: [qcomTileMemoryHeap],
    device: {
      extensions: ["VK_QCOM_tile_memory_heap", "VK_QCOM_tile_properties"],
      features: ["tileMemoryHeap", "dynamicRendering", "imagelessFramebuffer"],
    },
    valid: [
      createRenderPass("render pass", {
        pAttachments: [4, 1].map((samples) => attachmentDescription(COLOR_FORMAT, { samples })),
        pSubpasses: [{ pColorAttachments: [reference(0)], pResolveAttachments: [reference(1)] }],
      }),
      attachmentView("color", { samples: 4 }),
      attachmentView("resolved", { usage }),
      beginCommands,
    ],
    cases: [
      [[], append(createFramebuffer(NAMES))],
      [[], inTileMemory[0], tileSize(2 ** 24)],
      [
        "VkTileMemorySizeInfoQCOM-size-10729 pCreateInfo->pNext<VkTileMemorySizeInfoQCOM>.size",
        inTileMemory[0],
        tileSize(2 ** 24 + 1),
      ],
      [
        "VkFramebufferCreateInfo-pAttachments-12327 pCreateInfo->pAttachments[1]",
        ...inTileMemory,
        append(createFramebuffer(NAMES)),
      ],
      [
        "VkRenderPassBeginInfo-framebuffer-12328 pRenderPassBegin->pNext<VkRenderPassAttachmentBeginInfo>.pAttachments[1]",
        ...inTileMemory,
        append(imagelessFramebuffer([{}, { usage }]), beginImageless(NAMES)),
      ],
      [
        "VkRenderingAttachmentInfo-resolveImageView-10728 pRenderingInfo->pColorAttachments[0].resolveImageView",
        ...inTileMemory,
        append(beginRendering([], { pColorAttachments: [attachment] })),
      ],
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
