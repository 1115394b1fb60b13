import { append, before, replace, set, without } from "@vklint/core/testing";
import { features, link } from "../vulkan/_fixtures.ts";
import {
  at,
  BUILD,
  build,
  built,
  freeStorage,
  inDeviceMemory,
  inHostMemory,
  INPUT,
  NONE,
  NOWHERE,
  onGroup,
  onHost,
  PLAIN,
  renamed,
  SCRATCH,
  STORAGE,
  structure,
  submit,
  TRIANGLES,
} from "../khr_acceleration_structure/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { createBuffer } from "../vulkan/resources/_fixtures.ts";
import { BUILD_MICROMAPS, FEATURE, micromapDevice, micromapInfo, oneMicromap, USAGE } from "./_fixtures.ts";
import { extOpacityMicromap } from "./mod.ts";

const suite = { plugins: [extOpacityMicromap], device: micromapDevice };
const DISPLACEMENT = "VK_MICROMAP_TYPE_DISPLACEMENT_MICROMAP_NV";
const made = editor("vkCreateMicromapEXT", "pCreateInfo");
const filled = editor(BUILD_MICROMAPS, "pInfos[0]");
const sizeQuery = {
  vkGetMicromapBuildSizesEXT: {
    buildType: 2,
    pBuildInfo: micromapInfo(),
    pSizeInfo: { micromapSize: 512, buildScratchSize: 256 },
  },
};
const sizes = editor("vkGetMicromapBuildSizesEXT", "pSizeInfo");
const second = (more) =>
  set(BUILD_MICROMAPS, {
    "pInfos[1]": micromapInfo({ dstMicromap: "spare", scratchData: at(SCRATCH + 256), ...more }),
  });

Deno.test("a micromap lies in a buffer that suits it", () => {
  const withoutAddresses = {
    calls: (calls) => calls.filter((call) => !call.vkGetBufferDeviceAddress && !call[BUILD_MICROMAPS]),
  };
  const replay = made({ createFlags: 1 });
  const lastUses = append({
    vkGetDeviceMicromapCompatibilityEXT: { pVersionInfo: { pVersionData: new Uint8Array(32) } },
  }, { vkDestroyMicromapEXT: { micromap: "spare" } });
  assertCases({
    ...suite,
    valid: [oneMicromap],
    cases: [
      [
        [
          "vkCreateMicromapEXT-micromap-11615",
          "vkCreateMicromapEXT-micromap-11615",
          "vkCmdBuildMicromapsEXT-micromap-11648",
          "vkGetMicromapBuildSizesEXT-micromap-11618",
          "vkDestroyMicromapEXT-micromap-11619",
          "vkGetDeviceMicromapCompatibilityEXT-micromap-11666",
        ],
        append(sizeQuery),
        lastUses,
        without(FEATURE),
      ],
      ["VkMicromapCreateInfoEXT-deviceAddress-07433 pCreateInfo->deviceAddress", made({ deviceAddress: STORAGE })],
      ["VkMicromapCreateInfoEXT-micromapCaptureReplay-11616 pCreateInfo->createFlags", replay],
      [
        [
          "VkMicromapCreateInfoEXT-bufferDeviceAddressMultiDevice-11617 pCreateInfo",
          "vkGetMicromapBuildSizesEXT-device-07440",
        ],
        replay,
        features("micromapCaptureReplay"),
        append(sizeQuery),
        ...onGroup,
        without("bufferDeviceAddressMultiDevice"),
        withoutAddresses,
      ],
      ["VkMicromapCreateInfoEXT-buffer-07435 pCreateInfo->buffer", made({ buffer: "plain" })],
      [
        "VkMicromapCreateInfoEXT-buffer-07436 pCreateInfo->buffer",
        features("sparseBinding", "sparseResidencyBuffer"),
        before("vkCreateMicromapEXT", createBuffer("sparse", { size: 4096, flags: 3, usage: 0x100_0000 })),
        made({ buffer: "sparse" }),
      ],
      ["VkMicromapCreateInfoEXT-offset-07437 pCreateInfo->size", made({ size: 2049 })],
      ["VkMicromapCreateInfoEXT-offset-07438 pCreateInfo->offset", made({ offset: 128 })],
    ],
  });
});

Deno.test("a micromap is built from sound counts and addresses", () => {
  const usage = (members) => filled({ "pUsageCounts[0]": { ...USAGE, ...members } });
  const displacing = [made({ type: DISPLACEMENT }), filled({ type: DISPLACEMENT })];
  assertCases({
    ...suite,
    valid: [sizeQuery, oneMicromap],
    cases: [
      ["VkMicromapBuildInfoEXT-pUsageCounts-07516 pInfos[0].ppUsageCounts", filled({ ppUsageCounts: [[USAGE]] })],
      [[], filled({ pUsageCounts: null, ppUsageCounts: [[USAGE]] })],
      ["VkMicromapBuildInfoEXT-format-11652 pInfos[0].pUsageCounts[0].format", usage({ format: 3 })],
      [
        "VkMicromapBuildInfoEXT-subdivisionLevel-11654 pInfos[0].pUsageCounts[0].subdivisionLevel",
        usage({ subdivisionLevel: 5 }),
      ],
      [
        "VkMicromapBuildInfoEXT-subdivisionLevel-11655 pInfos[0].pUsageCounts[0].subdivisionLevel",
        usage({ format: 2, subdivisionLevel: 4 }),
      ],
      ["VkMicromapBuildInfoEXT-format-11653 pInfos[0].pUsageCounts[0].format", ...displacing, usage({ format: 4 })],
      [
        "VkMicromapBuildInfoEXT-subdivisionLevel-11656 pInfos[0].pUsageCounts[0].subdivisionLevel",
        ...displacing,
        usage({ subdivisionLevel: 3 }),
      ],
      ["vkCmdBuildMicromapsEXT-pInfos-07461 pInfos[0].dstMicromap", sizes({ micromapSize: 513 })],
      [[], sizes({ micromapSize: 513 }), usage({ count: 3 })],
      ["vkCmdBuildMicromapsEXT-mode-07462 pInfos[0].mode", filled({ mode: 7 })],
      ["vkCmdBuildMicromapsEXT-dstMicromap-07463 pInfos[0].dstMicromap", filled({ dstMicromap: null })],
      ["vkCmdBuildMicromapsEXT-pInfos-07464 pInfos[0].type", filled({ type: DISPLACEMENT })],
      ["vkCmdBuildMicromapsEXT-pInfos-07508 pInfos[0].dstMicromap", before(BUILD_MICROMAPS, freeStorage)],
      ["vkCmdBuildMicromapsEXT-pInfos-07509 pInfos[0].scratchData", filled({ scratchData: at(SCRATCH + 3968) })],
      ["vkCmdBuildMicromapsEXT-pInfos-07511 pInfos[0].scratchData", filled({ scratchData: at(PLAIN) })],
      ["vkCmdBuildMicromapsEXT-pInfos-07512 pInfos[0].scratchData", filled({ scratchData: at(0) })],
      [[], filled({ scratchData: at(0) }), sizes({ buildScratchSize: 0 })],
      ["vkCmdBuildMicromapsEXT-pInfos-07514 pInfos[0].scratchData", filled({ scratchData: at(SCRATCH + 64) })],
      ["vkCmdBuildMicromapsEXT-data-07510 pInfos[0].data", filled({ data: at(PLAIN) })],
      ["vkCmdBuildMicromapsEXT-pInfos-07515 pInfos[0].triangleArray", filled({ triangleArray: at(INPUT + 128) })],
      ["vkCmdBuildMicromapsEXT-pInfos-10896 pInfos[0].data", filled({ data: at(0) })],
      ["vkCmdBuildMicromapsEXT-pInfos-10897 pInfos[0].triangleArray", filled({ triangleArray: at(0) })],
      ["VkDeviceAddress-size-11364 pInfos[0].data", filled({ data: at(NOWHERE) })],
      [[], second()],
      ["vkCmdBuildMicromapsEXT-dstMicromap-11649 pInfos[1].dstMicromap", second({ dstMicromap: "micromap" })],
      ["vkCmdBuildMicromapsEXT-dstMicromap-11650 pInfos[0].dstMicromap", filled({ scratchData: at(STORAGE + 2304) })],
      ["vkCmdBuildMicromapsEXT-scratchData-11651 pInfos[1].scratchData", second({ scratchData: at(SCRATCH + 128) })],
    ],
  });
});

Deno.test("a build of micromaps on the host has memory that the host can reach", () => {
  const moved = renamed(BUILD_MICROMAPS, "vkBuildMicromapsEXT");
  assertCases({
    ...suite,
    valid: inHostMemory([sizeQuery, oneMicromap]),
    cases: [
      [[], moved],
      ["vkBuildMicromapsEXT-micromapHostCommands-07555", without("micromapHostCommands"), moved],
      ["vkBuildMicromapsEXT-pInfos-07552 pInfos[0].dstMicromap", inDeviceMemory, moved],
      ["vkBuildMicromapsEXT-pInfos-07557 pInfos[0].dstMicromap", ...onGroup, moved],
      ["vkBuildMicromapsEXT-pInfos-07556 pInfos[0].scratchData", filled({ scratchData: at(0) }), moved],
      ["vkBuildMicromapsEXT-pInfos-07553 pInfos[0].data", filled({ data: at(0) }), moved],
      ["vkBuildMicromapsEXT-pInfos-07554 pInfos[0].triangleArray", filled({ triangleArray: at(0) }), moved],
      ["vkBuildMicromapsEXT-dstMicromap-11667 pInfos[1].dstMicromap", second({ dstMicromap: "micromap" }), moved],
    ],
  });
});

Deno.test("triangles attach a micromap that was built", () => {
  const attachment = link("VkAccelerationStructureTrianglesOpacityMicromapEXT", {
    indexType: "VK_INDEX_TYPE_UINT16",
    indexBuffer: at(INPUT),
    indexStride: 2,
    pUsageCounts: [USAGE],
    micromap: "micromap",
  });
  const attached = editor(BUILD, "pInfos[0].pGeometries[0].geometry.triangles.pNext");
  const usage = (members) => attached({ "pUsageCounts[0]": { ...USAGE, ...members } });
  const displacing = [made({ type: DISPLACEMENT }), filled({ type: DISPLACEMENT })];
  const [UPDATES, DISABLES, DATA_UPDATES] = [0x40, 0x80, 0x100];
  const noMicromaps = [
    without(FEATURE),
    replace(BUILD_MICROMAPS),
    replace("vkCreateMicromapEXT"),
    replace("vkCreateMicromapEXT"),
    attached({ micromap: null }),
  ];
  const geometry = { geometry: { triangles: { ...TRIANGLES.geometry.triangles, pNext: attachment } } };
  assertCases({
    ...suite,
    valid: [oneMicromap, structure("structure"), build({ pGeometries: [geometry] }), submit],
    cases: [
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-flags-11558 pInfos[0].flags",
        built({ flags: UPDATES | DATA_UPDATES }),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-flags-11709 pInfos[0].flags",
        built({ flags: DATA_UPDATES }),
        ...noMicromaps,
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-flags-11710 pInfos[0].flags",
        built({ flags: UPDATES }),
        ...noMicromaps,
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-flags-11711 pInfos[0].flags",
        built({ flags: DISABLES }),
        ...noMicromaps,
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-pUsageCounts-07335 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.ppUsageCounts",
        attached({ ppUsageCounts: [[USAGE]] }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-indexType-10719 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexType",
        attached({ indexType: "VK_INDEX_TYPE_UINT8" }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-indexType-10722 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexStride",
        attached({ indexStride: 3 }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-indexType-10723 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexStride",
        attached({ indexStride: 2 ** 32 }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-format-11679 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].format",
        usage({ format: 3 }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-subdivisionLevel-11680 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].subdivisionLevel",
        usage({ subdivisionLevel: 5 }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-subdivisionLevel-11681 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].subdivisionLevel",
        usage({ format: 2, subdivisionLevel: 4 }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-format-11682 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].format",
        ...displacing,
        usage({ format: 4 }),
      ],
      [
        "VkAccelerationStructureTrianglesOpacityMicromapEXT-subdivisionLevel-11683 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.pUsageCounts[0].subdivisionLevel",
        ...displacing,
        usage({ subdivisionLevel: 3 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-10904 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexBuffer",
        attached({ indexType: NONE }),
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-10892 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexBuffer",
        attached({ indexType: NONE }),
        ...onHost,
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-10905 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexBuffer",
        attached({ indexBuffer: at(0) }),
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11821 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureTrianglesOpacityMicromapEXT>.indexBuffer",
        attached({ indexBuffer: at(0) }),
        ...onHost,
      ],
      ["vkCmdBuildAccelerationStructuresKHR-micromap-11632 pSubmits[0].pCommandBuffers[0]", replace(BUILD_MICROMAPS)],
    ],
  });
});
