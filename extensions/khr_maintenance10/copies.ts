// The modes of vkCmdResolveImage2.
import {
  chained,
  type Check,
  flagNames,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkResolveImageInfo2,
  type VkResolveImageModeInfoKHR,
} from "@vklint/core";
import { DEPTH, hasMaintenance10, STENCIL } from "../vulkan/copies/region_checks.ts";
import { SRC } from "../vulkan/copies/regions.ts";
import {
  formatName,
  isColor,
  isDepthAndStencil,
  isDepthOrStencil,
  numericClass,
  numericFormat,
} from "../vulkan/formats/facts.ts";

type Modes = VkResolveImageModeInfoKHR;
type ModeMember = "resolveMode" | "stencilResolveMode";

const MODES = "VkResolveImageModeInfoKHR";
const SKIP = vk.VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR;
const ENABLE = vk.VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR;
const AVERAGE = vk.VK_RESOLVE_MODE_AVERAGE_BIT;

function modeNames(modes: number): string {
  return flagNames("VkResolveModeFlagBits", modes);
}

/** `check` reports with paths that start at the chained modes. */
function ofModes(check: (modes: Modes, format: number, c: RuleContext) => unknown): Check<VkResolveImageInfo2> {
  return (info, c) => {
    const modes = chained(info, MODES);
    if (modes) c.within(modes, () => check(modes, info.srcImage.info.format, c));
  };
}

function colorNeeds(mode: number, integer: boolean): Check<VkResolveImageInfo2> {
  return ofModes(({ resolveMode }, format, c) =>
    isColor(format) && (numericClass(format) !== "float") === integer && resolveMode !== mode &&
    c.fail("resolveMode", `must be ${modeNames(mode)} for ${formatName(format)}`)
  );
}

function aspectNeedsMode(aspect: number, member: ModeMember): Check<VkResolveImageInfo2> {
  return ofModes((modes, format, c) =>
    isDepthOrStencil(format) && SRC.aspects(c) & aspect && modes[member] === 0 &&
    c.fail(member, "names no way to resolve an aspect that pRegions has")
  );
}

function isSupported(
  aspect: number,
  member: ModeMember,
  limit: "supportedDepthResolveModes" | "supportedStencilResolveModes",
): Check<VkResolveImageInfo2> {
  return ofModes((modes, format, c) =>
    isDepthOrStencil(format) && SRC.aspects(c) & aspect && modes[member] !== 0 &&
    !(modes[member] & c.gpu.limit(limit)) &&
    c.fail(member, `is not among ${limit} (${modeNames(c.gpu.limit(limit))})`)
  );
}

export const copyRules: Parts = [
  rules(MODES, {
    "flags-10995": ({ flags }, c) =>
      flags & SKIP && flags & ENABLE && c.fail("flags", "both skips and enables the transfer function"),
    "flags-10996": (_, c) =>
      !c.gpu.limit("resolveSrgbFormatSupportsTransferFunctionControl") &&
      c.fail("flags", "needs resolveSrgbFormatSupportsTransferFunctionControl, which the device lacks"),
    "flags-10997": ({ resolveMode }, c) =>
      resolveMode !== AVERAGE &&
      c.fail("resolveMode", `must be ${modeNames(AVERAGE)}, as flags control the transfer function`),
  }, { when: ({ flags }) => flags & (SKIP | ENABLE) }),
  rules("VkResolveImageInfo2", {
    "pNext-10982": ofModes(({ flags }, format, c) =>
      flags & (SKIP | ENABLE) && numericFormat(format) !== "SRGB" &&
      c.fail("flags", `controls a transfer function, which ${formatName(format)} does not have`)
    ),
    "srcImage-10983": ofModes(({ resolveMode }, format, c) =>
      isColor(format) && resolveMode === 0 && c.fail("resolveMode", "names no way to resolve color")
    ),
    "srcImage-10984": colorNeeds(AVERAGE, false),
    "srcImage-10985": colorNeeds(vk.VK_RESOLVE_MODE_SAMPLE_ZERO_BIT, true),
    "srcImage-10986": (info, c) =>
      isDepthOrStencil(info.srcImage.info.format) && !chained(info, MODES) && hasMaintenance10(c) &&
      c.fail("srcImage", `has depth or stencil, so the chain needs a ${MODES}`),
    "srcImage-10987": aspectNeedsMode(DEPTH, "resolveMode"),
    "srcImage-10988": aspectNeedsMode(STENCIL, "stencilResolveMode"),
    "srcImage-10989": isSupported(DEPTH, "resolveMode", "supportedDepthResolveModes"),
    "srcImage-10990": isSupported(STENCIL, "stencilResolveMode", "supportedStencilResolveModes"),
    "srcImage-10991": ofModes(({ resolveMode, stencilResolveMode }, _, c) =>
      SRC.aspects(c) === (DEPTH | STENCIL) && resolveMode !== stencilResolveMode &&
      !c.gpu.limit("independentResolve") &&
      c.fail("stencilResolveMode", "differs from resolveMode, but the device lacks independentResolve")
    ),
    "srcImage-10992": ({ srcImage }, c) => {
      const partial = isDepthAndStencil(srcImage.info.format) &&
        SRC.regions(c).find(({ aspects }) => ~aspects & (DEPTH | STENCIL));
      if (!partial || c.gpu.limit("independentResolveNone")) return;
      partial.failSubresource(
        c,
        "aspectMask",
        "must have both depth and stencil, as the device lacks independentResolveNone",
      );
    },
  }),
];
