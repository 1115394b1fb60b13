// The commands that draw or dispatch, and how a rule is written once for all of them.
import { type Check, type Commands, isOneOf, type Part, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import { GRAPHICS } from "../dynamic_state/current.ts";
import { FRAGMENT_STAGE, PRE_RASTERIZATION_STAGES } from "../pipelines/subsets.ts";

/** A rule or condition that reads only the state of the recording and facts that never change. */
export type DrawCheck = (c: RuleContext) => unknown;

type Command = keyof Commands;

export const INDEXED_DRAWS = [
  "vkCmdDrawIndexed",
  "vkCmdDrawMultiIndexedEXT",
  "vkCmdDrawIndexedIndirect",
  "vkCmdDrawIndexedIndirect2KHR",
  "vkCmdDrawIndexedIndirectCount",
  "vkCmdDrawIndexedIndirectCount2KHR",
] as const;
export const VERTEX_DRAWS = [
  ...INDEXED_DRAWS,
  "vkCmdDraw",
  "vkCmdDrawMultiEXT",
  "vkCmdDrawIndirect",
  "vkCmdDrawIndirect2KHR",
  "vkCmdDrawIndirectCount",
  "vkCmdDrawIndirectCount2KHR",
  "vkCmdDrawIndirectByteCountEXT",
  "vkCmdDrawIndirectByteCount2EXT",
] as const;
export const DRAWS: readonly Command[] = [
  ...VERTEX_DRAWS,
  "vkCmdDrawMeshTasksNV",
  "vkCmdDrawMeshTasksIndirectNV",
  "vkCmdDrawMeshTasksIndirectCountNV",
  "vkCmdDrawMeshTasksEXT",
  "vkCmdDrawMeshTasksIndirectEXT",
  "vkCmdDrawMeshTasksIndirect2EXT",
  "vkCmdDrawMeshTasksIndirectCountEXT",
  "vkCmdDrawMeshTasksIndirectCount2EXT",
  "vkCmdDrawClusterHUAWEI",
  "vkCmdDrawClusterIndirectHUAWEI",
];
export const DISPATCHES = [
  "vkCmdDispatch",
  "vkCmdDispatchBase",
  "vkCmdDispatchIndirect",
  "vkCmdDispatchIndirect2KHR",
  "vkCmdDispatchTileQCOM",
] as const;
export const GENERATED = ["vkCmdExecuteGeneratedCommandsNV", "vkCmdExecuteGeneratedCommandsEXT"] as const;

type Generated = Commands[typeof GENERATED[number]];

/** The bind point whose state generated commands run with. */
export function generatedBindPoint({ pGeneratedCommandsInfo: info }: Generated): number {
  if ("pipelineBindPoint" in info) return info.pipelineBindPoint;
  if (info.shaderStages & (PRE_RASTERIZATION_STAGES | FRAGMENT_STAGE)) return GRAPHICS;
  return info.shaderStages & vk.VK_SHADER_STAGE_COMPUTE_BIT
    ? vk.VK_PIPELINE_BIND_POINT_COMPUTE
    : vk.VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR;
}

const replacesVertexState = isOneOf(
  vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_SHADER_GROUP_NV,
  vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_NV,
  vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_TASKS_NV,
  vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV,
);

function gated(checks: Readonly<Record<string, DrawCheck>>, when?: DrawCheck): Record<string, Check<unknown>> {
  const table: Record<string, Check<unknown>> = {};
  for (const [key, check] of Object.entries(checks)) {
    table[key] = when ? (_, c) => when(c) && check(c) : (_, c) => check(c);
  }
  return table;
}

/** Cached rules of these commands. A rule runs again only after an edit of state that it, or `when`, has read. */
export function stateRules(
  commands: readonly Command[],
  checks: Readonly<Record<string, DrawCheck>>,
  when?: DrawCheck,
): Part {
  return rules(commands, gated(checks, when), { cached: true });
}

/** The same for rules that are broken only if a shader uses what looks wrong. Each warns once for a state. */
export function stateWarnings(commands: readonly Command[], checks: Readonly<Record<string, DrawCheck>>): Part {
  return rules(commands, gated(checks), { cached: true, severity: "warning" });
}

/** Rules that all draws have. Whether generated commands draw depends on their arguments, so there is no caching for them. */
export function drawRules(checks: Readonly<Record<string, DrawCheck>>, when?: DrawCheck): Parts {
  const table = gated(checks, when);
  return [
    rules(DRAWS, table, { cached: true }),
    rules(GENERATED, table, { when: (args) => generatedBindPoint(args) === GRAPHICS }),
  ];
}

/** Rules of the draws that assemble vertices. */
export function vertexDrawRules(checks: Readonly<Record<string, DrawCheck>>, when?: DrawCheck): Parts {
  const table = gated(checks, when);
  return [
    rules(VERTEX_DRAWS, table, { cached: true }),
    rules("vkCmdExecuteGeneratedCommandsNV", table, {
      when: ({ pGeneratedCommandsInfo: info }) =>
        info.pipelineBindPoint === GRAPHICS &&
        !info.indirectCommandsLayout.info.pTokens.some(({ tokenType }) => replacesVertexState(tokenType)),
    }),
  ];
}
