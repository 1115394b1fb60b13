// A build is held to the sizes that the program was told for the very same input.
import {
  add,
  type CallContext,
  chained,
  type Check,
  ifKnown,
  objectState,
  on,
  type Parts,
  ruleGroup,
  rules,
  type U64,
  unknown,
  type VkAccelerationStructureBuildSizesInfoKHR,
  type VkBuildPartitionedAccelerationStructureInfoNV,
  type VkPartitionedAccelerationStructureInstancesInputNV,
} from "@vklint/core";
import { checkGiven } from "../khr_acceleration_structure/build_command.ts";
import { sizeAnswers } from "../khr_acceleration_structure/size_answers.ts";
import { checkAddressRange } from "../vulkan/memory/address_checks.ts";

type Info = VkBuildPartitionedAccelerationStructureInfoNV;
type Input = VkPartitionedAccelerationStructureInstancesInputNV;
type Count = typeof COUNTS[number];
type Region = typeof SRC | typeof DST | typeof SCRATCH;

const COUNTS = [
  "instanceCount",
  "maxInstancePerPartitionCount",
  "partitionCount",
  "maxInstanceInGlobalPartitionCount",
] as const;
const SRC = "srcAccelerationStructureData";
const DST = "dstAccelerationStructureData";
const SCRATCH = "scratchData";
const INFO = "VkBuildPartitionedAccelerationStructureInfoNV";
const NOT_ASKED = "build sizes that were not asked for";

const answers = sizeAnswers<VkAccelerationStructureBuildSizesInfoKHR>();
const mostAsked = objectState("VkDevice", (): Partial<Record<Count, number>> => ({}));

function keyOf(input: Input): string {
  const translates = !!chained(input, "VkPartitionedAccelerationStructureFlagsNV")?.enablePartitionTranslation;
  return `${input.flags} ${translates} ${COUNTS.map((count) => input[count])}`;
}

/** The bytes that a region surely has. A build from a source may do with the scratch size of an update. */
function sizeOf(c: CallContext, info: Info, region: Region): U64 {
  const sizes = answers.find(c, keyOf(info.input)) ?? unknown(NOT_ASKED);
  if (region !== SCRATCH) return sizes.accelerationStructureSize;
  const { buildScratchSize: build, updateScratchSize: update } = sizes;
  return info[SRC] !== 0 && update < build ? update : build;
}

function fits(region: Region): Check<Info> {
  return (info, c) => info[region] !== 0 && checkAddressRange(c, region, info[region], sizeOf(c, info, region));
}

function apart(first: Region, second: Region): Check<Info> {
  return (info, c) => {
    const [a, b] = [info[first], info[second]];
    if (a === 0 || b === 0 || a === b && second !== SCRATCH) return;
    const [aSize, bSize] = [sizeOf(c, info, first), sizeOf(c, info, second)];
    if (bSize > 0 && a < add(b, bSize) && b < add(a, aSize)) c.fail(second, `overlaps the ${aSize} bytes at ${first}`);
  };
}

/** Which query a build relies on is not known, but a count above those of all of them fits none. */
function withinQueries(count: Count): Check<Info> {
  return ({ input }, c) => {
    const most = mostAsked.of(c.device)[count] ?? unknown(NOT_ASKED);
    if (input[count] <= most) return;
    if (!c.sawEverything) unknown(NOT_ASKED);
    c.fail(`input.${count}`, `is above the most that build sizes were asked for (${most})`);
  };
}

const COMMAND_RULES: Readonly<Record<string, Check<Info>>> = {
  "pBuildInfo-10537": withinQueries("instanceCount"),
  "pBuildInfo-10538": withinQueries("maxInstancePerPartitionCount"),
  "pBuildInfo-10539": withinQueries("partitionCount"),
  "pBuildInfo-10540": withinQueries("maxInstanceInGlobalPartitionCount"),
  "pBuildInfo-10541": fits(SCRATCH),
  "pBuildInfo-10543": fits(DST),
  "pBuildInfo-10547": apart(SRC, SCRATCH),
  "pBuildInfo-10548": apart(DST, SCRATCH),
  "pBuildInfo-10549": apart(SRC, DST),
};

export const sizes: Parts = [
  Object.entries(COMMAND_RULES).map(([key, check]) =>
    ruleGroup(INFO, [`VUID-vkCmdBuildPartitionedAccelerationStructuresNV-${key}`], check)
  ),
  rules(INFO, {
    "scratchData-10558": (info, c) => info[SCRATCH] === 0 && sizeOf(c, info, SCRATCH) > 0 && checkGiven(c, SCRATCH, 0),
    "scratchData-10559": fits(SCRATCH),
    "dstAccelerationStructureData-10562": fits(DST),
  }),
  on("vkGetPartitionedAccelerationStructuresBuildSizesNV", (args, c) =>
    ifKnown(() => {
      const most = mostAsked.edit(c.device);
      for (const count of COUNTS) most[count] = Math.max(most[count] ?? 0, args.pInfo[count]);
      answers.keep(c, keyOf(args.pInfo), { ...args.pSizeInfo });
    })),
];
