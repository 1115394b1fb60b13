// The keys and data of the model device. They follow from what a pipeline is made of, and never from a handle.
import {
  type Chain,
  chained,
  type DeviceDescription,
  messageId,
  vk,
  type VkPipelineShaderStageCreateInfo,
} from "@vklint/core";
import { describePipeline, type PipelineInfo } from "../vulkan/pipelines/description.ts";

/** What one pipeline binary holds. */
export interface Content {
  readonly key: readonly number[];
  readonly data: Uint8Array;
}

const CAPTURE = vk.VK_PIPELINE_CREATE_2_CAPTURE_DATA_BIT_KHR;
/** Members of a pipeline's description that repeat others, or that say how it was made and not what it is. */
const NOT_STATE = ["source", "parts", "libraries", "fromBinaries"];
const LINKS_WITHOUT_STATE = [
  "VkPipelineBinaryInfoKHR",
  "VkPipelineCreateFlags2CreateInfo",
  "VkPipelineCreationFeedbackCreateInfo",
  "VkPipelineLibraryCreateInfoKHR",
] as const;

function keyOf(value: unknown): number[] {
  const text = JSON.stringify(value, (name, inner) => {
    if (NOT_STATE.includes(name)) return undefined;
    if (typeof inner === "bigint") return String(inner);
    if (inner instanceof Set) return [...inner].sort();
    return inner?.handle !== undefined && "alive" in inner ? inner.info : inner;
  });
  const words = Array.from({ length: vk.VK_MAX_PIPELINE_BINARY_KEY_SIZE_KHR / 4 }, (_, i) => messageId(`${i} ${text}`));
  return words.flatMap((word) => [0, 8, 16, 24].map((shift) => word >>> shift & 0xff));
}

/** Changes with the driver and the hardware that the description names. */
export function globalKey({ properties }: DeviceDescription): number[] {
  return keyOf([properties?.vendorID, properties?.deviceID, properties?.driverVersion, properties?.pipelineCacheUUID]);
}

/** Code counts the same in a module as in the chain. */
function stageState(stage: VkPipelineShaderStageCreateInfo): unknown {
  const inline = chained(stage, "VkShaderModuleCreateInfo");
  return { ...stage, pNext: linksOf(stage, [inline]), module: { ...stage.module?.info ?? inline, pNext: null } };
}

function linksOf(head: { readonly pNext: Chain | null }, leftOut: readonly (Chain | null)[]): Chain[] {
  const links = [];
  for (let link = head.pNext; link; link = link.pNext) {
    if (!leftOut.includes(link)) links.push({ ...link, pNext: null });
  }
  return links.sort((a, b) => a.sType - b.sType);
}

/** The same for create infos that differ only in handles, in ignored state, or in the capture flag. */
export function pipelineKey(info: PipelineInfo): number[] {
  const pipeline = describePipeline(info);
  return keyOf([
    { ...pipeline, flags: pipeline.flags & ~CAPTURE, stages: pipeline.stages.map(stageState) },
    linksOf(info, LINKS_WITHOUT_STATE.map((name) => chained(info, name))),
    "pGroups" in info ? info.pGroups : null,
  ]);
}

/** One binary for each stage, and at least one. Its data is the global key, then its own. */
export function compile(info: PipelineInfo, description: DeviceDescription): Content[] {
  const [global, whole] = [globalKey(description), pipelineKey(info)];
  return Array.from({ length: describePipeline(info).stages.length || 1 }, (_, i) => {
    const key = keyOf([global, whole, i]);
    return { key, data: Uint8Array.from([...global, ...key]) };
  });
}

/** Whether a device with this description could have returned the content. */
export function isLoadable({ key, data }: Content, description: DeviceDescription): boolean {
  return String([...globalKey(description), ...key]) === String(data);
}
