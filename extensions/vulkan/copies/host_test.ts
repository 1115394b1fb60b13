import { vk } from "@vklint/core";
import { append, before, replace, withDevice } from "@vklint/core/testing";
import { together } from "../_fixtures.ts";
import {
  assertTransfers,
  both,
  create,
  DEPTH,
  editsOf,
  FIRST_LAYER,
  GENERAL,
  IMAGES,
  kind,
  PAIR,
  STENCIL,
  transferObjects,
  unbound,
} from "./_fixtures.ts";

const HOST_TRANSFER = vk.VK_IMAGE_USAGE_HOST_TRANSFER_BIT;
const TRANSFER_DST = "VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL";
const COLOR_ATTACHMENT = "VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL";
const WHOLE = { width: 64, height: 64, depth: 1 };
const REGION = { pHostPointer: "[Binary data]", imageSubresource: FIRST_LAYER, imageExtent: WHOLE };
const toGeneral = (image) => ({ image, newLayout: GENERAL, subresourceRange: { ...FIRST_LAYER, levelCount: 1 } });
const transition = (members) => editsOf("vkTransitionImageLayout", "pTransitions[1]").args(members);
const raw = { flags: "VK_HOST_IMAGE_COPY_MEMCPY_BIT" };
const stencil = together(
  both(kind.depthStencil),
  editsOf("vkTransitionImageLayout").args({
    "pTransitions[0].subresourceRange.aspectMask": DEPTH | STENCIL,
    "pTransitions[1].subresourceRange.aspectMask": DEPTH | STENCIL,
  }),
);

const assertOnHost = (call, cases) =>
  assertTransfers(
    [
      transferObjects(HOST_TRANSFER | 3),
      { vkTransitionImageLayout: { pTransitions: ["src", "dst"].map(toGeneral) } },
      call,
    ],
    cases,
    {
      features: ["hostImageCopy"],
      limits: { pCopySrcLayouts: [GENERAL], pCopyDstLayouts: [GENERAL, "VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL"] },
    },
  );

Deno.test("the host copies from memory to an image that allows it", () => {
  const { args, region } = editsOf("vkCopyMemoryToImage", "pCopyMemoryToImageInfo");
  const withoutUsage = create("dst", { usage: 3 });
  const sparse = together(create("dst", { flags: "VK_IMAGE_CREATE_SPARSE_BINDING_BIT" }), unbound("dst"));
  const ofStencil = together(stencil, region({ "imageSubresource.aspectMask": STENCIL }));
  const transitionFault = "VkHostImageLayoutTransitionInfo-image-09055 pTransitions[1].image";
  assertOnHost({
    vkCopyMemoryToImage: { pCopyMemoryToImageInfo: { dstImage: "dst", dstImageLayout: GENERAL, pRegions: [REGION] } },
  }, [
    ["VkCopyMemoryToImageInfo-dstImage-09109 pCopyMemoryToImageInfo->dstImage", sparse],
    [
      [],
      sparse,
      before("vkCopyMemoryToImage", {
        vkQueueBindSparse: {
          pBindInfo: [{ pImageOpaqueBinds: [{ image: "dst", pBinds: [{ size: 65536, memory: "dst memory" }] }] }],
        },
      }),
    ],
    [
      ["VkCopyMemoryToImageInfo-dstImage-09111 pCopyMemoryToImageInfo->dstImage", transitionFault],
      ofStencil,
      withoutUsage,
    ],
    [
      "VkCopyMemoryToImageInfo-dstImage-09112 pCopyMemoryToImageInfo->dstImage",
      ofStencil,
      create("dst", { pNext: { sType: "VkImageStencilUsageCreateInfo", stencilUsage: 3 } }),
    ],
    [["VkCopyMemoryToImageInfo-dstImage-09113 pCopyMemoryToImageInfo->dstImage", transitionFault], withoutUsage],
    [[], args(raw)],
    [
      [
        "VkCopyMemoryToImageInfo-imageOffset-09114 pCopyMemoryToImageInfo->pRegions[0].imageOffset.x",
        "VkCopyMemoryToImageInfo-dstImage-09115 pCopyMemoryToImageInfo->pRegions[0].imageExtent.width",
      ],
      args(raw),
      region({ "imageOffset.x": 1, "imageExtent.width": 63 }),
    ],
    [
      "VkCopyMemoryToImageInfo-flags-09393 pCopyMemoryToImageInfo->pRegions[0].memoryRowLength",
      args(raw),
      region({ memoryRowLength: 64 }),
    ],
    [
      "VkCopyMemoryToImageInfo-imageSubresource-07971 pCopyMemoryToImageInfo->pRegions[0].imageExtent.width",
      region({ "imageOffset.x": 1 }),
    ],
    [
      "VkMemoryToImageCopy-memoryRowLength-09101 pCopyMemoryToImageInfo->pRegions[0].memoryRowLength",
      region({ memoryRowLength: 1 }),
    ],
    ["VkCopyMemoryToImageInfo-dstImage-07973 pCopyMemoryToImageInfo->dstImage", create("dst", { samples: 4 })],
    [[
      "VkCopyMemoryToImageInfo-dstImageLayout-09060 pCopyMemoryToImageInfo->dstImageLayout",
      "VkCopyMemoryToImageInfo-dstImageLayout-09059 pCopyMemoryToImageInfo->dstImageLayout",
    ], args({ dstImageLayout: TRANSFER_DST })],
    [
      "VkCopyMemoryToImageInfo-dstImageLayout-09059 pCopyMemoryToImageInfo->dstImageLayout",
      replace("vkTransitionImageLayout"),
    ],
  ]);
});

Deno.test("the host copies from an image to memory", () => {
  const { args, region } = editsOf("vkCopyImageToMemory", "pCopyImageToMemoryInfo");
  assertOnHost({
    vkCopyImageToMemory: { pCopyImageToMemoryInfo: { srcImage: "src", srcImageLayout: GENERAL, pRegions: [REGION] } },
  }, [
    [
      "VkCopyImageToMemoryInfo-flags-09394 pCopyImageToMemoryInfo->pRegions[0].memoryImageHeight",
      args(raw),
      region({ memoryImageHeight: 64 }),
    ],
    [[
      "VkCopyImageToMemoryInfo-srcImageLayout-09065 pCopyImageToMemoryInfo->srcImageLayout",
      "VkCopyImageToMemoryInfo-srcImageLayout-09064 pCopyImageToMemoryInfo->srcImageLayout",
    ], args({ srcImageLayout: TRANSFER_DST })],
    [
      "VkCopyImageToMemoryInfo-memoryRowLength-09106 pCopyImageToMemoryInfo->pRegions[0].memoryRowLength",
      create("src", kind.compressed),
      region({ memoryRowLength: 65 }),
    ],
  ]);
});

Deno.test("the host copies between images that are alike", () => {
  const { args, region } = editsOf("vkCopyImageToImage", "pCopyImageToImageInfo");
  assertOnHost(
    { vkCopyImageToImage: { pCopyImageToImageInfo: { ...IMAGES, pRegions: [{ ...PAIR, extent: WHOLE }] } } },
    [
      ["VkCopyImageToImageInfo-srcImage-09069 pCopyImageToImageInfo->dstImage", create("dst", { "extent.width": 128 })],
      [
        "VkCopyImageToImageInfo-dstSubresource-07972 pCopyImageToImageInfo->pRegions[0].extent.height",
        region({ "dstOffset.y": 1 }),
      ],
      [[
        "VkCopyImageToImageInfo-srcImageLayout-09072 pCopyImageToImageInfo->srcImageLayout",
        "VkCopyImageToImageInfo-srcImageLayout-09070 pCopyImageToImageInfo->srcImageLayout",
      ], args({ srcImageLayout: TRANSFER_DST })],
      [[
        "VkCopyImageToImageInfo-dstImageLayout-09073 pCopyImageToImageInfo->dstImageLayout",
        "VkCopyImageToImageInfo-dstImageLayout-09071 pCopyImageToImageInfo->dstImageLayout",
      ], args({ dstImageLayout: TRANSFER_DST })],
    ],
  );
});

Deno.test("the host moves an image between layouts that the device lists", () => {
  const again = (oldLayout) =>
    append({ vkTransitionImageLayout: { pTransitions: [{ ...toGeneral("dst"), oldLayout }] } });
  assertOnHost([], [
    [
      "VkHostImageLayoutTransitionInfo-newLayout-09057 pTransitions[1].newLayout",
      transition({ newLayout: TRANSFER_DST }),
    ],
    [[], again(GENERAL)],
    [
      "VkHostImageLayoutTransitionInfo-oldLayout-09230 pTransitions[0].oldLayout",
      transition({ newLayout: "VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL" }),
      again("VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL"),
    ],
    ["VkHostImageLayoutTransitionInfo-oldLayout-09229 pTransitions[1].oldLayout", transition({ oldLayout: GENERAL })],
    [[], transition({ image: "src", oldLayout: GENERAL })],
    [
      [],
      create("dst", { initialLayout: "VK_IMAGE_LAYOUT_PREINITIALIZED" }),
      transition({ oldLayout: "VK_IMAGE_LAYOUT_PREINITIALIZED" }),
    ],
  ]);
});

Deno.test("a transition on the host names subresources and layouts as a barrier does", () => {
  const at = (rule, path) => `VkHostImageLayoutTransitionInfo-${rule} pTransitions[1].${path}`;
  const anyLayout = withDevice({
    limits: { pCopyDstLayouts: [GENERAL, COLOR_ATTACHMENT, "VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL"] },
  });
  assertOnHost([], [
    [at("image-01932", "image"), unbound("dst")],
    [at("subresourceRange-01724", "subresourceRange.levelCount"), transition({ "subresourceRange.levelCount": 2 })],
    [at("subresourceRange-01725", "subresourceRange.layerCount"), transition({ "subresourceRange.layerCount": 2 })],
    [at("image-03320", "subresourceRange.aspectMask"), stencil, transition({ "subresourceRange.aspectMask": DEPTH })],
    [at("oldLayout-01208", "newLayout"), anyLayout, transition({ newLayout: COLOR_ATTACHMENT })],
    [[], anyLayout, transition({ newLayout: COLOR_ATTACHMENT }), create("dst", { usage: HOST_TRANSFER | 0x10 })],
    [
      at("synchronization2-07794", "newLayout"),
      anyLayout,
      transition({ newLayout: "VK_IMAGE_LAYOUT_ATTACHMENT_OPTIMAL" }),
      create("dst", { usage: HOST_TRANSFER | 0x10 }),
    ],
  ]);
});
