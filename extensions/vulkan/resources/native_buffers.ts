// What images from the buffers of Android and of QNX have in common.
import {
  chained,
  type RuleContext,
  vk,
  type VkDeviceImageMemoryRequirements,
  type VkImage,
  type VkImageCreateInfo,
  type VkImageViewCreateInfo,
} from "@vklint/core";
import { bindingsOf, checkBoundMemory } from "../memory/binding.ts";
import { planned } from "../memory/requirements.ts";
import { externalFormatOf } from "./facts.ts";
import { fullMipChain } from "./images.ts";
import { format, identitySwizzle, image, is2D, isOptimal, ofImage } from "./members.ts";
import { always, chains, given, not } from "./terms.ts";

/** The checks of images that are shared as `handleType`, or whose format is given by a struct of the name `link`. */
export function nativeBufferChecks(
  link: "VkExternalFormatANDROID" | "VkExternalFormatQNX",
  handleType: number,
  noun: string,
) {
  const external = chains(link, "with a format", ({ externalFormat }) => externalFormat);
  const shared = chains(
    "VkExternalMemoryImageCreateInfo",
    `for ${noun}`,
    ({ handleTypes }) => handleTypes & handleType,
  );
  const undefinedFormat = format.is(vk.VK_FORMAT_UNDEFINED);
  const wholeChain = image.levels.isSuch(
    "1 or the full mip chain",
    (levels, info) => levels === 1 || levels === fullMipChain(info),
  );
  return {
    external,
    hasNoFormat: given<VkImageCreateInfo>(external, undefinedFormat),
    is2D: given<VkImageCreateInfo>(shared, is2D),
    hasWholeChain: given<VkImageCreateInfo>(shared, wholeChain),
    isImmutable: given<VkImageCreateInfo>(external, image.flags.lacks(vk.VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT)),
    hasOnlyUsage: (usage: number) => given<VkImageCreateInfo>(external, image.usage.hasOnly(usage)),
    isOptimal: given<VkImageCreateInfo>(external, isOptimal),
    isNotPlanned: always<VkDeviceImageMemoryRequirements>(not(planned(external))),
    /** The layout of such an image is not known until it has its buffer. */
    isBoundFirst({ image }: { readonly image: VkImage }, c: RuleContext): void {
      if (shared.holds(image.info, c) && bindingsOf(image).length === 0) checkBoundMemory(c, "image", image);
    },
    viewsExternal: ({ image }: VkImageViewCreateInfo, c: RuleContext) => external.holds(image.info, c),
    viewHasNoFormat: given<VkImageViewCreateInfo>(ofImage(external), undefinedFormat),
    viewKeepsChannels: given<VkImageViewCreateInfo>(ofImage(external), identitySwizzle),
    viewConverts(info: VkImageViewCreateInfo, c: RuleContext): void {
      const conversion = chained(info, "VkSamplerYcbcrConversionInfo")?.conversion;
      const wanted = externalFormatOf(info.image.info);
      if (conversion && externalFormatOf(conversion.info) === wanted) return;
      c.fail("pNext", `must give a Y'CbCr conversion with the external format of ${info.image} (${wanted})`);
    },
  };
}
