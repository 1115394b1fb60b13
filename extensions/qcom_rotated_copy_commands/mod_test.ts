import { qcomRotatedCopyCommands } from "./mod.ts";
import {
  addressedObjects,
  assertTransfers,
  create,
  editsOf,
  FIRST_LAYER,
  GENERAL,
  IMAGES,
  kind,
  PAIR,
  PLANE_0,
  transferObjects,
} from "../vulkan/copies/_fixtures.ts";

const rotation = (degrees) => ({
  sType: "VkCopyCommandTransformInfoQCOM",
  transform: `VK_SURFACE_TRANSFORM_ROTATE_${degrees}_BIT_KHR`,
});
const REGION = {
  pNext: rotation(90),
  imageSubresource: FIRST_LAYER,
  imageOffset: { x: 16, y: 16 },
  imageExtent: { width: 8, height: 16, depth: 1 },
};
const DEVICE = {
  extensions: ["VK_QCOM_rotated_copy_commands", "VK_KHR_device_address_commands"],
  features: ["bufferDeviceAddress"],
};
const assertRotated = (valid, cases) => assertTransfers(valid, cases, DEVICE, [qcomRotatedCopyCommands]);

/** The cases that all three directions have, with the rules in the order: inside, uncompressed, 2D, one plane. */
function imageCases(command, info, member, name, [inside, uncompressed, flat, onePlane]) {
  const { region } = editsOf(command, info);
  return [
    [`${inside} ${info}->pRegions[0]`, region({ "imageOffset.x": 15 })],
    [[], region({ "imageOffset.x": 64, "imageOffset.y": 56 })],
    [`${inside} ${info}->pRegions[0]`, region({ "imageOffset.y": 57 })],
    [`${uncompressed} ${info}->${member}`, create(name, kind.compressed)],
    [`${flat} ${info}->${member}`, create(name, kind.solid)],
    [`${onePlane} ${info}->${member}`, create(name, kind.planar), region({ "imageSubresource.aspectMask": PLANE_0 })],
  ];
}

Deno.test("a rotated copy to an image stays inside a plain 2D image", () => {
  const [command, info] = ["vkCmdCopyBufferToImage2", "pCopyBufferToImageInfo"];
  const { region } = editsOf(command, info);
  const offBlock = (rule, path, degrees, members) => [
    [
      `VkCopyBufferToImageInfo2-${rule} ${info}->pRegions[0].${path}`,
      `VkCopyBufferToImageInfo2KHR-pRegions-04555 ${info}->dstImage`,
    ],
    create("dst", kind.compressed),
    region({ pNext: rotation(degrees), ...members }),
  ];
  assertRotated([transferObjects(), {
    [command]: { [info]: { srcBuffer: "from", dstImage: "dst", dstImageLayout: GENERAL, pRegions: [REGION] } },
  }], [
    ...imageCases(command, info, "dstImage", "dst", [
      "VkCopyBufferToImageInfo2KHR-pRegions-04554",
      "VkCopyBufferToImageInfo2KHR-pRegions-04555",
      "VkCopyBufferToImageInfo2KHR-pRegions-06203",
      "VkCopyBufferToImageInfo2KHR-pRegions-06204",
    ]),
    [
      `VkCopyCommandTransformInfoQCOM-transform-04560 ${info}->pRegions[0].pNext<VkCopyCommandTransformInfoQCOM>.transform`,
      region({ "pNext.transform": 0x10 }),
    ],
    offBlock("imageOffset-10051", "imageOffset.x", 90, { "imageOffset.x": 17, "imageExtent.height": 13 }),
    offBlock("imageOffset-10052", "imageOffset.y", 180, { "imageOffset.y": 17, "imageExtent.height": 13 }),
    offBlock("imageOffset-10053", "imageExtent.height", 90, { "imageExtent.height": 13 }),
    offBlock("imageOffset-10054", "imageExtent.width", 180, { "imageExtent.width": 7 }),
    offBlock("imageOffset-10055", "imageExtent.height", 270, { "imageExtent.height": 13 }),
    offBlock("imageOffset-10056", "imageExtent.width", 90, { "imageExtent.width": 7 }),
    offBlock("imageOffset-10057", "imageExtent.height", 180, { "imageExtent.height": 13 }),
    offBlock("imageOffset-10058", "imageExtent.width", 270, { "imageExtent.width": 7 }),
  ]);
});

Deno.test("so does a rotated copy to a buffer, or from an address range", () => {
  assertRotated(
    [transferObjects(), {
      vkCmdCopyImageToBuffer2: {
        pCopyImageToBufferInfo: { srcImage: "src", srcImageLayout: GENERAL, dstBuffer: "to", pRegions: [REGION] },
      },
    }],
    imageCases("vkCmdCopyImageToBuffer2", "pCopyImageToBufferInfo", "srcImage", "src", [
      "VkCopyImageToBufferInfo2KHR-pRegions-04557",
      "VkCopyImageToBufferInfo2KHR-pRegions-04558",
      "VkCopyImageToBufferInfo2KHR-pRegions-06205",
      "VkCopyImageToBufferInfo2KHR-pRegions-06206",
    ]),
  );
  const pRegions = [{ ...REGION, imageLayout: GENERAL, addressRange: { address: 4096, size: 1024 } }];
  assertRotated(
    [addressedObjects(), { vkCmdCopyMemoryToImageKHR: { pCopyMemoryInfo: { image: "dst", pRegions } } }],
    imageCases("vkCmdCopyMemoryToImageKHR", "pCopyMemoryInfo", "image", "dst", [
      "VkCopyDeviceMemoryImageInfoKHR-pRegions-13033",
      "VkCopyDeviceMemoryImageInfoKHR-pRegions-13034",
      "VkCopyDeviceMemoryImageInfoKHR-pRegions-13035",
      "VkCopyDeviceMemoryImageInfoKHR-pRegions-13036",
    ]),
  );
});

Deno.test("a rotated blit reads a plain 2D image", () => {
  const corners = [{}, { x: 4, y: 4, z: 1 }];
  const pRegions = [{ pNext: rotation(180), ...PAIR, srcOffsets: corners, dstOffsets: corners }];
  assertRotated([transferObjects(), { vkCmdBlitImage2: { pBlitImageInfo: { ...IMAGES, pRegions } } }], [
    ["VkBlitImageInfo2-pRegions-04561 pBlitImageInfo->dstImage", create("dst", kind.compressed)],
    ["VkBlitImageInfo2KHR-pRegions-06207 pBlitImageInfo->srcImage", create("src", kind.solid)],
    [[
      "VkBlitImageInfo2KHR-pRegions-06208 pBlitImageInfo->srcImage",
      "VkBlitImageInfo2-srcImage-06421 pBlitImageInfo->srcImage",
    ], create("src", kind.planar)],
  ]);
});
