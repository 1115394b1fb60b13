import { chained, enumName, on, type Parts, rules, vk } from "@vklint/core";
import { formatName } from "../formats/facts.ts";
import { Census } from "../resources/census.ts";
import { potentiallyHas } from "../resources/format_features.ts";
import { needsQueueFamily, SHADER_QUEUES } from "../resources/sharing.ts";
import { chains, feature, given, Member, not } from "../resources/terms.ts";
import { conversions } from "./conversions.ts";
import {
  addressModes,
  anisotropic,
  anyIs,
  averages,
  baseLevelOnly,
  borderColor,
  clampsInPlane,
  compares,
  nearestMip,
  oneFilter,
  unnormalized,
} from "./members.ts";

const SEPARATE_FILTER = vk.VK_FORMAT_FEATURE_SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER_BIT;

const census = new Census("maxSamplerAllocationCount", "samplers");
const converts = chains("VkSamplerYcbcrConversionInfo");
const compareOp = new Member("compareOp", (info: { readonly compareOp: number }) => info.compareOp);

export const samplers: Parts = [
  conversions,
  on("vkCreateSampler", ({ pSampler }) => census.add(pSampler)),
  on("vkDestroySampler", ({ sampler }) => census.remove(sampler)),
  rules("vkCreateSampler", {
    "device-09668": needsQueueFamily(SHADER_QUEUES),
    "maxSamplerAllocationCount-04110": (_, c) => census.checkRoom(c),
  }),
  rules("VkSamplerCreateInfo", {
    "mipLodBias-01069": ({ mipLodBias }, c) =>
      mipLodBias !== 0 && Math.abs(mipLodBias) > c.gpu.limit("maxSamplerLodBias") &&
      c.fail("mipLodBias", `is further from 0 than maxSamplerLodBias (${c.gpu.limit("maxSamplerLodBias")})`),
    "maxLod-01973": ({ minLod, maxLod }, c) => maxLod < minLod && c.fail("maxLod", `is below minLod (${minLod})`),
    "anisotropyEnable-01070": given(anisotropic, feature("samplerAnisotropy")),
    "anisotropyEnable-01071": ({ anisotropyEnable, maxAnisotropy }, c) => {
      if (!anisotropyEnable) return;
      if (maxAnisotropy < 1) return c.fail("maxAnisotropy", "must be at least 1");
      const most = c.gpu.limit("maxSamplerAnisotropy");
      if (maxAnisotropy > most) c.fail("maxAnisotropy", `is above maxSamplerAnisotropy (${most})`);
    },
    "minFilter-01645": (info, c) => {
      const conversion = chained(info, "VkSamplerYcbcrConversionInfo")?.conversion;
      if (!conversion) return;
      const { chromaFilter, format } = conversion.info;
      const member = (["minFilter", "magFilter"] as const).find((name) => info[name] !== chromaFilter);
      if (!member || format === vk.VK_FORMAT_UNDEFINED || potentiallyHas(c, format, SEPARATE_FILTER)) return;
      const filter = `the chromaFilter of ${conversion} (${enumName("VkFilter", chromaFilter)})`;
      c.fail(member, `differs from ${filter}, which ${formatName(format)} does not support`);
    },
    "unnormalizedCoordinates-01072": given(unnormalized, oneFilter),
    "unnormalizedCoordinates-01073": given(unnormalized, nearestMip),
    "unnormalizedCoordinates-01074": given(unnormalized, ...baseLevelOnly),
    "unnormalizedCoordinates-01075": given(unnormalized, ...clampsInPlane),
    "unnormalizedCoordinates-01076": given(unnormalized, not(anisotropic)),
    "unnormalizedCoordinates-01077": given(unnormalized, not(compares)),
    "addressModeU-01078": given(
      anyIs(addressModes, vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER),
      borderColor.isSuch("a VkBorderColor", (color, _, c) => c.gpu.accepts("VkBorderColor", color)),
    ),
    "addressModeU-01646": given(
      converts,
      ...addressModes.map((mode) => mode.is(vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE)),
      not(anisotropic),
      not(unnormalized),
    ),
    "None-01647": given(converts, averages),
    "pNext-06726": given(not(averages), feature("samplerFilterMinmax")),
    "addressModeU-01079": given(
      anyIs(addressModes, vk.VK_SAMPLER_ADDRESS_MODE_MIRROR_CLAMP_TO_EDGE),
      feature("samplerMirrorClampToEdge"),
    ),
    "compareEnable-01080": given(
      compares,
      compareOp.isSuch("a VkCompareOp", (op, _, c) => c.gpu.accepts("VkCompareOp", op)),
    ),
    "compareEnable-01423": given(compares, averages),
  }),
];
