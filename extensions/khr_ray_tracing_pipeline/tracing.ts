// Shader binding tables, and the commands that trace rays.
import {
  alignedTo,
  atMost,
  type Check,
  commandNeeds,
  type Commands,
  multiply,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  undecidable,
  vk,
  type VkStridedDeviceAddressRegionKHR,
} from "@vklint/core";
import { isProtectedCommandBuffer } from "../vulkan/command_buffers/facts.ts";
import { checkAddressRange, checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { type AddressInput, addressInputs } from "../vulkan/memory/address_inputs.ts";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { boundPipeline } from "../vulkan/pipelines/bound.ts";
import { createFlags, pipelineOf } from "../vulkan/pipelines/description.ts";

type Region = VkStridedDeviceAddressRegionKHR;
type Table = typeof TABLES[number];
type Trace = Commands[typeof WITH_TABLES[number]];
type Indirect = Commands[typeof INDIRECT[number]];

const WITH_TABLES = ["vkCmdTraceRaysKHR", "vkCmdTraceRaysIndirectKHR"] as const;
const INDIRECT = ["vkCmdTraceRaysIndirectKHR", "vkCmdTraceRaysIndirect2KHR"] as const;
const TRACES = ["vkCmdTraceRaysKHR", ...INDIRECT, "vkCmdTraceRaysNV"] as const;
const TABLES = [
  "pRaygenShaderBindingTable",
  "pMissShaderBindingTable",
  "pHitShaderBindingTable",
  "pCallableShaderBindingTable",
] as const;
const [RAYGEN, MISS, HIT, CALLABLE] = TABLES;
const RAY_TRACING = vk.VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR;
const STACK_SIZE = vk.VK_DYNAMIC_STATE_RAY_TRACING_PIPELINE_STACK_SIZE_KHR;
const IN_TABLES = "the shader binding tables are in GPU memory";
const AT_RUN_TIME = "it depends on what the shaders do when they run";

const stackSizeSet = recordingState((): Site | null => null);

/** A table without an address or a size is unused. */
function isUsed({ deviceAddress, size }: Region): boolean {
  return deviceAddress !== 0 && size !== 0;
}

function table(name: Table, check: Check<Region>): Check<Trace> {
  return (args, c) => args[name].deviceAddress !== 0 && c.within(args[name], () => check(args[name], c));
}

const inTableBuffer: Check<Region> = (region, c) =>
  isUsed(region) &&
  checkAddressUsage(c, "deviceAddress", region.deviceAddress, vk.VK_BUFFER_USAGE_2_SHADER_BINDING_TABLE_BIT_KHR);
const baseAligned = alignedTo<Region>(
  "deviceAddress",
  "VkPhysicalDeviceRayTracingPipelinePropertiesKHR.shaderGroupBaseAlignment",
);
const strideAligned = alignedTo<Region>("stride", "shaderGroupHandleAlignment");
const strideWithin = atMost<Region>("stride", "VkPhysicalDeviceRayTracingPipelinePropertiesKHR.maxShaderGroupStride");

function sizeWithin(member: "width" | "height" | "depth", axis: number): Check<Commands["vkCmdTraceRaysKHR"]> {
  return (args, c) => {
    const most = multiply(
      c.gpu.limit("maxComputeWorkGroupCount")[axis]!,
      c.gpu.limit("maxComputeWorkGroupSize")[axis]!,
    );
    if (args[member] > most) {
      c.fail(member, `is above maxComputeWorkGroupCount times maxComputeWorkGroupSize (${most})`);
    }
  };
}

function checkUnprotected(_: unknown, c: RuleContext): void {
  if (isProtectedCommandBuffer(c.recording.commandBuffer)) c.fail("commandBuffer", "must not be protected");
}

export const tracing: Parts = [
  rules(TRACES, {
    "commandBuffer-03635": checkUnprotected,
    "commandBuffer-04624": checkUnprotected,
    "None-09458": (_, c) => {
      const pipeline = !stackSizeSet.of(c.recording) && boundPipeline(c.recording, RAY_TRACING);
      if (!pipeline || !pipelineOf(pipeline).dynamic.has(STACK_SIZE)) return;
      c.fail("", `needs a stack size, which is dynamic in ${pipeline}`, {
        help: "call vkCmdSetRayTracingPipelineStackSizeKHR first",
      });
    },
  }),
  on("vkCmdSetRayTracingPipelineStackSizeKHR", (_, c) => stackSizeSet.set(c.recording, c.site)),
  rules("VkStridedDeviceAddressRegionKHR", {
    "size-04631": (region, c) => isUsed(region) && checkAddressRange(c, "size", region.deviceAddress, region.size),
    "size-04632": (region, c) => {
      const buffers = isUsed(region) ? buffersAt(c.device, region.deviceAddress).map(({ buffer }) => buffer) : [];
      if (buffers.length === 0 || buffers.some(({ info }) => region.stride <= info.size)) return;
      c.fail("stride", `is above the size of ${buffers[0]} (${buffers[0]!.info.size})`);
    },
  }),
  rules(WITH_TABLES, {
    "size-04023": ({ [RAYGEN]: { size, stride } }, c) =>
      size !== stride && c.fail(`${RAYGEN}.size`, `differs from its stride (${stride})`),
    "pRayGenShaderBindingTable-03681": (args, c) =>
      args[RAYGEN].deviceAddress === 0
        ? c.fail(`${RAYGEN}.deviceAddress`, "must be in a buffer")
        : table(RAYGEN, inTableBuffer)(args, c),
    "pRayGenShaderBindingTable-03682": table(RAYGEN, baseAligned),
    "pMissShaderBindingTable-03684": table(MISS, inTableBuffer),
    "pMissShaderBindingTable-03685": table(MISS, baseAligned),
    "stride-03686": table(MISS, strideAligned),
    "stride-04029": table(MISS, strideWithin),
    "pHitShaderBindingTable-03688": table(HIT, inTableBuffer),
    "pHitShaderBindingTable-03689": table(HIT, baseAligned),
    "stride-03690": table(HIT, strideAligned),
    "stride-04035": table(HIT, strideWithin),
    "pCallableShaderBindingTable-03692": table(CALLABLE, inTableBuffer),
    "pCallableShaderBindingTable-03693": table(CALLABLE, baseAligned),
    "stride-03694": table(CALLABLE, strideAligned),
    "stride-04041": table(CALLABLE, strideWithin),
  }),
  rules("vkCmdTraceRaysKHR", {
    "width-03638": sizeWithin("width", 0),
    "height-03639": sizeWithin("height", 1),
    "depth-03640": sizeWithin("depth", 2),
    "width-03641": ({ width, height, depth }, c) =>
      multiply(multiply(width, height), depth) > c.gpu.limit("maxRayDispatchInvocationCount") &&
      c.fail(
        "width",
        `times ${height} times ${depth} is above maxRayDispatchInvocationCount (${
          c.gpu.limit("maxRayDispatchInvocationCount")
        })`,
      ),
  }),
  rules(INDIRECT, {
    "rayTracingPipelineTraceRaysIndirect-03637": commandNeeds("rayTracingPipelineTraceRaysIndirect"),
    "indirectDeviceAddress-parameter": ({ indirectDeviceAddress }, c) =>
      indirectDeviceAddress === 0 && c.fail("indirectDeviceAddress", "must be an address in a buffer"),
    "indirectDeviceAddress-03633": ({ indirectDeviceAddress }, c) =>
      checkAddressUsage(c, "indirectDeviceAddress", indirectDeviceAddress, vk.VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT),
    "indirectDeviceAddress-03634": alignedTo<Indirect>("indirectDeviceAddress", 4),
    "indirectDeviceAddress-03636": (args, c) =>
      checkAddressRange(c, "indirectDeviceAddress", args.indirectDeviceAddress, RAYGEN in args ? 12 : 104),
    "rayTracingMotionBlurPipelineTraceRaysIndirect-04951": (args, c) => {
      const pipeline = boundPipeline(c.recording, RAY_TRACING);
      if (!pipeline || !(createFlags(pipeline.info) & vk.VK_PIPELINE_CREATE_2_RAY_TRACING_ALLOW_MOTION_BIT_NV)) return;
      commandNeeds("rayTracingMotionBlurPipelineTraceRaysIndirect")(args, c);
    },
  }),
  addressInputs(["vkCmdTraceRaysKHR", ...INDIRECT], (args) => {
    const tables = RAYGEN in args
      ? TABLES.filter((name) => isUsed(args[name])).map((
        name,
      ): AddressInput => [`${name}.deviceAddress`, args[name].deviceAddress])
      : [];
    return "indirectDeviceAddress" in args
      ? [...tables, ["indirectDeviceAddress", args.indirectDeviceAddress]]
      : tables;
  }),
  undecidable(TRACES, {
    "None-03429": IN_TABLES,
    "None-11319": IN_TABLES,
    "flags-03511": IN_TABLES,
    "flags-03512": IN_TABLES,
    "flags-03513": IN_TABLES,
    "flags-03514": IN_TABLES,
    "pHitShaderBindingTable-04735": IN_TABLES,
    "pHitShaderBindingTable-04736": IN_TABLES,
    "maxPipelineRayRecursionDepth-03679": AT_RUN_TIME,
    "maxRecursionDepth-03625": AT_RUN_TIME,
  }),
  undecidable("vkCmdSetRayTracingPipelineStackSizeKHR", { "pipelineStackSize-03610": AT_RUN_TIME }),
  undecidable(
    "VkTraceRaysIndirectCommandKHR",
    Object.fromEntries(
      ["width-03638", "height-03639", "depth-03640", "width-03641"].map((key) => [key, "the command is in GPU memory"]),
    ),
  ),
];
