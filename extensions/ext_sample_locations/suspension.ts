// A render pass instance that goes on in another command buffer keeps its sample locations.
import {
  ifKnown,
  memoized,
  on,
  type Parts,
  recordingOf,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  type Subjects,
  type TrackerContext,
  vk,
  type VkCommandBuffer,
  type VkDevice,
  type VkSampleLocationsInfoEXT,
} from "@vklint/core";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { graphicsPipelineOf } from "../vulkan/pipelines/description.ts";
import { staticLocations } from "./pipelines.ts";

interface Bind {
  readonly locations: VkSampleLocationsInfoEXT;
  readonly site: Site;
}

interface Flow {
  hasInstance: boolean;
  /** All its instances so far go on with one that was suspended before it. */
  resumes: boolean;
  suspends: boolean;
  /** The first bind while it `resumes`. */
  first: Bind | null;
  /** The last bind of its last instance, and of those that this one resumes. */
  last: Bind | null;
}

const flows = recordingState((): Flow => ({
  hasInstance: false,
  resumes: false,
  suspends: false,
  first: null,
  last: null,
}));

const isUsed = memoized((device: VkDevice) =>
  !!ifKnown(() => device.info.ppEnabledExtensionNames.includes("VK_EXT_sample_locations"))
);
const when = (_: unknown, c: RuleContext) => isUsed(c.device);

/** A tracker that loses only its own state to an unknown fact. */
function editing<Args>(
  edit: (flow: Flow, args: Args, c: TrackerContext) => unknown,
): (args: Args, c: TrackerContext) => void {
  return (args, c) => {
    if (!isUsed(c.device)) return;
    if (!ifKnown(() => (edit(flows.edit(c.recording), args, c), true))) flows.forget(c.recording);
  };
}

function noteInstance(flow: Flow, flags: number): void {
  const resumes = (flags & vk.VK_RENDERING_RESUMING_BIT) !== 0;
  flow.resumes = resumes && (flow.resumes || !flow.hasInstance);
  flow.suspends = (flags & vk.VK_RENDERING_SUSPENDING_BIT) !== 0;
  flow.hasInstance = true;
  if (!resumes) flow.last = null;
}

function noteBind(flow: Flow, { pipeline, pipelineBindPoint }: Subjects["vkCmdBindPipeline"], c: TrackerContext): void {
  const draws = pipelineBindPoint === vk.VK_PIPELINE_BIND_POINT_GRAPHICS && c.recording.insideRenderPass;
  const locations = draws && staticLocations(graphicsPipelineOf(pipeline));
  if (!locations) return;
  flow.last = { locations, site: c.site };
  if (flow.resumes) flow.first ??= flow.last;
}

function checkKept(
  buffers: readonly VkCommandBuffer[],
  c: RuleContext,
  pathOf = (i: number) => `pCommandBuffers[${i}]`,
): void {
  let carried: Bind | null = null;
  for (const [i, buffer] of buffers.entries()) {
    const recording = recordingOf(buffer);
    if (!recording) return;
    const { hasInstance, resumes, suspends, first, last } = flows.of(recording);
    if (
      carried && first && !identicallyDefined(carried.locations, first.locations) &&
      !c.gpu.limit("variableSampleLocations")
    ) {
      return c.fail(
        pathOf(i),
        "resumes an instance with other sample locations, and the device lacks variableSampleLocations",
        {
          related: [[carried.site, "bound before the instance was suspended"], [
            first.site,
            "bound after it was resumed",
          ]],
        },
      );
    }
    if (hasInstance) carried = suspends ? last ?? (resumes ? carried : null) : null;
  }
}

export const suspension: Parts = [
  on("vkCmdBeginRendering", editing((flow, { pRenderingInfo }) => noteInstance(flow, pRenderingInfo.flags))),
  // Secondaries may have instances of their own, and those are compared only with each other.
  on("vkCmdExecuteCommands", editing((flow, _, c) => !c.recording.insideRenderPass && noteInstance(flow, 0))),
  on("vkCmdBindPipeline", editing(noteBind)),
  rules(["VkSubmitInfo", "vkCmdExecuteCommands"], {
    "variableSampleLocations-06017": ({ pCommandBuffers }, c) => checkKept(pCommandBuffers, c),
    "variableSampleLocations-06023": ({ pCommandBuffers }, c) => checkKept(pCommandBuffers, c),
  }, { when }),
  rules("VkSubmitInfo2", {
    "variableSampleLocations-06013": ({ pCommandBufferInfos }, c) =>
      checkKept(
        pCommandBufferInfos.map(({ commandBuffer }) => commandBuffer),
        c,
        (i) => `pCommandBufferInfos[${i}].commandBuffer`,
      ),
  }, { when }),
];
