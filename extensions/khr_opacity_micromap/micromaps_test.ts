import { append, before, replace, set, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import {
  at,
  BOTTOM,
  buffers,
  BUILD,
  build,
  buildInfo,
  built,
  created,
  deviceWith,
  INPUT,
  NONE,
  onHost,
  PLAIN,
  SCRATCH,
  SIZES,
  structure,
  structureAtAddress,
  submit,
  TRIANGLES,
  triangles,
  UPDATE,
} from "../khr_acceleration_structure/_fixtures.ts";
import { beginCommands, RAY_TRACING_EXTENSIONS } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { khrOpacityMicromap } from "./mod.ts";

const FEATURE = "VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap";
const MICROMAP = "VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR";
const LOSSY = "VK_BUILD_ACCELERATION_STRUCTURE_MICROMAP_LOSSY_BIT_KHR";
const USAGE = { count: 4, subdivisionLevel: 2, format: 2 };
const suite = {
  plugins: [khrOpacityMicromap],
  device: deviceWith({
    extensions: [
      "VK_KHR_opacity_micromap",
      "VK_EXT_descriptor_buffer",
      "VK_NV_ray_tracing_motion_blur",
      ...RAY_TRACING_EXTENSIONS,
    ],
    features: [FEATURE],
    limits: {
      "VkPhysicalDeviceOpacityMicromapPropertiesKHR.maxOpacity2StateSubdivisionLevel": 4,
      "VkPhysicalDeviceOpacityMicromapPropertiesKHR.maxOpacity4StateSubdivisionLevel": 3,
      maxOpacityLossy4StateSubdivisionLevel: 5,
      maxMicromapTriangles: 8,
    },
  }),
};
const GEOMETRY = {
  geometryType: "VK_GEOMETRY_TYPE_MICROMAP_KHR",
  pNext: link("VkAccelerationStructureGeometryMicromapDataKHR", {
    pUsageCounts: [USAGE],
    data: INPUT,
    triangleArray: INPUT + 256,
    triangleArrayStride: 8,
  }),
};
const INFO = buildInfo({
  type: MICROMAP,
  flags: 0,
  dstAccelerationStructure: "micromap",
  pGeometries: [GEOMETRY],
  scratchData: at(SCRATCH + 1024),
});
const oneMicromap = [
  buffers,
  structure("structure"),
  structureAtAddress("micromap", 2048, { type: MICROMAP }),
  beginCommands,
  { [BUILD]: { pInfos: [INFO], ppBuildRangeInfos: [null] } },
];

Deno.test("a micromap is created and built as one", () => {
  const made = editor("vkCreateAccelerationStructure2KHR", "pCreateInfo");
  const geometry = editor(BUILD, "pInfos[0].pGeometries[0]");
  const data = editor(BUILD, "pInfos[0].pGeometries[0].pNext");
  const usage = (members) => data({ "pUsageCounts[0]": { ...USAGE, ...members } });
  const asking = (args) => append({ [SIZES]: { buildType: 1, pBuildInfo: INFO, ...args } });
  const indirect = {
    vkCmdBuildAccelerationStructuresIndirectKHR: {
      pInfos: [INFO],
      pIndirectDeviceAddresses: [INPUT],
      pIndirectStrides: [16],
      ppMaxPrimitiveCounts: [[1]],
    },
  };
  assertCases({
    ...suite,
    valid: oneMicromap,
    cases: [
      ["VkAccelerationStructureCreateInfoKHR-type-11600 pCreateInfo->type", created({ type: MICROMAP })],
      [[
        "VkAccelerationStructureCreateInfo2KHR-micromap-11609 pCreateInfo->type",
        "VkAccelerationStructureBuildGeometryInfoKHR-micromap-11559 pInfos[0].type",
      ], without(FEATURE)],
      [
        "VkAccelerationStructureCreateInfo2KHR-createFlags-11610 pCreateInfo->createFlags",
        made({ createFlags: "VK_ACCELERATION_STRUCTURE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT" }),
      ],
      [
        "VkAccelerationStructureCreateInfo2KHR-createFlags-11611 pCreateInfo->createFlags",
        made({ createFlags: "VK_ACCELERATION_STRUCTURE_CREATE_MOTION_BIT_NV" }),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-geometryCount-11560 pInfos[0].geometryCount",
        built({ "pGeometries[1]": GEOMETRY }),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-geometryType-11561 pInfos[0].pGeometries[0].geometryType",
        built({ pGeometries: [TRIANGLES] }),
      ],
      [[
        "VkAccelerationStructureBuildGeometryInfoKHR-geometryType-11707 pInfos[0].pGeometries[0].geometryType",
        "vkCmdBuildAccelerationStructuresKHR-ppBuildRangeInfos-11543 ppBuildRangeInfos[0]",
      ], built({ type: BOTTOM, dstAccelerationStructure: "structure" })],
      ["VkAccelerationStructureBuildGeometryInfoKHR-flags-11562 pInfos[0].flags", built({ flags: 1 })],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-type-11563 pInfos[0].flags",
        replace(BUILD, build({ flags: LOSSY })),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-format-11712 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.pUsageCounts[0].format",
        built({ flags: LOSSY }),
        usage({ format: 1 }),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-subdivisionLevel-11564 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.pUsageCounts[0].subdivisionLevel",
        usage({ subdivisionLevel: 4 }),
      ],
      [[], built({ flags: LOSSY }), usage({ subdivisionLevel: 5 })],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-subdivisionLevel-11565 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.pUsageCounts[0].subdivisionLevel",
        built({ flags: LOSSY }),
        usage({ subdivisionLevel: 6 }),
      ],
      ["VkAccelerationStructureGeometryKHR-micromap-11568 pInfos[0].pGeometries[0].pNext", geometry({ pNext: null })],
      ["VkAccelerationStructureGeometryKHR-flags-11569 pInfos[0].pGeometries[0].flags", geometry({ flags: 1 })],
      [
        "VkAccelerationStructureGeometryMicromapDataKHR-pUsageCounts-11642 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.ppUsageCounts",
        data({ ppUsageCounts: [[USAGE]] }),
      ],
      [
        "VkAccelerationStructureGeometryMicromapDataKHR-count-11643 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.usageCountsCount",
        usage({ count: 9 }),
      ],
      [
        "VkAccelerationStructureGeometryMicromapDataKHR-subdivisionLevel-11645 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.pUsageCounts[0].subdivisionLevel",
        usage({ format: 1, subdivisionLevel: 5 }),
      ],
      [
        "VkAccelerationStructureGeometryMicromapDataKHR-triangleArrayStride-11646 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.triangleArrayStride",
        data({ triangleArrayStride: 4 }),
      ],
      [
        "VkAccelerationStructureGeometryMicromapDataKHR-triangleArrayStride-11647 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.triangleArrayStride",
        data({ triangleArrayStride: 10 }),
      ],
      [[], asking({})],
      [
        "vkGetAccelerationStructureBuildSizesKHR-pMaxPrimitiveCounts-11613 pMaxPrimitiveCounts",
        asking({ pMaxPrimitiveCounts: [1] }),
      ],
      ["vkGetAccelerationStructureBuildSizesKHR-buildType-11614 buildType", asking({ buildType: 2 })],
      [
        "vkCmdBuildAccelerationStructuresKHR-ppBuildRangeInfos-11544 ppBuildRangeInfos[0]",
        set(BUILD, { ppBuildRangeInfos: [[{}]] }),
      ],
      [[
        "vkCmdBuildAccelerationStructuresKHR-mode-11545 pInfos[0].mode",
        "vkCmdBuildAccelerationStructuresKHR-pInfos-04630 pInfos[0].srcAccelerationStructure",
      ], built({ mode: 1 })],
      [
        "vkCmdBuildAccelerationStructuresKHR-srcAccelerationStructure-11546 pInfos[0].srcAccelerationStructure",
        built({ srcAccelerationStructure: "structure" }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-11547 pInfos[0].dstAccelerationStructure",
        built({ dstAccelerationStructure: "structure" }),
      ],
      ["vkCmdBuildAccelerationStructuresIndirectKHR-type-11557 pInfos[0].type", replace(BUILD, indirect)],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11550 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.data",
        data({ data: 0 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11551 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.data",
        data({ data: PLAIN }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11552 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.triangleArray",
        data({ triangleArray: INPUT + 64 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11554 pInfos[0].pGeometries[0].pNext<VkAccelerationStructureGeometryMicromapDataKHR>.triangleArray",
        data({ triangleArrayStride: 1024 }),
      ],
      [
        [
          "vkCmdCopyAccelerationStructureToMemoryKHR-pInfo-11699 pInfo->dst",
          "vkCmdCopyAccelerationStructureToMemoryKHR-pInfo-03740 pInfo->dst",
        ],
        append({
          vkCmdCopyAccelerationStructureToMemoryKHR: { pInfo: { src: "micromap", dst: at(INPUT + 64), mode: 2 } },
        }),
      ],
    ],
  });
});

Deno.test("triangles attach a micromap that was built, and keep it through updates", () => {
  const attachment = link("VkAccelerationStructureTrianglesOpacityMicromapKHR", {
    indexType: "VK_INDEX_TYPE_UINT16",
    indexBuffer: INPUT,
    indexStride: 2,
    micromap: "micromap",
  });
  const attaching = (pNext) => ({
    pGeometries: [{ geometry: { triangles: { ...TRIANGLES.geometry.triangles, pNext } } }],
  });
  const attached = editor(BUILD, "pInfos[0].pGeometries[0].geometry.triangles.pNext");
  const unindexed = attached({ indexType: NONE, indexBuffer: 0 });
  const updated = (pNext, more) => before("vkEndCommandBuffer", build({ ...UPDATE, ...attaching(pNext), ...more }));
  const twin = (offset) => before("vkBeginCommandBuffer", structureAtAddress("twin", offset, { type: MICROMAP }));
  const alongside = (dstAccelerationStructure) =>
    set(BUILD, { "pInfos[1]": { ...INFO, dstAccelerationStructure }, "ppBuildRangeInfos[1]": null });
  const swapping = (
    flags,
  ) => [twin(3072), alongside("twin"), built({ flags }), updated({ ...attachment, micromap: "twin" }, { flags })];
  assertCases({
    ...suite,
    valid: [oneMicromap, build(attaching(attachment)), submit],
    cases: [
      [[], attached({ indexType: "VK_INDEX_TYPE_UINT8" })],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapKHR-indexStride-11573 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexStride",
        attached({ indexStride: 3 }),
      ],
      [[
        "VkAccelerationStructureTrianglesOpacityMicromapKHR-indexStride-11574 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexStride",
        "vkCmdBuildAccelerationStructuresKHR-indexBuffer-11577 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexBuffer",
      ], attached({ indexStride: 2 ** 32 })],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapKHR-micromap-11579 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap",
        unindexed,
        attached({ micromap: null }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapKHR-indexBuffer-11571 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexBuffer",
        attached({ indexType: NONE }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapKHR-indexBuffer-11572 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.indexBuffer",
        attached({ indexBuffer: 0 }),
      ],
      [[], unindexed, attached({ baseTriangle: 2 })],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapKHR-geometry-11576 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.baseTriangle",
        unindexed,
        attached({ baseTriangle: 4 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-11548 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap",
        alongside("micromap"),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-11549 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap",
        twin(2048),
        alongside("twin"),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11624 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap",
        before(BUILD, build({})),
        attached({ micromap: "structure" }),
      ],
      [[], updated(attachment)],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11625 pInfos[0].pGeometries[0].geometry.triangles.pNext",
        updated(null),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11626 pInfos[0].pGeometries[0].geometry.triangles.pNext",
        attached({ micromap: null }),
        updated(attachment),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11627 pInfos[0].pGeometries[0].geometry.triangles.pNext",
        triangles({ pNext: null }),
        updated(attachment),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-micromap-11629 pInfos[0].pGeometries[0].geometry.triangles.pNext",
        ...swapping(0x1),
      ],
      [[], ...swapping(0x41)],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11705 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapKHR>.micromap",
        replace(`${BUILD}#0`),
        ...onHost,
      ],
      ["vkCmdBuildAccelerationStructuresKHR-micromap-11701 pSubmits[0].pCommandBuffers[0]", replace(`${BUILD}#0`)],
    ],
  });
});
