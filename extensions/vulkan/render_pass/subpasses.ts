// The references of one subpass: their layouts, formats and sample counts.
import {
  atMost,
  chained,
  type Check,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkAttachmentReference2,
  type VkSubpassDescription,
} from "@vklint/core";
import { formatName, MEMORY_PLANES, PLANE_ASPECTS } from "../formats/facts.ts";
import { checkReferenceFormat, failReference, ofReferences, ofSubpass, SUBPASS_DESCRIPTIONS } from "./checked_pass.ts";
import { checkViewCount, counted, isIn, layoutName, twinned } from "./checks.ts";
import { type Reference, type Subpass, UNUSED } from "./description.ts";
import * as layouts from "./layouts.ts";

const COLOR_FEATURE = vk.VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT;
const DEPTH_STENCIL_FEATURE = vk.VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT;
const ALL_ASPECTS = vk.VK_IMAGE_ASPECT_COLOR_BIT | vk.VK_IMAGE_ASPECT_DEPTH_BIT | vk.VK_IMAGE_ASPECT_STENCIL_BIT |
  vk.VK_IMAGE_ASPECT_METADATA_BIT | PLANE_ASPECTS | MEMORY_PLANES;

const inputs = (subpass: Subpass) => subpass.inputs;
const colors = (subpass: Subpass) => subpass.colors;
const resolves = (subpass: Subpass) => subpass.resolves;
const depthStencil = (subpass: Subpass) => [subpass.depthStencil];

function layoutNotFor(select: typeof inputs, ...groups: layouts.Layouts[]): Check<object> {
  return ofReferences(
    select,
    ({ source, role, layout }, c) =>
      isIn(layout, groups) && c.fail("layout", `is not a layout for ${role} attachments`, { at: source }),
  );
}

/** Checks each resolve attachment against its color attachment. External formats have rules of their own. */
function ofResolves(check: (resolve: Reference, color: Reference | null, c: RuleContext) => unknown): Check<object> {
  return ofReferences(
    resolves,
    (resolve, c, subpass) =>
      resolve.description.format !== 0 && check(resolve, subpass.colors[resolve.slot] ?? null, c),
  );
}

function inputAspects(isWrong: (aspectMask: number) => unknown, problem: string): Check<object> {
  return ofReferences(
    inputs,
    ({ source, aspectMask }, c) => isWrong(aspectMask) && c.fail("aspectMask", problem, { at: source }),
  );
}

/** Whether color and depth/stencil attachments may differ in their sample counts. */
export function hasMixedSamples({ gpu }: RuleContext): boolean {
  return gpu.enabled("VK_AMD_mixed_attachment_samples") || gpu.enabled("VK_NV_framebuffer_mixed_samples");
}

function sameSamples(select: typeof inputs, applies: (c: RuleContext) => boolean): Check<object> {
  return ofReferences(select, (reference, c, subpass) => {
    const first = select(subpass).find(Boolean)!;
    if (reference.description.samples !== first.description.samples && applies(c)) failSamples(reference, first, c);
  });
}

export function failSamples(reference: Reference, other: Reference, c: RuleContext): void {
  const samples = counted(reference.description.samples, "sample");
  failReference(
    reference,
    `has ${samples}, but ${other.role} attachment ${other.attachment} has ${other.description.samples}`,
    c,
  );
}

/** Input attachments that name different aspects of one attachment have a layout for each. */
function layoutsConflict(a: Reference, b: Reference): boolean {
  if (a.attachment !== b.attachment || a.layout === b.layout) return false;
  const isApart = (depth: Reference, stencil: Reference) =>
    layouts.DEPTH_ONLY.includes(depth.layout) && layouts.STENCIL_ONLY.includes(stencil.layout);
  return !isApart(a, b) && !isApart(b, a);
}

export const subpasses: Parts = [
  rules(
    SUBPASS_DESCRIPTIONS,
    twinned<VkSubpassDescription>({
      "pipelineBindPoint-04952 pipelineBindPoint-04953": ({ pipelineBindPoint: point }, c) =>
        point !== vk.VK_PIPELINE_BIND_POINT_GRAPHICS && point !== vk.VK_PIPELINE_BIND_POINT_SUBPASS_SHADING_HUAWEI &&
        c.fail("pipelineBindPoint", "is not a kind of pipeline that runs in a subpass"),
      "inputAttachmentCount-12293": atMost("inputAttachmentCount", "maxPerStageDescriptorInputAttachments"),
      "colorAttachmentCount-00845": atMost("colorAttachmentCount", "maxColorAttachments"),

      "attachment-06912": layoutNotFor(inputs, layouts.COLOR, layouts.DEPTH_STENCIL_WRITE),
      "attachment-06918": layoutNotFor(inputs, layouts.SEPARATE_WRITE),
      "attachment-06921": layoutNotFor(inputs, layouts.GENERIC_WRITE),
      "attachment-06913": layoutNotFor(colors, layouts.DEPTH_STENCIL_WRITE, layouts.SHADER_READ),
      "attachment-06916": layoutNotFor(colors, layouts.MIXED),
      "attachment-06919": layoutNotFor(colors, layouts.SEPARATE),
      "attachment-06922": layoutNotFor(colors, layouts.GENERIC_READ),
      "attachment-06914": layoutNotFor(resolves, layouts.DEPTH_STENCIL_WRITE, layouts.SHADER_READ),
      "attachment-06917": layoutNotFor(resolves, layouts.MIXED),
      "attachment-06920": layoutNotFor(resolves, layouts.SEPARATE),
      "attachment-06923": layoutNotFor(resolves, layouts.GENERIC_READ),
      "attachment-06915": layoutNotFor(depthStencil, layouts.COLOR, layouts.SHADER_READ),
      "attachment-06251": ofReferences(depthStencil, ({ source, layout }, c) =>
        layouts.STENCIL_ONLY.includes(layout) &&
        chained(source as VkAttachmentReference2, "VkAttachmentReferenceStencilLayout") &&
        c.fail("layout", "is for the depth aspect, as the stencil aspect has a layout of its own", { at: source })),
      "layout-02519 layout-02528": ofSubpass(({ references }, c) =>
        references.forEach((reference, i) => {
          const other = references.find((earlier, j) => j < i && layoutsConflict(earlier, reference));
          if (!other) return;
          const problem = `differs from ${
            layoutName(other.layout)
          }, which attachment ${other.attachment} has as ${other.role} attachment`;
          c.fail("layout", problem, { at: reference.source });
        })
      ),

      "loadOp-00846": ofSubpass((subpass, c, pass) => {
        for (const input of subpass.inputs) {
          if (input?.description.loadOp !== vk.VK_ATTACHMENT_LOAD_OP_CLEAR) continue;
          const isSame = ({ attachment }: Reference) => attachment === input.attachment;
          const isDrawnTo = subpass.references.some((each) => each.role !== "input" && isSame(each));
          if (!isDrawnTo && pass.references.find(isSame) === input) {
            failReference(input, "is first used as an input attachment only, so its loadOp cannot clear it", c);
          }
        }
      }),
      "pDepthStencilAttachment-04438 pDepthStencilAttachment-04440": ofReferences(
        depthStencil,
        (reference, c, subpass) =>
          subpass.colors.some((color) => color?.attachment === reference.attachment) &&
          failReference(reference, "is also a color attachment of the subpass", c),
      ),
      "attachment-00853 attachment-03073": ({ pPreserveAttachments }, c) =>
        pPreserveAttachments.forEach((index, i) =>
          index === UNUSED && c.fail(`pPreserveAttachments[${i}]`, "must not be VK_ATTACHMENT_UNUSED")
        ),
      "pPreserveAttachments-00854 pPreserveAttachments-03074": ofSubpass(({ preserved, references }, c) =>
        preserved.forEach((index, i) => {
          const use = references.find(({ attachment }) => attachment === index);
          if (use) c.fail(`pPreserveAttachments[${i}]`, `is also used by the subpass, as ${use.role} attachment`);
        })
      ),

      "pResolveAttachments-00847": ofResolves(checkHasColor),
      "pResolveAttachments-00848": ofResolves(checkColorIsMultisampled),
      "pResolveAttachments-00850": ofResolves(checkSameFormat),
      "externalFormatResolve-09335": unlessExternalFormats(checkHasColor),
      "externalFormatResolve-09338": unlessExternalFormats(checkColorIsMultisampled),
      "externalFormatResolve-09339": unlessExternalFormats(checkSameFormat),
      "pResolveAttachments-00849 pResolveAttachments-03067": ofReferences(resolves, checkSingleSampled),

      "pColorAttachments-09430": sameSamples(colors, () => true),
      "pDepthStencilAttachment-01418": ofReferences(depthStencil, (reference, c, subpass) => {
        const other = subpass.colors.find((color) =>
          color && color.description.samples !== reference.description.samples
        );
        if (other && !hasMixedSamples(c)) failSamples(reference, other, c);
      }),
      // Without mixed samples the second rule covers the first.
      "multisampledRenderToSingleSampled-06869": sameSamples(
        colors,
        (c) => hasMixedSamples(c) && !c.gpu.feature("multisampledRenderToSingleSampled"),
      ),
      "multisampledRenderToSingleSampled-06872": sameSamples(
        (subpass) => [...subpass.colors, subpass.depthStencil],
        (c) => !hasMixedSamples(c) && !c.gpu.feature("multisampledRenderToSingleSampled"),
      ),

      "pInputAttachments-02647 pInputAttachments-02897": ofReferences(
        inputs,
        (input, c) => checkReferenceFormat(input, [COLOR_FEATURE, DEPTH_STENCIL_FEATURE], c),
      ),
      "pColorAttachments-02648 pColorAttachments-02898": ofReferences(
        colors,
        (color, c) => checkReferenceFormat(color, [COLOR_FEATURE], c),
      ),
      "pResolveAttachments-02649 pResolveAttachments-09343": ofReferences(
        resolves,
        (resolve, c) => checkReferenceFormat(resolve, [COLOR_FEATURE], c),
      ),
      "pDepthStencilAttachment-02650 pDepthStencilAttachment-02900": ofReferences(
        depthStencil,
        (reference, c) => checkReferenceFormat(reference, [DEPTH_STENCIL_FEATURE], c),
      ),
    }),
  ),
  rules("VkSubpassDescription2", {
    "attachment-02799": inputAspects((mask) => mask & ~ALL_ASPECTS, "has bits that are not image aspects"),
    "attachment-02800": inputAspects((mask) => mask === 0, "must name the aspects that the subpass reads"),
    "attachment-02801": inputAspects(
      (mask) => mask & vk.VK_IMAGE_ASPECT_METADATA_BIT,
      "includes metadata, which no shader can read",
    ),
    "attachment-04563": inputAspects(
      (mask) => mask & MEMORY_PLANES,
      "includes a memory plane, which no shader can read",
    ),
    "multiview-06558": needsFeature("viewMask", "multiview"),
    "viewMask-06706": ({ viewMask }, c) => checkViewCount(viewMask, "viewMask", c),
  }),
];

function unlessExternalFormats(check: Parameters<typeof ofResolves>[0]): Check<object> {
  return ofResolves((resolve, color, c) => !c.gpu.feature("externalFormatResolve") && check(resolve, color, c));
}

function checkHasColor(resolve: Reference, color: Reference | null, c: RuleContext): void {
  if (!color) failReference(resolve, `has nothing to resolve: color attachment ${resolve.slot} is unused`, c);
}

function checkColorIsMultisampled(_resolve: Reference, color: Reference | null, c: RuleContext): void {
  if (color?.description.samples === 1) failReference(color, "has 1 sample, so it cannot be resolved", c);
}

function checkSameFormat(resolve: Reference, color: Reference | null, c: RuleContext): void {
  const { format } = resolve.description;
  if (!color || color.description.format === format) return;
  failReference(
    resolve,
    `is of ${formatName(format)}, but its color attachment is of ${formatName(color.description.format)}`,
    c,
  );
}

export function checkSingleSampled(resolve: Reference, c: RuleContext): void {
  const { samples } = resolve.description;
  if (samples !== 1) failReference(resolve, `has ${samples} samples, but a resolve attachment must have 1`, c);
}
