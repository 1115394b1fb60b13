// A build is held to the sizes that the program was told for the very same geometry and counts.
import {
  type CallContext,
  type Check,
  commandNeeds,
  ifKnown,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  type U64,
  unknown,
  vk,
  type VkAccelerationStructureBuildSizesInfoKHR,
} from "@vklint/core";
import { AABBS, checkAligned, INSTANCES, MICROMAP } from "../vulkan/acceleration_structures/checks.ts";
import { anyOverlap, overlap, type Span } from "../vulkan/acceleration_structures/spans.ts";
import { checkAddressRange, checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import type { AddressInput } from "../vulkan/memory/address_inputs.ts";
import {
  type BuildInfo,
  BUILDS,
  buildsOf,
  checkGiven,
  checkInstanceCount,
  eachBuild,
  geometriesOf,
  type RequestedBuild,
  trianglesOf,
} from "./build_command.ts";
import { checkGroupFeature } from "./creation.ts";
import { sizeAnswers } from "./size_answers.ts";
import { addressOf, addressSpan, sizeOf, spanOf } from "./storage.ts";

interface Answer {
  readonly sizes: VkAccelerationStructureBuildSizesInfoKHR;
  readonly site: Site;
}

type Role = "srcAccelerationStructure" | "dstAccelerationStructure" | "scratchData";

const EITHER = vk.VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_OR_DEVICE_KHR;
const answers = sizeAnswers<Answer>();

/** All that the sizes depend on. Null for geometry that other extensions describe. */
function keyOf(info: BuildInfo, counts: readonly (number | undefined)[]): string | null {
  const geometries = geometriesOf(info);
  if (geometries.length !== info.geometryCount) return null;
  const shapes = geometries.map((each, i) => {
    const triangles = trianglesOf(each);
    if (
      each.pNext || triangles?.pNext || !triangles && each.geometryType !== AABBS && each.geometryType !== INSTANCES
    ) return null;
    const more = triangles &&
      [triangles.vertexFormat, triangles.maxVertex, triangles.indexType, addressOf(triangles.transformData) !== 0];
    return `${each.geometryType} ${each.flags} ${counts[i]} ${more}`;
  });
  return info.pNext || shapes.includes(null) ? null : `${info.type} ${info.flags} ${shapes}`;
}

function listAnswers(c: CallContext): (Answer | undefined)[] {
  const type = c.command === "vkBuildAccelerationStructuresKHR"
    ? vk.VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_KHR
    : vk.VK_ACCELERATION_STRUCTURE_BUILD_TYPE_DEVICE_KHR;
  return buildsOf(c).map(({ info, geometries }) =>
    ifKnown(() => {
      const key = keyOf(info, geometries.map(({ most }) => most));
      return answers.find(c, `${type} ${key}`) ?? answers.find(c, `${EITHER} ${key}`);
    })
  );
}

function answerFor(c: CallContext, { index }: RequestedBuild): Answer | undefined {
  return c.once(listAnswers)[index];
}

function scratchSize(c: CallContext, build: RequestedBuild): U64 | undefined {
  return answerFor(c, build)?.sizes[build.isUpdate ? "updateScratchSize" : "buildScratchSize"];
}

/** A build that needs no scratch memory may give any address for it. */
export function scratchInputs(c: CallContext): AddressInput[] {
  return buildsOf(c).filter((build) => scratchSize(c, build)).map((
    { info },
  ) => ["scratchData", addressOf(info.scratchData), info]);
}

function scratch(
  isUpdate: boolean,
  check: (c: RuleContext, path: string, address: U64, size: U64) => unknown,
): Check<unknown> {
  return eachBuild((build, c) => {
    const size = build.isUpdate === isUpdate
      ? scratchSize(c, build) ?? unknown("build sizes that were not asked for")
      : 0;
    if (size > 0) check(c, "scratchData", addressOf(build.info.scratchData), size);
  });
}

export function checkScratchUsage(c: RuleContext, path: string, address: U64): void {
  if (address === 0) checkGiven(c, path, address);
  else checkAddressUsage(c, path, address, vk.VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT);
}

export function checkScratchAligned(c: RuleContext, address: U64): void {
  if (address !== 0) {
    checkAligned(c, "scratchData", address, c.gpu.limit("minAccelerationStructureScratchOffsetAlignment"));
  }
}

/** The memory that a build surely accesses. Of a structure whose size is unknown or compacted, that is its start. */
function accessed(c: CallContext, build: RequestedBuild, role: Role): Span | null {
  const { info, isUpdate } = build;
  if (role === "scratchData") {
    return c.command.startsWith("vkCmd")
      ? addressSpan(c, addressOf(info.scratchData), scratchSize(c, build) ?? 0)
      : null;
  }
  if (role === "srcAccelerationStructure" && !isUpdate) return null;
  return spanOf(info[role], !isUpdate && answerFor(c, build)?.sizes.accelerationStructureSize || 1);
}

/** One call may build thousands of structures, so pairs are compared only once some are known to overlap. */
function sharesMemory(_: unknown, c: CallContext): boolean {
  const spans: (Span | null)[] = [];
  for (const build of buildsOf(c)) {
    const { srcAccelerationStructure: src, dstAccelerationStructure: dst } = build.info;
    spans.push(accessed(c, build, "dstAccelerationStructure"), accessed(c, build, "scratchData"));
    if (src !== dst) spans.push(accessed(c, build, "srcAccelerationStructure"));
  }
  return anyOverlap(spans);
}

function apart(role: Role, otherRole: Role): Check<unknown> {
  const withScratch = role !== otherRole && [role, otherRole].includes("scratchData");
  return (args, c) => {
    const others = buildsOf(c).map((build) => accessed(c, build, otherRole));
    eachBuild((build, c) => {
      const span = accessed(c, build, role);
      const index = others.findIndex((other, i) =>
        overlap(span, other) && (withScratch || (role === otherRole ? i < build.index : i !== build.index)) &&
        // One structure that is named twice has rules of its own.
        buildsOf(c)[i]!.info[otherRole] !== build.info[role]
      );
      if (index >= 0) c.fail(role, `shares bytes of ${span!.memory} with pInfos[${index}].${otherRole}`);
    })(args, c);
  };
}

/** An update may be of a compacted structure, whose size is only in a query result. */
const destinationLargeEnough: Check<unknown> = eachBuild((build, c) => {
  const structure = build.info.dstAccelerationStructure;
  if (build.isUpdate || !structure?.alive) return;
  const { sizes, site } = answerFor(c, build) ?? unknown("build sizes that were not asked for");
  if (sizeOf(structure) >= sizes.accelerationStructureSize) return;
  c.fail(
    "dstAccelerationStructure",
    `has ${sizeOf(structure)} bytes, but the build needs ${sizes.accelerationStructureSize}`,
    {
      related: [[site, "sizes reported here"]],
    },
  );
});

export const sizes: Parts = [
  rules("vkGetAccelerationStructureBuildSizesKHR", {
    "accelerationStructure-08933": commandNeeds("accelerationStructure"),
    "device-03618": checkGroupFeature,
    "pMaxPrimitiveCounts-11612": ({ pBuildInfo: { type, geometryCount }, pMaxPrimitiveCounts }, c) =>
      geometryCount > 0 && type !== MICROMAP && !pMaxPrimitiveCounts &&
      c.fail("pMaxPrimitiveCounts", `must point to a count for each of the ${geometryCount} geometries`),
    "pBuildInfo-03785": ({ pBuildInfo, pMaxPrimitiveCounts }, c) =>
      geometriesOf(pBuildInfo).forEach(({ geometryType }, i) =>
        geometryType === INSTANCES && checkInstanceCount(c, `pMaxPrimitiveCounts[${i}]`, pMaxPrimitiveCounts?.[i] ?? 0)
      ),
  }),
  rules(BUILDS, {
    "dstAccelerationStructure-03701": apart("dstAccelerationStructure", "srcAccelerationStructure"),
    "dstAccelerationStructure-03702": apart("dstAccelerationStructure", "dstAccelerationStructure"),
    "dstAccelerationStructure-03703": apart("dstAccelerationStructure", "scratchData"),
    "scratchData-03704": apart("scratchData", "scratchData"),
    "scratchData-03705": apart("scratchData", "srcAccelerationStructure"),
  }, { when: sharesMemory }),
  rules(BUILDS, {
    "pInfos-10126": destinationLargeEnough,
    "pInfos-03652": destinationLargeEnough,
    "pInfos-12258": scratch(false, checkAddressRange),
    "pInfos-12259": scratch(true, checkAddressRange),
    "pInfos-12261": scratch(false, checkScratchUsage),
    "pInfos-12260": scratch(true, checkScratchUsage),
    "pInfos-12244": scratch(false, checkGiven),
    "pInfos-12245": scratch(true, checkGiven),
    "pInfos-03710": eachBuild(({ info }, c) => checkScratchAligned(c, addressOf(info.scratchData))),
    "pInfos-03668": eachBuild((
      { info: { srcAccelerationStructure: src, dstAccelerationStructure: dst }, isUpdate },
      c,
    ) =>
      isUpdate && src && dst && src !== dst && overlap(spanOf(src, sizeOf(src)), spanOf(dst, sizeOf(dst))) &&
      c.fail("dstAccelerationStructure", `shares memory with its source, ${src}`)
    ),
  }),
  on("vkGetAccelerationStructureBuildSizesKHR", (args, c) =>
    ifKnown(() => {
      const { buildType, pBuildInfo, pMaxPrimitiveCounts, pSizeInfo } = args;
      const key = keyOf(pBuildInfo, pMaxPrimitiveCounts ?? []);
      if (key !== null) answers.keep(c, `${buildType} ${key}`, { sizes: { ...pSizeInfo }, site: c.site });
    })),
];
