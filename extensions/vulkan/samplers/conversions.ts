import {
  type Check,
  commandNeeds,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkSamplerYcbcrConversionCreateInfo,
} from "@vklint/core";
import { describedFormat, formatName, numericFormat } from "../formats/facts.ts";
import { externalFormatOf } from "../resources/facts.ts";
import { featureNames, potentiallyHas } from "../resources/format_features.ts";
import { CHANNELS, format, halfHeightChroma, halfWidthChroma, swizzleOf } from "../resources/members.ts";
import { always, given, Member, type Term } from "../resources/terms.ts";

type Info = VkSamplerYcbcrConversionCreateInfo;
type Channel = typeof CHANNELS[number];

const { VK_COMPONENT_SWIZZLE_R: R, VK_COMPONENT_SWIZZLE_G: G, VK_COMPONENT_SWIZZLE_B: B } = vk;
const COSITED = vk.VK_FORMAT_FEATURE_COSITED_CHROMA_SAMPLES_BIT;
const MIDPOINT = vk.VK_FORMAT_FEATURE_MIDPOINT_CHROMA_SAMPLES_BIT;

function swizzle(channel: Channel): Member<Info> {
  return new Member(`components.${channel}`, (info: Info) => swizzleOf(info.components, channel), "VkComponentSwizzle");
}

function formatHas(...features: readonly number[]): Term<Info> {
  return {
    path: "format",
    verb: "be",
    what: () => `one that has ${features.map(featureNames).join(" or ")}`,
    holds: ({ format }, c) => features.some((bit) => potentiallyHas(c, format, bit)),
  };
}

function locationNeeds(location: number, features: number): Check<Info> {
  const [alongX, alongY] = ([["x", halfWidthChroma], ["y", halfHeightChroma]] as const).map(([axis, downsampled]) =>
    given<Info>([
      new Member(`${axis}ChromaOffset`, (info: Info) => info[`${axis}ChromaOffset`], "VkChromaLocation").is(location),
      downsampled,
    ], formatHas(features))
  );
  return (info, c) => (info.xChromaOffset === location ? alongX! : alongY!)(info, c);
}

/** The width of the format's component that a channel reads, if it reads one. Compressed ones count as 0. */
function bitsRead(info: Info, channel: Channel): number | undefined {
  const name = "RGBA"[swizzleOf(info.components, channel) - R];
  return describedFormat(info.format).components.find((component) => component.name === name)?.bits;
}

function checkColorChannels(info: Info, c: RuleContext, problem: (bits: number | undefined) => string | false): void {
  for (const channel of CHANNELS.slice(0, 3)) {
    const found = problem(bitsRead(info, channel));
    if (found) return c.fail(`components.${channel}`, found);
  }
}

export const conversions: Parts = [
  rules("vkCreateSamplerYcbcrConversion", { "None-01648": commandNeeds("samplerYcbcrConversion") }),
  rules("VkSamplerYcbcrConversionCreateInfo", {
    "format-01904": (info, c) =>
      info.format !== vk.VK_FORMAT_UNDEFINED && externalFormatOf(info) !== 0 &&
      c.fail("format", "must be VK_FORMAT_UNDEFINED, as the conversion has an external format"),
  }),
  rules("VkSamplerYcbcrConversionCreateInfo", {
    "format-04061": always(
      format.isSuch("a UNORM format", (f) => f !== vk.VK_FORMAT_UNDEFINED && numericFormat(f) === "UNORM"),
    ),
    "format-01650": always(formatHas(MIDPOINT, COSITED)),
    "xChromaOffset-01651": locationNeeds(vk.VK_CHROMA_LOCATION_COSITED_EVEN, COSITED),
    "xChromaOffset-01652": locationNeeds(vk.VK_CHROMA_LOCATION_MIDPOINT, MIDPOINT),
    "components-02581": given(halfWidthChroma, swizzle("g").is(G)),
    "components-02582": given(
      halfWidthChroma,
      swizzle("a").is(vk.VK_COMPONENT_SWIZZLE_A, vk.VK_COMPONENT_SWIZZLE_ONE, vk.VK_COMPONENT_SWIZZLE_ZERO),
    ),
    "components-02583": given(halfWidthChroma, swizzle("r").is(R, B)),
    "components-02584": given(halfWidthChroma, swizzle("b").is(B, R)),
    "components-02585": (info, c) =>
      halfWidthChroma.holds(info, c) &&
      (swizzleOf(info.components, "r") === R) !== (swizzleOf(info.components, "b") === B) &&
      c.fail("components", `must keep both r and b in place or neither, as format is ${formatName(info.format)}`),
    "ycbcrModel-01655": (info, c) =>
      info.ycbcrModel !== vk.VK_SAMPLER_YCBCR_MODEL_CONVERSION_RGB_IDENTITY &&
      checkColorChannels(info, c, (bits) =>
        bits === undefined && `reads no component of ${formatName(info.format)}, but the model converts it`),
    "ycbcrRange-02748": (info, c) =>
      info.ycbcrRange === vk.VK_SAMPLER_YCBCR_RANGE_ITU_NARROW &&
      checkColorChannels(info, c, (bits) => !!bits && bits < 8 && `reads ${bits} bits, but the narrow range needs 8`),
    "forceExplicitReconstruction-01656": given(
      new Member("forceExplicitReconstruction", (info: Info) => info.forceExplicitReconstruction).isSuch(
        "VK_TRUE",
        Boolean,
      ),
      formatHas(vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_BIT),
    ),
    "chromaFilter-01657": given(
      new Member("chromaFilter", (info: Info) => info.chromaFilter, "VkFilter").is(vk.VK_FILTER_LINEAR),
      formatHas(vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT),
    ),
  }, { when: (info) => externalFormatOf(info) === 0 }),
];
