// The conditions and findings that the rules of draws share.
import {
  type ApiName,
  type Details,
  type FeatureName,
  ifKnown,
  type RuleContext,
  type Site,
  unknown,
} from "@vklint/core";
import {
  boundStages,
  current,
  drawPipeline,
  dynamicSetting,
  GRAPHICS,
  inheritedViewports,
  isDynamicNow,
  rasterizedClass,
  rasterizes,
  type ValueName,
} from "../dynamic_state/current.ts";
import { setterOf } from "../dynamic_state/setters.ts";
import { lossOf, settingOf, settingsAreCertain, unsetStates } from "../dynamic_state/state.ts";
import { boundPipeline, pipelineBinding } from "../pipelines/bound.ts";
import type { GraphicsPipeline } from "../pipelines/description.ts";
import { type DynamicName, FRAGMENT_STAGE } from "../pipelines/subsets.ts";
import { currentInstance, type RenderingInstance } from "../render_pass/current.ts";
import type { DrawCheck } from "./commands.ts";

export function allOf(...conditions: readonly DrawCheck[]): DrawCheck {
  return (c) => {
    for (const holds of conditions) if (!holds(c)) return false;
    return true;
  };
}

export function withFeature(...names: readonly FeatureName[]): DrawCheck {
  return (c) => names.some((name) => c.gpu.feature(name));
}

export function withExtension(name: ApiName): DrawCheck {
  return (c) => c.gpu.enabled(name);
}

export function withStage(stages: number): DrawCheck {
  return (c) => boundStages(c) & stages;
}

/** A pipeline is bound, or a shader object for this stage. */
export function pipelineOrShader(stage: number): DrawCheck {
  return (c) => drawPipeline(c) !== null || boundStages(c) & stage;
}

export function isOn(state: ValueName): DrawCheck {
  return (c) => current(c, state);
}

export function takesFromCommands(state: DynamicName): DrawCheck {
  return (c) => isDynamicNow(c, state);
}

/** Fragments reach the color attachments. */
export const shadesFragments: DrawCheck = allOf(rasterizes, withStage(FRAGMENT_STAGE));

export function drawsLines(c: RuleContext): boolean {
  return rasterizedClass(c) === "lines";
}

export function notInherited(c: RuleContext): boolean {
  return !inheritedViewports(c);
}

export function hasStippledLines(c: RuleContext): boolean {
  return c.gpu.feature("stippledRectangularLines") || c.gpu.feature("stippledBresenhamLines") ||
    c.gpu.feature("stippledSmoothLines");
}

/** The open instance if it is a dynamic one. */
export function renderingOf(c: RuleContext): RenderingInstance | null {
  const instance = currentInstance(c.recording);
  return instance?.kind === "rendering" ? instance : null;
}

/** The subject of a message: the bound pipeline, or the shader objects. */
export function whatIsBound(c: RuleContext): string {
  const pipeline = boundPipeline(c.recording, GRAPHICS);
  return pipeline ? `the bound ${pipeline}` : "the bound shader objects";
}

/** Fails the draw, with the calls that bound its shaders, began its instance and set these states as the story. */
export function failDraw(c: RuleContext, problem: string, ...states: readonly DynamicName[]): void {
  const related: NonNullable<Details["related"]> = [
    [currentInstance(c.recording)?.site, "the render pass instance began here"],
    boundHere(c),
    ...states.map((state) =>
      [ifKnown(() => dynamicSetting(c, state))?.site, `VK_DYNAMIC_STATE_${state} set here`] as const
    ),
  ];
  c.fail("", sentence(problem), { related });
}

function sentence(text: string): string {
  return text[0]!.toUpperCase() + text.slice(1);
}

function boundHere(c: RuleContext): readonly [Site | null, string] {
  const { pipeline, shaderObjects, site } = pipelineBinding(c.recording, GRAPHICS);
  return [
    site,
    pipeline ? `${pipeline} bound here` : shaderObjects ? "shader objects bound here" : "all binds were lost here",
  ];
}

/** Call before reporting that something was never bound or set. */
export function doubtIfInherited(c: RuleContext): void {
  if (c.gpu.feature("commandBufferInheritance")) unknown("state inherited from earlier command buffers");
}

/** Fails because a state has no value, or none for the element that `which` names. */
export function failUnset(c: RuleContext, state: DynamicName, which = ""): void {
  const loss = settingOf(c.recording, state) ? undefined : lossOf(c.recording, state);
  doubtIfInherited(c);
  const why = loss ? "is no longer set" : "was never set";
  const cause = loss?.command === "vkCmdExecuteCommands"
    ? "secondary command buffers"
    : loss?.command.includes("Pipeline")
    ? "a pipeline that has it statically"
    : "a new subpass with multiview";
  c.fail("", `VK_DYNAMIC_STATE_${state} ${why}${which}, but is needed by ${whatIsBound(c)}`, {
    related: [boundHere(c), [loss, `${cause} left it undefined here`]],
    help: `call ${setterOf(state)} first`,
  });
}

/** The rule that a dynamic state has a value whenever all the conditions hold. */
export function mustSet(state: DynamicName, ...conditions: readonly DrawCheck[]): DrawCheck {
  const applies = allOf(...conditions);
  return (c) => unsetStates(c.recording).has(state) && applies(c) && isDynamicNow(c, state) && failUnset(c, state);
}

/** Fails unless a state is set for the first `count` viewports, scissors or rectangles. */
export function checkSetUpTo(c: RuleContext, state: DynamicName, count: number, noun: string): void {
  const summaries = settingOf(c.recording, state)?.summaries;
  if (!summaries) return failUnset(c, state);
  for (let i = 0; i < count; i++) {
    if (summaries[i] === undefined) return failUnsetElement(c, state, `${noun} ${i}`);
  }
}

/** Fails because a state that was set has no value for one element. */
export function failUnsetElement(c: RuleContext, state: DynamicName, element: string): void {
  if (!settingsAreCertain(c.recording)) unknown("state after calls that are missing or faulty");
  failUnset(c, state, ` for ${element}`);
}

/** The rule that a dynamic state, if it was set at all, was set for every viewport of a dynamic count. */
export function setForEachViewport(state: DynamicName): DrawCheck {
  return (c) => {
    const count = dynamicSetting(c, "VIEWPORT_WITH_COUNT")?.value;
    const setting = count && dynamicSetting(c, state);
    if (setting && setting.value < count) checkSetUpTo(c, state, count, "viewport");
  };
}

/** The rule that the bound pipeline has static state for every viewport of a dynamic count. */
export function staticForEachViewport(
  state: DynamicName,
  countOf: (pipeline: GraphicsPipeline) => number | false | undefined,
): DrawCheck {
  return (c) => {
    const pipeline = drawPipeline(c);
    const has = pipeline && !isDynamicNow(c, state) && countOf(pipeline);
    const count = has && dynamicSetting(c, "VIEWPORT_WITH_COUNT")?.value;
    if (!count || count <= has) return;
    failDraw(
      c,
      `${whatIsBound(c)} has VK_DYNAMIC_STATE_${state} for only ${has} of the ${count} viewports`,
      "VIEWPORT_WITH_COUNT",
    );
  };
}
