/**
 * `VK_QNX_external_memory_screen_buffer`: memory and images from the buffers of QNX Screen.
 *
 * @module
 */
import {
  chained,
  needsFeature,
  on,
  type Plugin,
  rules,
  type U64,
  undecidable,
  vk,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { PayloadAnswers } from "../vulkan/memory/external.ts";
import { vulkan } from "../vulkan/mod.ts";
import { nativeBufferChecks } from "../vulkan/resources/native_buffers.ts";

const DESCRIPTION = "only QNX Screen knows what its buffer is";
const images = nativeBufferChecks(
  "VkExternalFormatQNX",
  vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX,
  "Screen buffers",
);
const payloads = new PayloadAnswers();

function importedBy(info: VkMemoryAllocateInfo): U64 {
  return chained(info, "VkImportScreenBufferInfoQNX")?.buffer ?? 0;
}

/** The plugin for `VK_QNX_external_memory_screen_buffer`. */
export const qnxExternalMemoryScreenBuffer: Plugin<"VK_QNX_external_memory_screen_buffer"> = {
  name: "VK_QNX_external_memory_screen_buffer",
  requires: [vulkan],
  parts: [
    on("vkGetScreenBufferPropertiesQNX", (args, c) =>
      payloads.keep(c, args.buffer, () => {
        const { allocationSize, memoryTypeBits } = args.pProperties;
        return {
          allocationSize,
          memoryTypeBits,
          format: chained(args.pProperties, "VkScreenBufferFormatPropertiesQNX")?.format,
        };
      })),
    on("vkAllocateMemory", ({ pAllocateInfo }, c) => payloads.drop(c, importedBy(pAllocateInfo))),
    rules("VkMemoryAllocateInfo", {
      "screenBufferImport-08941": needsFeature("pNext", "screenBufferImport"),
      "allocationSize-08942": (info, c) => payloads.checkSize(c, importedBy(info), info),
      "memoryTypeIndex-08943": (info, c) => payloads.checkType(c, importedBy(info), info),
      "pNext-08945": (info, c) => payloads.checkFormat(c, importedBy(info), info),
    }, { when: importedBy }),
    rules("VkImageCreateInfo", {
      "pNext-08951": images.is2D,
      "pNext-08952": images.hasWholeChain,
      "pNext-08953": images.isImmutable,
      "pNext-08954": images.hasOnlyUsage(vk.VK_IMAGE_USAGE_SAMPLED_BIT),
      "pNext-08955": images.isOptimal,
    }, { when: (info) => info.pNext }),
    rules("VkImageViewCreateInfo", {
      "image-08957": images.viewHasNoFormat,
      "image-08958": images.viewConverts,
      "image-08959": images.viewKeepsChannels,
    }, { when: images.viewsExternal }),
    rules("vkGetImageMemoryRequirements", { "image-08960": images.isBoundFirst }),
    rules("VkImageMemoryRequirementsInfo2", { "image-08961": images.isBoundFirst }),
    rules("VkDeviceImageMemoryRequirements", { "pNext-08962": images.isNotPlanned }),
    undecidable("VkMemoryAllocateInfo", { "pNext-08944": DESCRIPTION, "pNext-08946": DESCRIPTION }),
    undecidable("VkImportScreenBufferInfoQNX", { "buffer-08967": DESCRIPTION }),
    undecidable("vkGetScreenBufferPropertiesQNX", { "buffer-08968": DESCRIPTION }),
  ],
};
