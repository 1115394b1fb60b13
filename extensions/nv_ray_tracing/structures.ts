// Acceleration structures, their geometry and their memory.
import {
  add,
  alignedTo,
  atMost,
  type Check,
  type Details,
  isMultiple,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  type U64,
  unknown,
  vk,
  type VkAccelerationStructureNV,
  type VkBindAccelerationStructureMemoryInfoNV,
  type VkBuffer,
  type VkDeviceMemory,
  type VkGeometryAABBNV,
  type VkGeometryNV,
  type VkGeometryTrianglesNV,
  type VkMemoryRequirements,
} from "@vklint/core";
import {
  AABBS,
  BOTTOM_LEVEL,
  checkAligned,
  fitsIn32Bits,
  GENERIC,
  indexSize,
  isIndexed,
  knownIndexType,
  notBothPreferences,
  TOP_LEVEL,
  TRIANGLES,
  vertexAlignment,
} from "../vulkan/acceleration_structures/checks.ts";
import type { Span } from "../vulkan/acceleration_structures/spans.ts";
import { memorySize } from "../vulkan/memory/facts.ts";

export interface Requirements extends VkMemoryRequirements {
  readonly story: Details;
}

const OBJECT = vk.VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_OBJECT_NV;
const VERTEX_FORMATS: readonly number[] = [
  vk.VK_FORMAT_R32G32B32_SFLOAT,
  vk.VK_FORMAT_R32G32_SFLOAT,
  vk.VK_FORMAT_R16G16B16_SFLOAT,
  vk.VK_FORMAT_R16G16_SFLOAT,
  vk.VK_FORMAT_R16G16_SNORM,
  vk.VK_FORMAT_R16G16B16_SNORM,
];

const bindings = objectState(
  "VkAccelerationStructureNV",
  (): { memory: VkDeviceMemory; offset: U64; site: Site } | null => null,
);
const requirements = objectState("VkAccelerationStructureNV", () => new Map<number, Requirements>());

export function requirementsOf(structure: VkAccelerationStructureNV, type: number): Requirements {
  return requirements.of(structure).get(type) ?? unknown("memory requirements that were not asked for");
}

/** The memory of a structure: all of it if its size is known, or else its start. */
export function spanOf(structure: VkAccelerationStructureNV): Span | null {
  const bound = bindings.of(structure);
  const size = requirements.of(structure).get(OBJECT)?.size ?? 1;
  return bound && { memory: bound.memory, start: bound.offset, end: add(bound.offset, size) };
}

export function checkBound(c: RuleContext, path: string, structure: VkAccelerationStructureNV): void {
  const bound = bindings.of(structure);
  if (bound?.memory.alive) return;
  if (bound) {
    return c.fail(path, `is bound to ${bound.memory}, which was freed`, {
      related: [[bound.memory.destroyed, "freed here"]],
    });
  }
  if (structure.predatesRecording) unknown("binds from before the recording");
  c.fail(path, "was never bound to memory", { help: "call vkBindAccelerationStructureMemoryNV first" });
}

export function offsetInside<Buffer extends string, Offset extends string>(
  buffer: Buffer,
  offset: Offset,
): Check<Readonly<Record<Buffer, VkBuffer | null> & Record<Offset, U64>>> {
  return (subject, c) => {
    const [given, at] = [subject[buffer] as VkBuffer | null, subject[offset] as U64];
    if (given && at >= given.info.size) c.fail(offset, `is not below the size of ${given} (${given.info.size})`);
  };
}

/** Both halves of a geometry are always there, but only that of its type is read. */
function isHalfOf(type: number): (half: VkGeometryTrianglesNV | VkGeometryAABBNV, c: RuleContext) => boolean {
  return (_, c) => {
    const info = c.argsOf("vkCreateAccelerationStructureNV")?.pCreateInfo.info ??
      c.argsOf("vkCmdBuildAccelerationStructureNV")?.pInfo;
    return info?.pGeometries.find(({ geometry }) => geometry === c.enclosing)?.geometryType === type;
  };
}

function triangleCount({ geometryType, geometry: { triangles } }: VkGeometryNV): number {
  return geometryType === TRIANGLES
    ? Math.floor((isIndexed(triangles) ? triangles.indexCount : triangles.vertexCount) / 3)
    : 0;
}

function fitsRequirements(
  member: "memory" | "memoryOffset",
  problem: (info: VkBindAccelerationStructureMemoryInfoNV, needs: Requirements) => string | false,
): Check<VkBindAccelerationStructureMemoryInfoNV> {
  return (info, c) => {
    const needs = requirementsOf(info.accelerationStructure, OBJECT);
    const found = problem(info, needs);
    if (found) c.fail(member, found, needs.story);
  };
}

export const structures: Parts = [
  rules("VkAccelerationStructureCreateInfoNV", {
    "compactedSize-02421": ({ compactedSize, info }, c) =>
      compactedSize !== 0 && (info.geometryCount || info.instanceCount) &&
      c.fail("compactedSize", "must be 0, as there are geometries or instances"),
  }),
  rules("VkAccelerationStructureInfoNV", {
    "geometryCount-02422": atMost("geometryCount", "VkPhysicalDeviceRayTracingPropertiesNV.maxGeometryCount"),
    "instanceCount-02423": atMost("instanceCount", "VkPhysicalDeviceRayTracingPropertiesNV.maxInstanceCount"),
    "maxTriangleCount-02424": ({ pGeometries }, c) => {
      const total = pGeometries.reduce((sum, geometry) => sum + triangleCount(geometry), 0);
      if (total === 0 || total <= c.gpu.limit("maxTriangleCount")) return;
      c.fail(
        "pGeometries",
        `has ${total} triangles, which is above maxTriangleCount (${c.gpu.limit("maxTriangleCount")})`,
      );
    },
    "type-02425": ({ type, geometryCount }, c) =>
      type === TOP_LEVEL && geometryCount && c.fail("geometryCount", "must be 0 at the top level"),
    "type-02426": ({ type, instanceCount }, c) =>
      type === BOTTOM_LEVEL && instanceCount && c.fail("instanceCount", "must be 0 at the bottom level"),
    "type-02786": ({ type, pGeometries }, c) => {
      const odd = pGeometries.findIndex(({ geometryType }) => geometryType !== pGeometries[0]!.geometryType);
      if (type === BOTTOM_LEVEL && odd > 0) {
        c.fail(`pGeometries[${odd}].geometryType`, "differs from that of the first geometry");
      }
    },
    "type-04623": ({ type }, c) => type === GENERIC && c.fail("type", "is only for VK_KHR_acceleration_structure"),
    "flags-02592": notBothPreferences,
  }),
  rules("VkGeometryNV", {
    "geometryType-03503": ({ geometryType }, c) =>
      geometryType !== TRIANGLES && geometryType !== AABBS && c.fail("geometryType", "must be triangles or boxes"),
  }),
  rules("VkGeometryTrianglesNV", {
    "vertexOffset-02428": offsetInside("vertexData", "vertexOffset"),
    "vertexOffset-02429": ({ vertexOffset, vertexFormat }, c) =>
      checkAligned(c, "vertexOffset", vertexOffset, vertexAlignment(vertexFormat)),
    "vertexFormat-02430": ({ vertexFormat }, c) =>
      !VERTEX_FORMATS.includes(vertexFormat) && c.fail("vertexFormat", "is not one that VK_NV_ray_tracing takes"),
    "vertexStride-03818": fitsIn32Bits("vertexStride"),
    "indexOffset-02431": offsetInside("indexData", "indexOffset"),
    "indexOffset-02432": ({ indexOffset, indexType }, c) =>
      checkAligned(c, "indexOffset", indexOffset, indexSize(indexType)),
    "indexType-02433": knownIndexType,
    "indexData-02434": (data, c) =>
      data.indexData && !isIndexed(data) && c.fail("indexData", "must be null, as there is no index type"),
    // Creation reads only the counts, so programs leave the buffers out there.
    "indexData-02435": (data, c) =>
      !data.indexData && isIndexed(data) && c.command === "vkCmdBuildAccelerationStructureNV" &&
      c.fail("indexData", "is needed, as there is an index type"),
    "indexCount-02436": (data, c) =>
      data.indexCount && !isIndexed(data) && c.fail("indexCount", "must be 0, as there is no index type"),
    "transformOffset-02437": offsetInside("transformData", "transformOffset"),
    "transformOffset-02438": alignedTo("transformOffset", 16),
  }, { when: isHalfOf(TRIANGLES) }),
  rules("VkGeometryAABBNV", {
    "offset-02439": offsetInside("aabbData", "offset"),
    "offset-02440": alignedTo("offset", 8),
    "stride-02441": alignedTo("stride", 8),
  }, { when: isHalfOf(AABBS) }),
  rules("VkBindAccelerationStructureMemoryInfoNV", {
    "accelerationStructure-03620": ({ accelerationStructure }, c) => {
      const bound = bindings.of(accelerationStructure);
      if (bound) {
        c.fail("accelerationStructure", `is already bound to ${bound.memory}`, {
          related: [[bound.site, "bound here"]],
        });
      }
    },
    "memoryOffset-03621": ({ memory, memoryOffset }, c) =>
      memoryOffset >= memorySize(memory) &&
      c.fail("memoryOffset", `is not below the size of ${memory} (${memorySize(memory)})`),
    "memory-03622": fitsRequirements(
      "memory",
      ({ memory }, { memoryTypeBits }) =>
        !(memoryTypeBits >>> memory.info.memoryTypeIndex & 1) &&
        `has a type that is not in memoryTypeBits (0x${memoryTypeBits.toString(16)})`,
    ),
    "memoryOffset-03623": fitsRequirements(
      "memoryOffset",
      ({ memoryOffset }, { alignment }) =>
        !isMultiple(memoryOffset, alignment) && `is not a multiple of the required alignment (${alignment})`,
    ),
    "size-03624": fitsRequirements(
      "memoryOffset",
      ({ memory, memoryOffset }, { size }) =>
        memoryOffset < memorySize(memory) && add(memoryOffset, size) > memorySize(memory) &&
        `leaves less than the required ${size} bytes of ${memory}`,
    ),
  }),
  rules("vkGetAccelerationStructureHandleNV", {
    "dataSize-02240": ({ dataSize }, c) => dataSize < 8 && c.fail("dataSize", "cannot hold a handle of 8 bytes"),
    "accelerationStructure-02787": (args, c) => checkBound(c, "accelerationStructure", args.accelerationStructure),
  }),
  on(
    "vkGetAccelerationStructureMemoryRequirementsNV",
    ({ pInfo, pMemoryRequirements }, { site }) =>
      requirements.edit(pInfo.accelerationStructure).set(pInfo.type, {
        ...pMemoryRequirements.memoryRequirements,
        story: { related: [[site, "requirements reported here"]] },
      }),
  ),
  on("vkBindAccelerationStructureMemoryNV", ({ pBindInfos }, { site }) => {
    for (const { accelerationStructure, memory, memoryOffset: offset } of pBindInfos) {
      bindings.set(accelerationStructure, { memory, offset, site });
      accelerationStructure.hold(memory);
    }
  }),
];
