// One form for both kinds of render pass create info. Each part keeps its `source` struct, for the paths of findings.
import {
  chained,
  memoized,
  unknown,
  vk,
  type VkAttachmentDescription,
  type VkAttachmentReference,
  type VkAttachmentReference2,
  type VkExtent2D,
  type VkRenderPass,
  type VkRenderPassCreateInfo,
  type VkRenderPassCreateInfo2,
  type VkSubpassDependency,
  type VkSubpassDependency2,
  type VkSubpassDescription,
  type VkSubpassDescription2,
} from "@vklint/core";

export const UNUSED = vk.VK_ATTACHMENT_UNUSED;
export const EXTERNAL = vk.VK_SUBPASS_EXTERNAL;

export type PassInfo = VkRenderPassCreateInfo | VkRenderPassCreateInfo2;

export type Role =
  | "input"
  | "color"
  | "resolve"
  | "depth/stencil"
  | "depth/stencil resolve"
  | "shading rate"
  | "density map";

export interface Attachment extends VkAttachmentDescription {
  readonly source: VkAttachmentDescription;
  /** The same as `initialLayout` and `finalLayout`, unless the stencil aspect was given its own. */
  readonly stencilInitialLayout: number;
  readonly stencilFinalLayout: number;
  /** An Android external format, or 0. */
  readonly externalFormat: number | bigint;
}

/** A reference that is not `VK_ATTACHMENT_UNUSED`. */
export interface Reference {
  readonly source: VkAttachmentReference;
  readonly role: Role;
  /** Its position among the subpass's references of that role. */
  readonly slot: number;
  /** The index of the attachment, in the pass and in its framebuffer. */
  readonly attachment: number;
  /** Missing only while a create info with a wrong index is being checked. */
  readonly description: Attachment;
  readonly layout: number;
  /** The same as `layout`, unless the stencil aspect was given its own. */
  readonly stencilLayout: number;
  /** For an input attachment, the aspects that it reads; 0 for all of them. */
  readonly aspectMask: number;
}

/** Unused references are null. */
export interface Subpass {
  readonly source: VkSubpassDescription | VkSubpassDescription2;
  readonly index: number;
  readonly flags: number;
  readonly viewMask: number;
  readonly inputs: readonly (Reference | null)[];
  readonly colors: readonly (Reference | null)[];
  /** Empty, or as long as `colors`. */
  readonly resolves: readonly (Reference | null)[];
  readonly depthStencil: Reference | null;
  readonly depthStencilResolve: Reference | null;
  readonly depthResolveMode: number;
  readonly stencilResolveMode: number;
  readonly shadingRate: Reference | null;
  readonly shadingRateTexelSize: VkExtent2D | null;
  readonly preserved: readonly number[];
  /** All of its used references. */
  readonly references: readonly Reference[];
  /** The sample count that it renders single-sampled attachments with, or 0 if it does not do that. */
  readonly renderToSingleSampled: number;
}

/** The masks are those of a chained `VkMemoryBarrier2`, if there is one. */
export interface Dependency {
  readonly source: VkSubpassDependency | VkSubpassDependency2;
  /** The struct that the masks come from. */
  readonly masks: object;
  readonly srcSubpass: number;
  readonly dstSubpass: number;
  readonly srcStageMask: bigint;
  readonly dstStageMask: bigint;
  readonly srcAccessMask: bigint;
  readonly dstAccessMask: bigint;
  readonly dependencyFlags: number;
  readonly viewOffset: number;
}

export interface Pass {
  readonly source: PassInfo;
  readonly flags: number;
  readonly attachments: readonly Attachment[];
  readonly subpasses: readonly Subpass[];
  readonly dependencies: readonly Dependency[];
  readonly correlatedViewMasks: readonly number[];
  readonly densityMap: Reference | null;
  /** The used references of all subpasses in order, then the density map. */
  readonly references: readonly Reference[];
  /** A reference names an attachment that it does not have. */
  readonly lacksAttachments: boolean;
  /** The views of all subpasses together; 0 without multiview. */
  readonly viewMask: number;
}

/** What a render pass was created with. */
export function passOf(renderPass: VkRenderPass): Pass {
  const pass = describePass(renderPass.info);
  // The setup of a trimmed capture is not judged, so a faulty render pass can get this far.
  return pass.lacksAttachments ? unknown("objects whose creation is missing or faulty") : pass;
}

export const describePass: (info: PassInfo) => Pass = memoized((info: PassInfo): Pass => {
  const multiview = chained(info, "VkRenderPassMultiviewCreateInfo");
  const attachments = info.pAttachments.map(describeAttachment);
  const subpasses = info.pSubpasses.map((_, index) => describeSubpass(info, index, attachments));
  const density = chained(info, "VkRenderPassFragmentDensityMapCreateInfoEXT")?.fragmentDensityMapAttachment;
  const densityMap = describeReference(density, "density map", 0, attachments);
  const references = [...subpasses.flatMap(({ references }) => references), ...densityMap ? [densityMap] : []];
  return {
    source: info,
    flags: info.flags,
    attachments,
    subpasses,
    dependencies: info.pDependencies.map((each, i) => describeDependency(each, multiview?.pViewOffsets[i] ?? 0)),
    correlatedViewMasks: "pCorrelatedViewMasks" in info
      ? info.pCorrelatedViewMasks
      : multiview?.pCorrelationMasks ?? [],
    densityMap,
    references,
    lacksAttachments: references.some(({ attachment }) => attachment >= attachments.length),
    viewMask: subpasses.reduce((all, { viewMask }) => (all | viewMask) >>> 0, 0),
  };
});

function describeAttachment(source: PassInfo["pAttachments"][number]): Attachment {
  const stencil = "pNext" in source ? chained(source, "VkAttachmentDescriptionStencilLayout") : null;
  return {
    ...source,
    source,
    stencilInitialLayout: stencil?.stencilInitialLayout ?? source.initialLayout,
    stencilFinalLayout: stencil?.stencilFinalLayout ?? source.finalLayout,
    externalFormat: "pNext" in source && chained(source, "VkExternalFormatANDROID")?.externalFormat || 0,
  };
}

function describeReference(
  source: VkAttachmentReference | VkAttachmentReference2 | null | undefined,
  role: Role,
  slot: number,
  attachments: readonly Attachment[],
  aspectMask = 0,
): Reference | null {
  if (!source || source.attachment === UNUSED) return null;
  const { attachment, layout } = source;
  const stencil = "pNext" in source ? chained(source, "VkAttachmentReferenceStencilLayout") : null;
  return {
    source,
    role,
    slot,
    attachment,
    description: attachments[attachment]!,
    layout,
    stencilLayout: stencil?.stencilLayout ?? layout,
    aspectMask: "aspectMask" in source && role === "input" ? source.aspectMask : aspectMask,
  };
}

function describeSubpass(info: PassInfo, index: number, attachments: readonly Attachment[]): Subpass {
  const source = info.pSubpasses[index]!;
  const second = "pNext" in source ? source : null;
  const resolve = second && chained(second, "VkSubpassDescriptionDepthStencilResolve");
  const rate = second && chained(second, "VkFragmentShadingRateAttachmentInfoKHR");
  const single = second && chained(second, "VkMultisampledRenderToSingleSampledInfoEXT");
  const aspects = chained(info, "VkRenderPassInputAttachmentAspectCreateInfo")?.pAspectReferences;
  const inputs = source.pInputAttachments.map((each, slot) => {
    const stated = aspects?.find(({ subpass, inputAttachmentIndex }) =>
      subpass === index && inputAttachmentIndex === slot
    );
    return describeReference(each, "input", slot, attachments, stated?.aspectMask);
  });
  const colors = source.pColorAttachments.map((each, slot) => describeReference(each, "color", slot, attachments));
  const resolves = (source.pResolveAttachments ?? []).map((each, slot) =>
    describeReference(each, "resolve", slot, attachments)
  );
  const depthStencil = describeReference(source.pDepthStencilAttachment, "depth/stencil", 0, attachments);
  const depthStencilResolve = describeReference(
    resolve?.pDepthStencilResolveAttachment,
    "depth/stencil resolve",
    0,
    attachments,
  );
  const shadingRate = describeReference(rate?.pFragmentShadingRateAttachment, "shading rate", 0, attachments);
  return {
    source,
    index,
    flags: source.flags,
    viewMask: second?.viewMask ?? chained(info, "VkRenderPassMultiviewCreateInfo")?.pViewMasks[index] ?? 0,
    inputs,
    colors,
    resolves,
    depthStencil,
    depthStencilResolve,
    depthResolveMode: resolve?.depthResolveMode ?? 0,
    stencilResolveMode: resolve?.stencilResolveMode ?? 0,
    shadingRate,
    shadingRateTexelSize: shadingRate && rate!.shadingRateAttachmentTexelSize,
    preserved: source.pPreserveAttachments,
    references: [...inputs, ...colors, ...resolves, depthStencil, depthStencilResolve, shadingRate].filter((each) =>
      each !== null
    ),
    renderToSingleSampled: single?.multisampledRenderToSingleSampledEnable ? single.rasterizationSamples : 0,
  };
}

export function describeDependency(source: VkSubpassDependency | VkSubpassDependency2, viewOffset = 0): Dependency {
  const masks = "pNext" in source && chained(source, "VkMemoryBarrier2") || source;
  return {
    source,
    masks,
    srcSubpass: source.srcSubpass,
    dstSubpass: source.dstSubpass,
    srcStageMask: BigInt(masks.srcStageMask),
    dstStageMask: BigInt(masks.dstStageMask),
    srcAccessMask: BigInt(masks.srcAccessMask),
    dstAccessMask: BigInt(masks.dstAccessMask),
    dependencyFlags: source.dependencyFlags,
    viewOffset: "viewOffset" in source ? source.viewOffset : viewOffset,
  };
}
