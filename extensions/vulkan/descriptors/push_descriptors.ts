// Descriptors that are pushed into a command buffer.
import {
  type Check,
  commandNeeds,
  on,
  type Parts,
  rules,
  type TrackerContext,
  type VkDescriptorUpdateTemplate,
} from "@vklint/core";
import {
  beyondLayout,
  bindPointsOf,
  checkQueueSupports,
  LAYOUT_OR_CHAIN,
  layoutIn,
  layoutName,
  queueSupportsBindPoint,
  queueSupportsStages,
} from "./bind_points.ts";
import { bindingSets, bindSet } from "./bound.ts";
import { isUsedWhenBound, SetContents } from "./contents.ts";
import { incompatibilityForSet, isPushLayout, pipelineLayoutOf } from "./layouts.ts";
import { dataFitsTemplate, isForPushes } from "./templates.ts";
import { applyWrite } from "./updates.ts";
import { type Push, writesOf } from "./writes.ts";

const needsPushDescriptors = commandNeeds("pushDescriptor");

const setIsInLayout: Check<Push> = (push, c) => {
  const problem = beyondLayout(push, push.set);
  if (problem) c.fail("set", problem);
};

const setIsForPushes: Check<Push> = (push, c) => {
  const layout = layoutIn(push).sets[push.set];
  if (layout && !isPushLayout(layout)) c.fail("set", `is not the push descriptor set of ${layoutName(push)}`);
};

function track(push: Push, bindPoint: number, c: TrackerContext): void {
  const pipelineLayout = layoutIn(push);
  const layout = pipelineLayout.sets[push.set];
  if (!layout || !isPushLayout(layout)) return;
  const writes = writesOf(c);
  const contents = bindSet(c, bindPoint, pipelineLayout, push.set, "push").pushed ??= new SetContents(layout);
  for (const write of writes) {
    applyWrite(write, contents, c.site);
    for (const { binding, element, count } of write.spans) {
      if (!isUsedWhenBound(binding)) continue;
      for (const descriptor of contents.descriptorsOf(binding).slice(element, element + count)) {
        if (descriptor?.resource) c.recording.use(descriptor.resource, c.site);
        if (descriptor?.sampler) c.recording.use(descriptor.sampler, c.site);
      }
    }
  }
}

function trackTemplated(
  push: Push & { descriptorUpdateTemplate: VkDescriptorUpdateTemplate },
  c: TrackerContext,
): void {
  const { info } = push.descriptorUpdateTemplate;
  if (isForPushes(info)) track(push, info.pipelineBindPoint, c);
}

export const pushDescriptors: Parts = [
  rules(["VkPushDescriptorSetInfo", "VkPushDescriptorSetWithTemplateInfo"], LAYOUT_OR_CHAIN),
  rules("vkCmdPushDescriptorSet", {
    "pipelineBindPoint-00363": queueSupportsBindPoint,
    "None-10356": needsPushDescriptors,
  }),
  rules("vkCmdPushDescriptorSet2", {
    "pPushDescriptorSetInfo-09468": queueSupportsStages("pPushDescriptorSetInfo"),
    "None-10357": needsPushDescriptors,
  }),
  rules(["vkCmdPushDescriptorSet", "VkPushDescriptorSetInfo"], {
    "set-00364": setIsInLayout,
    "set-00365": (push, c) =>
      layoutIn(push).sets[push.set] === null
        ? c.fail("set", `is left out of ${layoutName(push)}`)
        : setIsForPushes(push, c),
  }),
  rules(["vkCmdPushDescriptorSetWithTemplate", "VkPushDescriptorSetWithTemplateInfo"], {
    "None-10358": needsPushDescriptors,
    "None-10359": needsPushDescriptors,
    "commandBuffer-00366": ({ descriptorUpdateTemplate: { info } }, c) =>
      isForPushes(info) && checkQueueSupports(info.pipelineBindPoint, "descriptorUpdateTemplate", c),
    "pData-01686": dataFitsTemplate,
    "layout-07993": (push, c) => {
      const { info } = push.descriptorUpdateTemplate;
      const why = isForPushes(info) &&
        incompatibilityForSet(layoutIn(push), pipelineLayoutOf(info.pipelineLayout!), info.set);
      if (why) {
        c.fail("layout", `is not compatible with ${info.pipelineLayout}, which the template was made for: ${why}`);
      }
    },
    "descriptorUpdateTemplate-07994": ({ descriptorUpdateTemplate: { info } }, c) =>
      !isForPushes(info) &&
      c.fail("descriptorUpdateTemplate", "was made for descriptor sets, not for push descriptors"),
    "set-07995": ({ descriptorUpdateTemplate: template, set }, c) =>
      isForPushes(template.info) && set !== template.info.set &&
      c.fail("set", `is not the set that ${template} was made for (${template.info.set})`),
    "set-07304": setIsInLayout,
    "set-11854": (push, c) =>
      layoutIn(push).sets[push.set] === null && c.fail("set", `is left out of ${layoutName(push)}`),
    "set-07305": setIsForPushes,
  }),
  on("vkCmdPushDescriptorSet", bindingSets((push, c) => track(push, push.pipelineBindPoint, c))),
  on(
    "vkCmdPushDescriptorSet2",
    bindingSets(({ pPushDescriptorSetInfo: push }, c) => {
      for (const bindPoint of bindPointsOf(push.stageFlags)) track(push, bindPoint, c);
    }),
  ),
  on("vkCmdPushDescriptorSetWithTemplate", bindingSets(trackTemplated)),
  on(
    "vkCmdPushDescriptorSetWithTemplate2",
    bindingSets((args, c) => trackTemplated(args.pPushDescriptorSetWithTemplateInfo, c)),
  ),
];
