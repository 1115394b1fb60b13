// Descriptor update templates: their creation, and the data that they are given.
import {
  type Check,
  type DescriptorTemplateData,
  enumName,
  memoized,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  usedWhen,
  vk,
  type VkDescriptorUpdateTemplate,
  type VkDescriptorUpdateTemplateCreateInfo,
  type VkDescriptorUpdateTemplateEntry,
} from "@vklint/core";
import { SetContents } from "./contents.ts";
import { isPushLayout, pipelineLayoutOf, type SetLayout, setLayoutOf } from "./layouts.ts";
import { INLINE_BLOCK, invalidHandle, NOT_WHOLE_WORDS } from "./types.ts";
import { overrunProblem } from "./updates.ts";
import { templateListOf } from "./writes.ts";

type Info = VkDescriptorUpdateTemplateCreateInfo;

export function isForPushes({ templateType }: Info): boolean {
  return templateType === vk.VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS;
}

/** The set layout that the entries refer to; null if another rule reports it. */
export function templateLayout(info: Info): SetLayout | null {
  const { descriptorSetLayout, pipelineLayout, set } = info;
  if (!isForPushes(info)) return descriptorSetLayout?.alive ? setLayoutOf(descriptorSetLayout) : null;
  const layout = pipelineLayout?.alive ? pipelineLayoutOf(pipelineLayout).sets[set] : null;
  return isPushLayout(layout) ? layout! : null;
}

const neededData = memoized(({ pDescriptorUpdateEntries }: Info) => {
  const needed = new Map<keyof DescriptorTemplateData, number>();
  for (const { descriptorType, descriptorCount } of pDescriptorUpdateEntries) {
    const list = templateListOf(descriptorType);
    if (list) needed.set(list, (needed.get(list) ?? 0) + descriptorCount);
  }
  return needed;
});

export function dataFitsTemplate(
  args: {
    readonly descriptorUpdateTemplate: VkDescriptorUpdateTemplate;
    readonly pData: DescriptorTemplateData | null;
  },
  c: RuleContext,
): void {
  const { descriptorUpdateTemplate: template, pData } = args;
  for (const [list, count] of neededData(template.info)) {
    const given = pData?.[list]?.length ?? 0;
    if (given < count) return c.fail("pData", `has ${given} ${list}, but the entries of ${template} read ${count}`);
  }
}

function wholeWords(member: "dstArrayElement" | "descriptorCount"): Check<VkDescriptorUpdateTemplateEntry> {
  return (entry, c) => entry.descriptorType === INLINE_BLOCK && entry[member] % 4 && c.fail(member, NOT_WHOLE_WORDS);
}

export const templates: Parts = [
  usedWhen("VkDescriptorUpdateTemplateCreateInfo", "descriptorSetLayout", (info) => !isForPushes(info)),
  usedWhen("VkDescriptorUpdateTemplateCreateInfo", "pipelineLayout", isForPushes),
  usedWhen(
    ["vkUpdateDescriptorSetWithTemplate", "vkCmdPushDescriptorSetWithTemplate", "VkPushDescriptorSetWithTemplateInfo"],
    "pData",
    () => true,
  ),
  rules("VkDescriptorUpdateTemplateCreateInfo", {
    "templateType-00350": (info, c) =>
      !isForPushes(info) && !info.descriptorSetLayout?.alive &&
      c.fail("descriptorSetLayout", invalidHandle(info.descriptorSetLayout, "VkDescriptorSetLayout")),
  }),
  rules("VkDescriptorUpdateTemplateCreateInfo", {
    "templateType-10355": needsFeature("templateType", "pushDescriptor"),
    "templateType-00351": ({ pipelineBindPoint }, c) =>
      !enumName("VkPipelineBindPoint", pipelineBindPoint).startsWith("VK_") &&
      c.fail("pipelineBindPoint", "is not a VkPipelineBindPoint"),
    "templateType-00352": ({ pipelineLayout }, c) =>
      !pipelineLayout?.alive && c.fail("pipelineLayout", invalidHandle(pipelineLayout, "VkPipelineLayout")),
    "templateType-00353": (info, c) =>
      info.pipelineLayout?.alive && !templateLayout(info) &&
      c.fail("set", `is not the push descriptor set of ${info.pipelineLayout}`),
  }, { when: isForPushes }),
  // These two are broken only once the template is used, and the write is then reported as an error.
  rules("VkDescriptorUpdateTemplateEntry", {
    "dstBinding-00354": ({ dstBinding }, c) => {
      const layout = templateLayout(c.enclosing as Info);
      if (layout && dstBinding > layout.highestNumber) c.fail("dstBinding", "is not a binding of the set layout");
    },
    "dstArrayElement-00355": ({ dstBinding, dstArrayElement, descriptorCount }, c) => {
      const layout = templateLayout(c.enclosing as Info);
      const binding = layout?.byNumber.get(dstBinding);
      if (!layout || !binding) return;
      const largest = new SetContents(layout, null, layout.bindings.at(-1)!.count);
      const problem = overrunProblem(largest, binding, dstArrayElement, descriptorCount);
      if (problem) c.fail("descriptorCount", problem);
    },
  }, { severity: "warning" }),
  rules("VkDescriptorUpdateTemplateEntry", {
    "descriptor-02226": wholeWords("dstArrayElement"),
    "descriptor-02227": wholeWords("descriptorCount"),
  }),
  rules("vkUpdateDescriptorSetWithTemplate", { "pData-01685": dataFitsTemplate }),
];
