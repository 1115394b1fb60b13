import { after, append, before, replace, set, without } from "@vklint/core/testing";
import { protectedPool } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import {
  askSizes,
  at,
  atAddress,
  boxes,
  BUILD,
  build,
  buildInfo,
  built,
  created,
  device,
  freeStorage,
  GENERIC,
  geometries,
  inDeviceMemory,
  INPUT,
  instances,
  NONE,
  NOWHERE,
  oneBuild,
  onGroup,
  onHost,
  PLAIN,
  ranged,
  SCRATCH,
  SIZES,
  STORAGE,
  submit,
  TOP,
  topLevel,
  TRIANGLES,
  triangles,
  UPDATE,
} from "./_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const INDIRECT = "vkCmdBuildAccelerationStructuresIndirectKHR";
const suite = { plugins: [khrAccelerationStructure], device, valid: oneBuild };
const unindexed = triangles({ indexType: NONE });
const destroy = (accelerationStructure) => ({ vkDestroyAccelerationStructureKHR: { accelerationStructure } });
const second = (more) =>
  replace(BUILD, build({}, { dstAccelerationStructure: "other", scratchData: at(SCRATCH + 1024), ...more }));
const otherAt = (offset) => set("vkCreateAccelerationStructureKHR:other", { "pCreateInfo.offset": offset });

Deno.test("a build writes structures that exist, fit and lie apart", () =>
  assertCases({
    ...suite,
    cases: [
      [[
        "vkCreateAccelerationStructureKHR-accelerationStructure-03611",
        "vkCreateAccelerationStructureKHR-accelerationStructure-03611",
        "vkCmdBuildAccelerationStructuresKHR-accelerationStructure-08923",
      ], without("accelerationStructure")],
      ["vkCmdBuildAccelerationStructuresKHR-commandBuffer-09547 commandBuffer", ...protectedPool],
      ["vkCmdBuildAccelerationStructuresKHR-mode-04628 pInfos[0].mode", built({ mode: 7 })],
      [
        "vkCmdBuildAccelerationStructuresKHR-srcAccelerationStructure-04629 pInfos[0].srcAccelerationStructure",
        before(BUILD, destroy("other")),
        built({ srcAccelerationStructure: "other" }),
      ],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-04630 pInfos[0].srcAccelerationStructure", built({ mode: 1 })],
      [
        "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03800 pInfos[0].dstAccelerationStructure",
        built({ dstAccelerationStructure: null }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03699 pInfos[0].dstAccelerationStructure",
        ...topLevel,
        created({ type: 1 }),
      ],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03700 pInfos[0].dstAccelerationStructure", created({ type: TOP })],
      [[], created({ type: GENERIC })],
      [
        [
          "vkCmdBuildAccelerationStructuresKHR-pInfos-03707 pInfos[0].dstAccelerationStructure",
          "vkCmdBuildAccelerationStructuresKHR-pInfos-03708 pInfos[0].srcAccelerationStructure",
        ],
        append(freeStorage, { vkResetCommandBuffer: {} }, { vkBeginCommandBuffer: { pBeginInfo: {} } }, build(UPDATE)),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03707 pInfos[0].dstAccelerationStructure",
        atAddress("structure"),
        before(BUILD, { vkDestroyBuffer: { buffer: "storage" } }),
      ],
      [
        "vkDestroyAccelerationStructureKHR-accelerationStructure-02442 accelerationStructure",
        append(submit, destroy("structure")),
      ],
      ["vkDestroyBuffer-buffer-00922 buffer", append(submit, { vkDestroyBuffer: { buffer: "storage" } })],
      [
        "vkDestroyBuffer-buffer-00922 buffer",
        atAddress("structure"),
        append(submit, { vkDestroyBuffer: { buffer: "storage" } }),
      ],
      [[], askSizes, second({})],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03403 pInfos[1].srcAccelerationStructure", second(UPDATE)],
      [
        "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03698 pInfos[1].dstAccelerationStructure",
        second({ dstAccelerationStructure: "structure" }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03702 pInfos[1].dstAccelerationStructure",
        askSizes,
        second({}),
        otherAt(256),
      ],
      [[], second({}), otherAt(256)],
      [
        [
          "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03701 pInfos[0].dstAccelerationStructure",
          "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03702 pInfos[1].dstAccelerationStructure",
        ],
        second({ ...UPDATE, srcAccelerationStructure: "other" }),
        otherAt(0),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-dstAccelerationStructure-03703 pInfos[0].dstAccelerationStructure",
        askSizes,
        built({ scratchData: at(STORAGE + 256) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-scratchData-03704 pInfos[1].scratchData",
        askSizes,
        second({ scratchData: at(SCRATCH + 128) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-scratchData-03705 pInfos[0].scratchData",
        askSizes,
        append(build({ ...UPDATE, dstAccelerationStructure: "other", scratchData: at(STORAGE) })),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03668 pInfos[0].dstAccelerationStructure",
        otherAt(256),
        append(build({ ...UPDATE, dstAccelerationStructure: "other" })),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-10126 pInfos[0].dstAccelerationStructure",
        askSizes,
        created({ size: 256 }),
      ],
      [[], askSizes, created({ size: 256 }), ranged({ primitiveCount: 1 })],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03710 pInfos[0].scratchData",
        built({ scratchData: at(SCRATCH + 64) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-12258 pInfos[0].scratchData",
        askSizes,
        built({ scratchData: at(SCRATCH + 3968) }),
      ],
      [[], askSizes, append(build({ ...UPDATE, scratchData: at(SCRATCH + 3968) }))],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-12259 pInfos[0].scratchData",
        askSizes,
        set(SIZES, { "pSizeInfo.updateScratchSize": 8192 }),
        append(build(UPDATE)),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-12261 pInfos[0].scratchData",
        askSizes,
        built({ scratchData: at(PLAIN) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-12260 pInfos[0].scratchData",
        askSizes,
        append(build({ ...UPDATE, scratchData: at(0) })),
      ],
      [[], askSizes, set(SIZES, { "pSizeInfo.buildScratchSize": 0 }), built({ scratchData: at(0) })],
    ],
  }));

Deno.test("an update describes what was built", () => {
  const first = editor(`${BUILD}#0`, "pInfos[0]");
  const inNextRecording = after(`${BUILD}#0`, submit, { vkQueueWaitIdle: {} }, {
    vkBeginCommandBuffer: { pBeginInfo: {} },
  });
  const alsoBuilt = (commandBuffer) =>
    before(`${BUILD}#0`, { vkBeginCommandBuffer: { commandBuffer, pBeginInfo: {} } }, {
      [BUILD]: { ...build({ flags: 1 })[BUILD], commandBuffer },
    });
  assertCases({
    ...suite,
    valid: [oneBuild, build(UPDATE)],
    cases: [
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03667 pInfos[0].srcAccelerationStructure",
        first({ flags: 0 }),
        built({ flags: 0 }),
      ],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03758 pInfos[0].geometryCount", geometries(TRIANGLES, TRIANGLES)],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03759 pInfos[0].flags", built({ flags: 1 })],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03759 pInfos[0].flags", built({ flags: 1 }), inNextRecording],
      ["vkCmdBuildAccelerationStructuresKHR-pInfos-03759 pInfos[0].flags", built({ flags: 1 }), alsoBuilt("cb2")],
      [[], built({ flags: 1 }), inNextRecording, alsoBuilt("cb2")],
      [[], built({ flags: 1 }), replace(`${BUILD}#0`)],
      [
        [
          "vkCmdBuildAccelerationStructuresKHR-pInfos-03760 pInfos[0].type",
          "vkCmdBuildAccelerationStructuresKHR-pInfos-03761 pInfos[0].pGeometries[0].geometryType",
        ],
        ...topLevel,
        created({ type: GENERIC }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03762 pInfos[0].pGeometries[0].flags",
        built({ "pGeometries[0].flags": 1 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03763 pInfos[0].pGeometries[0].geometry.triangles.vertexFormat",
        triangles({ vertexFormat: "VK_FORMAT_R16G16_SFLOAT" }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03764 pInfos[0].pGeometries[0].geometry.triangles.maxVertex",
        triangles({ maxVertex: 6 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03765 pInfos[0].pGeometries[0].geometry.triangles.indexType",
        unindexed,
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03766 pInfos[0].pGeometries[0].geometry.triangles.transformData",
        triangles({ transformData: at(INPUT) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-03767 pInfos[0].pGeometries[0].geometry.triangles.transformData",
        first({ "pGeometries[0].geometry.triangles.transformData": at(INPUT) }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-primitiveCount-03769 ppBuildRangeInfos[0][0].primitiveCount",
        ranged({ primitiveCount: 1 }),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-primitiveCount-03769 ppBuildRangeInfos[0][0].primitiveCount",
        built({ dstAccelerationStructure: "other" }),
        append(build({ ...UPDATE, srcAccelerationStructure: "other" })),
        ranged({ primitiveCount: 1 }),
      ],
    ],
  });
});

Deno.test("an indirect build has its ranges in an indirect buffer", () =>
  assertCases({
    ...suite,
    valid: [oneBuild, {
      [INDIRECT]: {
        pInfos: [buildInfo()],
        pIndirectDeviceAddresses: [INPUT],
        pIndirectStrides: [16],
        ppMaxPrimitiveCounts: [[2]],
      },
    }],
    cases: [
      [
        "vkCmdBuildAccelerationStructuresIndirectKHR-accelerationStructureIndirectBuild-03650",
        without("accelerationStructureIndirectBuild"),
      ],
      [
        "vkCmdBuildAccelerationStructuresIndirectKHR-pIndirectDeviceAddresses-03646 pIndirectDeviceAddresses[0]",
        set(INDIRECT, { pIndirectDeviceAddresses: [INPUT + 4088] }),
      ],
      [
        "vkCmdBuildAccelerationStructuresIndirectKHR-pIndirectDeviceAddresses-03647 pIndirectDeviceAddresses[0]",
        set(INDIRECT, { pIndirectDeviceAddresses: [PLAIN] }),
      ],
      [
        "vkCmdBuildAccelerationStructuresIndirectKHR-pIndirectDeviceAddresses-03648 pIndirectDeviceAddresses[0]",
        set(INDIRECT, { pIndirectDeviceAddresses: [INPUT + 2] }),
      ],
      [
        "vkCmdBuildAccelerationStructuresIndirectKHR-pIndirectStrides-03787 pIndirectStrides[0]",
        set(INDIRECT, { pIndirectStrides: [18] }),
      ],
      [
        "vkCmdBuildAccelerationStructuresIndirectKHR-pInfos-03652 pInfos[0].dstAccelerationStructure",
        askSizes,
        created({ size: 256 }),
        replace(BUILD),
      ],
      [[], set(INDIRECT, { "pInfos[0].pGeometries[0].geometry.triangles.indexData": at(0) })],
    ],
  }));

Deno.test("a build on the host has memory that the host can reach", () => {
  const update = built(UPDATE);
  assertCases({
    ...suite,
    cases: [
      [[], triangles({ vertexData: { hostAddress: NOWHERE } }), ...onHost],
      [
        "vkBuildAccelerationStructuresKHR-accelerationStructureHostCommands-03581",
        ...onHost,
        without("accelerationStructureHostCommands"),
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11702 ppBuildRangeInfos[0]",
        set(BUILD, { ppBuildRangeInfos: [null] }),
        ...onHost,
      ],
      [
        [
          "vkBuildAccelerationStructuresKHR-pInfos-11703 pInfos[0].dstAccelerationStructure",
          "vkBuildAccelerationStructuresKHR-pInfos-11706 pInfos[0].srcAccelerationStructure",
        ],
        update,
        atAddress("structure"),
        ...onHost,
      ],
      [
        [
          "vkBuildAccelerationStructuresKHR-pInfos-03722 pInfos[0].dstAccelerationStructure",
          "vkBuildAccelerationStructuresKHR-pInfos-03723 pInfos[0].srcAccelerationStructure",
        ],
        update,
        ...onHost,
        inDeviceMemory,
      ],
      [
        [
          "vkBuildAccelerationStructuresKHR-pInfos-03775 pInfos[0].dstAccelerationStructure",
          "vkBuildAccelerationStructuresKHR-pInfos-03776 pInfos[0].srcAccelerationStructure",
        ],
        update,
        ...onHost,
        ...onGroup,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-03771 pInfos[0].pGeometries[0].geometry.triangles.vertexData",
        triangles({ vertexData: at(0) }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-03772 pInfos[0].pGeometries[0].geometry.triangles.indexData",
        triangles({ indexData: at(0) }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-03774 pInfos[0].pGeometries[0].geometry.aabbs.data",
        geometries(boxes(0)),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-03778 pInfos[0].pGeometries[0].geometry.instances.data",
        ...topLevel,
        geometries(instances(0)),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-12244 pInfos[0].scratchData",
        askSizes,
        built({ scratchData: at(0) }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-12245 pInfos[0].scratchData",
        askSizes,
        update,
        built({ scratchData: at(0) }),
        ...onHost,
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-03759 pInfos[0].flags",
        append(build({ ...UPDATE, flags: 1 })),
        ...onHost,
      ],
    ],
  });
});
