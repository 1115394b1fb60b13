// How a graphics pipeline must agree with its subpass, or with the formats that it gives for dynamic rendering.
import { atMost, chained, flagNames, formatInfo, type Parts, type RuleContext, rules, vk } from "@vklint/core";
import { formatName, hasDepth, hasStencil, isDepthOrStencil } from "../formats/facts.ts";
import { passOf, type Reference } from "../render_pass/description.ts";
import { potentiallyHas } from "../resources/format_features.ts";
import {
  blendAttachments,
  checkColorCount,
  checkHandle,
  checkPresent,
  failRendering,
  graphicsRules,
  highestView,
  lacksFeatures,
  multiviewNeeds,
  type PipelineCheck,
  renderingColorCount,
  statesSubsets,
  staticSamples,
} from "./checks.ts";
import { type GraphicsPipeline, subpassOf, usesBlendAttachments } from "./description.ts";
import {
  FRAGMENT_OUTPUT,
  FRAGMENT_SHADER,
  GEOMETRY_STAGE,
  PASS_SUBSETS,
  PRE_RASTERIZATION,
  SHADER_SUBSETS,
  TESSELLATION_STAGES,
} from "./subsets.ts";
import { stateWith } from "./used_state.ts";

type DepthOrStencil = "depth" | "stencil";

const RENDERING = "VkPipelineRenderingCreateInfo";
const RGB = vk.VK_COLOR_COMPONENT_R_BIT | vk.VK_COLOR_COMPONENT_G_BIT | vk.VK_COLOR_COMPONENT_B_BIT;

/** The color and depth/stencil attachments that the subpass uses; none with dynamic rendering. */
export function drawnAttachments(own: Pick<GraphicsPipeline, "renderPass" | "subpass">): Reference[] {
  const subpass = subpassOf(own);
  return subpass ? [...subpass.colors, subpass.depthStencil].filter((each) => each !== null) : [];
}

/** Reports the sample count of the pipeline for its conflict with that of an attachment. */
export function failSamples(c: RuleContext, relation: string, { role, slot, description }: Reference): void {
  const problem = `${relation} the sample count of ${role} attachment ${slot} of the subpass (${description.samples})`;
  c.fail("pMultisampleState.rasterizationSamples", problem);
}

function blendsOnlyWhatItCan(own: GraphicsPipeline, c: RuleContext): void {
  blendAttachments(own, "COLOR_BLEND_ENABLE_EXT").forEach(({ blendEnable }, i) => {
    const format = own.formats!.colors[i];
    if (!blendEnable || !format || potentiallyHas(c, format, vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT)) return;
    c.fail(
      `pColorBlendState.pAttachments[${i}].blendEnable`,
      `must be off, as the device cannot blend ${formatName(format)}`,
    );
  });
}

function checkBlendCount(own: GraphicsPipeline, c: RuleContext, state: GraphicsPipeline["colorBlend"], count: number) {
  if (state && state.attachmentCount !== count && usesBlendAttachments(own, c.gpu)) {
    c.fail("pColorBlendState.attachmentCount", `differs from the number of color attachments (${count})`);
  }
}

function eachColor(problem: (format: number, c: RuleContext) => string | false): PipelineCheck {
  return (own, c) =>
    own.formats!.colors.forEach((format, i) => {
      const found = format !== vk.VK_FORMAT_UNDEFINED && problem(format, c);
      if (found) failRendering(own, c, `pColorAttachmentFormats[${i}]`, found);
    });
}

function formatOf(aspect: DepthOrStencil, problem: (format: number, c: RuleContext) => string | false): PipelineCheck {
  return (own, c) => {
    const format = own.formats![aspect];
    const found = format !== vk.VK_FORMAT_UNDEFINED && problem(format, c);
    if (found) failRendering(own, c, `${aspect}AttachmentFormat`, found);
  };
}

function notAFormat(format: number, c: RuleContext): string | false {
  return !c.gpu.accepts("VkFormat", format) && "is not a format that the enabled version and extensions have";
}

function notForColor(format: number, c: RuleContext): string | false {
  const usable = () =>
    potentiallyHas(c, format, vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT) ||
    c.gpu.enabled("VK_NV_linear_color_attachment") &&
      potentiallyHas(c, format, vk.VK_FORMAT_FEATURE_2_LINEAR_COLOR_ATTACHMENT_BIT_NV);
  return !notAFormat(format, c) && (isDepthOrStencil(format) || !usable()) &&
    "cannot be a color attachment on this device";
}

function notForDepthStencil(format: number, c: RuleContext): string | false {
  return !notAFormat(format, c) && isDepthOrStencil(format) &&
    !potentiallyHas(c, format, vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT) &&
    "cannot be a depth/stencil attachment on this device";
}

const withPass = (own: GraphicsPipeline) => own.renderPass;
const withoutPass = (own: GraphicsPipeline) => !own.renderPass;

export const attachments: Parts = [
  graphicsRules(PASS_SUBSETS, {
    "renderPass-06603": (own, c) =>
      own.renderPass && !statesSubsets(own) && checkHandle(c, "renderPass", own.renderPass),
    "renderPass-06046": ({ renderPass, subpass }, c) => {
      const count = renderPass?.alive ? passOf(renderPass).subpasses.length : Infinity;
      if (subpass >= count) c.fail("subpass", `is not below the subpass count of ${renderPass} (${count})`);
    },
    "dynamicRendering-06576": ({ renderPass }, c) =>
      !renderPass && !c.gpu.feature("dynamicRendering") &&
      c.fail("renderPass", "is null or destroyed, and the dynamicRendering feature is not enabled"),
    "pNext-12427": ({ renderPass, source }, c) =>
      renderPass && chained(source, RENDERING) && c.fail("renderPass", `must be null, as the chain has a ${RENDERING}`),
  }),
  graphicsRules(PRE_RASTERIZATION, {
    "renderPass-06047": multiviewNeeds(TESSELLATION_STAGES, "multiviewTessellationShader"),
    "renderPass-06048": multiviewNeeds(GEOMETRY_STAGE, "multiviewGeometryShader"),
  }, withPass),
  graphicsRules(PRE_RASTERIZATION, {
    "renderPass-06057": multiviewNeeds(TESSELLATION_STAGES, "multiviewTessellationShader"),
    "renderPass-06058": multiviewNeeds(GEOMETRY_STAGE, "multiviewGeometryShader"),
  }, withoutPass),
  graphicsRules(SHADER_SUBSETS, {
    "multiview-06577": (own, c) => {
      const problem = lacksFeatures(c, ["multiview"]);
      if (problem) failRendering(own, c, "viewMask", problem);
    },
    "renderPass-06578": (own, c) => {
      const [view, limit] = [highestView(own.viewMask), c.gpu.limit("maxMultiviewViewCount")];
      if (view >= limit) {
        failRendering(own, c, "viewMask", `has view ${view}, not below maxMultiviewViewCount (${limit})`);
      }
    },
  }, (own) => !own.renderPass && own.viewMask !== 0),
  graphicsRules(FRAGMENT_OUTPUT, {
    "renderPass-06041": blendsOnlyWhatItCan,
    "renderPass-07609": (own, c) => checkBlendCount(own, c, own.colorBlend, own.formats!.colors.length),
    "multisampledRenderToSingleSampled-06853": (own, c) => {
      const samples = staticSamples(own);
      const other = samples && drawnAttachments(own).find(({ description }) => description.samples !== samples);
      if (!other || c.gpu.feature("multisampledRenderToSingleSampled")) return;
      if (c.gpu.enabled("VK_AMD_mixed_attachment_samples") || c.gpu.enabled("VK_NV_framebuffer_mixed_samples")) return;
      failSamples(c, "differs from", other);
    },
    "subpass-00758": (own, c) => {
      if (staticSamples(own) <= 1 || drawnAttachments(own).length > 0) return;
      const counts = c.gpu.limit("framebufferNoAttachmentsSampleCounts");
      if (staticSamples(own) & counts) return;
      const problem = `is not in framebufferNoAttachmentsSampleCounts (${flagNames("VkSampleCountFlagBits", counts)})`;
      c.fail("pMultisampleState.rasterizationSamples", problem);
    },
  }, withPass),
  graphicsRules(FRAGMENT_OUTPUT, {
    "renderPass-06579": ({ source }, c) => {
      const info = chained(source, RENDERING);
      if (info) {
        checkPresent(c, info, "pColorAttachmentFormats", info.pColorAttachmentFormats, info.colorAttachmentCount);
      }
    },
    "renderPass-06580": eachColor(notAFormat),
    "renderPass-06582": eachColor(notForColor),
    "renderPass-06583": formatOf("depth", notAFormat),
    "renderPass-06584": formatOf("stencil", notAFormat),
    "renderPass-06585": formatOf("depth", notForDepthStencil),
    "renderPass-06586": formatOf("stencil", notForDepthStencil),
    "renderPass-06587": formatOf("depth", (format) => !!formatInfo(format) && !hasDepth(format) && "has no depth"),
    "renderPass-06588": formatOf(
      "stencil",
      (format) => !!formatInfo(format) && !hasStencil(format) && "has no stencil",
    ),
    "renderPass-06589": (own, c) => {
      const { depth, stencil } = own.formats!;
      if (!depth || !stencil || depth === stencil) return;
      failRendering(own, c, "stencilAttachmentFormat", `differs from depthAttachmentFormat (${formatName(depth)})`);
    },
    "renderPass-06055": (own, c) => {
      // Blend state is unused where the program asks for no colors, but shows that it meant some if it asks nothing.
      const isForgotten = !chained(own.source, RENDERING) && c.gpu.feature("dynamicRendering");
      checkBlendCount(own, c, isForgotten ? own.source.pColorBlendState : own.colorBlend, renderingColorCount(own));
    },
    "renderPass-06062": blendsOnlyWhatItCan,
    "renderPass-09531": (own, c) =>
      own.subsets & FRAGMENT_SHADER &&
      checkColorCount(own, c, chained(own.source, "VkRenderingInputAttachmentIndexInfo")),
    "renderPass-09532": (own, c) => checkColorCount(own, c, chained(own.source, "VkRenderingAttachmentLocationInfo")),
  }, withoutPass),
  graphicsRules(FRAGMENT_OUTPUT, {
    "None-09043": (own, c) =>
      blendAttachments(own, "COLOR_WRITE_MASK_EXT").forEach(({ colorWriteMask }, i) => {
        const rgb = colorWriteMask & RGB;
        if (own.formats!.colors[i] !== vk.VK_FORMAT_E5B9G9R9_UFLOAT_PACK32 || rgb === 0 || rgb === RGB) return;
        const problem = "must have all colors or none, as they share an exponent in VK_FORMAT_E5B9G9R9_UFLOAT_PACK32";
        c.fail(`pColorBlendState.pAttachments[${i}].colorWriteMask`, problem);
      }),
  }),
  rules(RENDERING, { "colorAttachmentCount-09533": atMost("colorAttachmentCount", "maxColorAttachments") }, {
    when(info, c) {
      const { subsets, renderPass } = stateWith(info, c);
      return subsets & FRAGMENT_OUTPUT && !renderPass;
    },
  }),
];
