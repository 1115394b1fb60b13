import {
  add,
  alignedTo,
  atMost,
  below,
  chained,
  type Check,
  commandNeeds,
  flagNames,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkIndirectCommandsLayoutCreateInfoNV,
  type VkIndirectCommandsLayoutTokenNV,
  type VkPushConstantRange,
} from "@vklint/core";
import { omittedStages, uncoveredStages } from "../vulkan/descriptors/push_constants.ts";
import { COMPUTE, FEATURE, GRAPHICS, MAX_TOKEN_COUNT, MAX_TOKEN_OFFSET } from "./facts.ts";
import {
  type Actions,
  checkOneAction,
  checkOnlyFirst,
  checkStateBeforeActions,
  positionsOf,
} from "../vulkan/generated_commands/token_order.ts";

type Layout = VkIndirectCommandsLayoutCreateInfoNV;
type Token = VkIndirectCommandsLayoutTokenNV;

const STATE_FLAGS = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_STATE_FLAGS_NV;
const VERTEX_BUFFER = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_NV;

export const ACTIONS: Actions = new Map([
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_NV, GRAPHICS],
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_NV, GRAPHICS],
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_TASKS_NV, GRAPHICS],
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV, GRAPHICS],
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_NV, COMPUTE],
]);

/** The data of these tokens holds a 64-bit address. All other data is made of 32-bit words. */
const ADDRESS_TOKENS: readonly number[] = [
  vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_NV,
  VERTEX_BUFFER,
  vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NV,
];

/** The alignment of a token's data if `bytes` is not a multiple of it, or else 0. */
function missedAlignment({ tokenType }: Token, bytes: number, c: RuleContext): number {
  const scalar = ADDRESS_TOKENS.includes(tokenType) ? 8 : 4;
  if (bytes % scalar === 0) return 0;
  const alignment = Math.min(scalar, c.gpu.limit("minIndirectCommandsBufferOffsetAlignment"));
  return bytes % alignment ? alignment : 0;
}

function checkStride({ pTokens }: Layout, stride: number, stream: number, c: RuleContext): void {
  const path = `pStreamStrides[${stream}]`;
  const most = c.gpu.limit("maxIndirectCommandsStreamStride");
  if (stride > most) return c.fail(path, `is above maxIndirectCommandsStreamStride (${most})`);
  for (const [i, token] of pTokens.entries()) {
    const alignment = token.stream === stream && missedAlignment(token, stride, c);
    if (alignment) return c.fail(path, `is not a multiple of ${alignment}, the alignment of pTokens[${i}]`);
  }
}

function countWithin(member: "tokenCount" | "streamCount", withinLimit: Check<Layout>): Check<Layout> {
  return (info, c) => info[member] === 0 ? c.fail(member, "must be greater than 0") : withinLimit(info, c);
}

/** A rule on the stages that `faulty` finds between a push constant token and the ranges of its pipeline layout. */
function pushedStagesRule(
  faulty: (push: VkPushConstantRange, ranges: readonly VkPushConstantRange[]) => number,
  problem: (stages: string, where: string) => string,
): Check<Token> {
  return (token, c) => {
    const { pushconstantPipelineLayout: layout, pushconstantOffset: offset, pushconstantSize: size } = token;
    if (!layout || size === 0) return;
    const push = { stageFlags: token.pushconstantShaderStageFlags, offset, size };
    const stages = faulty(push, layout.info.pPushConstantRanges);
    if (!stages) return;
    const where = `bytes ${offset} to ${offset + size - 1} of ${layout}`;
    c.fail("pushconstantShaderStageFlags", problem(flagNames("VkShaderStageFlagBits", stages), where));
  };
}

const vertexBindingExists = below<Token>("vertexBindingUnit", "maxVertexInputBindings");

export const layouts: Parts = [
  rules("vkCreateIndirectCommandsLayoutNV", { "deviceGeneratedCommands-02929": commandNeeds(FEATURE) }),
  rules("vkDestroyIndirectCommandsLayoutNV", { "deviceGeneratedCommands-02941": commandNeeds(FEATURE) }),
  rules("VkIndirectCommandsLayoutCreateInfoNV", {
    "pipelineBindPoint-02930": ({ pipelineBindPoint }, c) =>
      pipelineBindPoint !== GRAPHICS && pipelineBindPoint !== COMPUTE &&
      c.fail("pipelineBindPoint", "must be graphics or compute"),
    "tokenCount-02931": countWithin("tokenCount", atMost("tokenCount", MAX_TOKEN_COUNT)),
    "pTokens-02932": (info, c) => checkOnlyFirst(info, vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_SHADER_GROUP_NV, c),
    "pTokens-02933": (info, c) => {
      const [first, second] = positionsOf(info, (type) => type === STATE_FLAGS);
      if (second) c.fail(`pTokens[${second}].tokenType`, `repeats pTokens[${first}]`);
    },
    "pTokens-02934": (info, c) => checkStateBeforeActions(info, ACTIONS, c),
    "pTokens-02935": (info, c) => checkOneAction(info, ACTIONS, c),
    "streamCount-02936": countWithin("streamCount", atMost("streamCount", "maxIndirectCommandsStreamCount")),
    "pStreamStrides-02937": (info, c) => {
      // A zero needs no limit to be judged, so it comes first.
      const zero = info.pStreamStrides.indexOf(0);
      if (zero >= 0) c.fail(`pStreamStrides[${zero}]`, "must be greater than 0");
      else info.pStreamStrides.forEach((stride, stream) => checkStride(info, stride, stream, c));
    },
  }),
  rules("VkIndirectCommandsLayoutTokenNV", {
    "stream-02951": ({ stream }, c) => {
      const { streamCount } = c.enclosing as Layout;
      if (streamCount > 0 && stream >= streamCount) c.fail("stream", `is not below streamCount (${streamCount})`);
    },
    "offset-02952": atMost("offset", MAX_TOKEN_OFFSET),
    "offset-06888": (token, c) => {
      const alignment = missedAlignment(token, token.offset, c);
      if (alignment) c.fail("offset", `is not a multiple of ${alignment}, the alignment of this token's data`);
    },
    "tokenType-02976": (token, c) => token.tokenType === VERTEX_BUFFER && vertexBindingExists(token, c),
    "tokenType-02984": ({ tokenType, indirectStateFlags }, c) =>
      tokenType === STATE_FLAGS && indirectStateFlags === 0 &&
      c.fail("indirectStateFlags", "must not be 0 in a state flags token"),
    "tokenType-11334": (token, c) =>
      token.tokenType === vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_NV &&
      !chained(token, "VkIndirectCommandsLayoutPushDataTokenNV")?.pushDataSize &&
      c.fail("tokenType", "needs a VkIndirectCommandsLayoutPushDataTokenNV with a pushDataSize above 0"),
  }),
  rules("VkIndirectCommandsLayoutTokenNV", {
    "tokenType-02977": (token, c) =>
      !token.pushconstantPipelineLayout &&
      c.fail("pushconstantPipelineLayout", "must be given in a push constant token"),
    "tokenType-02978": alignedTo("pushconstantOffset", 4),
    "tokenType-02979": alignedTo("pushconstantSize", 4),
    "tokenType-02980": below("pushconstantOffset", "maxPushConstantsSize"),
    "tokenType-02981": ({ pushconstantOffset: offset, pushconstantSize: size }, c) => {
      const most = c.gpu.limit("maxPushConstantsSize");
      if (offset < most && offset + size > most) {
        c.fail("pushconstantSize", `plus pushconstantOffset (${offset}) is above maxPushConstantsSize (${most})`);
      }
    },
    "tokenType-02982": pushedStagesRule(
      uncoveredStages,
      (stages, where) => `needs a range for ${stages} that covers ${where}`,
    ),
    "tokenType-02983": pushedStagesRule(
      omittedStages,
      (stages, where) => `lacks ${stages}, whose range overlaps ${where}`,
    ),
  }, { when: ({ tokenType }) => tokenType === vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_NV }),
  rules("VkIndirectCommandsLayoutPushDataTokenNV", {
    "pushDataOffset-11335": ({ pushDataOffset, pushDataSize }, c) => {
      const bound = c.gpu.limit("maxPushDataSize");
      if (add(pushDataOffset, pushDataSize) >= bound) {
        c.fail("pushDataSize", `plus pushDataOffset (${pushDataOffset}) is not below maxPushDataSize (${bound})`);
      }
    },
    "pushDataOffset-11420": alignedTo("pushDataOffset", 4),
    "pushDataSize-11421": alignedTo("pushDataSize", 4),
  }),
];
