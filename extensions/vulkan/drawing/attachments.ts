// Whether the bound pipeline and state suit the render pass instance that a draw is in.
import {
  memoized,
  type Parts,
  type RuleContext,
  vk,
  type VkAttachmentSampleCountInfoAMD,
  type VkRenderingInputAttachmentIndexInfo,
} from "@vklint/core";
import { activeColors, current, currentAt, drawPipeline, isDynamicNow, rasterizes } from "../dynamic_state/current.ts";
import { formatName } from "../formats/facts.ts";
import { linkOf, maskText, pipelineFlagNames } from "../pipelines/checks.ts";
import { type Formats, type GraphicsPipeline, sourceOf } from "../pipelines/description.ts";
import { type DynamicName, FRAGMENT_OUTPUT, FRAGMENT_SHADER } from "../pipelines/subsets.ts";
import { counted, layoutName } from "../render_pass/checks.ts";
import { incompatibility } from "../render_pass/compatibility.ts";
import { currentInstance, type Instance, type Target, type Targets, targetsOf } from "../render_pass/current.ts";
import {
  attachmentLocations,
  inputAttachmentIndices,
  inputIndexDifference,
  locationDifference,
} from "../render_pass/local_read.ts";
import { externalFormatOf } from "../resources/facts.ts";
import { allOf, failDraw, renderingOf, whatIsBound, withFeature } from "./checks.ts";
import { type DrawCheck, drawRules } from "./commands.ts";

export type Aspect = "depth" | "stencil";

/** What a pipeline was created for, and what the instance has. An unused attachment is `VK_FORMAT_UNDEFINED`. */
export type FormatPair = readonly [pipeline: Formats, instance: Formats];

const UNDEFINED = vk.VK_FORMAT_UNDEFINED;
const READ_ONLY = [vk.VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL, vk.VK_IMAGE_LAYOUT_READ_ONLY_OPTIMAL];
const READ_ONLY_LAYOUTS: Readonly<Record<Aspect, readonly (number | null)[]>> = {
  depth: [
    ...READ_ONLY,
    vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
    vk.VK_IMAGE_LAYOUT_DEPTH_READ_ONLY_OPTIMAL,
  ],
  stencil: [
    ...READ_ONLY,
    vk.VK_IMAGE_LAYOUT_DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL,
    vk.VK_IMAGE_LAYOUT_STENCIL_READ_ONLY_OPTIMAL,
  ],
};

/** The bound pipeline, if both it and the open instance are for dynamic rendering. */
export function renderingPipeline(c: RuleContext): GraphicsPipeline | null {
  const pipeline = renderingOf(c) && drawPipeline(c);
  return pipeline?.renderPass === null ? pipeline : null;
}

export function drawTargets(c: RuleContext): Targets | null {
  const instance = currentInstance(c.recording);
  return instance && targetsOf(instance);
}

const formatsOfInstance = memoized((instance: Instance): Formats => {
  const { colors, depth, stencil } = targetsOf(instance);
  const formatOf = (target: Target | null) => target?.format ?? UNDEFINED;
  return { colors: colors.map(formatOf), depth: formatOf(depth), stencil: formatOf(stencil) };
});

function renderingFormats(c: RuleContext): FormatPair | null {
  const formats = renderingPipeline(c)?.formats;
  if (!formats) return null;
  const instance = renderingOf(c)!;
  const { info, inheritance } = instance;
  // The color attachment of an external format resolve is matched by its external format.
  const resolvesExternally = info
    ? info.pColorAttachments[0]?.resolveMode === vk.VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID
    : externalFormatOf(inheritance!) !== 0;
  const actual = formatsOfInstance(instance);
  // The rules speak of the view of a depth or stencil attachment, so say nothing where the instance leaves one out.
  return [formats, {
    colors: (resolvesExternally ? formats : actual).colors,
    depth: (info && !info.pDepthAttachment ? formats : actual).depth,
    stencil: (info && !info.pStencilAttachment ? formats : actual).stencil,
  }];
}

type FormatKeys = readonly [unused: string, used: string, withFeature: string];

/** The rules that a pipeline's formats are those of the instance, for the attachments or for what they resolve to. */
export function formatChecks(
  pairOf: (c: RuleContext) => FormatPair | null,
  noun: string,
  keys: { readonly count: string } & Readonly<Record<"colors" | Aspect, FormatKeys>>,
): Record<string, DrawCheck> {
  const mayBeUnused = (c: RuleContext) => c.gpu.feature("dynamicRenderingUnusedAttachments");
  const table: Record<string, DrawCheck> = {
    [keys.count]: (c) => {
      const pair = pairOf(c);
      if (!pair || pair[0].colors.length === pair[1].colors.length || mayBeUnused(c)) return;
      failDraw(
        c,
        `${whatIsBound(c)} is for ${
          counted(pair[0].colors.length, `color ${noun}`)
        }, but the render pass instance has ${pair[1].colors.length}`,
      );
    },
  };
  for (const kind of ["colors", "depth", "stencil"] as const) {
    keys[kind].forEach((key, rule) => {
      const compare = (c: RuleContext, expected: number | undefined, actual: number, index: number) => {
        if (expected === undefined || expected === actual) return;
        const broken = mayBeUnused(c)
          ? expected !== UNDEFINED && actual !== UNDEFINED && 2
          : Number(actual !== UNDEFINED);
        if (broken !== rule) return;
        const which = kind === "colors" ? `color ${noun} ${index}` : `the ${kind} ${noun}`;
        failDraw(
          c,
          `${whatIsBound(c)} has ${formatName(expected)} for ${which}, which ${
            actual === UNDEFINED ? "has no view" : `is ${formatName(actual)}`
          }`,
        );
      };
      table[key] = (c) => {
        const pair = pairOf(c);
        if (!pair) return;
        if (kind !== "colors") return compare(c, pair[0][kind], pair[1][kind], 0);
        pair[1].colors.forEach((actual, i) => compare(c, pair[0].colors[i], actual, i));
      };
    });
  }
  return table;
}

/** The rule that a test is off if the pipeline has no format for the attachment that it would use. */
export function testNeedsFormat(aspect: Aspect, pairOf: (c: RuleContext) => FormatPair | null | false): DrawCheck {
  const state = aspect === "depth" ? "DEPTH_TEST_ENABLE" : "STENCIL_TEST_ENABLE";
  return (c) => {
    const pair = pairOf(c);
    if (!pair || pair[0][aspect] !== UNDEFINED || pair[1][aspect] === UNDEFINED) return;
    if (!current(c, state) || !rasterizes(c)) return;
    failDraw(c, `the ${aspect} test is on, but ${whatIsBound(c)} has no format for the ${aspect} attachment`, state);
  };
}

/** Fails unless the attachments of this kind have the sample count that `expected` gives for their index. */
export function checkSamples(
  c: RuleContext,
  targets: Targets,
  kind: "colors" | Aspect,
  expected: (index: number) => number | undefined,
): boolean {
  const list = kind === "colors" ? targets.colors : [targets[kind]];
  const index = list.findIndex((target, i) => target && (expected(i) || target.samples) !== target.samples);
  if (index < 0) return false;
  const which = kind === "colors" ? `color attachment ${index}` : `the ${kind} attachment`;
  failDraw(
    c,
    `${which} has ${counted(list[index]!.samples, "sample")}, but is drawn to with ${expected(index)} by ${
      whatIsBound(c)
    }`,
    "RASTERIZATION_SAMPLES_EXT",
  );
  return true;
}

/** The rule that attachments have the current sample count. */
export function samplesMatch(
  kind: "colors" | Aspect,
  targetsIn: (c: RuleContext) => Targets | null = drawTargets,
): DrawCheck {
  return (c) => {
    const samples = current(c, "RASTERIZATION_SAMPLES_EXT");
    const targets = samples && rasterizes(c) && targetsIn(c);
    return targets && checkSamples(c, targets, kind, () => samples);
  };
}

export function sampleCountsOf(pipeline: GraphicsPipeline | null): VkAttachmentSampleCountInfoAMD | null {
  return pipeline && linkOf(sourceOf(pipeline, FRAGMENT_OUTPUT), "VkAttachmentSampleCountInfoAMD");
}

function rendersWithOwnSamples(c: RuleContext): unknown {
  const pipeline = renderingPipeline(c);
  return pipeline && !isDynamicNow(c, "RASTERIZATION_SAMPLES_EXT") && !sampleCountsOf(pipeline) &&
    !renderingOf(c)!.customResolve &&
    !c.gpu.feature("multisampledRenderToSingleSampled");
}

const ALL_SAMPLES_MATCH = (["colors", "depth", "stencil"] as const).map((kind) => samplesMatch(kind));

function isReadOnly(c: RuleContext, aspect: Aspect): boolean {
  const target = drawTargets(c)?.[aspect];
  return !!target && READ_ONLY_LAYOUTS[aspect].includes(target.layout) && rasterizes(c);
}

function failReadOnly(c: RuleContext, aspect: Aspect, ...states: readonly DynamicName[]): void {
  failDraw(
    c,
    `${aspect} writes are on, but the ${aspect} attachment is in ${layoutName(drawTargets(c)![aspect]!.layout!)}`,
    ...states,
  );
}

function inputIndicesOf(c: RuleContext): VkRenderingInputAttachmentIndexInfo | null | undefined {
  const source = sourceOf(renderingPipeline(c)!, FRAGMENT_SHADER);
  return source ? linkOf(source, "VkRenderingInputAttachmentIndexInfo") : undefined;
}

function sameInputIndex(member: "pDepthInputAttachmentIndex" | "pStencilInputAttachmentIndex"): DrawCheck {
  return (c) => {
    const own = inputIndicesOf(c);
    const set = inputAttachmentIndices(c.recording);
    if (own === undefined || (own?.[member] ?? null) === (set?.[member] ?? null)) return;
    failDraw(c, `${whatIsBound(c)} has ${own?.[member] ?? "NULL"} as ${member}, but ${set?.[member] ?? "NULL"} is set`);
  };
}

/** The rule that the pipeline has a flag if the dynamic instance chains this attachment. */
export function attachmentNeedsFlag(
  struct: "VkRenderingFragmentShadingRateAttachmentInfoKHR" | "VkRenderingFragmentDensityMapAttachmentInfoEXT",
  flag: bigint,
): DrawCheck {
  return (c) => {
    const view = linkOf(renderingOf(c)?.info ?? null, struct)?.imageView;
    const pipeline = view && renderingPipeline(c);
    if (!pipeline || pipeline.flags & flag) return;
    failDraw(
      c,
      `the render pass instance has ${view} in a ${struct}, but ${whatIsBound(c)} lacks ${pipelineFlagNames(flag)}`,
    );
  };
}

export const attachmentRules: Parts = [
  drawRules({
    "renderPass-02684": (c) => {
      const instance = currentInstance(c.recording);
      const own = instance?.kind === "pass" ? drawPipeline(c)?.renderPass : undefined;
      if (own === undefined || instance?.kind !== "pass" || own === instance.renderPass) return;
      if (!own) {
        return failDraw(c, `${whatIsBound(c)} is for dynamic rendering, but the draw is in ${instance.renderPass}`);
      }
      const difference = incompatibility(own, instance.renderPass);
      if (difference) {
        failDraw(
          c,
          `${
            whatIsBound(c)
          } is for ${own}, which is not compatible with the current ${instance.renderPass}: ${difference}`,
        );
      }
    },
    "subpass-02685": (c) => {
      const instance = currentInstance(c.recording);
      if (instance?.kind !== "pass") return;
      const pipeline = drawPipeline(c);
      if (!pipeline?.renderPass || pipeline.subpass === instance.subpass) return;
      failDraw(
        c,
        `${whatIsBound(c)} is for subpass ${pipeline.subpass}, but the draw is in subpass ${instance.subpass}`,
      );
    },
    "renderPass-06198": (c) => {
      const own = renderingOf(c) && drawPipeline(c)?.renderPass;
      if (own) failDraw(c, `${whatIsBound(c)} is for ${own}, but the draw is in dynamic rendering`);
    },
    "flags-10582": (c) => {
      const flags = renderingOf(c)?.info?.flags ?? 0;
      if (
        !(flags & vk.VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT) ||
        flags & vk.VK_RENDERING_CONTENTS_INLINE_BIT_KHR
      ) return;
      failDraw(
        c,
        "the render pass instance takes only secondary command buffers, as it lacks VK_RENDERING_CONTENTS_INLINE_BIT_KHR",
      );
    },
    "None-06886": (c) =>
      isReadOnly(c, "depth") && current(c, "DEPTH_TEST_ENABLE") && current(c, "DEPTH_WRITE_ENABLE") &&
      failReadOnly(c, "depth", "DEPTH_WRITE_ENABLE"),
    "None-06887": (c) =>
      isReadOnly(c, "stencil") && current(c, "STENCIL_TEST_ENABLE") &&
      currentAt(c, "STENCIL_WRITE_MASK", 0) && currentAt(c, "STENCIL_WRITE_MASK", 1) &&
      (currentAt(c, "STENCIL_OP", 0) || currentAt(c, "STENCIL_OP", 1)) &&
      failReadOnly(c, "stencil", "STENCIL_OP", "STENCIL_WRITE_MASK"),
    // Static counts are judged with the render pass, or by the rules below.
    "None-08644": (c) =>
      isDynamicNow(c, "RASTERIZATION_SAMPLES_EXT") && !renderingOf(c)?.customResolve &&
      !c.gpu.enabled("VK_AMD_mixed_attachment_samples") && !c.gpu.enabled("VK_NV_framebuffer_mixed_samples") &&
      !c.gpu.feature("multisampledRenderToSingleSampled") && ALL_SAMPLES_MATCH.some((fails) => fails(c)),
  }),
  drawRules({
    "multisampledRenderToSingleSampled-07285": samplesMatch("colors"),
    "multisampledRenderToSingleSampled-07286": samplesMatch("depth"),
    "multisampledRenderToSingleSampled-07287": samplesMatch("stencil"),
  }, rendersWithOwnSamples),
  drawRules(formatChecks(renderingFormats, "attachment", {
    count: "colorAttachmentCount-06179",
    colors: [
      "dynamicRenderingUnusedAttachments-08912",
      "dynamicRenderingUnusedAttachments-08910",
      "dynamicRenderingUnusedAttachments-08911",
    ],
    depth: [
      "dynamicRenderingUnusedAttachments-08913",
      "dynamicRenderingUnusedAttachments-08914",
      "dynamicRenderingUnusedAttachments-08915",
    ],
    stencil: [
      "dynamicRenderingUnusedAttachments-08916",
      "dynamicRenderingUnusedAttachments-08917",
      "dynamicRenderingUnusedAttachments-08918",
    ],
  })),
  drawRules({
    "viewMask-06178": (c) => {
      const own = renderingPipeline(c)!.viewMask;
      // A secondary command buffer cannot tell whether its pipeline or what it inherits is wrong.
      const actual = renderingOf(c)!.info?.viewMask ?? own;
      if (own !== actual) {
        failDraw(
          c,
          `${whatIsBound(c)} has the view mask ${maskText(own)}, but the render pass instance has ${maskText(actual)}`,
        );
      }
    },
    "pDepthAttachment-08964": testNeedsFormat("depth", (c) => !renderingOf(c)!.customResolve && renderingFormats(c)),
    "pStencilAttachment-08965": testNeedsFormat(
      "stencil",
      (c) => !renderingOf(c)!.customResolve && renderingFormats(c),
    ),
  }, renderingPipeline),
  drawRules({
    "None-09548": (c) => {
      const source = sourceOf(renderingPipeline(c)!, FRAGMENT_OUTPUT);
      const difference = source &&
        locationDifference(linkOf(source, "VkRenderingAttachmentLocationInfo"), attachmentLocations(c.recording));
      if (difference) failDraw(c, `${whatIsBound(c)} and the render pass instance disagree: ${difference}`);
    },
    "None-09549": (c) => {
      // The index of an attachment that has no view means nothing.
      const colorsOf = (info: VkRenderingInputAttachmentIndexInfo | null) =>
        info &&
        {
          ...info,
          pColorAttachmentInputIndices: info.pColorAttachmentInputIndices?.map((index, i) =>
            activeColors(c).includes(i) ? index : i
          ) ?? null,
          pDepthInputAttachmentIndex: null,
          pStencilInputAttachmentIndex: null,
        };
      const own = inputIndicesOf(c);
      const difference = own !== undefined &&
        inputIndexDifference(colorsOf(own), colorsOf(inputAttachmentIndices(c.recording)));
      if (difference) failDraw(c, `${whatIsBound(c)} and the render pass instance disagree: ${difference}`);
    },
    "None-10927": sameInputIndex("pDepthInputAttachmentIndex"),
    "None-10928": sameInputIndex("pStencilInputAttachmentIndex"),
  }, allOf(withFeature("dynamicRenderingLocalRead"), renderingPipeline)),
];
