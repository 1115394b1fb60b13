// What the commands that bind or push through a pipeline layout have in common, in their first and second forms.
import {
  type Chain,
  chained,
  type Check,
  enumName,
  type RuleContext,
  unknown,
  vk,
  type VkPipelineLayout,
} from "@vklint/core";
import { describePipelineLayout, type PipelineLayout, pipelineLayoutOf } from "./layouts.ts";

const GRAPHICS = vk.VK_PIPELINE_BIND_POINT_GRAPHICS;
const GRAPHICS_STAGES = vk.VK_SHADER_STAGE_ALL_GRAPHICS | vk.VK_SHADER_STAGE_TASK_BIT_EXT |
  vk.VK_SHADER_STAGE_MESH_BIT_EXT | vk.VK_SHADER_STAGE_CLUSTER_CULLING_BIT_HUAWEI;
const RAY_TRACING_STAGES = vk.VK_SHADER_STAGE_RAYGEN_BIT_KHR | vk.VK_SHADER_STAGE_ANY_HIT_BIT_KHR |
  vk.VK_SHADER_STAGE_CLOSEST_HIT_BIT_KHR | vk.VK_SHADER_STAGE_MISS_BIT_KHR | vk.VK_SHADER_STAGE_INTERSECTION_BIT_KHR |
  vk.VK_SHADER_STAGE_CALLABLE_BIT_KHR;
const BIND_POINTS: readonly { bindPoint: number; stages: number; queue: number }[] = [
  { bindPoint: GRAPHICS, stages: GRAPHICS_STAGES, queue: vk.VK_QUEUE_GRAPHICS_BIT },
  {
    bindPoint: vk.VK_PIPELINE_BIND_POINT_COMPUTE,
    stages: vk.VK_SHADER_STAGE_COMPUTE_BIT,
    queue: vk.VK_QUEUE_COMPUTE_BIT,
  },
  { bindPoint: vk.VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR, stages: RAY_TRACING_STAGES, queue: vk.VK_QUEUE_COMPUTE_BIT },
  { bindPoint: vk.VK_PIPELINE_BIND_POINT_DATA_GRAPH_ARM, stages: 0, queue: vk.VK_QUEUE_DATA_GRAPH_BIT_ARM },
];

/** Every shader stage that there is. */
export const STAGE_BITS: number = GRAPHICS_STAGES | vk.VK_SHADER_STAGE_COMPUTE_BIT | RAY_TRACING_STAGES |
  vk.VK_SHADER_STAGE_SUBPASS_SHADING_BIT_HUAWEI;

/** Arguments or an info struct that name a pipeline layout. */
export interface WithLayout {
  readonly layout: VkPipelineLayout | null;
  readonly pNext?: Chain | null;
}

/** The layout that is named, or else described in the chain. */
export function layoutIn(info: WithLayout): PipelineLayout {
  if (info.layout) return pipelineLayoutOf(info.layout);
  const described = chained({ pNext: info.pNext ?? null }, "VkPipelineLayoutCreateInfo");
  return described ? describePipelineLayout(described) : unknown("objects whose creation is missing or faulty");
}

/** That layout as messages name it. */
export function layoutName({ layout }: WithLayout): string {
  return `${layout ?? "the chained layout"}`;
}

/** The problem with a set number that the layout does not have, if so. */
export function beyondLayout(info: WithLayout, set: number): string | false {
  const { length } = layoutIn(info).sets;
  return set >= length && `reaches set ${set}, but ${layoutName(info)} has ${length} set${length === 1 ? "" : "s"}`;
}

/** The rules of each info struct whose layout may be described in its chain. */
export const LAYOUT_OR_CHAIN: Readonly<Record<string, Check<WithLayout & { readonly pNext: Chain | null }>>> = {
  "None-09495": ({ layout }, c) =>
    !layout && !c.gpu.feature("dynamicPipelineLayout") &&
    c.fail("layout", "must be a valid VkPipelineLayout, as the dynamicPipelineLayout feature is not enabled"),
  "layout-09496": (info, c) =>
    !info.layout && !chained(info, "VkPipelineLayoutCreateInfo") &&
    c.fail("layout", "needs a VkPipelineLayoutCreateInfo in the pNext chain"),
};

const QUEUES = new Map<number, number>(BIND_POINTS.map(({ bindPoint, queue }) => [bindPoint, queue]));

export function bindPointsOf(stageFlags: number): number[] {
  return BIND_POINTS.filter(({ stages }) => stages & stageFlags).map(({ bindPoint }) => bindPoint);
}

/** Fails at `path` unless the command buffer's queue family can run pipelines of this bind point. */
export function checkQueueSupports(bindPoint: number, path: string, c: RuleContext): void {
  const needed = QUEUES.get(bindPoint);
  if (needed === undefined || c.queueFlags & needed) return;
  c.fail(path, `needs ${enumName("VkQueueFlagBits", needed)}, which queue family ${c.queueFamily} of the pool lacks`);
}

export function queueSupportsBindPoint({ pipelineBindPoint }: { pipelineBindPoint: number }, c: RuleContext): void {
  checkQueueSupports(pipelineBindPoint, "pipelineBindPoint", c);
}

/** The queue family must support the `stageFlags` of the info struct in this argument. */
export function queueSupportsStages<Key extends string>(info: Key): Check<Record<Key, { stageFlags: number }>> {
  return (args, c) => {
    const lacking = BIND_POINTS.find(({ stages, queue }) => stages & args[info].stageFlags && !(c.queueFlags & queue));
    if (lacking) checkQueueSupports(lacking.bindPoint, `${info}.stageFlags`, c);
  };
}
