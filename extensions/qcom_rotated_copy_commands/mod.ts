/**
 * `VK_QCOM_rotated_copy_commands`: copies and blits that rotate their regions.
 *
 * @module
 */
import { type Parts, type Plugin, ruleGroup, rules, type Subjects, vk, type VkImage } from "@vklint/core";
import { imageRule, type Rule, type RuleTable } from "../vulkan/copies/image_checks.ts";
import { eachRegion, notInBlocks, runsForward, TYPE_2D, typeName } from "../vulkan/copies/region_checks.ts";
import {
  ADDRESSED_IMAGE,
  type Axis,
  DST,
  FROM_IMAGE,
  type Region,
  type Side,
  SRC,
  TO_IMAGE,
  X,
  Y,
} from "../vulkan/copies/regions.ts";
import { formatName, isCompressed, isMultiPlanar, texelsPerBlock } from "../vulkan/formats/facts.ts";
import { vulkan } from "../vulkan/mod.ts";

const BY_90 = vk.VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR;
const BY_180 = vk.VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR;
const BY_270 = vk.VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR;
const ROTATIONS: readonly number[] = [vk.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR, BY_90, BY_180, BY_270];

/** The side of the extent that comes to lie along an axis of the image. */
function turned({ transform }: Region, axis: Axis): Axis {
  return transform === BY_90 || transform === BY_270 ? axis === X ? Y : X : axis;
}

/** Where the rotated region ends that is away from its offset. */
function farEdge(region: Region, axis: Axis): number {
  return region.offset[axis.at] + region.extent[turned(region, axis).size] * (runsForward(region, axis) ? 1 : -1);
}

function isOnBlock(region: Region, axis: Axis, edge: number): boolean {
  return edge % region.block[axis.size] === 0 || edge === region.size?.[axis.size];
}

function endsAtBlock(side: Side, axis: Axis): Rule {
  return eachRegion(
    side,
    (region, c) =>
      !runsForward(region, axis) && !isOnBlock(region, axis, region.offset[axis.at]) &&
      region.failOffset(c, axis, notInBlocks(region, axis)),
  );
}

function farEdgeAtBlock(side: Side, axis: Axis, transform: number): Rule {
  return eachRegion(side, (region, c) => {
    if (region.transform !== transform || isOnBlock(region, axis, farEdge(region, axis))) return;
    const problem = `puts an edge at ${axis.at} = ${farEdge(region, axis)}, which ${notInBlocks(region, axis)}`;
    region.failExtent(c, turned(region, axis), problem);
  });
}

function staysInside(side: Side): Rule {
  return eachRegion(side, (region, c) => {
    const edges = (axis: Axis) => [region.offset[axis.at], farEdge(region, axis)];
    const axis = ROTATIONS.includes(region.transform) && region.size &&
      [X, Y].find((axis) => edges(axis).some((edge) => edge < 0 || edge > region.size![axis.size]));
    if (!axis) return;
    region.fail(
      c,
      "",
      `covers ${axis.at} from ${edges(axis).join(" to ")} once rotated, but the ${axis.size} of ${region} is ${
        region.size![axis.size]
      }`,
    );
  });
}

function cannotRotate(side: Side, describe: (image: VkImage) => string | false): Rule {
  return imageRule(side, (image) => {
    const kind = describe(image);
    return kind && `is ${kind}, and so cannot be rotated`;
  });
}

function formatCannotRotate(side: Side, isWrong: (format: number) => boolean): Rule {
  return cannotRotate(side, ({ info: { format } }) => isWrong(format) && formatName(format));
}

function is2d(side: Side): Rule {
  return cannotRotate(side, (image) => image.info.imageType !== TYPE_2D && typeName(image));
}

function edgeRules(side: Side): RuleTable {
  return {
    "imageOffset-10051": endsAtBlock(side, X),
    "imageOffset-10052": endsAtBlock(side, Y),
    "imageOffset-10053": farEdgeAtBlock(side, X, BY_90),
    "imageOffset-10054": farEdgeAtBlock(side, X, BY_180),
    "imageOffset-10055": farEdgeAtBlock(side, X, BY_270),
    "imageOffset-10056": farEdgeAtBlock(side, Y, BY_90),
    "imageOffset-10057": farEdgeAtBlock(side, Y, BY_180),
    "imageOffset-10058": farEdgeAtBlock(side, Y, BY_270),
  };
}

function isTransformed(side: Side): Rule {
  return (_, c) => side.regions(c).some(({ transform }) => transform !== 0);
}

/** Some of these rules are still numbered under the name that their struct has in its extension, which is `prefix`. */
function rulesOf(owner: keyof Subjects, prefix: string, side: Side, checks: Readonly<Record<string, Rule>>): Parts {
  const applies = isTransformed(side);
  return Object.entries(checks).map(([number, check]) =>
    ruleGroup(owner, [`VUID-${prefix}-pRegions-${number}`], (info, c) => applies(info, c) && check(info, c))
  );
}

function copyRules(
  owner: keyof Subjects,
  prefix: string,
  side: Side,
  [inside, uncompressed, flat, onePlane]: string[],
): Parts {
  return [
    rules(owner, edgeRules(side), { when: isTransformed(side) }),
    rulesOf(owner, prefix, side, {
      [inside!]: staysInside(side),
      [uncompressed!]: formatCannotRotate(side, (format) => texelsPerBlock(format) > 1),
      [flat!]: is2d(side),
      [onePlane!]: formatCannotRotate(side, isMultiPlanar),
    }),
  ];
}

const areUncompressed = [SRC, DST].map((side) => formatCannotRotate(side, isCompressed));

const parts: Parts = [
  rules("VkCopyCommandTransformInfoQCOM", {
    "transform-04560": ({ transform }, c) =>
      !ROTATIONS.includes(transform) && c.fail("transform", "is not a plain rotation"),
  }),
  copyRules("VkCopyBufferToImageInfo2", "VkCopyBufferToImageInfo2KHR", TO_IMAGE, ["04554", "04555", "06203", "06204"]),
  copyRules("VkCopyImageToBufferInfo2", "VkCopyImageToBufferInfo2KHR", FROM_IMAGE, [
    "04557",
    "04558",
    "06205",
    "06206",
  ]),
  copyRules("VkCopyDeviceMemoryImageInfoKHR", "VkCopyDeviceMemoryImageInfoKHR", ADDRESSED_IMAGE, [
    "13033",
    "13034",
    "13035",
    "13036",
  ]),
  rulesOf("VkBlitImageInfo2", "VkBlitImageInfo2", SRC, {
    "04561": (info, c) => areUncompressed.forEach((check) => check(info, c)),
  }),
  rulesOf("VkBlitImageInfo2", "VkBlitImageInfo2KHR", SRC, {
    "06207": is2d(SRC),
    "06208": formatCannotRotate(SRC, isMultiPlanar),
  }),
];

/** The plugin for `VK_QCOM_rotated_copy_commands`. */
export const qcomRotatedCopyCommands: Plugin<"VK_QCOM_rotated_copy_commands"> = {
  name: "VK_QCOM_rotated_copy_commands",
  requires: [vulkan],
  parts,
};
