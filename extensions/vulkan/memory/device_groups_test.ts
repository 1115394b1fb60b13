import { vk } from "@vklint/core";
import { before, set } from "@vklint/core/testing";
import { link } from "../_fixtures.ts";
import { assertCases, editor, GROUP, image } from "../resources/_case_fixtures.ts";
import { allocateMemory, createBuffer, createImage } from "../resources/_fixtures.ts";

const SPLIT_INSTANCE_BIND_REGIONS = vk.VK_IMAGE_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT;

const rectangle = (x, width, y = 0, height = 64) => ({ offset: { x, y }, extent: { width, height } });
const halves = [rectangle(0, 32), rectangle(32, 32)];
const group = editor("vkBindImageMemory2", "pBindInfos[0].pNext");
const regions = (...first) => group({ pDeviceIndices: [], pSplitInstanceBindRegions: [...first, ...halves] });
const bufferGroup = editor("vkBindBufferMemory2", "pBindInfos[0].pNext");
const onFirst = (name) =>
  set(`vkAllocateMemory:${name}`, {
    "pAllocateInfo.pNext": link("VkMemoryAllocateFlagsInfo", { flags: 1, deviceMask: 1 }),
  });
const bind = (kind, to) => ({
  [`vkBind${kind}Memory2`]: { pBindInfos: [{ ...to, pNext: link(`VkBind${kind}MemoryDeviceGroupInfo`) }] },
});
const blocks = before("vkBindImageMemory2", {
  vkGetImageSparseMemoryRequirements: {
    image: "image",
    pSparseMemoryRequirements: [{
      formatProperties: { aspectMask: 1, imageGranularity: { width: 32, height: 32, depth: 1 } },
    }],
  },
});

const split = image({ flags: SPLIT_INSTANCE_BIND_REGIONS });

Deno.test("binds in a device group name devices and regions that exist", () =>
  assertCases({
    valid: [
      createBuffer("buffer"),
      allocateMemory("first"),
      bind("Buffer", { buffer: "buffer", memory: "first" }),
      createImage("image"),
      allocateMemory("second"),
      bind("Image", { image: "image", memory: "second" }),
    ],
    cases: [
      [
        "VkBindBufferMemoryInfo-pNext-01605 pBindInfos[0].pNext<VkBindBufferMemoryDeviceGroupInfo>.pDeviceIndices[1]",
        GROUP,
        onFirst("first"),
        bufferGroup({ pDeviceIndices: [0, 1] }),
      ],
      [
        "VkBindBufferMemoryDeviceGroupInfo-deviceIndexCount-01606 pBindInfos[0].pNext<VkBindBufferMemoryDeviceGroupInfo>.deviceIndexCount",
        GROUP,
        bufferGroup({ pDeviceIndices: [0] }),
      ],
      [
        "VkBindBufferMemoryDeviceGroupInfo-pDeviceIndices-01607 pBindInfos[0].pNext<VkBindBufferMemoryDeviceGroupInfo>.pDeviceIndices[1]",
        GROUP,
        bufferGroup({ pDeviceIndices: [0, 2] }),
      ],
      [
        "VkBindImageMemoryInfo-pNext-01626 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pDeviceIndices[1]",
        GROUP,
        onFirst("second"),
        group({ pDeviceIndices: [0, 1] }),
      ],
      [
        "VkBindImageMemoryDeviceGroupInfo-deviceIndexCount-01634 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.deviceIndexCount",
        GROUP,
        group({ pDeviceIndices: [0] }),
      ],
      [
        "VkBindImageMemoryDeviceGroupInfo-pDeviceIndices-01635 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pDeviceIndices[1]",
        GROUP,
        group({ pDeviceIndices: [0, 2] }),
      ],
      ["VkBindImageMemoryInfo-pNext-01627 pBindInfos[0].image", GROUP, regions(...halves)],
      [[], GROUP, split, blocks, regions(...halves)],
      [
        "VkBindImageMemoryInfo-pNext-01628 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[1]",
        GROUP,
        split,
        regions(halves[0], rectangle(32, 33)),
      ],
      ["VkBindImageMemoryInfo-pNext-01629 pBindInfos[0].image", GROUP, split, regions(halves[0], rectangle(32, 31))],
      [
        "VkBindImageMemoryDeviceGroupInfo-deviceIndexCount-01633 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.deviceIndexCount",
        GROUP,
        split,
        regions(...halves),
        group({ pDeviceIndices: [0, 1] }),
      ],
      [
        "VkBindImageMemoryDeviceGroupInfo-splitInstanceBindRegionCount-01636 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.splitInstanceBindRegionCount",
        GROUP,
        split,
        regions(),
      ],
      [
        "VkBindImageMemoryDeviceGroupInfo-pSplitInstanceBindRegions-01637 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[1]",
        GROUP,
        split,
        regions(halves[0], halves[0]),
      ],
      [
        [
          "VkBindImageMemoryDeviceGroupInfo-extent-01640 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[0].extent.width",
          "VkBindImageMemoryDeviceGroupInfo-offset-01638 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[1].offset.x",
        ],
        GROUP,
        split,
        blocks,
        regions(rectangle(0, 16), rectangle(16, 48)),
      ],
      [
        [
          "VkBindImageMemoryDeviceGroupInfo-extent-01641 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[0].extent.height",
          "VkBindImageMemoryDeviceGroupInfo-offset-01639 pBindInfos[0].pNext<VkBindImageMemoryDeviceGroupInfo>.pSplitInstanceBindRegions[1].offset.y",
        ],
        GROUP,
        split,
        blocks,
        regions(rectangle(0, 64, 0, 16), rectangle(0, 64, 16, 48)),
      ],
    ],
  }));
