// The structures and data that a build command names.
import {
  type CallContext,
  chained,
  type Check,
  commandNeeds,
  type Commands,
  enumName,
  multiply,
  on,
  type Parts,
  rules,
  undecidable,
  vk,
  type VkAccelerationStructureGeometrySpheresDataNV,
  type VkAccelerationStructureGeometryTrianglesDataKHR as Triangles,
} from "@vklint/core";
import {
  AABBS,
  BOTTOM_LEVEL,
  checkAligned,
  GENERIC,
  indexSize,
  INSTANCES,
  isIndexed,
  MICROMAP,
  TOP_LEVEL,
  vertexAlignment,
} from "../vulkan/acceleration_structures/checks.ts";
import { isProtectedCommandBuffer } from "../vulkan/command_buffers/facts.ts";
import { invalidHandle } from "../vulkan/descriptors/types.ts";
import { checkAddressInBuffer, checkAddressRange, checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { type AddressInput, addressInputs } from "../vulkan/memory/address_inputs.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";
import {
  BUILDS,
  buildsOf,
  checkInstanceCount,
  type Data,
  dataIn,
  DEVICE_BUILDS,
  eachAddress,
  eachBuild,
  eachGeometry,
  type Geometry,
  given,
  inputsOf,
  trianglesOf,
} from "./build_command.ts";
import { scratchInputs } from "./sizes.ts";
import {
  checkBacked,
  checkHostVisible,
  checkMadeFromBuffer,
  checkSingleInstance,
  type StoredCheck,
} from "./storage.ts";

type Indirect = Commands["vkCmdBuildAccelerationStructuresIndirectKHR"];

const SRC = "srcAccelerationStructure";
const DST = "dstAccelerationStructure";
const IN_MEMORY = "the instances are in memory";

const instancesOf = ({ geometryType, geometry }: Geometry) => geometryType === INSTANCES && geometry.instances;
const VERTICES = dataIn(trianglesOf, "vertexData");
const INDICES = dataIn(trianglesOf, "indexData", isIndexed);
const TRANSFORM = dataIn(trianglesOf, "transformData");
const BOXES = dataIn(({ geometryType, geometry }) => geometryType === AABBS && geometry.aabbs, "data");
const INSTANCE_DATA = dataIn(instancesOf, "data");
const ALL_DATA = [VERTICES, INDICES, TRANSFORM, BOXES, INSTANCE_DATA];
/** The structs of other extensions. A command can have the rules of all device addresses only once. */
const EXTENDED_DATA = [
  dataIn(
    (each) => linkOf(trianglesOf(each) ?? null, "VkAccelerationStructureGeometryMotionTrianglesDataNV"),
    "vertexData",
  ),
  dataIn(
    (each) => linkOf(trianglesOf(each) ?? null, "VkAccelerationStructureTrianglesOpacityMicromapEXT"),
    "indexBuffer",
    (link) => isIndexed(link),
  ),
  dataIn(
    (each) => linkOf(trianglesOf(each) ?? null, "VkAccelerationStructureTrianglesOpacityMicromapKHR"),
    "indexBuffer",
    (link) => isIndexed(link),
  ),
  ...(["data", "triangleArray"] as const).map((member) =>
    dataIn((each) => chained(each, "VkAccelerationStructureGeometryMicromapDataKHR"), member)
  ),
  dataIn(spheresOf, "vertexData"),
  dataIn(spheresOf, "radiusData"),
  dataIn(spheresOf, "indexData", isIndexed),
];

function spheresOf(geometry: Geometry): VkAccelerationStructureGeometrySpheresDataNV | null {
  return chained(geometry, "VkAccelerationStructureGeometrySpheresDataNV") ??
    chained(geometry, "VkAccelerationStructureGeometryLinearSweptSpheresDataNV");
}

function aligned(kind: Data, unit: number): Check<unknown> {
  return eachAddress(kind, (c, path, address) => checkAligned(c, path, address, unit));
}

function destination(check: StoredCheck): Check<unknown> {
  return eachBuild(({ info }, c) => info[DST]?.alive && check(c, DST, info[DST]));
}

function source(check: StoredCheck): Check<unknown> {
  return eachBuild(({ info, isUpdate }, c) => isUpdate && info[SRC]?.alive && check(c, SRC, info[SRC]));
}

export function destinationOfType(type: number): Check<unknown> {
  return eachBuild(({ info }, c) => {
    const created = info.type === type && info[DST]?.alive ? info[DST].info.type : type;
    if (created === type || created === GENERIC) return;
    const [has, needs] = [created, type].map((each) => enumName("VkAccelerationStructureTypeKHR", each));
    c.fail(DST, `has the type ${has}, but the build is of ${needs}`);
  });
}

/** The indices of the builds that write each structure. */
function listWriters(c: CallContext): Map<unknown, number[]> {
  const writers = new Map<unknown, number[]>();
  for (const { info, index } of buildsOf(c)) writers.get(info[DST])?.push(index) ?? writers.set(info[DST], [index]);
  return writers;
}

function notAnotherDestination(member: typeof SRC | typeof DST): Check<unknown> {
  return eachBuild(({ info, index, isUpdate }, c) => {
    if (!info[member] || member === SRC && !isUpdate) return;
    const other = c.once(listWriters).get(info[member])?.find((i) => member === DST ? i < index : i !== index);
    if (other !== undefined) c.fail(member, `is also the destination of pInfos[${other}]`);
  });
}

const rangesGiven: Check<unknown> = (_, c) => {
  for (const { info, index, geometries } of buildsOf(c)) {
    const takesNone = info.type === MICROMAP ||
      geometries.some(({ geometry }) =>
        geometry.geometryType === vk.VK_GEOMETRY_TYPE_DENSE_GEOMETRY_FORMAT_TRIANGLES_AMDX
      );
    if (!takesNone && geometries.length > 0 && !geometries[0]!.range) {
      c.fail(`ppBuildRangeInfos[${index}]`, `must point to a range for each of the ${info.geometryCount} geometries`);
    }
  }
};

function indirectInputs({ pIndirectDeviceAddresses }: Indirect): AddressInput[] {
  return pIndirectDeviceAddresses.map((address, i) => [`pIndirectDeviceAddresses[${i}]`, address]);
}

function listInputs(c: CallContext): AddressInput[] {
  const indirect = c.argsOf("vkCmdBuildAccelerationStructuresIndirectKHR");
  return [
    ...inputsOf(c, ALL_DATA),
    ...inputsOf(c, EXTENDED_DATA),
    ...scratchInputs(c),
    ...indirect ? indirectInputs(indirect) : [],
  ];
}

export const builds: Parts = [
  rules(BUILDS, {
    "accelerationStructure-08923": commandNeeds("accelerationStructure"),
    "accelerationStructureIndirectBuild-03650": commandNeeds("accelerationStructureIndirectBuild"),
    "accelerationStructureHostCommands-03581": commandNeeds("accelerationStructureHostCommands"),
    "commandBuffer-09547": (_, c) =>
      isProtectedCommandBuffer(c.recording.commandBuffer) && c.fail("commandBuffer", "must not be protected"),
    "ppBuildRangeInfos-11543": rangesGiven,
    "pInfos-11702": rangesGiven,
    "mode-04628": eachBuild(({ info }, c) =>
      !c.gpu.accepts("VkBuildAccelerationStructureModeKHR", info.mode) && c.fail("mode", "is not a build mode")
    ),
    "srcAccelerationStructure-04629": eachBuild(({ info }, c) =>
      info[SRC]?.alive === false && c.fail(SRC, invalidHandle(info[SRC], "VkAccelerationStructureKHR"))
    ),
    "pInfos-04630": eachBuild(({ info, isUpdate }, c) =>
      isUpdate && !info[SRC] && c.fail(SRC, "is needed for an update")
    ),
    "dstAccelerationStructure-03800": eachBuild(({ info }, c) =>
      !info[DST]?.alive && c.fail(DST, invalidHandle(info[DST], "VkAccelerationStructureKHR"))
    ),
    "pInfos-03403": notAnotherDestination(SRC),
    "dstAccelerationStructure-03698": notAnotherDestination(DST),
    "pInfos-03699": destinationOfType(TOP_LEVEL),
    "pInfos-03700": destinationOfType(BOTTOM_LEVEL),
    "pInfos-03707": destination(checkBacked),
    "pInfos-03708": source(checkBacked),
    "pInfos-11703": destination(checkMadeFromBuffer),
    "pInfos-11706": source(checkMadeFromBuffer),
    "pInfos-03722": destination(checkHostVisible),
    "pInfos-03723": source(checkHostVisible),
    "pInfos-03775": destination(checkSingleInstance),
    "pInfos-03776": source(checkSingleInstance),
    "pInfos-03801": eachGeometry(({ geometry, range }, c) =>
      range && instancesOf(geometry) &&
      c.within(range, () => checkInstanceCount(c, "primitiveCount", range.primitiveCount))
    ),
    "pInfos-03804": given(VERTICES),
    "pInfos-03806": given(INDICES),
    "pInfos-03808": eachAddress(TRANSFORM, checkAddressInBuffer),
    "pInfos-03811": given(BOXES),
    "pInfos-03813": given(INSTANCE_DATA),
    "pInfos-03771": given(VERTICES),
    "pInfos-03772": given(INDICES),
    "pInfos-03774": given(BOXES),
    "pInfos-03778": given(INSTANCE_DATA),
    "pInfos-03711": eachAddress<Triangles>(
      VERTICES,
      (c, path, address, { vertexFormat }) => checkAligned(c, path, address, vertexAlignment(vertexFormat)),
    ),
    "pInfos-03712": eachAddress<Triangles>(
      INDICES,
      (c, path, address, { indexType }) => checkAligned(c, path, address, indexSize(indexType)),
    ),
    "pInfos-03810": aligned(TRANSFORM, 16),
    "pInfos-03714": aligned(BOXES, 8),
    "pInfos-03715": aligned(dataIn(instancesOf, "data", ({ arrayOfPointers }) => !arrayOfPointers), 16),
    "pInfos-03716": aligned(dataIn(instancesOf, "data", ({ arrayOfPointers }) => arrayOfPointers), 8),
    "geometry-03673": eachAddress(
      ALL_DATA,
      (c, path, address) =>
        address !== 0 &&
        checkAddressUsage(c, path, address, vk.VK_BUFFER_USAGE_2_ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_BIT_KHR),
    ),
  }),
  rules("vkCmdBuildAccelerationStructuresIndirectKHR", {
    "pIndirectDeviceAddresses-03646": (args, c) =>
      indirectInputs(args).forEach(([path, address], i) =>
        checkAddressRange(c, path, address, multiply(args.pInfos[i]!.geometryCount, args.pIndirectStrides[i]!))
      ),
    "pIndirectDeviceAddresses-03647": (args, c) =>
      indirectInputs(args).forEach(([path, address]) =>
        checkAddressUsage(c, path, address, vk.VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT)
      ),
    "pIndirectDeviceAddresses-03648": (args, c) =>
      indirectInputs(args).forEach(([path, address]) => checkAligned(c, path, address, 4)),
    "pIndirectStrides-03787": ({ pIndirectStrides }, c) =>
      pIndirectStrides.forEach((stride, i) => checkAligned(c, `pIndirectStrides[${i}]`, stride, 4)),
  }),
  addressInputs(DEVICE_BUILDS, (_, c) => c.once(listInputs)),
  // The registry leaves these two handles to hand-written rules, so a recording does not use them by itself.
  on(DEVICE_BUILDS, (_, c) => {
    for (const { info, isUpdate } of buildsOf(c)) {
      if (info[DST]?.alive) c.recording.use(info[DST], c.site);
      if (isUpdate && info[SRC]?.alive) c.recording.use(info[SRC], c.site);
    }
  }),
  undecidable(BUILDS, {
    "pInfos-03663": "the primitives are in memory",
    "pInfos-03664": "the primitives are in memory",
    "pInfos-03768": "the indices are in memory",
    "pIndirectDeviceAddresses-03651": "the ranges are in GPU memory",
    "ppMaxPrimitiveCounts-03653": "the ranges are in GPU memory",
    "pInfos-03773": "a recording does not show which host memory is valid",
    "pInfos-03709": IN_MEMORY,
    "None-03407": IN_MEMORY,
    "dstAccelerationStructure-03706": IN_MEMORY,
    "pInfos-03717": IN_MEMORY,
    "pInfos-12281": IN_MEMORY,
    "pInfos-10607": IN_MEMORY,
    "pInfos-11704": IN_MEMORY,
    "pInfos-03724": IN_MEMORY,
    "pInfos-03777": IN_MEMORY,
    "pInfos-03779": IN_MEMORY,
    "pInfos-04930": IN_MEMORY,
  }),
];
