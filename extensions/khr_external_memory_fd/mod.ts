/**
 * `VK_KHR_external_memory_fd`: memory that is shared through POSIX file descriptors.
 *
 * @module
 */
import { chained, on, type Plugin, type RuleContext, rules, undecidable, vk } from "@vklint/core";
import { FOREIGN_PAYLOAD } from "../vulkan/memory/allocation.ts";
import { checkExportedAs, handleType, importSupport, PayloadAnswers } from "../vulkan/memory/external.ts";
import { vulkan } from "../vulkan/mod.ts";
import { always } from "../vulkan/resources/terms.ts";

const OPAQUE_FD = vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT;
const isDescriptorType = handleType.is(OPAQUE_FD, vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT);
const payloads = new PayloadAnswers();

function checkDescriptor({ fd }: { readonly fd: number }, c: RuleContext): void {
  if (fd < 0) c.fail("fd", "is not a file descriptor");
}

/** The plugin for `VK_KHR_external_memory_fd`. */
export const khrExternalMemoryFd: Plugin<"VK_KHR_external_memory_fd"> = {
  name: "VK_KHR_external_memory_fd",
  requires: [vulkan],
  parts: [
    on(
      "vkGetMemoryFdPropertiesKHR",
      (args, c) => payloads.keep(c, args.fd, () => args.pMemoryFdProperties),
    ),
    // An import consumes the descriptor, whose number is then free for another.
    on(
      "vkAllocateMemory",
      ({ pAllocateInfo }, c) => payloads.drop(c, chained(pAllocateInfo, "VkImportMemoryFdInfoKHR")?.fd),
    ),
    rules("VkMemoryGetFdInfoKHR", {
      "handleType-00671": checkExportedAs,
      "handleType-00672": always(isDescriptorType),
    }),
    rules("vkGetMemoryFdPropertiesKHR", {
      "fd-00673": checkDescriptor,
      "handleType-00674": always(handleType.isNot(OPAQUE_FD)),
    }),
    rules("VkImportMemoryFdInfoKHR", {
      "handleType-00669": always(isDescriptorType),
      "handleType-00670": checkDescriptor,
    }, { when: (link) => link.handleType }),
    rules("VkMemoryAllocateInfo", {
      "memoryTypeIndex-00648": (info, c) => {
        const link = chained(info, "VkImportMemoryFdInfoKHR");
        if (link?.handleType === vk.VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT) {
          payloads.checkType(c, link.fd, info);
        }
      },
    }),
    importSupport("VUID-VkImportMemoryFdInfoKHR-handleType-09862", "VkImportMemoryFdInfoKHR"),
    undecidable("VkImportMemoryFdInfoKHR", {
      "fd-00668": FOREIGN_PAYLOAD,
      "fd-01746": FOREIGN_PAYLOAD,
      "fd-01520": FOREIGN_PAYLOAD,
    }),
    undecidable("VkMemoryAllocateInfo", { "allocationSize-01742": FOREIGN_PAYLOAD }),
    undecidable("VkMemoryDedicatedAllocateInfo", { "image-01878": FOREIGN_PAYLOAD, "buffer-01879": FOREIGN_PAYLOAD }),
  ],
};
