// The members of a sampler's create info, and the terms that several kinds of sampler share.
import { chained, vk, type VkSamplerCreateInfo } from "@vklint/core";
import { Member, type Term } from "../resources/terms.ts";

type Info = VkSamplerCreateInfo;

function member(name: Exclude<keyof Info, "pNext">, type?: Member<Info>["type"]): Member<Info> {
  return new Member(name, (info: Info) => info[name], type);
}

function isOn(name: "anisotropyEnable" | "compareEnable" | "unnormalizedCoordinates"): Term<Info> {
  return member(name).isSuch("VK_TRUE", Boolean);
}

export const samplerFlags = member("flags", "VkSamplerCreateFlagBits");
export const minFilter = member("minFilter", "VkFilter");
export const magFilter = member("magFilter", "VkFilter");
export const borderColor = member("borderColor", "VkBorderColor");
export const addressModes = (["U", "V", "W"] as const).map((axis) =>
  member(`addressMode${axis}`, "VkSamplerAddressMode")
);

export const anisotropic = isOn("anisotropyEnable");
export const compares = isOn("compareEnable");
export const unnormalized = isOn("unnormalizedCoordinates");
export const oneFilter = minFilter.isSuch("the same as magFilter", (filter, info) => filter === info.magFilter);
export const nearestMip = member("mipmapMode", "VkSamplerMipmapMode").is(vk.VK_SAMPLER_MIPMAP_MODE_NEAREST);
export const baseLevelOnly = [member("minLod").is(0), member("maxLod").is(0)];
export const clampsInPlane = addressModes.slice(0, 2).map((mode) =>
  mode.is(vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE, vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER)
);

export function hasCustomColor({ borderColor }: Info): boolean {
  return borderColor === vk.VK_BORDER_COLOR_FLOAT_CUSTOM_EXT || borderColor === vk.VK_BORDER_COLOR_INT_CUSTOM_EXT;
}

const reductionLink = (info: Info) => chained(info, "VkSamplerReductionModeCreateInfo");

export const averages = new Member(
  "reductionMode",
  (info: Info) => reductionLink(info)?.reductionMode ?? vk.VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE,
  "VkSamplerReductionMode",
  reductionLink,
).is(vk.VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE);

/** One of these members has this value. */
export function anyIs(members: readonly Member<Info>[], value: number): Term<Info> {
  const matching = (info: Info) => members.find((each) => each.read(info) === value);
  return {
    about: (info) => matching(info)?.path ?? members.map(({ path }) => path).join(" or "),
    verb: "be",
    what: (info, c) => members[0]!.is(value).what(info, c),
    holds: matching,
  };
}
