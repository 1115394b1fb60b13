// Copies, serialization and property queries.
import { commandNeeds, on, type Parts, type RuleContext, ruleGroup, rules, undecidable, vk } from "@vklint/core";
import { copied, copyAddress } from "../khr_acceleration_structure/copies.ts";
import {
  addressOf,
  checkBacked,
  checkHostVisible,
  checkSingleInstance,
} from "../khr_acceleration_structure/storage.ts";
import { modeIn } from "../vulkan/acceleration_structures/checks.ts";
import {
  type Built,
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
import { addressInputs } from "../vulkan/memory/address_inputs.ts";

const LIST = "pMicromaps";
const COMPACT = vk.VK_COPY_MICROMAP_MODE_COMPACT_EXT;
const COMPACTED_SIZE = vk.VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT;
const SIZES = [COMPACTED_SIZE, vk.VK_QUERY_TYPE_MICROMAP_SERIALIZATION_SIZE_EXT];
const COPIED = "VUID-vkCmdCopyMicromapEXT-src-07532";
const SERIALIZED = "VUID-VkCopyMicromapToMemoryInfoEXT-src-07540";
const QUERIED = "VUID-vkCmdWriteMicromapsPropertiesEXT-pMicromaps-11662";
const IN_MEMORY = "the serialized data is in memory";

const hasHostFeature = commandNeeds("micromapHostCommands");
const reads = constructedBySubmit([COPIED, SERIALIZED, QUERIED]);

function checkCompactable(c: RuleContext, path: string, micromap: Built): void {
  const flag = "VK_BUILD_MICROMAP_ALLOW_COMPACTION_BIT_EXT";
  checkBuiltWith(c, path, micromap, vk[flag], flag);
}

export const copies: Parts = [
  rules("VkCopyMicromapInfoEXT", {
    "mode-07531": modeIn(COMPACT, vk.VK_COPY_MICROMAP_MODE_CLONE_EXT),
    "mode-07533": ({ mode, src }, c) => mode === COMPACT && checkCompactable(c, "src", src),
  }),
  rules("VkCopyMicromapToMemoryInfoEXT", { "mode-07542": modeIn(vk.VK_COPY_MICROMAP_MODE_SERIALIZE_EXT) }),
  rules("VkCopyMemoryToMicromapInfoEXT", { "mode-07548": modeIn(vk.VK_COPY_MICROMAP_MODE_DESERIALIZE_EXT) }),
  rules(["vkCmdCopyMicromapEXT", "vkCopyMicromapEXT"], {
    "buffer-07529": copied("src", checkBacked),
    "buffer-07530": copied("dst", checkBacked),
    "micromapHostCommands-07560": hasHostFeature,
    "buffer-07558": copied("src", checkHostVisible),
    "buffer-07559": copied("dst", checkHostVisible),
    "buffer-07561": copied("src", checkSingleInstance),
    "buffer-07562": copied("dst", checkSingleInstance),
    "src-11670": copied("src", checkConstructed),
  }),
  rules(["vkCmdCopyMicromapToMemoryEXT", "vkCopyMicromapToMemoryEXT"], {
    "pInfo-07536": copyAddress("dst"),
    "pInfo-07537": copyAddress("dst", 256),
    "buffer-07539": copied("src", checkBacked),
    "micromapHostCommands-07571": hasHostFeature,
    "pInfo-07569": copyAddress("dst"),
    "pInfo-07570": copyAddress("dst", 16),
    "buffer-07568": copied("src", checkHostVisible),
    "buffer-07572": copied("src", checkSingleInstance),
  }),
  ruleGroup("vkCopyMicromapToMemoryEXT", [SERIALIZED], copied("src", checkConstructed)),
  rules(["vkCmdCopyMemoryToMicromapEXT", "vkCopyMemoryToMicromapEXT"], {
    "pInfo-07543": copyAddress("src"),
    "pInfo-07544": copyAddress("src", 256),
    "buffer-07546": copied("dst", checkBacked),
    "micromapHostCommands-07566": hasHostFeature,
    "pInfo-07563": copyAddress("src"),
    "pInfo-07564": copyAddress("src", 16),
    "buffer-07565": copied("dst", checkHostVisible),
    "buffer-07567": copied("dst", checkSingleInstance),
  }),
  addressInputs("vkCmdCopyMicromapToMemoryEXT", ({ pInfo }) => [["pInfo.dst", addressOf(pInfo.dst)]]),
  addressInputs("vkCmdCopyMemoryToMicromapEXT", ({ pInfo }) => [["pInfo.src", addressOf(pInfo.src)]]),
  rules(["vkCmdWriteMicromapsPropertiesEXT", "vkWriteMicromapsPropertiesEXT"], {
    "pMicromaps-07502": eachQueried(LIST, checkCompactable, COMPACTED_SIZE),
    "queryType-07503": queryTypeIn(...SIZES),
    "buffer-07527": eachQueried(LIST, checkBacked),
    "micromapHostCommands-07578": hasHostFeature,
    "buffer-07577": eachQueried(LIST, checkHostVisible),
    "buffer-07579": eachQueried(LIST, checkSingleInstance),
    "pMicromaps-11671": eachQueried(LIST, checkConstructed),
  }),
  rules("vkCmdWriteMicromapsPropertiesEXT", { "queryPool-07525": poolOfQueryType, "query-07528": queriesFit(LIST) }),
  rules("vkWriteMicromapsPropertiesEXT", {
    "queryType-10071": strideOfSizes(...SIZES),
    "queryType-10072": roomForSize(...SIZES),
    "dataSize-07576": resultsFit(LIST),
  }),
  reads.part,
  on(
    "vkCmdCopyMicromapEXT",
    ({ pInfo }, { recording, site }) => reads.note(recording, { object: pInfo.src, site, vuid: COPIED }),
  ),
  on(
    "vkCmdCopyMicromapToMemoryEXT",
    ({ pInfo }, { recording, site }) => reads.note(recording, { object: pInfo.src, site, vuid: SERIALIZED }),
  ),
  on(
    "vkCmdWriteMicromapsPropertiesEXT",
    (args, { recording, site }) =>
      args[LIST].forEach((object) => reads.note(recording, { object, site, vuid: QUERIED })),
  ),
  on(["vkCmdCopyMicromapEXT", "vkCopyMicromapEXT"], ({ pInfo }, c) => construct(c, pInfo.dst, pInfo.src)),
  on(["vkCmdCopyMemoryToMicromapEXT", "vkCopyMemoryToMicromapEXT"], ({ pInfo }, c) => construct(c, pInfo.dst, null)),
  undecidable("VkCopyMicromapToMemoryInfoEXT", { "dst-07541": "the size is in a query result" }),
  undecidable("VkCopyMemoryToMicromapInfoEXT", {
    "src-07547": IN_MEMORY,
    "src-07549": IN_MEMORY,
    "dst-07550": IN_MEMORY,
  }),
];
