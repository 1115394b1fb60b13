// Draws and dispatches.
import { type Check, type Commands, enumName, type Part, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import { isProtectedCommandBuffer } from "../command_buffers/facts.ts";
import { activeColors, drawPipeline, dynamicSetting, GRAPHICS } from "../dynamic_state/current.ts";
import { pipelineBinding } from "../pipelines/bound.ts";
import { linkOf } from "../pipelines/checks.ts";
import { MESH_STAGE, TASK_STAGE } from "../pipelines/subsets.ts";
import { currentInstance, viewMaskOf } from "../render_pass/current.ts";
import { isProtected } from "../resources/facts.ts";
import { attachmentRules, drawTargets } from "./attachments.ts";
import { boundResourceRules } from "./bound_resources.ts";
import { bufferRules } from "./buffers.ts";
import { doubtIfInherited, failDraw, shadesFragments, whatIsBound, withFeature } from "./checks.ts";
import {
  DISPATCHES,
  type DrawCheck,
  drawRules,
  DRAWS,
  generatedBindPoint,
  stateRules,
  vertexDrawRules,
} from "./commands.ts";
import { dispatchRules } from "./dispatch.ts";
import { indirectRules } from "./indirect.ts";
import { requiredState } from "./required_state.ts";
import { transformFeedbackTracking } from "./transform_feedback.ts";
import { vertexFetchRules } from "./vertex_fetch.ts";

type Instanced = Commands[typeof INSTANCED_DRAWS[number]];

const INSTANCED_DRAWS = [
  "vkCmdDraw",
  "vkCmdDrawIndexed",
  "vkCmdDrawMultiEXT",
  "vkCmdDrawMultiIndexedEXT",
  "vkCmdDrawIndirectByteCountEXT",
  "vkCmdDrawIndirectByteCount2EXT",
] as const;

function checkPipelineBound(c: RuleContext, bindPoint: number): void {
  const { pipeline, site } = pipelineBinding(c.recording, bindPoint);
  if (pipeline || c.gpu.feature("shaderObject")) return;
  doubtIfInherited(c);
  c.fail("", `No pipeline is bound to ${enumName("VkPipelineBindPoint", bindPoint)}`, {
    related: [[site, "all binds were lost here"]],
    help: "call vkCmdBindPipeline first",
  });
}

function needPipeline(commands: readonly (keyof Commands)[], bindPoint: number): Part {
  return stateRules(commands, { "None-08606": (c) => checkPipelineBound(c, bindPoint) });
}

/** The rule that draws write no attachment whose protection is other than that of the command buffer. */
function protectionMatches(ofCommandBuffer: boolean): DrawCheck {
  return (c) => {
    if (isProtectedCommandBuffer(c.recording.commandBuffer) !== ofCommandBuffer || !shadesFragments(c)) return;
    const index = activeColors(c).find((i) => {
      const view = drawTargets(c)!.colors[i]!.view;
      return view && isProtected(view.info.image) !== ofCommandBuffer;
    });
    if (index === undefined || c.gpu.limit("protectedNoFault")) return;
    const { image } = drawTargets(c)!.colors[index]!.view!.info;
    const [is, other] = ofCommandBuffer ? ["protected", "unprotected"] : ["unprotected", "protected"];
    failDraw(c, `${c.recording.commandBuffer} is ${is}, but draws to the ${other} ${image}`);
  };
}

function divisorsAllowFirst(
  bindingsOf: (c: RuleContext) => readonly { readonly binding: number; readonly divisor: number }[] | undefined,
): Check<Instanced> {
  return ({ firstInstance }, c) => {
    const divided = firstInstance !== 0 && bindingsOf(c)?.find(({ divisor }) => divisor !== 1);
    // The limit came with the KHR extension. The EXT one always allows it.
    if (
      !divided || !c.gpu.available("VK_KHR_vertex_attribute_divisor") || c.gpu.limit("supportsNonZeroFirstInstance")
    ) return;
    c.fail(
      "firstInstance",
      `must be 0, as binding ${divided.binding} has the divisor ${divided.divisor} and the device lacks supportsNonZeroFirstInstance`,
    );
  };
}

export const drawing: Parts = [
  transformFeedbackTracking,
  bufferRules,
  vertexFetchRules,
  boundResourceRules,
  indirectRules,
  dispatchRules,
  requiredState,
  attachmentRules,
  needPipeline(DRAWS, GRAPHICS),
  needPipeline(DISPATCHES, vk.VK_PIPELINE_BIND_POINT_COMPUTE),
  needPipeline(
    ["vkCmdTraceRaysKHR", "vkCmdTraceRaysIndirectKHR", "vkCmdTraceRaysIndirect2KHR", "vkCmdTraceRaysNV"],
    vk.VK_PIPELINE_BIND_POINT_RAY_TRACING_KHR,
  ),
  needPipeline(["vkCmdSubpassShadingHUAWEI"], vk.VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI),
  needPipeline(
    ["vkCmdDispatchGraphAMDX", "vkCmdDispatchGraphIndirectAMDX", "vkCmdDispatchGraphIndirectCountAMDX"],
    vk.VK_PIPELINE_BIND_POINT_EXECUTION_GRAPH_AMDX,
  ),
  // The NV commands name their pipeline, and have their own rule that it is the bound one.
  rules("vkCmdExecuteGeneratedCommandsEXT", {
    "None-08606": (args, c) => checkPipelineBound(c, generatedBindPoint(args)),
  }),
  vertexDrawRules({
    "stage-06481": (c) =>
      (drawPipeline(c)?.stageMask ?? 0) & (TASK_STAGE | MESH_STAGE) &&
      failDraw(c, `${whatIsBound(c)} has a mesh shader, so it draws only mesh tasks`),
  }),
  drawRules({ "commandBuffer-02707": protectionMatches(false) }, withFeature("protectedMemory")),
  stateRules(DRAWS, { "commandBuffer-02712": protectionMatches(true) }, withFeature("protectedMemory")),
  rules(INSTANCED_DRAWS, {
    "maxMultiviewInstanceIndex-02688": ({ firstInstance, instanceCount }, c) => {
      const instance = currentInstance(c.recording);
      const last = firstInstance + instanceCount - 1;
      if (
        !instance || viewMaskOf(instance) === 0 || instanceCount === 0 ||
        last <= c.gpu.limit("maxMultiviewInstanceIndex")
      ) return;
      c.fail(
        "instanceCount",
        `from firstInstance (${firstInstance}) reaches instance ${last}, which is above maxMultiviewInstanceIndex (${
          c.gpu.limit("maxMultiviewInstanceIndex")
        })`,
      );
    },
    "pNext-09461": divisorsAllowFirst((c) =>
      linkOf(drawPipeline(c)?.vertexInput ?? null, "VkPipelineVertexInputDivisorStateCreateInfo")
        ?.pVertexBindingDivisors
    ),
    "None-09462": divisorsAllowFirst((c) =>
      (dynamicSetting(c, "VERTEX_INPUT_EXT")?.args as Commands["vkCmdSetVertexInputEXT"] | undefined)
        ?.pVertexBindingDescriptions
    ),
  }, { when: ({ firstInstance, instanceCount }) => firstInstance !== 0 || instanceCount > 1 }),
];
