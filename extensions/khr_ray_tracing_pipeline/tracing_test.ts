import { before, set, without } from "@vklint/core/testing";
import { NOWHERE, placedBuffer, PLAIN } from "../khr_acceleration_structure/_fixtures.ts";
import { khrRayTracingMaintenance1 } from "../khr_ray_tracing_maintenance1/mod.ts";
import {
  beginCommands,
  bindPipeline,
  dynamic,
  flags2,
  info,
  pipelineObjects,
  protectedPool,
  RAY_TRACING_EXTENSIONS,
} from "../vulkan/pipelines/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { RAY_PIPELINE } from "./_fixtures.ts";

const MAKE = "vkCreateRayTracingPipelinesKHR";
const TRACE = "vkCmdTraceRaysKHR";
const INDIRECT = "vkCmdTraceRaysIndirectKHR";
const INDIRECT_2 = "vkCmdTraceRaysIndirect2KHR";
const TABLE = 0x50000;
const NAMES = ["Raygen", "Miss", "Hit", "Callable"].map((name) => `p${name}ShaderBindingTable`);
const tables = Object.fromEntries(
  NAMES.map((name, i) => [name, { deviceAddress: TABLE + 256 * i, stride: 32, size: 32 }]),
);
const [raygen, miss, hit, callable] = NAMES.map((name) => editor(TRACE, name));
const prepared = [
  pipelineObjects,
  placedBuffer("table", TABLE, 0x500),
  placedBuffer("plain", PLAIN, 0),
  { [MAKE]: { pCreateInfos: [RAY_PIPELINE], pPipelines: ["rays"] } },
  beginCommands,
  bindPipeline("rays", "RAY_TRACING_KHR"),
];
const suite = {
  plugins: [khrRayTracingMaintenance1],
  device: {
    extensions: [...RAY_TRACING_EXTENSIONS, "VK_KHR_ray_tracing_maintenance1", "VK_NV_ray_tracing_motion_blur"],
    features: [
      "rayTracingPipeline",
      "rayTracingPipelineTraceRaysIndirect",
      "rayTracingPipelineTraceRaysIndirect2",
      "bufferDeviceAddress",
    ],
    limits: {
      "VkPhysicalDeviceRayTracingPipelinePropertiesKHR.shaderGroupBaseAlignment": 64,
      "VkPhysicalDeviceRayTracingPipelinePropertiesKHR.maxShaderGroupStride": 128,
      shaderGroupHandleAlignment: 32,
      maxComputeWorkGroupCount: [8, 4, 2],
      maxComputeWorkGroupSize: [2, 2, 2],
      maxRayDispatchInvocationCount: 64,
    },
  },
};

Deno.test("rays are traced with sound tables, within the limits", () => {
  const dynamicStack = info(dynamic("RAY_TRACING_PIPELINE_STACK_SIZE_KHR"), MAKE);
  assertCases({
    ...suite,
    valid: [prepared, { [TRACE]: { ...tables, width: 1, height: 1, depth: 1 } }],
    cases: [
      [[
        "vkCmdBindPipeline-pipelineBindPoint-06721 commandBuffer",
        "vkCmdTraceRaysKHR-commandBuffer-03635 commandBuffer",
      ], ...protectedPool],
      ["vkCmdTraceRaysKHR-None-09458", dynamicStack],
      [[], dynamicStack, before(TRACE, { vkCmdSetRayTracingPipelineStackSizeKHR: { pipelineStackSize: 64 } })],
      ["VkStridedDeviceAddressRegionKHR-size-04631 pMissShaderBindingTable->size", miss({ size: 4096 })],
      [[
        "VkStridedDeviceAddressRegionKHR-size-04632 pMissShaderBindingTable->stride",
        "vkCmdTraceRaysKHR-stride-04029 pMissShaderBindingTable->stride",
      ], miss({ stride: 8192 })],
      [[], miss({ deviceAddress: 0, stride: 1, size: 0 }), hit({ deviceAddress: PLAIN, size: 0 })],
      ["vkCmdTraceRaysKHR-size-04023 pRaygenShaderBindingTable->size", raygen({ size: 64 })],
      [
        "vkCmdTraceRaysKHR-pRayGenShaderBindingTable-03681 pRaygenShaderBindingTable->deviceAddress",
        raygen({ deviceAddress: PLAIN }),
      ],
      [
        "vkCmdTraceRaysKHR-pRayGenShaderBindingTable-03681 pRaygenShaderBindingTable->deviceAddress",
        raygen({ deviceAddress: 0 }),
      ],
      ["VkDeviceAddress-size-11364 pRaygenShaderBindingTable->deviceAddress", raygen({ deviceAddress: NOWHERE })],
      [
        "vkCmdTraceRaysKHR-pRayGenShaderBindingTable-03682 pRaygenShaderBindingTable->deviceAddress",
        raygen({ deviceAddress: TABLE + 32 }),
      ],
      [
        "vkCmdTraceRaysKHR-pMissShaderBindingTable-03684 pMissShaderBindingTable->deviceAddress",
        miss({ deviceAddress: PLAIN }),
      ],
      [
        "vkCmdTraceRaysKHR-pMissShaderBindingTable-03685 pMissShaderBindingTable->deviceAddress",
        miss({ deviceAddress: TABLE + 32 }),
      ],
      ["vkCmdTraceRaysKHR-stride-03686 pMissShaderBindingTable->stride", miss({ stride: 48 })],
      [
        "vkCmdTraceRaysKHR-pHitShaderBindingTable-03688 pHitShaderBindingTable->deviceAddress",
        hit({ deviceAddress: PLAIN }),
      ],
      [
        "vkCmdTraceRaysKHR-pHitShaderBindingTable-03689 pHitShaderBindingTable->deviceAddress",
        hit({ deviceAddress: TABLE + 32 }),
      ],
      ["vkCmdTraceRaysKHR-stride-03690 pHitShaderBindingTable->stride", hit({ stride: 48 })],
      ["vkCmdTraceRaysKHR-stride-04035 pHitShaderBindingTable->stride", hit({ stride: 160 })],
      [
        "vkCmdTraceRaysKHR-pCallableShaderBindingTable-03692 pCallableShaderBindingTable->deviceAddress",
        callable({ deviceAddress: PLAIN }),
      ],
      [
        "vkCmdTraceRaysKHR-pCallableShaderBindingTable-03693 pCallableShaderBindingTable->deviceAddress",
        callable({ deviceAddress: TABLE + 32 }),
      ],
      ["vkCmdTraceRaysKHR-stride-03694 pCallableShaderBindingTable->stride", callable({ stride: 48 })],
      ["vkCmdTraceRaysKHR-stride-04041 pCallableShaderBindingTable->stride", callable({ stride: 160 })],
      ["vkCmdTraceRaysKHR-width-03638 width", set(TRACE, { width: 17 })],
      ["vkCmdTraceRaysKHR-height-03639 height", set(TRACE, { height: 9 })],
      ["vkCmdTraceRaysKHR-depth-03640 depth", set(TRACE, { depth: 5 })],
      ["vkCmdTraceRaysKHR-width-03641 width", set(TRACE, { width: 16, height: 5 })],
    ],
  });
});

Deno.test("an indirect trace reads its whole command from an indirect buffer", () => {
  const from = (command, indirectDeviceAddress) => set(command, { indirectDeviceAddress });
  assertCases({
    ...suite,
    valid: [prepared, { [INDIRECT]: { ...tables, indirectDeviceAddress: TABLE + 4084 } }, {
      [INDIRECT_2]: { indirectDeviceAddress: TABLE + 3992 },
    }],
    cases: [
      [
        "vkCmdTraceRaysIndirectKHR-rayTracingPipelineTraceRaysIndirect-03637",
        without("rayTracingPipelineTraceRaysIndirect"),
      ],
      [
        "vkCmdTraceRaysIndirect2KHR-rayTracingPipelineTraceRaysIndirect2-03637",
        without("rayTracingPipelineTraceRaysIndirect2"),
      ],
      ["vkCmdTraceRaysIndirectKHR-indirectDeviceAddress-parameter indirectDeviceAddress", from(INDIRECT, 0)],
      ["vkCmdTraceRaysIndirectKHR-indirectDeviceAddress-03633 indirectDeviceAddress", from(INDIRECT, PLAIN)],
      ["vkCmdTraceRaysIndirectKHR-indirectDeviceAddress-03634 indirectDeviceAddress", from(INDIRECT, TABLE + 2)],
      ["vkCmdTraceRaysIndirectKHR-indirectDeviceAddress-03636 indirectDeviceAddress", from(INDIRECT, TABLE + 4088)],
      ["vkCmdTraceRaysIndirect2KHR-indirectDeviceAddress-03636 indirectDeviceAddress", from(INDIRECT_2, TABLE + 3996)],
      [[
        "vkCmdTraceRaysIndirect2KHR-rayTracingMotionBlurPipelineTraceRaysIndirect-04951",
        "vkCmdTraceRaysIndirectKHR-rayTracingMotionBlurPipelineTraceRaysIndirect-04951",
      ], info({ pNext: flags2("RAY_TRACING_ALLOW_MOTION_BIT_NV") }, MAKE)],
    ],
  });
});
