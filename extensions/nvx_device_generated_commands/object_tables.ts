import {
  atMost,
  type CallContext,
  type Check,
  type Commands,
  each,
  enumName,
  flagNames,
  objectState,
  on,
  type Parts,
  pendingStory,
  pendingUse,
  type RuleContext,
  ruleGroup,
  rules,
  type Site,
  unknown,
  vk,
  type VkObjectTableNVX,
  type VulkanObject,
} from "@vklint/core";
import { pipelineLayoutOf, setLayoutDifference } from "../vulkan/descriptors/layouts.ts";
import { setContents } from "../vulkan/descriptors/contents.ts";
import { pipelineOf } from "../vulkan/pipelines/description.ts";
import { checkUsage } from "../vulkan/resources/facts.ts";
import { checkComputeSupport, limit } from "./properties.ts";

type Entry = Commands["vkRegisterObjectsNVX"]["ppObjectTableEntries"][number];

interface Registration {
  /** What work that processes the table uses through this entry. */
  readonly resource: VulkanObject | null;
  readonly site: Site;
}

const { VK_OBJECT_ENTRY_USAGE_COMPUTE_BIT_NVX: COMPUTE, VK_OBJECT_ENTRY_USAGE_GRAPHICS_BIT_NVX: GRAPHICS } = vk;
const ENTRY_TYPE_COUNT = 5;

/** The entries of a table by type, then by index: each type has its own index space. */
const registrations = objectState(
  "VkObjectTableNVX",
  () => Array.from({ length: ENTRY_TYPE_COUNT }, () => new Map<number, Registration>()),
);

export function entryTypeName(type: number): string {
  return enumName("VkObjectEntryTypeNVX", type);
}

/** The entry types of which the table holds nothing. */
export function emptyTypes(table: VkObjectTableNVX): number[] {
  if (table.predatesRecording) unknown("registrations from before the recording");
  return registrations.of(table).flatMap((entries, type) => entries.size === 0 ? type : []);
}

/** A table may configure one type several times, for different usages. */
function capacity({ info }: VkObjectTableNVX, type: number): number {
  return info.pObjectEntryCounts.reduce((sum, count, i) => info.pObjectEntryTypes[i] === type ? sum + count : sum, 0);
}

/** Calls `visit` with each slot that a call names, and the position at which the call named it before, or -1. */
function forEachSlot(
  types: readonly number[],
  indices: readonly number[],
  visit: (type: number, index: number, position: number, earlier: number) => void,
): void {
  const positions = new Map<number, number>();
  types.forEach((type, position) => {
    const slot = indices[position]! * ENTRY_TYPE_COUNT + type;
    visit(type, indices[position]!, position, positions.get(slot) ?? -1);
    positions.set(slot, position);
  });
}

function checkPlausible(entry: Entry, c: RuleContext): void {
  if ("pipeline" in entry) {
    const { bindPoint } = pipelineOf(entry.pipeline);
    const usage = bindPoint === vk.VK_PIPELINE_BIND_POINT_GRAPHICS
      ? GRAPHICS
      : bindPoint === vk.VK_PIPELINE_BIND_POINT_COMPUTE
      ? COMPUTE
      : 0;
    if (entry.flags & ~usage) {
      c.fail("flags", `does not suit ${entry.pipeline}, which is for ${enumName("VkPipelineBindPoint", bindPoint)}`);
    }
  } else if ("buffer" in entry) {
    const usage = "indexType" in entry ? vk.VK_BUFFER_USAGE_INDEX_BUFFER_BIT : vk.VK_BUFFER_USAGE_VERTEX_BUFFER_BIT;
    checkUsage(c, "buffer", entry.buffer, usage);
  } else if ("descriptorSet" in entry) {
    const { layout } = setContents.of(entry.descriptorSet);
    if (pipelineLayoutOf(entry.pipelineLayout).sets.every((set) => !set || setLayoutDifference(set, layout))) {
      c.fail("descriptorSet", `fits no set of ${entry.pipelineLayout}`);
    }
  } else {
    const missing = entry.pipelineLayout.info.pPushConstantRanges
      .reduce((stages, { stageFlags }) => stages & ~stageFlags, entry.stageFlags);
    if (missing) {
      const stages = flagNames("VkShaderStageFlagBits", missing);
      c.fail("stageFlags", `has ${stages}, for which ${entry.pipelineLayout} has no push constants`);
    }
  }
}

/** Only a script or the model device can break this: elsewhere `type` is all that tells which struct an entry is. */
function carries(wanted: number): Check<{ readonly type: number }> {
  return ({ type }, c) => type !== wanted && c.fail("type", `must be ${entryTypeName(wanted)} for these members`);
}

const NOT_REGISTERED = "VUID-vkUnregisterObjectsNVX-pObjectIndices-01373";
const WRONG_TYPE = "VUID-vkUnregisterObjectsNVX-pObjectEntryTypes-01374";

function checkRegistered(args: Commands["vkUnregisterObjectsNVX"], c: RuleContext): void {
  const { objectTable, pObjectEntryTypes, pObjectIndices } = args;
  const table = registrations.of(objectTable);
  forEachSlot(pObjectEntryTypes, pObjectIndices, (type, index, i, earlier) => {
    const path = `pObjectIndices[${i}]`;
    if (table[type]!.has(index)) {
      if (earlier >= 0) c.fail(path, `is already emptied by pObjectIndices[${earlier}]`, { vuid: NOT_REGISTERED });
      return;
    }
    if (objectTable.predatesRecording) unknown("registrations from before the recording");
    const actual = table.findIndex((entries) => entries.has(index));
    if (actual < 0) return c.fail(path, `has nothing registered in ${objectTable}`, { vuid: NOT_REGISTERED });
    c.fail(`pObjectEntryTypes[${i}]`, `does not match index ${index} of ${objectTable}, a ${entryTypeName(actual)}`, {
      vuid: WRONG_TYPE,
      related: [[table[actual]!.get(index)!.site, "registered here"]],
    });
  });
}

function unregister(table: VkObjectTableNVX, type: number, index: number): void {
  const entries = registrations.edit(table)[type]!;
  const resource = entries.get(index)?.resource;
  if (resource) table.release(resource);
  entries.delete(index);
}

function register(table: VkObjectTableNVX, entry: Entry, index: number, { site }: CallContext): void {
  const resource = "pipeline" in entry
    ? entry.pipeline
    : "buffer" in entry
    ? entry.buffer
    : "descriptorSet" in entry
    ? entry.descriptorSet
    : null;
  unregister(table, entry.type, index);
  registrations.edit(table)[entry.type]!.set(index, { resource, site });
  if (resource) table.hold(resource);
}

export const objectTables: Parts = [
  rules("VkObjectTableCreateInfoNVX", {
    "computeBindingPointSupport-01355": ({ pObjectEntryUsageFlags }, c) =>
      pObjectEntryUsageFlags.forEach((flags, i) =>
        flags & COMPUTE && checkComputeSupport(c, `pObjectEntryUsageFlags[${i}]`)
      ),
    "pObjectEntryCounts-01356": ({ pObjectEntryCounts }, c) => {
      const most = limit(c, "maxObjectEntryCounts");
      pObjectEntryCounts.forEach((count, i) =>
        count > most && c.fail(`pObjectEntryCounts[${i}]`, `is above maxObjectEntryCounts (${most})`)
      );
    },
    "maxUniformBuffersPerDescriptor-01357": atMost("maxUniformBuffersPerDescriptor", "maxDescriptorSetUniformBuffers"),
    "maxStorageBuffersPerDescriptor-01358": atMost("maxStorageBuffersPerDescriptor", "maxDescriptorSetStorageBuffers"),
    "maxStorageImagesPerDescriptor-01359": atMost("maxStorageImagesPerDescriptor", "maxDescriptorSetStorageImages"),
    "maxSampledImagesPerDescriptor-01360": atMost("maxSampledImagesPerDescriptor", "maxDescriptorSetSampledImages"),
  }),
  rules("vkRegisterObjectsNVX", {
    "pObjectTableEntry-01364": each("ppObjectTableEntries", checkPlausible),
    "pObjectIndices-01365": ({ objectTable, ppObjectTableEntries, pObjectIndices }, c) =>
      forEachSlot(ppObjectTableEntries.map(({ type }) => type), pObjectIndices, (type, index, i, earlier) => {
        const taken = registrations.of(objectTable)[type]!.get(index);
        if (taken) {
          c.fail(`pObjectIndices[${i}]`, `already holds a ${entryTypeName(type)} in ${objectTable}`, {
            related: [[taken.site, "registered here"]],
            help: "call vkUnregisterObjectsNVX first",
          });
        } else if (earlier >= 0) c.fail(`pObjectIndices[${i}]`, `is already filled by pObjectIndices[${earlier}]`);
      }),
    "pObjectIndices-01366": ({ objectTable, ppObjectTableEntries, pObjectIndices }, c) =>
      ppObjectTableEntries.forEach(({ type }, i) => {
        const count = capacity(objectTable, type);
        if (pObjectIndices[i]! < count) return;
        c.fail(`pObjectIndices[${i}]`, `is not below the ${count} ${entryTypeName(type)} entries of ${objectTable}`);
      }),
  }),
  ruleGroup(
    [
      "VkObjectTablePipelineEntryNVX",
      "VkObjectTableDescriptorSetEntryNVX",
      "VkObjectTableVertexBufferEntryNVX",
      "VkObjectTableIndexBufferEntryNVX",
      "VkObjectTablePushConstantEntryNVX",
    ],
    ["VUID-VkObjectTableEntryNVX-computeBindingPointSupport-01367"],
    ({ flags }, c) => flags & COMPUTE && checkComputeSupport(c, "flags"),
  ),
  rules("VkObjectTableIndexBufferEntryNVX", {
    "indexType-02783": ({ indexType }, c) =>
      indexType !== vk.VK_INDEX_TYPE_UINT16 && indexType !== vk.VK_INDEX_TYPE_UINT32 &&
      c.fail("indexType", "must be VK_INDEX_TYPE_UINT16 or VK_INDEX_TYPE_UINT32"),
  }),
  rules("VkObjectTablePipelineEntryNVX", { "type-01368": carries(vk.VK_OBJECT_ENTRY_TYPE_PIPELINE_NVX) }),
  rules("VkObjectTableDescriptorSetEntryNVX", { "type-01369": carries(vk.VK_OBJECT_ENTRY_TYPE_DESCRIPTOR_SET_NVX) }),
  rules("VkObjectTableVertexBufferEntryNVX", { "type-01370": carries(vk.VK_OBJECT_ENTRY_TYPE_VERTEX_BUFFER_NVX) }),
  rules("VkObjectTableIndexBufferEntryNVX", { "type-01371": carries(vk.VK_OBJECT_ENTRY_TYPE_INDEX_BUFFER_NVX) }),
  rules("VkObjectTablePushConstantEntryNVX", { "type-01372": carries(vk.VK_OBJECT_ENTRY_TYPE_PUSH_CONSTANT_NVX) }),
  ruleGroup("vkUnregisterObjectsNVX", [NOT_REGISTERED, WRONG_TYPE], checkRegistered),
  rules("vkUnregisterObjectsNVX", {
    // Which entries the work reads is in GPU memory, so all count as used.
    "None-01375": ({ objectTable, pObjectEntryTypes, pObjectIndices }, c) => {
      const use = pendingUse(objectTable);
      if (!use) return;
      const i = pObjectEntryTypes.findIndex((type, i) => registrations.of(objectTable)[type]!.has(pObjectIndices[i]!));
      if (i < 0) return;
      const problem = `is an entry of ${objectTable}, which is still used by work that nobody waited for`;
      c.fail(`pObjectIndices[${i}]`, problem, pendingStory(use));
    },
  }),
  on("vkRegisterObjectsNVX", ({ objectTable, ppObjectTableEntries, pObjectIndices }, c) => {
    ppObjectTableEntries.forEach((entry, i) => register(objectTable, entry, pObjectIndices[i]!, c));
  }),
  on("vkUnregisterObjectsNVX", ({ objectTable, pObjectEntryTypes, pObjectIndices }) => {
    pObjectEntryTypes.forEach((type, i) => unregister(objectTable, type, pObjectIndices[i]!));
  }),
];
