// Copies, serialization and property queries.
import {
  type Check,
  commandNeeds,
  on,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  type U64,
  undecidable,
  vk,
  type VkDeviceOrHostAddressKHR,
} from "@vklint/core";
import { checkAligned, modeIn, TOP_LEVEL } from "../vulkan/acceleration_structures/checks.ts";
import {
  type Built,
  checkBuilds,
  checkBuiltWith,
  checkConstructed,
  construct,
  constructedBySubmit,
} from "../vulkan/acceleration_structures/construction.ts";
import {
  eachQueried,
  poolOfQueryType,
  queriesFit,
  queryTypeIn,
  resultsFit,
  roomForSize,
  strideOfSizes,
} from "../vulkan/acceleration_structures/property_queries.ts";
import { overlap } from "../vulkan/acceleration_structures/spans.ts";
import { checkAddressInBuffer } from "../vulkan/memory/address_checks.ts";
import { addressInputs } from "../vulkan/memory/address_inputs.ts";
import { checkGiven } from "./build_command.ts";
import {
  addressOf,
  checkBacked,
  checkHostVisible,
  checkMadeFromBuffer,
  checkSingleInstance,
  spanOf,
  type Stored,
} from "./storage.ts";

type End = "src" | "dst";
type Copy<Key extends End, Value> = { readonly pInfo: Readonly<Record<Key, Value>> };

const LIST = "pAccelerationStructures";
const COMPACT = vk.VK_COPY_ACCELERATION_STRUCTURE_MODE_COMPACT_KHR;
const COMPACTED_SIZE = vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR;
const SERIALIZED_SIZE = vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR;
const SIZE = vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR;
const POINTERS = vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR;
const COPIED = "VUID-vkCmdCopyAccelerationStructureKHR-src-11633";
const SERIALIZED = "VUID-VkCopyAccelerationStructureToMemoryInfoKHR-src-04959";
const QUERIED = "VUID-vkCmdWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-11684";
const IN_RESULT = "the size is in a query result";
const IN_MEMORY = "the serialized data is in memory";

const hasFeature = commandNeeds("accelerationStructure");
const hasHostFeature = commandNeeds("accelerationStructureHostCommands");
const reads = constructedBySubmit([COPIED, SERIALIZED, QUERIED]);

export function checkCompactable(c: RuleContext, path: string, structure: Built): void {
  const flag = "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR";
  checkBuiltWith(c, path, structure, vk[flag], flag);
}

/** Checks the object at one end of a copy. */
export function copied<Key extends End>(
  end: Key,
  check: (c: RuleContext, path: string, stored: Stored) => unknown,
): Check<Copy<Key, Stored>> {
  return ({ pInfo }, c) => check(c, `pInfo.${end}`, pInfo[end]);
}

/** Checks the address at one end of a copy: that it is aligned, or without `unit` that it is given. */
export function copyAddress<Key extends End>(end: Key, unit?: number): Check<Copy<Key, VkDeviceOrHostAddressKHR>> {
  return ({ pInfo }, c) =>
    unit
      ? checkAligned(c, `pInfo.${end}`, addressOf(pInfo[end]), unit)
      : checkGiven(c, `pInfo.${end}`, addressOf(pInfo[end]));
}

function checkDeviceMemory(c: RuleContext, path: string, address: U64): void {
  if (c.command.startsWith("vkCmd")) checkAddressInBuffer(c, path, address);
}

export const copies: Parts = [
  rules("VkCopyAccelerationStructureInfoKHR", {
    "mode-03410": modeIn(COMPACT, vk.VK_COPY_ACCELERATION_STRUCTURE_MODE_CLONE_KHR),
    "src-03411": ({ mode, src }, c) => mode === COMPACT && checkCompactable(c, "src", src),
    "buffer-03718": ({ src }, c) => checkBacked(c, "src", src),
    "buffer-03719": ({ dst }, c) => checkBacked(c, "dst", dst),
    // How much of each is accessed is not known, but their starts are.
    "dst-07791": ({ src, dst }, c) =>
      overlap(spanOf(src, 1), spanOf(dst, 1)) && c.fail("dst", `shares its memory with ${src}`),
  }),
  rules("VkCopyAccelerationStructureToMemoryInfoKHR", {
    "mode-03412": modeIn(vk.VK_COPY_ACCELERATION_STRUCTURE_MODE_SERIALIZE_KHR),
    "mode-11714": ({ src }, c) => checkBacked(c, "src", src),
    "mode-11715": ({ dst }, c) => checkDeviceMemory(c, "dst", addressOf(dst)),
  }),
  rules("VkCopyMemoryToAccelerationStructureInfoKHR", {
    "mode-03413": modeIn(vk.VK_COPY_ACCELERATION_STRUCTURE_MODE_DESERIALIZE_KHR),
    "dst-11716": ({ src }, c) => checkDeviceMemory(c, "src", addressOf(src)),
    "dst-11717": ({ dst }, c) => checkBacked(c, "dst", dst),
  }),
  rules(["vkCmdCopyAccelerationStructureKHR", "vkCopyAccelerationStructureKHR"], {
    "accelerationStructure-08925": hasFeature,
    "accelerationStructureHostCommands-03582": hasHostFeature,
    "buffer-03727": copied("src", checkHostVisible),
    "buffer-03728": copied("dst", checkHostVisible),
    "buffer-03780": copied("src", checkSingleInstance),
    "buffer-03781": copied("dst", checkSingleInstance),
    "src-11586": copied("src", checkConstructed),
    "src-11588": copied("src", checkMadeFromBuffer),
    "dst-11589": copied("dst", checkMadeFromBuffer),
  }),
  rules(["vkCmdCopyAccelerationStructureToMemoryKHR", "vkCopyAccelerationStructureToMemoryKHR"], {
    "accelerationStructure-08926": hasFeature,
    "pInfo-03739": copyAddress("dst"),
    "pInfo-03740": copyAddress("dst", 256),
    "accelerationStructureHostCommands-03584": hasHostFeature,
    "pInfo-03731": copied("src", checkHostVisible),
    "pInfo-03732": copyAddress("dst"),
    "pInfo-03751": copyAddress("dst", 16),
    "buffer-03783": copied("src", checkSingleInstance),
    "src-11678": copied("src", checkMadeFromBuffer),
  }),
  ruleGroup("vkCopyAccelerationStructureToMemoryKHR", [SERIALIZED], copied("src", checkConstructed)),
  rules(["vkCmdCopyMemoryToAccelerationStructureKHR", "vkCopyMemoryToAccelerationStructureKHR"], {
    "accelerationStructure-08927": hasFeature,
    "pInfo-03742": copyAddress("src"),
    "pInfo-03743": copyAddress("src", 256),
    "accelerationStructureHostCommands-03583": hasHostFeature,
    "pInfo-03729": copyAddress("src"),
    "pInfo-03750": copyAddress("src", 16),
    "buffer-03730": copied("dst", checkHostVisible),
    "buffer-03782": copied("dst", checkSingleInstance),
    "dst-11677": copied("dst", checkMadeFromBuffer),
  }),
  addressInputs("vkCmdCopyAccelerationStructureToMemoryKHR", ({ pInfo }) => [["pInfo.dst", addressOf(pInfo.dst)]]),
  addressInputs("vkCmdCopyMemoryToAccelerationStructureKHR", ({ pInfo }) => [["pInfo.src", addressOf(pInfo.src)]]),
  rules(["vkCmdWriteAccelerationStructuresPropertiesKHR", "vkWriteAccelerationStructuresPropertiesKHR"], {
    "accelerationStructure-08924": hasFeature,
    "accelerationStructureHostCommands-03585": hasHostFeature,
    "queryType-06742": queryTypeIn(COMPACTED_SIZE, SERIALIZED_SIZE, SIZE, POINTERS),
    "accelerationStructures-03431": eachQueried(LIST, checkCompactable, COMPACTED_SIZE),
    "pAccelerationStructures-12425": eachQueried(
      LIST,
      (c, path, structure: Built) =>
        checkBuilds(
          c,
          path,
          structure,
          ({ type }) => type !== TOP_LEVEL && "was not built at the top level, so it points to no others",
        ),
      POINTERS,
    ),
    "buffer-03736": eachQueried(LIST, checkBacked),
    "buffer-03733": eachQueried(LIST, checkHostVisible),
    "buffer-03784": eachQueried(LIST, checkSingleInstance),
    "pAccelerationStructures-11591": eachQueried(LIST, checkConstructed),
    "pAccelerationStructures-11592": eachQueried(LIST, checkMadeFromBuffer),
  }),
  rules("vkCmdWriteAccelerationStructuresPropertiesKHR", {
    "queryPool-02493": poolOfQueryType,
    "query-04880": queriesFit(LIST),
  }),
  rules("vkWriteAccelerationStructuresPropertiesKHR", {
    "queryType-03448": strideOfSizes(COMPACTED_SIZE),
    "queryType-03449": roomForSize(COMPACTED_SIZE),
    "queryType-03450": strideOfSizes(SERIALIZED_SIZE),
    "queryType-03451": roomForSize(SERIALIZED_SIZE),
    "queryType-06731": strideOfSizes(SIZE),
    "queryType-06732": roomForSize(SIZE),
    "queryType-06733": strideOfSizes(POINTERS),
    "queryType-06734": roomForSize(POINTERS),
    "dataSize-03452": resultsFit(LIST),
  }),
  reads.part,
  on(
    "vkCmdCopyAccelerationStructureKHR",
    ({ pInfo }, { recording, site }) => reads.note(recording, { object: pInfo.src, site, vuid: COPIED }),
  ),
  on(
    "vkCmdCopyAccelerationStructureToMemoryKHR",
    ({ pInfo }, { recording, site }) => reads.note(recording, { object: pInfo.src, site, vuid: SERIALIZED }),
  ),
  on(
    "vkCmdWriteAccelerationStructuresPropertiesKHR",
    (args, { recording, site }) =>
      args[LIST].forEach((object) => reads.note(recording, { object, site, vuid: QUERIED })),
  ),
  on(
    ["vkCmdCopyAccelerationStructureKHR", "vkCopyAccelerationStructureKHR"],
    ({ pInfo }, c) => construct(c, pInfo.dst, pInfo.src),
  ),
  on(
    ["vkCmdCopyMemoryToAccelerationStructureKHR", "vkCopyMemoryToAccelerationStructureKHR"],
    ({ pInfo }, c) => construct(c, pInfo.dst, null),
  ),
  undecidable(["VkCopyAccelerationStructureInfoKHR", "vkCmdCopyAccelerationStructureNV"], {
    "mode-12418": IN_RESULT,
    "mode-12419": IN_RESULT,
  }),
  undecidable("VkCopyAccelerationStructureToMemoryInfoKHR", { "dst-03561": IN_RESULT, "src-11582": IN_MEMORY }),
  undecidable(["vkCmdCopyAccelerationStructureKHR", "vkCopyAccelerationStructureKHR"], {
    "src-11634": IN_MEMORY,
    "src-11587": IN_MEMORY,
  }),
  undecidable("VkCopyMemoryToAccelerationStructureInfoKHR", {
    "src-04960": IN_MEMORY,
    "pInfo-03414": IN_MEMORY,
    "dst-03746": IN_MEMORY,
    "src-11583": IN_MEMORY,
    "dst-11584": IN_MEMORY,
    "dst-11585": IN_MEMORY,
  }),
];
