// Reading the results of queries, on the host or into a buffer.
import {
  add,
  chained,
  type Check,
  flagNames,
  isMultiple,
  multiply,
  type Parts,
  type RuleContext,
  rules,
  type U64,
  unknown,
  vk,
  type VkCmdCopyQueryPoolResultsToMemoryKHRArgs,
  type VkQueryPool,
} from "@vklint/core";
import { bitCount } from "../devices/facts.ts";
import { needsBoundMemory } from "../memory/binding.ts";
import { needsUsage } from "../resources/facts.ts";
import { forTypes, notOfType, type QueryRange, typeName, typeOf } from "./facts.ts";
import { noneActive } from "./pools.ts";

const WIDE = vk.VK_QUERY_RESULT_64_BIT;
const PARTIAL = vk.VK_QUERY_RESULT_PARTIAL_BIT;
const AVAILABILITY = vk.VK_QUERY_RESULT_WITH_AVAILABILITY_BIT;
const STATUS = vk.VK_QUERY_RESULT_WITH_STATUS_BIT_KHR;
const PERFORMANCE = vk.VK_QUERY_TYPE_PERFORMANCE_QUERY_KHR;
const STATUS_ONLY = vk.VK_QUERY_TYPE_RESULT_STATUS_ONLY_KHR;
const ENCODE_FEEDBACK = vk.VK_QUERY_TYPE_VIDEO_ENCODE_FEEDBACK_KHR;
/** The size of a `VkPerformanceCounterResultKHR`. */
const COUNTER_SIZE = 8;

type Read = QueryRange & { readonly flags: number; readonly stride: U64 };
type AnyRead = Read | VkCmdCopyQueryPoolResultsToMemoryKHRArgs;

function flagsOf(args: AnyRead): number {
  return "flags" in args ? args.flags : args.queryResultFlags;
}

function strideOf(args: AnyRead): U64 {
  return "stride" in args ? args.stride : args.pDstRange.stride;
}

function failFlags(args: AnyRead, problem: string, c: RuleContext): void {
  c.fail("flags" in args ? "flags" : "queryResultFlags", problem);
}

function valuesPerQuery({ info }: VkQueryPool): number {
  switch (info.queryType) {
    case vk.VK_QUERY_TYPE_PIPELINE_STATISTICS:
      return bitCount(info.pipelineStatistics);
    case vk.VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT:
      return 2;
    case STATUS_ONLY:
      return 0;
    case ENCODE_FEEDBACK:
      return bitCount(chained(info, "VkQueryPoolVideoEncodeFeedbackCreateInfoKHR")?.encodeFeedbackFlags ?? 0);
    case vk.VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL:
      return unknown("the size of vendor-specific query results");
    default:
      return 1;
  }
}

/** The bytes that one query writes. */
export function resultSize(pool: VkQueryPool, flags: number): number {
  if (typeOf(pool) === PERFORMANCE) {
    return COUNTER_SIZE * (chained(pool.info, "VkQueryPoolPerformanceCreateInfoKHR")?.counterIndexCount ?? 0);
  }
  return (valuesPerQuery(pool) + (flags & (AVAILABILITY | STATUS) ? 1 : 0)) * (flags & WIDE ? 8 : 4);
}

function bytesNeeded(args: AnyRead): U64 {
  const { queryPool, queryCount } = args;
  return queryCount && add(multiply(queryCount - 1, strideOf(args)), resultSize(queryPool, flagsOf(args)));
}

function checkRoom(args: AnyRead, path: string, room: U64, c: RuleContext): void {
  if (room < bytesNeeded(args)) c.fail(path, `is less than the ${bytesNeeded(args)} bytes that the results take`);
}

function checkAligned(path: string, value: U64, unit: number, c: RuleContext): void {
  if (!isMultiple(value, unit)) c.fail(path, `is not a multiple of ${unit}, the size of a result`);
}

/** A rule for results of 4 or of 8 bytes. */
function ofWidth<Args extends AnyRead>(
  unit: 4 | 8,
  check: (args: Args, unit: number, c: RuleContext) => unknown,
): Check<Args> {
  return (args, c) => (flagsOf(args) & WIDE ? 8 : 4) === unit && check(args, unit, c);
}

function strideAligned({ queryCount, stride }: Read, unit: number, c: RuleContext): void {
  if (queryCount > 1) checkAligned("stride", stride, unit, c);
}

function rangeAligned({ pDstRange }: VkCmdCopyQueryPoolResultsToMemoryKHRArgs, unit: number, c: RuleContext): void {
  checkAligned("pDstRange.address", pDstRange.address, unit, c);
  checkAligned("pDstRange.stride", pDstRange.stride, unit, c);
}

const strideHoldsResult: Check<Read> = ({ queryPool, queryCount, stride, flags }, c) =>
  queryCount > 1 && stride < resultSize(queryPool, flags) &&
  c.fail("stride", `is less than the ${resultSize(queryPool, flags)} bytes that each query writes`);

function forbids(type: number, bits: number): Check<AnyRead> {
  return (args, c) => {
    const found = flagsOf(args) & bits;
    if (found && typeOf(args.queryPool) === type) {
      failFlags(args, `must not have ${flagNames("VkQueryResultFlagBits", found)} for ${typeName(args.queryPool)}`, c);
    }
  };
}

const copiesAllowed: Check<QueryRange> = forTypes(
  PERFORMANCE,
  (_, c) =>
    !c.gpu.limit("allowCommandBufferQueryCopies") &&
    c.fail("queryPool", "holds performance queries, but allowCommandBufferQueryCopies is VK_FALSE"),
);

export const results: Parts = [
  rules(["vkGetQueryPoolResults", "vkCmdCopyQueryPoolResults", "vkCmdCopyQueryPoolResultsToMemoryKHR"], {
    "queryCount-09438": (args, c) =>
      args.queryCount > 1 && strideOf(args) === 0 &&
      c.fail("stride" in args ? "stride" : "pDstRange.stride", `must not be 0 for ${args.queryCount} queries`),
    "queryType-09439": forbids(vk.VK_QUERY_TYPE_TIMESTAMP, PARTIAL),
    "queryType-12424": forbids(vk.VK_QUERY_TYPE_TIME_ELAPSED_QCOM, PARTIAL | STATUS),
    "queryType-09440": forbids(PERFORMANCE, AVAILABILITY | STATUS | PARTIAL | WIDE),
    "queryType-11874": (args, c) =>
      flagsOf(args) & STATUS && typeOf(args.queryPool) !== STATUS_ONLY && typeOf(args.queryPool) !== ENCODE_FEEDBACK &&
      failFlags(args, `asks for a status, which ${typeName(args.queryPool)} does not have`, c),
    "queryType-09442": forTypes(
      STATUS_ONLY,
      (args, c) =>
        !(flagsOf(args) & STATUS) && failFlags(args, `must ask for the status of ${typeName(args.queryPool)}`, c),
    ),
    "flags-09443": (args, c) =>
      flagsOf(args) & STATUS && flagsOf(args) & AVAILABILITY &&
      failFlags(args, "cannot ask for both status and availability", c),
  }),
  rules("vkGetQueryPoolResults", {
    "queryCount-12251": ofWidth(
      4,
      (args, unit, c) => typeOf(args.queryPool) !== PERFORMANCE && strideAligned(args, unit, c),
    ),
    "queryCount-12252": ofWidth(8, strideAligned),
    "queryCount-12253": forTypes(PERFORMANCE, (args, c) => strideAligned(args, COUNTER_SIZE, c)),
    "stride-08993": (args, c) => args.flags & AVAILABILITY && strideHoldsResult(args, c),
    "queryType-04519": forTypes(PERFORMANCE, strideHoldsResult),
    "dataSize-00817": (args, c) => checkRoom(args, "dataSize", args.dataSize, c),
  }),
  rules("vkCmdCopyQueryPoolResults", {
    "dstOffset-00819": ({ dstBuffer, dstOffset }, c) =>
      dstOffset >= dstBuffer.info.size &&
      c.fail("dstOffset", `is not below the size of ${dstBuffer} (${dstBuffer.info.size})`),
    "flags-00822": ofWidth(4, (args, unit, c) => checkAligned("dstOffset", args.dstOffset, unit, c)),
    "flags-00823": ofWidth(8, (args, unit, c) => checkAligned("dstOffset", args.dstOffset, unit, c)),
    "queryCount-12254": ofWidth(4, strideAligned),
    "queryCount-12255": ofWidth(8, strideAligned),
    "dstBuffer-00824": (args, c) => {
      const { dstOffset, dstBuffer: { info: { size } } } = args;
      if (add(dstOffset, bytesNeeded(args)) > size) {
        c.fail("dstBuffer", `has ${size} bytes, but the results take ${bytesNeeded(args)} from offset ${dstOffset}`);
      }
    },
    "dstBuffer-00825": needsUsage("dstBuffer", vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT),
    "dstBuffer-00826": needsBoundMemory("dstBuffer"),
    "queryType-03232": copiesAllowed,
    "queryType-02734": notOfType(vk.VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL),
    "None-07429": noneActive,
  }),
  rules("vkCmdCopyQueryPoolResultsToMemoryKHR", {
    "flags-13077": ofWidth(4, rangeAligned),
    "flags-13078": ofWidth(8, rangeAligned),
    "pDstRange-13079": (args, c) => checkRoom(args, "pDstRange.size", args.pDstRange.size, c),
    "queryType-13081": copiesAllowed,
    "queryType-13082": notOfType(vk.VK_QUERY_TYPE_PERFORMANCE_QUERY_INTEL),
    "None-13083": noneActive,
    "dstFlags-13085": ({ dstFlags }, c) =>
      dstFlags & vk.VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR && c.fail("dstFlags", "must not mark the memory as protected"),
  }),
];
