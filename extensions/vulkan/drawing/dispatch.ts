// The sizes of dispatches.
import { type Check, type Commands, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import { computeShader } from "../dynamic_state/shaders.ts";
import { boundPipeline } from "../pipelines/bound.ts";
import { pipelineOf } from "../pipelines/description.ts";
import { currentInstance } from "../render_pass/current.ts";
import { DISPATCHES } from "./commands.ts";

type Dispatch = Commands["vkCmdDispatch" | "vkCmdDispatchBase"];
type Axis = "X" | "Y" | "Z";

const COMPUTE = vk.VK_PIPELINE_BIND_POINT_COMPUTE;
/** Every device has this many in each direction, so the limit need not be known. */
const LEAST_GROUPS = 65535;

function limitOf(axis: Axis, c: RuleContext): readonly [limit: number, text: string] {
  const index = "XYZ".indexOf(axis);
  const limit = c.gpu.limit("maxComputeWorkGroupCount")[index]!;
  return [limit, `maxComputeWorkGroupCount[${index}] (${limit})`];
}

function baseFits(axis: Axis): Check<Commands["vkCmdDispatchBase"]> {
  const member = `baseGroup${axis}` as const;
  return (args, c) => {
    if (args[member] < LEAST_GROUPS) return;
    const [limit, text] = limitOf(axis, c);
    if (args[member] >= limit) c.fail(member, `is not below ${text}`);
  };
}

function countFits(axis: Axis): Check<Dispatch> {
  const [member, baseMember] = [`groupCount${axis}`, `baseGroup${axis}`] as const;
  return (args, c) => {
    const base = "baseGroupX" in args ? args[baseMember] : 0;
    if (base + args[member] <= LEAST_GROUPS) return;
    const [limit, text] = limitOf(axis, c);
    if (base < limit && base + args[member] > limit) {
      c.fail(member, `${base ? `plus ${baseMember} (${base}) ` : ""}is above ${text}`);
    }
  };
}

export const dispatchRules: Parts = [
  rules("vkCmdDispatch", {
    "groupCountX-00386": countFits("X"),
    "groupCountY-00387": countFits("Y"),
    "groupCountZ-00388": countFits("Z"),
  }),
  rules("vkCmdDispatchBase", {
    "baseGroupX-00421": baseFits("X"),
    "baseGroupX-00422": baseFits("Y"),
    "baseGroupZ-00423": baseFits("Z"),
    "groupCountX-00424": countFits("X"),
    "groupCountY-00425": countFits("Y"),
    "groupCountZ-00426": countFits("Z"),
    "baseGroupX-00427": (args, c) => {
      const member = (["baseGroupX", "baseGroupY", "baseGroupZ"] as const).find((name) => args[name] !== 0);
      if (!member) return;
      const [pipeline, shader] = [boundPipeline(c.recording, COMPUTE), computeShader(c.recording)];
      if (pipeline && !(pipelineOf(pipeline).flags & vk.VK_PIPELINE_CREATE_2_DISPATCH_BASE_BIT)) {
        c.fail(member, `must be 0, as ${pipeline} was created without VK_PIPELINE_CREATE_DISPATCH_BASE_BIT`);
      } else if (shader && !(shader.info.flags & vk.VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT)) {
        c.fail(member, `must be 0, as ${shader} was created without VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT`);
      }
    },
  }),
  rules(DISPATCHES, {
    "None-10672": (_, c) =>
      c.recording.insideRenderPass && !c.gpu.enabled("VK_QCOM_tile_shading") &&
      c.fail("", "A dispatch must be outside of a render pass instance", {
        related: [[currentInstance(c.recording)?.site, "it began here"]],
      }),
  }),
];
