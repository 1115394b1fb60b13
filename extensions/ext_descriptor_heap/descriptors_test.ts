import { append, before, set, withDevice, without } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import { assertCases, buffer, editor, image, TWO_PLANES } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, DEPTH_IMAGE, DEPTH_VIEW, imageView } from "../vulkan/resources/_fixtures.ts";
import { HEAP_DEVICE, heapBuffer } from "./_fixtures.ts";
import { extDescriptorHeap } from "./mod.ts";

const INFO = "VkResourceDescriptorInfoEXT";
const [WRITE, WRITE_SAMPLERS] = ["vkWriteResourceDescriptorsEXT", "vkWriteSamplerDescriptorsEXT"];
const pDescriptors = [{ address: "[Binary data]", size: 32 }];
const sizeOf = (type) => ({
  vkGetPhysicalDeviceDescriptorSizeEXT: { descriptorType: `VK_DESCRIPTOR_TYPE_${type}` },
  return: 32,
});
const write = (type, data) =>
  append({ [WRITE]: { pResources: [{ type: `VK_DESCRIPTOR_TYPE_${type}`, data }], pDescriptors } });
const range = (address = 4096, size = 64) => ({ pAddressRange: { address, size } });
const texels = (address = 4096) => ({
  pTexelBuffer: { format: "VK_FORMAT_R8_UNORM", addressRange: { address, size: 64 } },
});
const viewed = (members = {}, layout = "VK_IMAGE_LAYOUT_GENERAL") => ({
  pImage: { pView: imageView("", "image", members).vkCreateImageView.pCreateInfo, layout },
});
const fault = (rule, path, owner = INFO) => `${owner}-${rule} pResources[0].${path}`;
const ofImage = (rule, path) => fault(rule, `data.pImage->${path}`, "VkImageDescriptorInfoEXT");
const volume = (flags = "VK_IMAGE_CREATE_2D_VIEW_COMPATIBLE_BIT_EXT") => image({ imageType: 2, flags });
const [noUsage, onlyColor] = [buffer({ usage: 0x20000 }), image({ usage: 0x10 })];
const structures = withDevice({ extensions: ["VK_NV_ray_tracing"] });
const device = {
  ...HEAP_DEVICE,
  extensions: [...HEAP_DEVICE.extensions, "VK_EXT_image_2d_view_of_3d", "VK_ARM_tensors"],
};

Deno.test("a resource descriptor has data that suits its type", () =>
  assertCases({
    plugins: [extDescriptorHeap],
    device,
    valid: [heapBuffer, boundImage("image"), sizeOf("UNIFORM_BUFFER")],
    cases: [
      [[], write("UNIFORM_BUFFER", range()), write("UNIFORM_TEXEL_BUFFER", texels()), write("SAMPLED_IMAGE", viewed())],
      ["vkGetPhysicalDeviceDescriptorSizeEXT-type-11362 descriptorType", append(sizeOf("COMBINED_IMAGE_SAMPLER"))],
      [`${WRITE}-descriptorHeap-11206`, write("UNIFORM_BUFFER", range()), without("descriptorHeap")],
      [
        `${WRITE}-size-11207 pDescriptors[0].size`,
        write("UNIFORM_BUFFER", range()),
        set(WRITE, { "pDescriptors[0].size": 16 }),
      ],
      [fault("type-11210", "type"), write("SAMPLER", {})],
      [fault("None-11211", "data.pImage"), write("SAMPLED_IMAGE", {})],
      [
        [],
        write("SAMPLED_IMAGE", {}),
        withDevice({ extensions: ["VK_KHR_robustness2"], features: ["nullDescriptor"] }),
      ],
      [fault("type-11469", "data.pImage"), write("INPUT_ATTACHMENT", {})],
      [fault("None-11212", "data.pTexelBuffer"), write("STORAGE_TEXEL_BUFFER", {})],
      [fault("None-11213", "data.pAddressRange"), write("STORAGE_BUFFER", {})],
      [fault("None-11457", "data.pTensorARM"), write("TENSOR_ARM", {})],
      [fault("type-12349", "data.pTexelBuffer->addressRange.address"), write("UNIFORM_TEXEL_BUFFER", texels(4100))],
      [fault("type-12350", "data.pAddressRange->address"), write("UNIFORM_BUFFER", range(4100))],
      [fault("type-12351", "data.pAddressRange->address"), write("STORAGE_BUFFER", range(4100))],
      [
        fault("type-11454", "data.pAddressRange->address"),
        structures,
        write("ACCELERATION_STRUCTURE_NV", range(4100, 0)),
      ],
      [fault("type-11468", "data.pAddressRange->size"), structures, write("ACCELERATION_STRUCTURE_NV", range())],
      [fault("type-11433", "data.pAddressRange->size"), write("STORAGE_BUFFER", range(4096, 0))],
      [fault("type-11422", "data.pImage->pView->image"), volume(), write("INPUT_ATTACHMENT", viewed())],
      [fault("type-11424", "data.pImage->pView"), volume(), write("STORAGE_IMAGE", viewed())],
      [fault("type-11425", "data.pImage->pView"), volume(), write("SAMPLED_IMAGE", viewed())],
      [fault("type-11458", "data.pImage->pView->image"), onlyColor, write("SAMPLED_IMAGE", viewed())],
      [fault("type-11459", "data.pImage->pView->image"), onlyColor, write("STORAGE_IMAGE", viewed())],
      [fault("type-11460", "data.pImage->pView->image"), onlyColor, write("INPUT_ATTACHMENT", viewed())],
      [fault("type-11461", "data.pAddressRange->address"), noUsage, write("UNIFORM_BUFFER", range())],
      [fault("type-11462", "data.pAddressRange->size"), write("STORAGE_BUFFER", range(4096, 2048))],
      [
        fault("type-11463", "data.pTexelBuffer->addressRange.address"),
        noUsage,
        write("UNIFORM_TEXEL_BUFFER", texels()),
      ],
      [
        fault("type-11464", "data.pTexelBuffer->addressRange.address"),
        noUsage,
        write("STORAGE_TEXEL_BUFFER", texels()),
      ],
      [
        ofImage("pView-11426", "pView->viewType"),
        volume("VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT"),
        write("SAMPLED_IMAGE", viewed({ viewType: "VK_IMAGE_VIEW_TYPE_2D_ARRAY" })),
      ],
      [
        ofImage("pView-11427", "pView->image"),
        volume("VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT"),
        features("sampler2DViewOf3D"),
        write("SAMPLED_IMAGE", viewed()),
      ],
      [ofImage("layout-11219", "layout"), write("SAMPLED_IMAGE", viewed({}, "VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL"))],
      [
        ofImage("layout-11221", "layout"),
        write("SAMPLED_IMAGE", viewed({}, "VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL")),
      ],
      [
        ofImage("pView-11430", "pView->subresourceRange.aspectMask"),
        image(DEPTH_IMAGE),
        write("SAMPLED_IMAGE", viewed(DEPTH_VIEW)),
      ],
    ],
  }));

Deno.test("a sampler descriptor has room, no conversion, and an index for its border color", () => {
  const INDEX = "VkSamplerCustomBorderColorIndexCreateInfoEXT";
  const first = editor(WRITE_SAMPLERS, "pSamplers[0]");
  const conversion = {
    vkCreateSamplerYcbcrConversion: { pCreateInfo: { format: TWO_PLANES }, pYcbcrConversion: "conversion" },
  };
  const clamped = { addressModeU: 2, addressModeV: 2, addressModeW: 2 };
  assertCases({
    plugins: [extDescriptorHeap],
    device,
    valid: [
      sizeOf("SAMPLER"),
      {
        [WRITE_SAMPLERS]: {
          pSamplers: [{ borderColor: "VK_BORDER_COLOR_INT_CUSTOM_EXT", pNext: link(INDEX, { index: 3 }) }],
          pDescriptors,
        },
      },
      { vkUnregisterCustomBorderColorEXT: { index: 3 } },
    ],
    cases: [
      [`${WRITE_SAMPLERS}-descriptorHeap-11202`, without("descriptorHeap")],
      [`${WRITE_SAMPLERS}-size-11203 pDescriptors[0].size`, set(WRITE_SAMPLERS, { "pDescriptors[0].size": 16 })],
      [
        `${WRITE_SAMPLERS}-pSamplers-11204 pSamplers[0].pNext`,
        features("samplerYcbcrConversion"),
        before(WRITE_SAMPLERS, conversion),
        first({
          ...clamped,
          borderColor: 0,
          pNext: link("VkSamplerYcbcrConversionInfo", { conversion: "conversion" }),
        }),
      ],
      [`${WRITE_SAMPLERS}-borderColor-11444 pSamplers[0].borderColor`, first({ pNext: null })],
      [`${INDEX}-index-11289 pSamplers[0].pNext<${INDEX}>.index`, first({ "pNext.index": 4 })],
      ["vkUnregisterCustomBorderColorEXT-index-11288 index", set("vkUnregisterCustomBorderColorEXT", { index: 4 })],
    ],
  });
});
