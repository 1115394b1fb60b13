// Creating and building micromaps, and naming them in the build of an acceleration structure.
import {
  alignedTo,
  type CallContext,
  chained,
  type Check,
  commandNeeds,
  type Commands,
  hasAny,
  ifKnown,
  needsFeature,
  on,
  type Parts,
  type RuleContext,
  rules,
  type U64,
  undecidable,
  unknown,
  vk,
  type VkAccelerationStructureTrianglesOpacityMicromapEXT,
  type VkMicromapBuildInfoEXT,
  type VkMicromapBuildSizesInfoEXT,
} from "@vklint/core";
import {
  BUILDS,
  buildsOf,
  checkGiven,
  dataIn,
  DEVICE_BUILDS,
  type Geometry,
  given,
  notGivenWithoutIndices,
  trianglesOf,
} from "../khr_acceleration_structure/build_command.ts";
import {
  addressNeedsReplay,
  checkGroupFeature,
  fitsInBuffer,
  notPartlyResident,
  replayOnGroup,
} from "../khr_acceleration_structure/creation.ts";
import {
  checkFormats,
  checkLevels,
  type Counted,
  FOUR_STATES,
  indexStrideFits,
  oneUsageList,
  strideOfIndices,
  TWO_STATES,
  usagesOf,
} from "../khr_acceleration_structure/micromap_usage.ts";
import { sizeAnswers } from "../khr_acceleration_structure/size_answers.ts";
import { checkScratchAligned } from "../khr_acceleration_structure/sizes.ts";
import {
  addressOf,
  addressSpan,
  checkBacked,
  checkHostVisible,
  checkSingleInstance,
  spanOf,
  type StoredCheck,
} from "../khr_acceleration_structure/storage.ts";
import { checkAligned, isIndexed, knownIndexType } from "../vulkan/acceleration_structures/checks.ts";
import { construct, constructedBySubmit } from "../vulkan/acceleration_structures/construction.ts";
import { overlap, type Span } from "../vulkan/acceleration_structures/spans.ts";
import { invalidHandle } from "../vulkan/descriptors/types.ts";
import { checkAddressRange, checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { type AddressInput, addressInputs } from "../vulkan/memory/address_inputs.ts";
import { needsUsage } from "../vulkan/resources/facts.ts";

type Info = VkMicromapBuildInfoEXT;
type Builds = Commands[typeof MICROMAP_BUILDS[number]];
type Role = "dstMicromap" | "scratchData";

const MICROMAP_BUILDS = ["vkCmdBuildMicromapsEXT", "vkBuildMicromapsEXT"] as const;
const INPUTS = ["data", "triangleArray"] as const;
const FEATURE = "VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap";
const KHR_FEATURE = "VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap";
const OPACITY = vk.VK_MICROMAP_TYPE_OPACITY_MICROMAP_EXT;
const DISPLACEMENT = vk.VK_MICROMAP_TYPE_DISPLACEMENT_MICROMAP_NV;
const DATA_UPDATE = vk.VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_DATA_UPDATE_BIT_EXT;
const UPDATE = vk.VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_UPDATE_BIT_KHR;
const DISABLE = vk.VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DISABLE_OPACITY_MICROMAPS_BIT_KHR;
const IN_MEMORY = "the triangles are in memory";

const hasFeature = commandNeeds(FEATURE);
const answers = sizeAnswers<VkMicromapBuildSizesInfoEXT>();
const reads = constructedBySubmit(DEVICE_BUILDS.map(unbuiltVuid));

function unbuiltVuid(command: string): string {
  return `VUID-${command}-micromap-11632`;
}

function attachmentOf(geometry: Geometry): VkAccelerationStructureTrianglesOpacityMicromapEXT | null | undefined {
  const triangles = trianglesOf(geometry);
  return triangles && chained(triangles, "VkAccelerationStructureTrianglesOpacityMicromapEXT");
}

const INDICES = dataIn(attachmentOf, "indexBuffer", isIndexed);
const UNUSED_INDICES = dataIn(attachmentOf, "indexBuffer", (attachment) => !isIndexed(attachment));

function keyOf(buildType: number, info: Info): string {
  return `${buildType} ${info.type} ${info.flags} ${
    usagesOf(info).map((u) => [u.count, u.subdivisionLevel, u.format])
  }`;
}

/** The sizes that the program was told for the same usage counts. */
function sizesOf(c: CallContext, info: Info): VkMicromapBuildSizesInfoEXT {
  const type = c.command === "vkBuildMicromapsEXT"
    ? vk.VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_KHR
    : vk.VK_ACCELERATION_STRUCTURE_BUILD_TYPE_DEVICE_KHR;
  return answers.find(c, keyOf(type, info)) ??
    answers.find(c, keyOf(vk.VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_OR_DEVICE_KHR, info)) ??
    unknown("build sizes that were not asked for");
}

function eachInfo(check: (info: Info, c: RuleContext, index: number, all: readonly Info[]) => unknown): Check<Builds> {
  return ({ pInfos }, c) => pInfos.forEach((info, i) => c.within(info, () => check(info, c, i, pInfos)));
}

function destination(check: StoredCheck): Check<Builds> {
  return eachInfo(({ dstMicromap }, c) => dstMicromap?.alive && check(c, "dstMicromap", dstMicromap));
}

function addresses(
  members: readonly (typeof INPUTS[number])[],
  check: (c: RuleContext, path: string, address: U64) => unknown,
): Check<Builds> {
  return eachInfo((info, c) => members.forEach((member) => check(c, member, addressOf(info[member]))));
}

function scratch(check: (c: RuleContext, path: string, address: U64, size: U64) => unknown): Check<Builds> {
  return eachInfo((info, c) => {
    const size = sizesOf(c, info).buildScratchSize;
    if (size > 0) check(c, "scratchData", addressOf(info.scratchData), size);
  });
}

function accessed(c: CallContext, info: Info, role: Role): Span | null {
  const sizes = ifKnown(() => sizesOf(c, info));
  if (role === "dstMicromap") return spanOf(info.dstMicromap, sizes?.micromapSize ?? 1);
  return addressSpan(c, addressOf(info.scratchData), sizes?.buildScratchSize ?? 0);
}

function apart(role: Role, otherRole: Role): Check<Builds> {
  return eachInfo((info, c, index, all) => {
    const span = accessed(c, info, role);
    const other = all.findIndex((each, i) =>
      (role !== otherRole || i < index) && overlap(span, accessed(c, each, otherRole))
    );
    if (other >= 0) c.fail(role, `shares bytes of ${span!.memory} with pInfos[${other}].${otherRole}`);
  });
}

/** The five rules of usage counts, which builds and attachments have under different numbers. */
function usageRules<Subject extends Counted>(
  typeOf: (subject: Subject) => number | undefined,
  keys: readonly string[],
): Record<string, Check<Subject>> {
  const checks: readonly (readonly [type: number, check: (c: RuleContext, counted: Counted) => void])[] = [
    [OPACITY, (c, counted) => checkFormats(c, counted, [TWO_STATES, FOUR_STATES], "a VkOpacityMicromapFormatEXT")],
    [
      OPACITY,
      (c, counted) =>
        checkLevels(
          c,
          counted,
          TWO_STATES,
          "VkPhysicalDeviceOpacityMicromapPropertiesEXT.maxOpacity2StateSubdivisionLevel",
        ),
    ],
    [
      OPACITY,
      (c, counted) =>
        checkLevels(
          c,
          counted,
          FOUR_STATES,
          "VkPhysicalDeviceOpacityMicromapPropertiesEXT.maxOpacity4StateSubdivisionLevel",
        ),
    ],
    [DISPLACEMENT, (c, counted) =>
      checkFormats(c, counted, [
        vk.VK_DISPLACEMENT_MICROMAP_FORMAT_64_TRIANGLES_64_BYTES_NV,
        vk.VK_DISPLACEMENT_MICROMAP_FORMAT_256_TRIANGLES_128_BYTES_NV,
        vk.VK_DISPLACEMENT_MICROMAP_FORMAT_1024_TRIANGLES_128_BYTES_NV,
      ], "a VkDisplacementMicromapFormatNV")],
    [DISPLACEMENT, (c, counted) => checkLevels(c, counted, null, "maxDisplacementMicromapSubdivisionLevel")],
  ];
  return Object.fromEntries(
    checks.map((
      [type, check],
      i,
    ) => [keys[i], (subject: Subject, c: RuleContext) => typeOf(subject) === type && check(c, subject)]),
  );
}

export const builds: Parts = [
  rules([
    "vkCreateMicromapEXT",
    "vkDestroyMicromapEXT",
    "vkGetMicromapBuildSizesEXT",
    "vkGetDeviceMicromapCompatibilityEXT",
  ], {
    "micromap-11615": hasFeature,
    "micromap-11618": hasFeature,
    "micromap-11619": hasFeature,
    "micromap-11666": hasFeature,
    "device-07440": checkGroupFeature,
  }),
  rules("VkMicromapCreateInfoEXT", {
    "deviceAddress-07433": addressNeedsReplay,
    "micromapCaptureReplay-11616": needsFeature(
      "createFlags",
      "micromapCaptureReplay",
      hasAny(vk.VK_MICROMAP_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_EXT),
    ),
    "bufferDeviceAddressMultiDevice-11617": replayOnGroup,
    "buffer-07435": needsUsage("buffer", vk.VK_BUFFER_USAGE_MICROMAP_STORAGE_BIT_EXT),
    "buffer-07436": notPartlyResident,
    "offset-07437": fitsInBuffer,
    "offset-07438": alignedTo("offset", 256),
  }),
  on("vkCreateMicromapEXT", ({ pMicromap, pCreateInfo }) => pMicromap.hold(pCreateInfo.buffer)),
  rules("VkMicromapBuildInfoEXT", {
    "pUsageCounts-07516": oneUsageList,
    ...usageRules<Info>(({ type }) => type, [
      "format-11652",
      "subdivisionLevel-11654",
      "subdivisionLevel-11655",
      "format-11653",
      "subdivisionLevel-11656",
    ]),
  }),
  rules(MICROMAP_BUILDS, {
    "micromap-11648": hasFeature,
    "micromapHostCommands-07555": commandNeeds("micromapHostCommands"),
    "pInfos-07461": eachInfo((info, c) => {
      const [has, needs] = info.dstMicromap?.alive
        ? [info.dstMicromap.info.size, sizesOf(c, info).micromapSize]
        : [0, 0];
      if (has < needs) c.fail("dstMicromap", `has ${has} bytes, but the build needs ${needs}`);
    }),
    "mode-07462": eachInfo(({ mode }, c) =>
      !c.gpu.accepts("VkBuildMicromapModeEXT", mode) && c.fail("mode", "is not a build mode")
    ),
    "dstMicromap-07463": eachInfo(({ dstMicromap }, c) =>
      !dstMicromap?.alive && c.fail("dstMicromap", invalidHandle(dstMicromap, "VkMicromapEXT"))
    ),
    "pInfos-07464": eachInfo(({ dstMicromap, type }, c) =>
      dstMicromap?.alive && dstMicromap.info.type !== type && c.fail("type", `differs from that of ${dstMicromap}`)
    ),
    "pInfos-07508": destination(checkBacked),
    "pInfos-07552": destination(checkHostVisible),
    "pInfos-07557": destination(checkSingleInstance),
    "pInfos-07509": scratch(checkAddressRange),
    "pInfos-07511": scratch((c, path, address) =>
      checkAddressUsage(c, path, address, vk.VK_BUFFER_USAGE_2_STORAGE_BUFFER_BIT)
    ),
    "pInfos-07512": scratch(checkGiven),
    "pInfos-07556": scratch(checkGiven),
    "pInfos-07514": eachInfo(({ scratchData }, c) => checkScratchAligned(c, addressOf(scratchData))),
    "data-07510": addresses(
      INPUTS,
      (c, path, address) =>
        checkAddressUsage(c, path, address, vk.VK_BUFFER_USAGE_2_MICROMAP_BUILD_INPUT_READ_ONLY_BIT_EXT),
    ),
    "pInfos-07515": addresses(INPUTS, (c, path, address) => checkAligned(c, path, address, 256)),
    "pInfos-10896": addresses(["data"], checkGiven),
    "pInfos-07553": addresses(["data"], checkGiven),
    "pInfos-10897": addresses(["triangleArray"], checkGiven),
    "pInfos-07554": addresses(["triangleArray"], checkGiven),
    "dstMicromap-11649": apart("dstMicromap", "dstMicromap"),
    "dstMicromap-11667": apart("dstMicromap", "dstMicromap"),
    "dstMicromap-11650": apart("dstMicromap", "scratchData"),
    "scratchData-11651": apart("scratchData", "scratchData"),
  }),
  addressInputs(
    "vkCmdBuildMicromapsEXT",
    ({ pInfos }, c) =>
      pInfos.flatMap((info) =>
        (ifKnown(() => sizesOf(c, info).buildScratchSize) ? [...INPUTS, "scratchData"] as const : INPUTS)
          .map((member): AddressInput => [member, addressOf(info[member]), info])
      ),
  ),
  on(
    "vkGetMicromapBuildSizesEXT",
    (args, c) => ifKnown(() => answers.keep(c, keyOf(args.buildType, args.pBuildInfo), { ...args.pSizeInfo })),
  ),
  on(MICROMAP_BUILDS, ({ pInfos }, c) => {
    for (const { dstMicromap, type, flags } of pInfos) {
      construct(c, dstMicromap, { site: c.site, type, flags, geometries: [] });
      if (dstMicromap?.alive && c.command === "vkCmdBuildMicromapsEXT") c.recording.use(dstMicromap, c.site);
    }
  }),
  undecidable("VkMicromapBuildInfoEXT", {
    "format-11657": IN_MEMORY,
    "format-11658": IN_MEMORY,
    "subdivisionLevel-11659": IN_MEMORY,
    "subdivisionLevel-11660": IN_MEMORY,
    "subdivisionLevel-11661": IN_MEMORY,
  }),
  rules("VkAccelerationStructureBuildGeometryInfoKHR", {
    "flags-11558": ({ flags }, c) =>
      flags & UPDATE && flags & DATA_UPDATE && c.fail("flags", "allows both kinds of micromap update"),
    "flags-11709": needsFeature("flags", FEATURE, hasAny(DATA_UPDATE)),
    "flags-11710": needsFeature("flags", [FEATURE, KHR_FEATURE], hasAny(UPDATE)),
    "flags-11711": needsFeature("flags", [FEATURE, KHR_FEATURE], hasAny(DISABLE)),
  }),
  rules("VkAccelerationStructureTrianglesOpacityMicromapEXT", {
    "pUsageCounts-07335": oneUsageList,
    "indexType-10719": knownIndexType,
    "indexType-10722": strideOfIndices,
    "indexType-10723": indexStrideFits,
    ...usageRules<VkAccelerationStructureTrianglesOpacityMicromapEXT>(({ micromap }) => micromap?.info.type, [
      "format-11679",
      "subdivisionLevel-11680",
      "subdivisionLevel-11681",
      "format-11682",
      "subdivisionLevel-11683",
    ]),
  }),
  rules(BUILDS, {
    "pInfos-10904": notGivenWithoutIndices(UNUSED_INDICES),
    "pInfos-10892": notGivenWithoutIndices(UNUSED_INDICES),
    "pInfos-10905": given(INDICES),
    "pInfos-11821": given(INDICES),
  }),
  reads.part,
  on(DEVICE_BUILDS, (_, c) => {
    for (const { geometry } of buildsOf(c).flatMap(({ geometries }) => geometries)) {
      const object = attachmentOf(geometry)?.micromap;
      if (object) reads.note(c.recording, { object, site: c.site, vuid: unbuiltVuid(c.command) });
    }
  }),
];
