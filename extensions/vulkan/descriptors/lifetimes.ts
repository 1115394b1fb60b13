// Objects that must outlive what was made from them: a pool's sets, set layouts, immutable samplers and libraries.
import {
  type Check,
  type Details,
  memoized,
  type Parts,
  pendingStory,
  pendingUse,
  type RuleContext,
  ruleGroup,
  rules,
  type VkCopyDescriptorSet,
  type VkDescriptorSetLayout,
  type VkPipeline,
  type VkPipelineLayout,
  type VkSampler,
} from "@vklint/core";
import { checkLibrariesLive } from "../pipelines/binding.ts";
import { setContents } from "./contents.ts";
import { pipelineLayoutOf } from "./layouts.ts";
import { invalidHandle } from "./types.ts";
import { type Write, writeRules, writesOf } from "./writes.ts";

const KEEP_LAYOUT: Details = { help: "keep a set layout alive for as long as its descriptors are updated" };

const immutableSamplersOf = memoized((layout: VkPipelineLayout): readonly VkSampler[] => {
  const bindings = pipelineLayoutOf(layout).sets.flatMap((set) => set?.bindings ?? []);
  return [...new Set(bindings.flatMap(({ immutableSamplers }) => immutableSamplers ?? []))].filter((sampler) =>
    !!sampler
  );
});

const samplersOfPipeline = memoized(({ info: { layout } }: VkPipeline) => layout ? immutableSamplersOf(layout) : []);

function checkSamplersLive(samplers: readonly VkSampler[], path: string, c: RuleContext): void {
  for (const sampler of samplers) {
    if (sampler.destroyed) return c.fail(path, `has the immutable ${sampler}, which has been destroyed`);
  }
}

function layoutOf({ set, push }: Write): VkDescriptorSetLayout | null | undefined {
  return push ? push.layout?.info.pSetLayouts[push.set] : set?.alive ? setContents.of(set).allocatedWith : null;
}

function layoutLives(member: "srcSet" | "dstSet"): Check<VkCopyDescriptorSet> {
  return (copy, c) => {
    const layout = setContents.of(copy[member]).allocatedWith;
    if (layout?.destroyed) c.fail(member, `was allocated with ${layout}, which has been destroyed`, KEEP_LAYOUT);
  };
}

export const lifetimes: Parts = [
  rules("vkResetDescriptorPool", {
    "descriptorPool-00313": ({ descriptorPool }, c) => {
      for (const set of descriptorPool.children) {
        const use = pendingUse(set);
        if (use) {
          return c.fail(
            "descriptorPool",
            `has ${set}, which is still used by work that nobody waited for`,
            pendingStory(use),
          );
        }
      }
    },
  }),
  writeRules("VkWriteDescriptorSet", {
    "dstSet-00320": ["any", (write, c) => {
      const { set, push, struct, source: at } = write;
      if (!push && !set?.alive) return write.fault("dstSet", invalidHandle(set, "VkDescriptorSet"));
      const layout = layoutOf(write);
      // The writes of a push or a template share one layout, so the first speaks for all.
      if (!layout?.destroyed || (push || !struct) && write !== writesOf(c)[0]) return;
      const problem = `has ${layout}, which has been destroyed`;
      return { ...KEEP_LAYOUT, problem, at: push ?? at, path: push ? "layout" : struct ? "dstSet" : "descriptorSet" };
    }],
  }),
  rules("VkCopyDescriptorSet", {
    "srcSet-parameter": layoutLives("srcSet"),
    "dstSet-parameter": layoutLives("dstSet"),
  }),
  (["VkComputePipelineCreateInfo", "VkGraphicsPipelineCreateInfo"] as const).map((owner) =>
    ruleGroup(
      owner,
      [`VUID-${owner}-layout-parameter`],
      ({ layout }, c) => layout?.alive && checkSamplersLive(immutableSamplersOf(layout), "layout", c),
    )
  ),
  rules("vkCmdBindPipeline", {
    "pipeline-parameter": ({ pipeline }, c) => {
      checkLibrariesLive(pipeline, c);
      // With maintenance4 a pipeline no longer refers to its layout.
      const samplers = samplersOfPipeline(pipeline);
      if (samplers.length > 0 && !c.gpu.feature("maintenance4")) checkSamplersLive(samplers, "pipeline", c);
    },
  }),
];
