// Creating and building micromaps, and attaching them to triangles.
import {
  alignedTo,
  chained,
  type Check,
  isMultiple,
  isOneOf,
  multiply,
  needsFeature,
  on,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  undecidable,
  vk,
  type VkAccelerationStructureCreateInfo2KHR,
  type VkAccelerationStructureGeometryMicromapDataKHR,
  type VkAccelerationStructureTrianglesOpacityMicromapKHR,
} from "@vklint/core";
import {
  type BuildInfo,
  BUILDS,
  buildsOf,
  checkGiven,
  dataIn,
  DEVICE_BUILDS,
  eachAddress,
  eachBuild,
  eachGeometry,
  geometriesOf,
  type Geometry,
  given,
  isBuild,
  trianglesOf,
} from "../khr_acceleration_structure/build_command.ts";
import { destinationOfType } from "../khr_acceleration_structure/builds.ts";
import { geometryTypes, oneGeometry } from "../khr_acceleration_structure/geometry.ts";
import {
  checkFormats,
  checkLevels,
  FOUR_STATES,
  indexStrideFits,
  oneUsageList,
  strideOfIndices,
  triangleCount,
  TWO_STATES,
} from "../khr_acceleration_structure/micromap_usage.ts";
import { addressOf, spanOf } from "../khr_acceleration_structure/storage.ts";
import { eachUpdated } from "../khr_acceleration_structure/updates.ts";
import { checkAligned, isIndexed, MICROMAP } from "../vulkan/acceleration_structures/checks.ts";
import { checkBuilds, constructedBySubmit } from "../vulkan/acceleration_structures/construction.ts";
import { overlap } from "../vulkan/acceleration_structures/spans.ts";
import { checkAddressRange, checkAddressUsage } from "../vulkan/memory/address_checks.ts";

type Attachment = VkAccelerationStructureTrianglesOpacityMicromapKHR;
type MicromapData = VkAccelerationStructureGeometryMicromapDataKHR;

const FEATURE = "VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap";
const GEOMETRY = vk.VK_GEOMETRY_TYPE_MICROMAP_KHR;
const LOSSY = vk.VK_BUILD_ACCELERATION_STRUCTURE_MICROMAP_LOSSY_BIT_KHR;
const MICROMAP_FLAGS = LOSSY | vk.VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR |
  vk.VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_TRACE_BIT_KHR |
  vk.VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_BUILD_BIT_KHR;
const REPLACEABLE = vk.VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_UPDATE_BIT_KHR |
  vk.VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_DATA_UPDATE_BIT_EXT;
const CHAIN = "geometry.triangles.pNext";
const IN_MEMORY = "the triangles and indices are in memory";

const reads = constructedBySubmit(DEVICE_BUILDS.map(unbuiltVuid));
const DATA = [dataIn(dataOf, "data"), dataIn(dataOf, "triangleArray")] as const;

function unbuiltVuid(command: string): string {
  return `VUID-${command}-micromap-11701`;
}

function dataOf(geometry: Geometry): MicromapData | null {
  return chained(geometry, "VkAccelerationStructureGeometryMicromapDataKHR");
}

function attachmentOf(geometry: Geometry): Attachment | null | undefined {
  const triangles = trianglesOf(geometry);
  return triangles && chained(triangles, "VkAccelerationStructureTrianglesOpacityMicromapKHR");
}

function eachAttachment(
  check: (attachment: Attachment, c: RuleContext, primitives: number, index: number) => unknown,
): Check<unknown> {
  return eachGeometry(({ geometry, range }, c, { index }) => {
    const attachment = attachmentOf(geometry);
    if (attachment) c.within(attachment, () => check(attachment, c, range?.primitiveCount ?? 0, index));
  });
}

function eachData(isLossy: boolean, check: (c: RuleContext, data: MicromapData) => unknown): Check<BuildInfo> {
  return (info, c) =>
    !(info.flags & LOSSY) !== isLossy && geometriesOf(info).map(dataOf).forEach((data) => data && check(c, data));
}

function forbidsCreateFlag(flag: number, what: string): Check<VkAccelerationStructureCreateInfo2KHR> {
  return ({ type, createFlags }, c) =>
    type === MICROMAP && createFlags & flag && c.fail("createFlags", `must not ask for ${what} in a micromap`);
}

/** An attached micromap must not be written by another build of the call: itself, or else its memory. */
function notBeingBuilt(itself: boolean): Check<unknown> {
  return eachAttachment(({ micromap }, c, _, index) => {
    const other = micromap &&
      buildsOf(c).find(({ info: { dstAccelerationStructure: dst }, index: i }) =>
        i !== index && (itself ? dst === micromap : dst !== micromap && overlap(spanOf(dst, 1), spanOf(micromap, 1)))
      );
    if (other) {
      c.fail("micromap", `${itself ? "is" : "shares its memory with"} the destination of pInfos[${other.index}]`);
    }
  });
}

export const micromaps: Parts = [
  rules("VkAccelerationStructureCreateInfoKHR", {
    "type-11600": ({ type }, c) => type === MICROMAP && c.fail("type", "needs vkCreateAccelerationStructure2KHR"),
  }),
  rules("VkAccelerationStructureCreateInfo2KHR", {
    "micromap-11609": needsFeature("type", FEATURE, isOneOf(MICROMAP)),
    "createFlags-11610": forbidsCreateFlag(
      vk.VK_ACCELERATION_STRUCTURE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT,
      "descriptor replay",
    ),
    "createFlags-11611": forbidsCreateFlag(vk.VK_ACCELERATION_STRUCTURE_CREATE_MOTION_BIT_NV, "motion"),
  }),
  rules("VkAccelerationStructureBuildGeometryInfoKHR", {
    "micromap-11559": needsFeature("type", FEATURE, isOneOf(MICROMAP)),
    "geometryCount-11560": oneGeometry(MICROMAP),
    "geometryType-11561": geometryTypes(
      (type) => type === MICROMAP,
      (type) => type !== GEOMETRY && "must be a micromap, as the build is of one",
    ),
    "geometryType-11707": geometryTypes(
      (type) => type !== MICROMAP,
      (type) => type === GEOMETRY && "is only for the build of a micromap",
    ),
    "flags-11562": ({ type, flags }, c) =>
      type === MICROMAP && flags & ~MICROMAP_FLAGS && c.fail("flags", "has bits that are not for micromaps"),
    "type-11563": ({ type, flags }, c) =>
      type !== MICROMAP && flags & LOSSY && c.fail("flags", "has the lossy bit, which is only for micromaps"),
    "format-11712": eachData(
      true,
      (c, data) => checkFormats(c, data, [FOUR_STATES], "of four states in a lossy build"),
    ),
    "subdivisionLevel-11564": eachData(
      false,
      (c, data) =>
        checkLevels(
          c,
          data,
          FOUR_STATES,
          "VkPhysicalDeviceOpacityMicromapPropertiesKHR.maxOpacity4StateSubdivisionLevel",
        ),
    ),
    "subdivisionLevel-11565": eachData(
      true,
      (c, data) => checkLevels(c, data, null, "maxOpacityLossy4StateSubdivisionLevel"),
    ),
  }),
  rules("VkAccelerationStructureGeometryKHR", {
    "micromap-11568": (geometry, c) =>
      !dataOf(geometry) && c.fail("pNext", "needs a VkAccelerationStructureGeometryMicromapDataKHR"),
    "flags-11569": ({ flags }, c) => flags !== 0 && c.fail("flags", "must be 0 for a micromap"),
  }, { when: ({ geometryType }) => geometryType === GEOMETRY }),
  rules("VkAccelerationStructureGeometryMicromapDataKHR", {
    "pUsageCounts-11642": oneUsageList,
    "count-11643": (data, c) =>
      triangleCount(data) > c.gpu.limit("maxMicromapTriangles") &&
      c.fail(
        "usageCountsCount",
        `counts ${triangleCount(data)} triangles, which is above maxMicromapTriangles (${
          c.gpu.limit("maxMicromapTriangles")
        })`,
      ),
    "subdivisionLevel-11645": (data, c) =>
      checkLevels(c, data, TWO_STATES, "VkPhysicalDeviceOpacityMicromapPropertiesKHR.maxOpacity2StateSubdivisionLevel"),
    "triangleArrayStride-11646": ({ triangleArrayStride }, c) =>
      triangleArrayStride < 8 && c.fail("triangleArrayStride", "must be at least 8"),
    "triangleArrayStride-11647": alignedTo("triangleArrayStride", 4),
  }),
  rules("VkAccelerationStructureTrianglesOpacityMicromapKHR", {
    "indexStride-11573": strideOfIndices,
    "indexStride-11574": indexStrideFits,
    "micromap-11579": (info, c) =>
      !isIndexed(info) && !info.micromap && c.fail("micromap", "is needed, as there is no index type"),
  }),
  rules("VkAccelerationStructureTrianglesOpacityMicromapKHR", {
    "indexBuffer-11571": (info, c) =>
      !isIndexed(info) && info.indexBuffer !== 0 && c.fail("indexBuffer", "must be 0, as there is no index type"),
    "indexBuffer-11572": (info, c) => isIndexed(info) && checkGiven(c, "indexBuffer", info.indexBuffer),
  }, { when: isBuild }),
  rules("vkGetAccelerationStructureBuildSizesKHR", {
    "pMaxPrimitiveCounts-11613": ({ pMaxPrimitiveCounts }, c) =>
      pMaxPrimitiveCounts && c.fail("pMaxPrimitiveCounts", "must be null for a micromap"),
    "buildType-11614": ({ buildType }, c) =>
      buildType !== vk.VK_ACCELERATION_STRUCTURE_BUILD_TYPE_DEVICE_KHR &&
      c.fail("buildType", "must be the device for a micromap"),
  }, { when: ({ pBuildInfo }) => pBuildInfo.type === MICROMAP }),
  rules(BUILDS, {
    "ppBuildRangeInfos-11544": (_, c) =>
      buildsOf(c).forEach(({ geometries, index }) =>
        geometries.some(({ geometry, range }) => geometry.geometryType === GEOMETRY && range) &&
        c.fail(`ppBuildRangeInfos[${index}]`, "must be null for a micromap")
      ),
    "mode-11545": eachBuild(({ info, isUpdate }, c) =>
      info.type === MICROMAP && isUpdate && c.fail("mode", "cannot update a micromap")
    ),
    "srcAccelerationStructure-11546": eachBuild(({ info }, c) =>
      info.type === MICROMAP && info.srcAccelerationStructure &&
      c.fail("srcAccelerationStructure", "must be null for a micromap")
    ),
    "dstAccelerationStructure-11547": destinationOfType(MICROMAP),
    "dstAccelerationStructure-11548": notBeingBuilt(true),
    "dstAccelerationStructure-11549": notBeingBuilt(false),
    "type-11557": eachBuild(({ info }, c) => info.type === MICROMAP && c.fail("type", "cannot be built indirectly")),
    "micromap-11550": given(...DATA),
    "micromap-11551": eachAddress(
      DATA,
      (c, path, address) =>
        checkAddressUsage(c, path, address, vk.VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR),
    ),
    "micromap-11552": eachAddress(DATA, (c, path, address) => checkAligned(c, path, address, 128)),
    "micromap-11554": eachAddress<MicromapData>(
      DATA[1],
      (c, path, address, data) =>
        checkAddressRange(c, path, address, multiply(data.triangleArrayStride, triangleCount(data))),
    ),
    "indexBuffer-11577": eachAttachment((info, c, primitives) =>
      isIndexed(info) && checkAddressRange(c, "indexBuffer", info.indexBuffer, multiply(info.indexStride, primitives))
    ),
    "micromap-11624": eachAttachment(({ micromap }, c) =>
      checkBuilds(c, "micromap", micromap, ({ type }) => type !== MICROMAP && "was not built as a micromap")
    ),
    "micromap-11625": eachUpdated(
      CHAIN,
      (now, then, { srcAccelerationStructure: src }) =>
        attachmentOf(then)?.micromap && !attachmentOf(now)?.micromap &&
        `needs a micromap, as ${src} was built with one`,
    ),
    "micromap-11626": eachUpdated(
      CHAIN,
      (now, then, { srcAccelerationStructure: src }) =>
        attachmentOf(then)?.micromap === null && attachmentOf(now)?.micromap !== null &&
        `must attach a null micromap, as when ${src} was built`,
    ),
    "micromap-11627": eachUpdated(
      CHAIN,
      (now, then, { srcAccelerationStructure: src }) =>
        !attachmentOf(then) && attachmentOf(now) && `must attach no micromap, as ${src} was built without`,
    ),
    "micromap-11629": eachUpdated(CHAIN, (now, then, { srcAccelerationStructure: src }, { flags }) => {
      const [is, was] = [attachmentOf(now)?.micromap, attachmentOf(then)?.micromap];
      return is && was && is !== was && !(flags & REPLACEABLE) &&
        `attaches ${is}, but ${src} was built with ${was} and may not change it`;
    }),
    "pInfos-11705": eachAttachment(({ micromap }, c) =>
      micromap && c.fail("micromap", "must be null in a build on the host")
    ),
  }),
  ruleGroup(
    DEVICE_BUILDS[0],
    ["VUID-VkAccelerationStructureTrianglesOpacityMicromapKHR-geometry-11576"],
    eachAttachment((info, c, primitives) =>
      !isIndexed(info) && primitives > 0 && checkBuilds(c, "baseTriangle", info.micromap, ({ geometries }) => {
        const [data, last] = [geometries[0] && dataOf(geometries[0].geometry), info.baseTriangle + primitives - 1];
        return data && last > triangleCount(data) &&
          `reaches triangle ${last}, but ${info.micromap} has ${triangleCount(data)}`;
      })
    ),
  ),
  rules("vkCmdCopyAccelerationStructureToMemoryKHR", {
    "pInfo-11699": ({ pInfo }, c) =>
      !isMultiple(addressOf(pInfo.dst), 128) &&
      checkBuilds(c, "pInfo.dst", pInfo.src, ({ type }) =>
        type === MICROMAP && "is not a multiple of 128, as a micromap needs"),
  }),
  undecidable("vkCmdCopyAccelerationStructureToMemoryKHR", { "pInfo-11700": "the serialized data is in memory" }),
  reads.part,
  on(DEVICE_BUILDS, (_, c) => {
    for (const { geometry } of buildsOf(c).flatMap(({ geometries }) => geometries)) {
      const object = attachmentOf(geometry)?.micromap;
      if (object) reads.note(c.recording, { object, site: c.site, vuid: unbuiltVuid(c.command) });
    }
  }),
  undecidable(BUILDS, {
    "micromap-11553": IN_MEMORY,
    "micromap-11555": IN_MEMORY,
    "micromap-11556": IN_MEMORY,
    "indexBuffer-11575": IN_MEMORY,
    "indexBuffer-11578": IN_MEMORY,
    "micromap-11628": "the serialized data is in memory",
  }),
  undecidable("VkAccelerationStructureBuildGeometryInfoKHR", {
    "format-11713": IN_MEMORY,
    "subdivisionLevel-11566": IN_MEMORY,
    "subdivisionLevel-11567": IN_MEMORY,
  }),
  undecidable("VkAccelerationStructureInstanceKHR", {
    "micromap-11580": "the instances are in memory",
    "flags-11581": "the instances are in memory",
  }),
];
