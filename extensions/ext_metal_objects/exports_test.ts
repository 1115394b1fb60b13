import { append } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { assertCases, editor, image, memory, TWO_PLANES, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundBuffer, boundImage, bufferView, createImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { extMetalObjects } from "./mod.ts";

const [DEVICE, QUEUE, BUFFER, TEXTURE, SURFACE, EVENT] = [1, 2, 4, 8, 16, 32];
const [PLANE_1, PLANE_2] = [0x20, 0x40];
const CREATE = "VkExportMetalObjectCreateInfoEXT";
const exporting = (...types) => ({ pNext: types.map((exportObjectType) => link(CREATE, { exportObjectType })) });
const importing = (plane, format = 37) =>
  append(createImage("imported", { format, pNext: link("VkImportMetalTextureInfoEXT", { plane, mtlTexture: 8 }) }));
const ask = (kind, members = {}) =>
  append({ vkExportMetalObjectsEXT: { pMetalObjectsInfo: { pNext: link(`VkExportMetal${kind}InfoEXT`, members) } } });
const asked = (
  rule,
  kind,
  members,
) => [`VkExportMetalObjectsInfoEXT-${rule} pMetalObjectsInfo->pNext<VkExportMetal${kind}InfoEXT>`, ask(kind, members)];
const IMPORT_PLANE = "pCreateInfo->pNext<VkImportMetalTextureInfoEXT>.plane";

Deno.test("a Metal object is exported from an object that was created for that", () =>
  assertCases({
    plugins: [extMetalObjects],
    device: { extensions: ["VK_EXT_metal_objects"] },
    valid: [
      boundBuffer("buffer"),
      bufferView("texels", "buffer", exporting(TEXTURE)),
      boundImage("image", exporting(TEXTURE, SURFACE), exporting(BUFFER)),
      imageView("view", "image", exporting(TEXTURE)),
    ],
    cases: [
      [`VkMemoryAllocateInfo-pNext-06780 pAllocateInfo->pNext<${CREATE}>.exportObjectType`, memory(exporting(TEXTURE))],
      [
        `VkBufferViewCreateInfo-pNext-06782 pCreateInfo->pNext<${CREATE}>.exportObjectType`,
        editor("vkCreateBufferView", "pCreateInfo")(exporting(BUFFER)),
      ],
      [
        `VkImageCreateInfo-pNext-06783 pCreateInfo->pNext<${CREATE}>.exportObjectType`,
        image(exporting(TEXTURE, EVENT)),
      ],
      [`VkImageViewCreateInfo-pNext-06787 pCreateInfo->pNext<${CREATE}>.exportObjectType`, view(exporting(SURFACE))],
      [[], importing(PLANE_1, TWO_PLANES)],
      [`VkImageCreateInfo-pNext-06784 ${IMPORT_PLANE}`, importing(1)],
      [`VkImageCreateInfo-pNext-06785 ${IMPORT_PLANE}`, importing(PLANE_1)],
      [`VkImageCreateInfo-pNext-06786 ${IMPORT_PLANE}`, importing(PLANE_2, TWO_PLANES)],
      [
        [],
        editor("vkCreateInstance", "pCreateInfo")(exporting(DEVICE, QUEUE)),
        ask("Device"),
        ask("CommandQueue", { queue: "queue" }),
      ],
      asked("pNext-06791", "Device"),
      asked("pNext-06792", "CommandQueue", { queue: "queue" }),
    ],
  }));
