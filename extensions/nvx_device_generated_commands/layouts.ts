import { enumName, type NumericLimit, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import { checkOneAction, checkOnlyFirst, checkStateBeforeActions } from "../vulkan/generated_commands/token_order.ts";
import { checkComputeSupport, limit } from "./properties.ts";

const {
  VK_INDIRECT_COMMANDS_TOKEN_TYPE_DESCRIPTOR_SET_NVX: DESCRIPTOR_SET,
  VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_NVX: PUSH_CONSTANT,
  VK_PIPELINE_BIND_POINT_GRAPHICS: GRAPHICS,
  VK_PIPELINE_BIND_POINT_COMPUTE: COMPUTE,
} = vk;

/** The tokens that start work, with the bind point that each needs. */
const ACTIONS: ReadonlyMap<number, number> = new Map([
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_NVX, GRAPHICS],
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_NVX, GRAPHICS],
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_NVX, COMPUTE],
]);

/** By token type, what bounds `bindingUnit`: it is a set number, a vertex binding, or an offset in bytes. */
const UNIT_LIMITS: Readonly<Record<number, NumericLimit>> = {
  [DESCRIPTOR_SET]: "maxBoundDescriptorSets",
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_NVX]: "maxVertexInputBindings",
  [PUSH_CONSTANT]: "maxPushConstantsSize",
};

export function tokenName(tokenType: number): string {
  return enumName("VkIndirectCommandsTokenTypeNVX", tokenType);
}

function checkDynamicOffsets(count: number, c: RuleContext): void {
  const most = c.gpu.limit("maxDescriptorSetUniformBuffersDynamic") +
    c.gpu.limit("maxDescriptorSetStorageBuffersDynamic");
  if (count > most) c.fail("dynamicCount", `is above the ${most} dynamic buffers that the device can bind`);
}

function checkPushedBytes(offset: number, size: number, c: RuleContext): void {
  const most = c.gpu.limit("maxPushConstantsSize");
  if (offset < most && offset + size > most) {
    c.fail("dynamicCount", `plus bindingUnit (${offset}) is above maxPushConstantsSize (${most})`);
  }
}

export const layouts: Parts = [
  rules("VkIndirectCommandsLayoutTokenNVX", {
    "bindingUnit-01342": ({ tokenType, bindingUnit }, c) => {
      const name = UNIT_LIMITS[tokenType];
      if (name && bindingUnit > 0 && bindingUnit >= c.gpu.limit(name)) {
        c.fail("bindingUnit", `is not below ${name} (${c.gpu.limit(name)})`);
      }
    },
    "dynamicCount-01343": ({ tokenType, bindingUnit, dynamicCount }, c) => {
      if (dynamicCount === 0) return;
      if (tokenType === DESCRIPTOR_SET) checkDynamicOffsets(dynamicCount, c);
      if (tokenType === PUSH_CONSTANT) checkPushedBytes(bindingUnit, dynamicCount, c);
    },
    "divisor-01344": ({ divisor }, c) =>
      (divisor === 0 || divisor & divisor - 1) && c.fail("divisor", "is not a power of two"),
  }),
  rules("VkIndirectCommandsLayoutCreateInfoNVX", {
    "tokenCount-01347": ({ tokenCount }, c) => {
      if (tokenCount === 0) return c.fail("tokenCount", "must be greater than 0");
      const bound = limit(c, "maxIndirectCommandsLayoutTokenCount");
      if (tokenCount >= bound) c.fail("tokenCount", `is not below maxIndirectCommandsLayoutTokenCount (${bound})`);
    },
    "computeBindingPointSupport-01348": ({ pipelineBindPoint }, c) =>
      pipelineBindPoint === COMPUTE && checkComputeSupport(c, "pipelineBindPoint"),
    "pTokens-01349": (info, c) => checkOnlyFirst(info, vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NVX, c),
    "pTokens-01350": (info, c) => checkStateBeforeActions(info, ACTIONS, c),
    "pTokens-01351": (info, c) => checkOneAction(info, ACTIONS, c),
  }),
];
