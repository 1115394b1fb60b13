// Compute pipelines that save their metadata at a device address, so that a token can bind them.
import {
  add,
  type CallContext,
  chained,
  commandNeeds,
  ifKnown,
  isMultiple,
  needsFeature,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  type U64,
  unknown,
  vk,
  type VkComputePipelineCreateInfo,
  type VkComputePipelineIndirectBufferInfoNV,
  type VkMemoryRequirements,
  type VkPipeline,
  type VulkanObject,
} from "@vklint/core";
import { checkIndirectBindable, COMPUTE, isIndirectBindable } from "../nv_device_generated_commands/facts.ts";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { boundMemory } from "../vulkan/memory/binding.ts";
import { createFlags, type PipelineInfo } from "../vulkan/pipelines/description.ts";
import { hasUsage } from "../vulkan/resources/facts.ts";

type Metadata = VkComputePipelineIndirectBufferInfoNV;
type Named = { readonly pipeline: VkPipeline | null };

interface Answer {
  readonly info: VkComputePipelineCreateInfo;
  readonly requirements: VkMemoryRequirements;
  readonly site: Site;
}

const FEATURE = "deviceGeneratedComputePipelines";
const BINDABLE = "VK_PIPELINE_CREATE_INDIRECT_BINDABLE_BIT_NV";
const QUERY = "vkGetPipelineIndirectMemoryRequirementsNV";
const METADATA = "VkComputePipelineIndirectBufferInfoNV";
const REPLAY = "pipelineDeviceAddressCaptureReplay";

/** The answers to the query, under the shader module that it was about, or the device if the code was chained. */
const answers = new WeakMap<VulkanObject, Answer[]>();
const metadataSaved = objectState("VkPipeline", () => false);
/** Of a device: the pipeline that each address was last returned for. */
const pipelinesByAddress = objectState("VkDevice", () => new Map<U64, VkPipeline>());

function isSamePipeline(a: VkComputePipelineCreateInfo, b: VkComputePipelineCreateInfo): boolean {
  return createFlags(a) === createFlags(b) && identicallyDefined([a.stage, a.layout], [b.stage, b.layout]);
}

/** If every answer for the pipeline being created is `unmet`, the last of them. */
function unmetAnswer(unmet: (requirements: VkMemoryRequirements) => boolean, c: RuleContext): Answer | undefined {
  const info = c.enclosing as VkComputePipelineCreateInfo;
  const matching = answers.get(info.stage.module ?? c.device)?.filter((answer) => isSamePipeline(answer.info, info));
  if (!matching?.length) unknown("memory requirements");
  return matching.every(({ requirements }) => unmet(requirements)) ? matching.at(-1) : undefined;
}

function checkAligned(path: string, address: U64, c: RuleContext): boolean {
  const answer = unmetAnswer(({ alignment }) => !isMultiple(address, alignment), c);
  if (!answer) return true;
  c.fail(path, `is not a multiple of the required alignment (${answer.requirements.alignment})`, {
    related: [[answer.site, "returned the alignment"]],
  });
  return false;
}

function checkUsage({ deviceAddress }: Metadata, c: RuleContext): void {
  const buffers = buffersAt(c.device, deviceAddress);
  const { VK_BUFFER_USAGE_TRANSFER_DST_BIT: written, VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT: read } = vk;
  if (buffers.some(({ buffer }) => hasUsage(buffer, written) && hasUsage(buffer, read))) return;
  c.fail("deviceAddress", `is in ${buffers[0]!.buffer}, which lacks transfer destination or indirect buffer usage`);
}

function checkReplayMemory({ pipelineDeviceAddressCaptureReplay: address }: Metadata, c: RuleContext): void {
  const memories = buffersAt(c.device, address).map(({ buffer }) => boundMemory(buffer) ?? unknown("sparse memory"));
  const replayable = memories.some(({ info }) =>
    (chained(info, "VkMemoryAllocateFlagsInfo")?.flags ?? 0) & vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT
  );
  if (replayable) return;
  c.fail(
    REPLAY,
    `is in ${memories[0]}, which was allocated without VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT`,
  );
}

/** The original is mostly from an earlier run. Only if it is of this one can the two be compared. */
function checkRecreated({ pipelineDeviceAddressCaptureReplay: address }: Metadata, c: RuleContext): void {
  const original = pipelinesByAddress.of(c.device).get(address);
  if (!original?.alive) unknown("pipelines of an earlier run");
  if (!isSamePipeline(original.info as VkComputePipelineCreateInfo, c.enclosing as VkComputePipelineCreateInfo)) {
    c.fail(REPLAY, `is the address of ${original}, which was created differently`);
  }
}

function checkReplayRange({ pipelineDeviceAddressCaptureReplay: address }: Metadata, c: RuleContext): void {
  if (!checkAligned(REPLAY, address, c)) return;
  const buffers = buffersAt(c.device, address);
  const answer = unmetAnswer(({ size }) => buffers.every(({ end }) => add(address, size) > end), c);
  if (!answer) return;
  c.fail(REPLAY, `leaves less than the required ${answer.requirements.size} bytes in ${buffers[0]!.buffer}`, {
    related: [[answer.site, "returned the size"]],
  });
}

function checkCompute({ pipelineBindPoint }: { readonly pipelineBindPoint: number }, c: RuleContext): void {
  if (pipelineBindPoint !== COMPUTE) c.fail("pipelineBindPoint", "must be VK_PIPELINE_BIND_POINT_COMPUTE");
}

function hasMetadataAddress(info: PipelineInfo): boolean {
  return !!chained(info, METADATA)?.deviceAddress;
}

export function checkHasMetadataAddress({ pipeline }: Named, c: RuleContext): void {
  if (pipeline && !hasMetadataAddress(pipeline.info)) {
    c.fail("pipeline", `was created without an address in a ${METADATA}`);
  }
}

export function checkMetadataSaved({ pipeline }: Named, c: RuleContext): void {
  if (!pipeline || metadataSaved.of(pipeline) || !hasMetadataAddress(pipeline.info)) return;
  if (pipeline.predatesRecording || !c.sawEverything) unknown("commands from before the recording");
  c.fail("pipeline", "has no metadata saved", { help: "call vkCmdUpdatePipelineIndirectBufferNV first" });
}

/** The query takes the same create info, before there is any memory to give an address in. */
function isCreation(_subject: unknown, c: CallContext): boolean {
  return c.command !== QUERY;
}

export const indirectPipelines: Parts = [
  rules(["VkComputePipelineCreateInfo", "VkExecutionGraphPipelineCreateInfoAMDX"], {
    "flags-09007": (_, c) =>
      !c.gpu.feature(FEATURE) && c.fail("", `has ${BINDABLE}, which needs the ${FEATURE} feature`),
    "flags-09008": (info, c) => !chained(info, METADATA) && c.fail("pNext", `must hold a ${METADATA} for ${BINDABLE}`),
  }, { when: (info, c) => isIndirectBindable(info) && isCreation(info, c) }),
  rules(METADATA, {
    "deviceGeneratedComputePipelines-09009": commandNeeds(FEATURE),
    "flags-09010": (_, c) =>
      !isIndirectBindable(c.enclosing as PipelineInfo) && c.fail("", `is only for a pipeline with ${BINDABLE}`),
    "deviceAddress-09011": ({ deviceAddress }, c) => checkAligned("deviceAddress", deviceAddress, c),
    "deviceAddress-09012": checkUsage,
    "size-09013": (metadata, c) => {
      const answer = unmetAnswer(({ size }) => metadata.size < size, c);
      if (!answer) return;
      c.fail("size", `is below the required ${answer.requirements.size}`, {
        related: [[answer.site, "returned the size"]],
      });
    },
  }, { when: isCreation }),
  rules(METADATA, {
    "pipelineDeviceAddressCaptureReplay-09014": needsFeature(REPLAY, "deviceGeneratedComputeCaptureReplay"),
    "pipelineDeviceAddressCaptureReplay-09015": checkReplayMemory,
    "pipelineDeviceAddressCaptureReplay-09016": checkRecreated,
    "pipelineDeviceAddressCaptureReplay-09017": checkReplayRange,
  }, { when: (metadata, c) => metadata[REPLAY] !== 0 && isCreation(metadata, c) }),
  rules(QUERY, {
    "deviceGeneratedComputePipelines-09082": commandNeeds(FEATURE),
    "pCreateInfo-09083": ({ pCreateInfo }, c) =>
      !isIndirectBindable(pCreateInfo) && c.fail("pCreateInfo", `lacks ${BINDABLE}`),
  }),
  rules("vkCmdUpdatePipelineIndirectBufferNV", {
    "pipelineBindPoint-09018": checkCompute,
    "pipeline-09019": checkIndirectBindable,
    "pipeline-09020": checkHasMetadataAddress,
    "deviceGeneratedComputePipelines-09021": commandNeeds(FEATURE),
  }),
  rules("vkGetPipelineIndirectDeviceAddressNV", { "deviceGeneratedComputePipelines-09078": commandNeeds(FEATURE) }),
  rules("VkPipelineIndirectDeviceAddressInfoNV", {
    "pipelineBindPoint-09079": checkCompute,
    "pipeline-09080": checkIndirectBindable,
    "pipeline-09081": checkHasMetadataAddress,
  }),
  on(QUERY, (args, { site }) => {
    const answer = { info: args.pCreateInfo, requirements: args.pMemoryRequirements.memoryRequirements, site };
    const key = answer.info.stage.module ?? args.device;
    answers.get(key)?.push(answer) ?? answers.set(key, [answer]);
  }),
  on("vkGetPipelineIndirectDeviceAddressNV", ({ device, pInfo }, c) => {
    pipelinesByAddress.edit(device).set(c.returned, pInfo.pipeline);
  }),
  on("vkCmdUpdatePipelineIndirectBufferNV", ({ pipeline }, c) => {
    metadataSaved.set(pipeline, true);
    const ranges = ifKnown(() => buffersAt(c.device, chained(pipeline.info, METADATA)?.deviceAddress ?? 0));
    if (ranges?.length === 1) c.recording.use(ranges[0]!.buffer, c.site);
  }),
];
