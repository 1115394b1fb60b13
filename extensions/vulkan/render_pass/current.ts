// The render pass instance that a recording is in. Instances never change: each subpass is a new value.
import {
  chained,
  ifKnown,
  memoized,
  on,
  type Parts,
  type Recording,
  recordingState,
  type RuleContext,
  type Site,
  type TrackerContext,
  unknown,
  usedWhen,
  vk,
  type VkCommandBuffer,
  type VkCommandBufferBeginInfo,
  type VkCommandBufferInheritanceInfo,
  type VkCommandBufferInheritanceRenderingInfo,
  type VkFramebuffer,
  type VkImageView,
  type VkRect2D,
  type VkRenderingInfo,
  type VkRenderPass,
  type VkRenderPassBeginInfo,
} from "@vklint/core";
import { hasDepth, hasStencil } from "../formats/facts.ts";
import { passOf, type Reference, type Subpass } from "./description.ts";

interface Opened {
  /** The call that began the instance, or the secondary command buffer that inherits it. */
  readonly site: Site;
  /** Null unless the instance is inherited. */
  readonly inheritance: VkCommandBufferInheritanceInfo | null;
  /** Null if the instance is inherited. */
  readonly area: VkRect2D | null;
}

/** An instance of a render pass object. */
export interface PassInstance extends Opened {
  readonly kind: "pass";
  readonly renderPass: VkRenderPass;
  readonly subpass: number;
  /** A secondary command buffer need not name it. */
  readonly framebuffer: VkFramebuffer | null;
  /** Null if the instance is inherited. */
  readonly begin: VkRenderPassBeginInfo | null;
  /** The `VkSubpassContents` of the current subpass. */
  readonly contents: number;
}

/** A dynamic render pass instance. */
export interface RenderingInstance extends Opened {
  readonly kind: "rendering";
  /** Its `VkRenderingFlags`. */
  readonly flags: number;
  /** Null if the instance is inherited. */
  readonly info: VkRenderingInfo | null;
  /** Null unless the instance is inherited. */
  readonly inherited: VkCommandBufferInheritanceRenderingInfo | null;
  /** The call after which draws write to the resolve attachments, if there was one. */
  readonly customResolve: Site | null;
}

export type Instance = PassInstance | RenderingInstance;

/** An attachment that draws write to. */
export interface Target {
  readonly format: number;
  readonly samples: number;
  /** Null if a secondary command buffer does not know it. */
  readonly view: VkImageView | null;
  /** Null in an inherited dynamic instance. */
  readonly layout: number | null;
}

/** What the current subpass or dynamic instance draws to. Unused attachments are null. */
export interface Targets {
  readonly viewMask: number;
  readonly colors: readonly (Target | null)[];
  readonly depth: Target | null;
  readonly stencil: Target | null;
}

const open = recordingState<Instance | null>(() => null);

/** The open instance, the recording's own or an inherited one; null outside of any. */
export function currentInstance(recording: Recording): Instance | null {
  return open.of(recording);
}

/** For rules whose table runs only inside an instance. */
export function instanceOf(c: RuleContext): Instance {
  return currentInstance(c.recording)!;
}

/** The description of the current subpass. */
export function currentSubpass({ renderPass, subpass }: PassInstance): Subpass {
  return passOf(renderPass).subpasses[subpass] ?? unknown("subpasses that a render pass does not have");
}

/** The views by attachment index, of imageless framebuffers too; null if a secondary does not know them. */
export function attachmentViews(
  { framebuffer, begin }: Pick<PassInstance, "framebuffer" | "begin">,
): readonly (VkImageView | null)[] | null {
  if (!framebuffer) return null;
  if (!(framebuffer.info.flags & vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT)) return framebuffer.info.pAttachments ?? [];
  return begin && (chained(begin, "VkRenderPassAttachmentBeginInfo")?.pAttachments ?? []);
}

/** The views that the current subpass or dynamic instance renders; 0 without multiview. */
export function viewMaskOf(instance: Instance): number {
  return instance.kind === "pass" ? currentSubpass(instance).viewMask : (instance.info ?? instance.inherited!).viewMask;
}

/** The attachments of any kind of instance in one form. */
export const targetsOf: (instance: Instance) => Targets = memoized((instance: Instance) =>
  instance.kind === "pass"
    ? subpassTargets(instance)
    : instance.info
    ? renderingTargets(instance.info)
    : inheritedTargets(instance)
);

function subpassTargets(instance: PassInstance): Targets {
  const { viewMask, colors, depthStencil } = currentSubpass(instance);
  const views = ifKnown(() => attachmentViews(instance));
  const target = ({ description: { format, samples }, attachment }: Reference, layout: number): Target => (
    { format, samples, layout, view: views?.[attachment] ?? null }
  );
  const format = depthStencil?.description.format ?? vk.VK_FORMAT_UNDEFINED;
  return {
    viewMask,
    colors: colors.map((color) => color && target(color, color.layout)),
    depth: hasDepth(format) ? target(depthStencil!, depthStencil!.layout) : null,
    stencil: hasStencil(format) ? target(depthStencil!, depthStencil!.stencilLayout) : null,
  };
}

function renderingTargets(info: VkRenderingInfo): Targets {
  const target = (attachment: VkRenderingInfo["pDepthAttachment"]): Target | null => {
    if (!attachment?.imageView) return null;
    const { format, image } = attachment.imageView.info;
    return { format, samples: image.info.samples, view: attachment.imageView, layout: attachment.imageLayout };
  };
  return {
    viewMask: info.viewMask,
    colors: info.pColorAttachments.map(target),
    depth: target(info.pDepthAttachment),
    stencil: target(info.pStencilAttachment),
  };
}

function inheritedTargets({ inherited, inheritance }: RenderingInstance): Targets {
  const counts = chained(inheritance!, "VkAttachmentSampleCountInfoAMD");
  const target = (format: number, samples = inherited!.rasterizationSamples): Target | null =>
    format === vk.VK_FORMAT_UNDEFINED ? null : { format, samples, view: null, layout: null };
  return {
    viewMask: inherited!.viewMask,
    colors: inherited!.pColorAttachmentFormats.map((format, i) => target(format, counts?.pColorAttachmentSamples?.[i])),
    depth: target(inherited!.depthAttachmentFormat, counts?.depthStencilAttachmentSamples),
    stencil: target(inherited!.stencilAttachmentFormat, counts?.depthStencilAttachmentSamples),
  };
}

/** Whether this begins a secondary command buffer that runs inside a render pass instance. */
export function continuesRenderPass(commandBuffer: VkCommandBuffer, { flags }: VkCommandBufferBeginInfo): boolean {
  return (flags & vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT) !== 0 &&
    commandBuffer.info.level === vk.VK_COMMAND_BUFFER_LEVEL_SECONDARY;
}

function inherit(inheritance: VkCommandBufferInheritanceInfo | null, c: TrackerContext): Instance {
  if (!inheritance) unknown("inheritance info");
  const { renderPass, subpass, framebuffer } = inheritance;
  const opened = { site: c.site, inheritance, area: null };
  if (!renderPass) {
    const inherited = chained(inheritance, "VkCommandBufferInheritanceRenderingInfo") ?? unknown("inheritance info");
    const customResolve = chained(inheritance, "VkCustomResolveCreateInfoEXT")?.customResolve ? c.site : null;
    return { kind: "rendering", ...opened, flags: inherited.flags, info: null, inherited, customResolve };
  }
  c.recording.use(renderPass, c.site);
  if (framebuffer) c.recording.use(framebuffer, c.site);
  return {
    kind: "pass",
    ...opened,
    renderPass,
    subpass,
    framebuffer,
    begin: null,
    contents: vk.VK_SUBPASS_CONTENTS_INLINE,
  };
}

function beginPass(begin: VkRenderPassBeginInfo, contents: number, { recording, site }: TrackerContext): void {
  const { renderPass, framebuffer, renderArea: area } = begin;
  open.set(recording, {
    kind: "pass",
    site,
    inheritance: null,
    area,
    renderPass,
    subpass: 0,
    framebuffer,
    begin,
    contents,
  });
}

function nextSubpass(contents: number, { recording }: TrackerContext): void {
  const instance = open.known(recording);
  if (instance?.kind === "pass") open.set(recording, { ...instance, subpass: instance.subpass + 1, contents });
}

export const instanceTracking: Parts = [
  usedWhen("VkFramebufferCreateInfo", "pAttachments", ({ flags }) => !(flags & vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT)),
  on("vkCreateFramebuffer", ({ pCreateInfo: { flags, pAttachments }, pFramebuffer }) => {
    if (flags & vk.VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT) return;
    for (const view of pAttachments ?? []) if (view?.alive) pFramebuffer.hold(view);
  }),
  on("vkBeginCommandBuffer", ({ commandBuffer, pBeginInfo }, c) => {
    const instance = ifKnown(() =>
      continuesRenderPass(commandBuffer, pBeginInfo) ? inherit(pBeginInfo.pInheritanceInfo, c) : null
    );
    if (instance === undefined) open.forget(c.recording);
    else open.set(c.recording, instance);
  }),
  on("vkCmdBeginRenderPass", (args, c) => beginPass(args.pRenderPassBegin, args.contents, c)),
  on("vkCmdBeginRenderPass2", (args, c) => beginPass(args.pRenderPassBegin, args.pSubpassBeginInfo.contents, c)),
  on("vkCmdNextSubpass", (args, c) => nextSubpass(args.contents, c)),
  on("vkCmdNextSubpass2", (args, c) => nextSubpass(args.pSubpassBeginInfo.contents, c)),
  on("vkCmdBeginRendering", ({ pRenderingInfo: info }, { recording, site }) => {
    const { renderArea: area, flags } = info;
    open.set(recording, {
      kind: "rendering",
      site,
      inheritance: null,
      area,
      flags,
      info,
      inherited: null,
      customResolve: null,
    });
  }),
  on("vkCmdBeginCustomResolveEXT", (_, { recording, site }) => {
    const instance = open.known(recording);
    if (instance?.kind === "rendering") open.set(recording, { ...instance, customResolve: site });
  }),
  on(
    ["vkCmdEndRenderPass", "vkCmdEndRenderPass2", "vkCmdEndRendering", "vkCmdEndRendering2KHR"],
    (_, c) => open.set(c.recording, null),
  ),
];
