// Executing secondary command buffers: what each inherited must be the instance that it now runs in.
import {
  chained,
  type Check,
  type Commands,
  flagNames,
  type Parts,
  type Recording,
  recordingOf,
  type RuleContext,
  rules,
  vk,
} from "@vklint/core";
import { formatName } from "../formats/facts.ts";
import { incompatibility } from "./compatibility.ts";
import {
  currentInstance,
  type Instance,
  type RenderingInstance,
  type Target,
  targetsOf,
  viewMaskOf,
} from "./current.ts";
import { begunHere, ofInstance } from "./instances.ts";
import { attachmentLocations, inputAttachmentIndices, inputIndexDifference, locationDifference } from "./local_read.ts";
import { renderToSingleSampled } from "./rendering_attachments.ts";

type Args = Commands["vkCmdExecuteCommands"];

/** Gives the words for what is wrong with a secondary command buffer, or nothing. */
type Problem = string | false | null | undefined;

/** Applies a check to each executable secondary recording. The others are the subject of other rules. */
export function ofSecondaries(
  problemOf: (secondary: Recording, c: RuleContext, instance: Instance | null) => Problem,
): Check<Args> {
  return ({ pCommandBuffers }, c) => {
    const instance = currentInstance(c.recording);
    pCommandBuffers.forEach((buffer, i) => {
      const secondary = recordingOf(buffer);
      if (secondary?.state !== "executable" || buffer.info.level !== vk.VK_COMMAND_BUFFER_LEVEL_SECONDARY) return;
      const problem = problemOf(secondary, c, instance);
      if (problem) {
        c.fail(`pCommandBuffers[${i}]`, problem, {
          related: [[secondary.begun, "begun here"], ...instance && begunHere(instance).related || []],
        });
      }
    });
  };
}

/** Compares the instance that each secondary inherited with the open one, if that is of this kind. */
export function ofInherited<Kind extends Instance["kind"]>(
  kind: Kind,
  problemOf: (
    inherited: Instance,
    instance: Extract<Instance, { kind: Kind }>,
    c: RuleContext,
    secondary: Recording,
  ) => Problem,
): Check<Args> {
  return ofSecondaries((secondary, c, instance) => {
    const inherited = instance?.kind === kind && currentInstance(secondary);
    return inherited && inherited.inheritance &&
      problemOf(inherited, instance as Extract<Instance, { kind: Kind }>, c, secondary);
  });
}

/** Compares two dynamic instances: the one that each secondary inherited, and the open one. */
export function ofRendering(
  problemOf: (
    inherited: RenderingInstance,
    instance: RenderingInstance,
    c: RuleContext,
    secondary: Recording,
  ) => Problem,
): Check<Args> {
  return ofInherited(
    "rendering",
    (inherited, instance, c, secondary) =>
      inherited.kind === "rendering" && problemOf(inherited, instance, c, secondary),
  );
}

export function mismatch(what: string, inherited: unknown, actual: unknown): Problem {
  return inherited !== actual && `was begun for ${what} ${inherited}, but the instance has ${actual}`;
}

export type Aspect = "color" | "depth" | "stencil";

/** The name of an attachment in a message. */
export function attachmentName(aspect: Aspect, index: number): string {
  return aspect === "color" ? `color attachment ${index}` : `the ${aspect} attachment`;
}

function targetsAt(instance: Instance, aspect: Aspect): readonly (Target | null)[] {
  return aspect === "color" ? targetsOf(instance).colors : [targetsOf(instance)[aspect]];
}

/** Compares the formats of the attachments that the instance has, or of those that it leaves unused. */
function sameFormats(aspect: Aspect, state: "used" | "unused"): Check<Args> {
  return ofRendering((inherited, instance) => {
    const [stated, actual] = [targetsAt(inherited, aspect), targetsAt(instance, aspect)];
    if (stated.length !== actual.length) return null;
    const i = actual.findIndex((target, i) =>
      (target ? "used" : "unused") === state && target?.format !== stated[i]?.format
    );
    return i >= 0 &&
      mismatch(
        `${attachmentName(aspect, i)} in`,
        formatName(stated[i]?.format ?? 0),
        actual[i] ? formatName(actual[i].format) : "none",
      );
  });
}

/** Compares sample counts, for secondaries that give one for each attachment, or for those that give one for all. */
export function sameInheritedSamples(aspect: Aspect, given: "each" | "all"): Check<Args> {
  return ofRendering((inherited, instance) => {
    if ((chained(inherited.inheritance!, "VkAttachmentSampleCountInfoAMD") ? "each" : "all") !== given) return null;
    if (instance.customResolve || instance.info && renderToSingleSampled(instance.info)) return null;
    const [stated, actual] = [targetsAt(inherited, aspect), targetsAt(instance, aspect)];
    const i = actual.findIndex((target, i) => target && stated[i] && target.samples !== stated[i].samples);
    return i >= 0 &&
      mismatch(`${attachmentName(aspect, i)} with a sample count of`, stated[i]!.samples, actual[i]!.samples);
  });
}

function contentsAllowSecondaries(applies: (subpass: number) => boolean): Check<unknown> {
  return ofInstance((instance, c) =>
    instance.kind === "pass" && instance.begin && applies(instance.subpass) &&
    instance.contents === vk.VK_SUBPASS_CONTENTS_INLINE &&
    c.fail(
      "",
      `cannot be recorded in subpass ${instance.subpass}, which was begun with VK_SUBPASS_CONTENTS_INLINE`,
      begunHere(instance),
    )
  );
}

function continues({ flags }: Recording): boolean {
  return (flags & vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT) !== 0;
}

function sharedFlags({ flags }: RenderingInstance): string {
  return flagNames(
    "VkRenderingFlagBits",
    flags & ~(vk.VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT | vk.VK_RENDERING_CONTENTS_INLINE_BIT_KHR),
  );
}

/** Whether the recording is in an instance of this kind. */
export function inInstance(kind: Instance["kind"]): (args: unknown, c: RuleContext) => boolean {
  return (_args, c) => currentInstance(c.recording)?.kind === kind;
}

export const secondaries: Parts = [
  rules("vkCmdExecuteCommands", {
    "pCommandBuffers-00096": ofSecondaries((secondary, _, instance) =>
      instance && !continues(secondary) &&
      "runs inside a render pass instance, but was begun without VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT"
    ),
    "pCommandBuffers-00100": ofSecondaries((secondary, _, instance) =>
      !instance && continues(secondary) &&
      "was begun with VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT, but no render pass instance is open"
    ),
  }),
  rules("vkCmdExecuteCommands", {
    "contents-09680": contentsAllowSecondaries((subpass) => subpass === 0),
    "None-09681": contentsAllowSecondaries((subpass) => subpass > 0),
    "pCommandBuffers-00099": ofInherited(
      "pass",
      (inherited, { framebuffer }) =>
        inherited.kind === "pass" && inherited.framebuffer && framebuffer &&
        mismatch("the framebuffer", inherited.framebuffer, framebuffer),
    ),
    "pCommandBuffers-06019": ofInherited(
      "pass",
      (inherited, { subpass }) =>
        inherited.kind === "pass" && mismatch("the subpass index", inherited.subpass, subpass),
    ),
    "pBeginInfo-06020": ofInherited("pass", (inherited, { renderPass }) => {
      if (inherited.kind !== "pass") return `was begun for dynamic rendering, but the instance is of ${renderPass}`;
      const difference = incompatibility(inherited.renderPass, renderPass);
      return difference &&
        `was begun for ${inherited.renderPass}, which is not compatible with ${renderPass}: ${difference}`;
    }),
  }, { when: inInstance("pass") }),
  rules("vkCmdExecuteCommands", {
    "flags-06024": ofInstance((instance, c) =>
      instance.kind === "rendering" && instance.info &&
      !(instance.flags & vk.VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT) &&
      c.fail(
        "",
        "needs an instance that was begun with VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT",
        begunHere(instance),
      )
    ),
    "pBeginInfo-06025": ofInherited(
      "rendering",
      (inherited) => inherited.kind === "pass" && `was begun for ${inherited.renderPass}, but the instance is dynamic`,
    ),
    "flags-06026": ofRendering((inherited, instance) =>
      inherited.flags !== instance.flags && mismatch("the flags", sharedFlags(inherited), sharedFlags(instance))
    ),
    "colorAttachmentCount-06027": ofRendering((inherited, instance) =>
      mismatch(
        "a color attachment count of",
        inherited.inherited!.colorAttachmentCount,
        (instance.info ?? instance.inherited!).colorAttachmentCount,
      )
    ),
    "viewMask-06031": ofRendering((inherited, instance) =>
      mismatch("the view mask", viewMaskOf(inherited), viewMaskOf(instance))
    ),
    "imageView-06028": sameFormats("color", "used"),
    "imageView-07606": sameFormats("color", "unused"),
    "pDepthAttachment-06029": sameFormats("depth", "used"),
    "pDepthAttachment-06774": sameFormats("depth", "unused"),
    "pStencilAttachment-06030": sameFormats("stencil", "used"),
    "pStencilAttachment-06775": sameFormats("stencil", "unused"),
    "pNext-06035": sameInheritedSamples("color", "all"),
    "pNext-06036": sameInheritedSamples("depth", "all"),
    "pNext-06037": sameInheritedSamples("stencil", "all"),
    "pCommandBuffers-09504": ofRendering(({ inheritance }, _, c) => {
      const difference = locationDifference(
        chained(inheritance!, "VkRenderingAttachmentLocationInfo"),
        attachmentLocations(c.recording),
      );
      return difference && `was begun for other attachment locations than the instance has: ${difference}`;
    }),
    "pCommandBuffers-09505": ofRendering(({ inheritance }, _, c) => {
      const difference = inputIndexDifference(
        chained(inheritance!, "VkRenderingInputAttachmentIndexInfo"),
        inputAttachmentIndices(c.recording),
      );
      return difference && `was begun for other input attachment indices than the instance has: ${difference}`;
    }),
  }, { when: inInstance("rendering") }),
];
