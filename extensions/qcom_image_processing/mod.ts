/**
 * `VK_QCOM_image_processing`: weighted sampling and block matching.
 *
 * @module
 */
import {
  chained,
  type Check,
  type Plugin,
  rules,
  vk,
  type VkImageViewCreateInfo,
  type VkImageViewSampleWeightCreateInfoQCOM,
} from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { identitySwizzle, image, is2D, ofImage, view } from "../vulkan/resources/members.ts";
import { always, chains, feature, given, Member, not, type Term } from "../vulkan/resources/terms.ts";
import {
  addressModes,
  anisotropic,
  anyIs,
  baseLevelOnly,
  borderColor,
  clampsInPlane,
  compares,
  magFilter,
  minFilter,
  nearestMip,
  samplerFlags,
} from "../vulkan/samplers/members.ts";
import { descriptors } from "./descriptors.ts";

type View = VkImageViewCreateInfo;
type Weights = VkImageViewSampleWeightCreateInfoQCOM;

const processes = samplerFlags.has(vk.VK_SAMPLER_CREATE_IMAGE_PROCESSING_BIT_QCOM);
const weighted = chains("VkImageViewSampleWeightCreateInfoQCOM");
const separable = view.type.is(vk.VK_IMAGE_VIEW_TYPE_1D_ARRAY);
const planar = view.type.is(vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY);

function weightsOf(info: View): Weights {
  return chained(info, "VkImageViewSampleWeightCreateInfoQCOM")!;
}

function imageHolds(kind: Term<View>, side: "width" | "height", needed: (weights: Weights) => number): Check<View> {
  return (info, c) => {
    const [has, needs] = [info.image.info.extent[side], needed(weightsOf(info))];
    if (kind.holds(info, c) && has < needs) {
      c.fail("image", `has a ${side} of ${has}, but the filter's weights need ${needs}`);
    }
  };
}

function filterFits(side: "width" | "height"): Check<Weights> {
  return (at, c) => {
    const most = c.gpu.limit("maxWeightFilterDimension")[side];
    if (at.filterSize[side] > most) {
      c.fail(`filterSize.${side}`, `is above that of maxWeightFilterDimension (${most})`, { at });
    }
  };
}

function centerInside(axis: "x" | "y", side: "width" | "height"): Check<Weights> {
  return ({ filterCenter, filterSize }, c) =>
    filterCenter[axis] >= filterSize[side] &&
    c.fail(`filterCenter.${axis}`, `is not below the filter's ${side} (${filterSize[side]})`);
}

const phases = new Member("numPhases", (weights: Weights) => weights.numPhases);

/** The plugin for `VK_QCOM_image_processing`. */
export const qcomImageProcessing: Plugin<"VK_QCOM_image_processing"> = {
  name: "VK_QCOM_image_processing",
  requires: [vulkan],
  parts: [
    descriptors,
    rules("VkSamplerCreateInfo", {
      "flags-06964": given(processes, minFilter.is(vk.VK_FILTER_NEAREST), magFilter.is(vk.VK_FILTER_NEAREST)),
      "flags-06965": given(processes, nearestMip),
      "flags-06966": given(processes, ...baseLevelOnly),
      "flags-06967": given(processes, ...clampsInPlane),
      "flags-06968": given(
        [processes, anyIs(addressModes.slice(0, 2), vk.VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_BORDER)],
        borderColor.is(vk.VK_BORDER_COLOR_FLOAT_TRANSPARENT_BLACK),
      ),
      "flags-06969": given(processes, not(anisotropic)),
      "flags-06970": given(processes, not(compares)),
    }, { when: processes.holds }),
    rules("VkImageViewCreateInfo", {
      "pNext-06944": given(weighted, feature("textureSampleWeighted")),
      "pNext-06945": given(weighted, ofImage(image.usage.has(vk.VK_IMAGE_USAGE_SAMPLE_WEIGHT_BIT_QCOM))),
      "pNext-06946": given(weighted, identitySwizzle),
      "pNext-06947": given(weighted, view.aspects.is(vk.VK_IMAGE_ASPECT_COLOR_BIT)),
      "pNext-06948": given(weighted, view.levels.is(1)),
      "pNext-06949": given(weighted, view.type.is(vk.VK_IMAGE_VIEW_TYPE_1D_ARRAY, vk.VK_IMAGE_VIEW_TYPE_2D_ARRAY)),
      "pNext-06950": given([weighted, separable], ofImage(image.type.is(vk.VK_IMAGE_TYPE_1D))),
      "pNext-06951": given([weighted, separable], view.layers.is(2)),
      "pNext-06952": imageHolds(
        separable,
        "width",
        ({ numPhases, filterSize }) => numPhases * Math.max(Math.ceil(filterSize.width / 4) * 4, filterSize.height),
      ),
      "pNext-06953": given([weighted, planar], ofImage(is2D)),
      "pNext-06954": given(
        [weighted, planar],
        view.layers.isSuch("at least numPhases", (layers, info) => layers >= weightsOf(info).numPhases),
      ),
      "pNext-06955": imageHolds(planar, "width", ({ filterSize }) => filterSize.width),
      "pNext-06956": imageHolds(planar, "height", ({ filterSize }) => filterSize.height),
      "pNext-06957": (info, c) => filterFits("height")(weightsOf(info), c),
    }, { when: weighted.holds }),
    rules("VkImageViewSampleWeightCreateInfoQCOM", {
      "filterSize-06958": filterFits("width"),
      "filterSize-06959": filterFits("height"),
      "filterCenter-06960": centerInside("x", "width"),
      "filterCenter-06961": centerInside("y", "height"),
      "numPhases-06962": always(phases.isSuch("a power of four", (count) => Math.log2(count) % 2 === 0)),
      "numPhases-06963": always(phases.within("maxWeightFilterPhases")),
    }),
  ],
};
