// Barriers that are recorded inside a render pass instance.
import {
  type Check,
  enumName,
  ifKnown,
  on,
  type Parts,
  recordingOf,
  recordingState,
  type RuleContext,
  ruleGroup,
  rules,
  type Severity,
  type Site,
  type Subjects,
  vk,
  type VkImage,
  type VkImageView,
} from "@vklint/core";
import {
  attachmentViews,
  currentInstance,
  currentSubpass,
  type Instance,
  instanceOf,
  type PassInstance,
  targetsOf,
  viewMaskOf,
} from "../render_pass/current.ts";
import { type Dependency as SubpassDependency, passOf, type Reference } from "../render_pass/description.ts";
import { externalFormatOf, resolvedRange, viewRange } from "../resources/facts.ts";
import {
  ACCESS_MASK,
  type BarrierCommand,
  barriersOf,
  type ImageBarrier,
  imageBarriersOf,
  layoutsAreIgnored,
  resourceBarriersOf,
  type Side,
  SIDES,
  STAGE_MASK,
  stagedOf,
  stagesOf,
} from "./barrier_command.ts";
import { checkKeepsFamily } from "./queue_families.ts";
import {
  accessNames,
  ALL_COMMANDS,
  BOTTOM,
  expandAccesses,
  firstScope,
  FRAMEBUFFER_SPACE,
  GRAPHICS_SHORTHANDS,
  graphicsStages,
  HOST,
  secondScope,
  stageNames,
  TOP,
  union,
  widen,
} from "./stages.ts";

type PipelineBarrier = Subjects["vkCmdPipelineBarrier" | "vkCmdPipelineBarrier2"];

const PIPELINE_BARRIERS = ["vkCmdPipelineBarrier", "vkCmdPipelineBarrier2"] as const;
const BY_REGION = vk.VK_DEPENDENCY_BY_REGION_BIT;
const FEEDBACK_LOOP = vk.VK_IMAGE_LAYOUT_ATTACHMENT_FEEDBACK_LOOP_OPTIMAL_EXT;
const VIEW_LOCAL = vk.VK_DEPENDENCY_VIEW_LOCAL_BIT;
const ATTACHMENT_ACCESSES = vk.VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT | vk.VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT |
  vk.VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT | vk.VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
const TILE_IMAGE_FEATURES = [
  "shaderTileImageColorReadAccess",
  "shaderTileImageDepthReadAccess",
  "shaderTileImageStencilReadAccess",
] as const;
const WRITTEN = new Set<Reference["role"]>(["color", "resolve", "depth/stencil", "depth/stencil resolve"]);

/** The image barriers of a secondary command buffer that does not know its framebuffer. */
const unplaced = recordingState((): { readonly image: VkImage; readonly site: Site }[] => []);

function isIn(kind?: Instance["kind"]): (args: unknown, c: RuleContext) => boolean {
  return (_, { recording }) => {
    const instance = recording.insideRenderPass ? currentInstance(recording) : null;
    return instance !== null && (kind === undefined || instance.kind === kind);
  };
}

/** Tile shading lets barriers in a render pass do more, so the rules on their stages do not hold as they stand. */
function isPlainlyIn(kind?: Instance["kind"]): (args: unknown, c: RuleContext) => boolean {
  const isInside = isIn(kind);
  return (args, c) => isInside(args, c) && !c.gpu.feature("tileShading");
}

function flagsOf(args: PipelineBarrier): { readonly dependencyFlags: number } {
  return "pDependencyInfo" in args ? args.pDependencyInfo : args;
}

function fail(c: RuleContext, at: object, path: string, problem: string, severity: Severity = "error"): void {
  c.fail(path, problem, { at, severity, related: [[instanceOf(c).site, "the render pass instance began here"]] });
}

function checkOnly(c: RuleContext, args: BarrierCommand, sides: readonly Side[], allowed: bigint, why: string): void {
  for (const part of stagedOf(args)) {
    for (const side of sides) {
      const others = widen(part[STAGE_MASK[side]]) & ~allowed;
      if (others) fail(c, part, STAGE_MASK[side], `has ${stageNames(others)}, but ${why}`);
    }
  }
}

function startsInFramebuffer(args: BarrierCommand): boolean {
  return (stagesOf(stagedOf(args), "src") & FRAMEBUFFER_SPACE) !== 0n;
}

/** What a barrier has beyond a subpass's dependency on itself, or null if that covers it. */
function excessOver(dependency: SubpassDependency, args: PipelineBarrier): string | null {
  const flags = dependency.dependencyFlags & (BY_REGION | VIEW_LOCAL) & ~flagsOf(args).dependencyFlags;
  if (flags) return `lacks its ${flags & BY_REGION ? "VK_DEPENDENCY_BY_REGION_BIT" : "VK_DEPENDENCY_VIEW_LOCAL_BIT"}`;
  for (const side of SIDES) {
    const scope = side === "src" ? firstScope : secondScope;
    const stages = stagesOf(stagedOf(args), side);
    const beyond = scope(stages) & ~scope(dependency[STAGE_MASK[side]]) & graphicsStages() & ~GRAPHICS_SHORTHANDS;
    if (beyond) return `adds ${stageNames(beyond & stages || stages)} to its ${STAGE_MASK[side]}`;
    const accesses = union(barriersOf(args).map((barrier) => widen(barrier[ACCESS_MASK[side]]))) &
      ~expandAccesses(dependency[ACCESS_MASK[side]]);
    if (accesses) return `adds ${accessNames(accesses)} to its ${ACCESS_MASK[side]}`;
  }
  return null;
}

function hasSelfDependency(args: PipelineBarrier, c: RuleContext): void {
  const { renderPass, subpass } = instanceOf(c) as PassInstance;
  const excesses = passOf(renderPass).dependencies
    .filter(({ srcSubpass, dstSubpass }) => srcSubpass === subpass && dstSubpass === subpass)
    .map((dependency) => excessOver(dependency, args));
  if (excesses.includes(null)) return;
  const place = `subpass ${subpass} of ${renderPass}`;
  const problem = excesses.length === 0
    ? `is recorded in ${place}, which has no dependency on itself`
    : `goes beyond the dependency of ${place} on itself: it ${excesses.join(", or ")}`;
  fail(c, args, "", problem);
}

/** How the current subpass uses an image; null if the framebuffer is not known. */
function referencesTo(image: VkImage, instance: PassInstance): Reference[] | null {
  const views = attachmentViews(instance);
  return views &&
    currentSubpass(instance).references.filter(({ attachment }) => views[attachment]?.info.image === image);
}

/** Whether the subpass is known not to both read and write the image, which is all that a barrier in it is for. */
function isNoFeedback(image: VkImage, instance: PassInstance): boolean {
  const references = referencesTo(image, instance);
  // In the feedback loop layout an attachment is read by sampling it.
  const isRead = ({ role, layout }: Reference) => role === "input" || layout === FEEDBACK_LOOP;
  return references !== null && !(references.some(({ role }) => WRITTEN.has(role)) && references.some(isRead));
}

/** Programs that Khronos holds to be valid have barriers on attachments that the subpass only writes. */
function feedbackSeverity(image: VkImage, c: RuleContext): Severity {
  return referencesTo(image, instanceOf(c) as PassInstance)?.some(({ role }) => WRITTEN.has(role))
    ? "warning"
    : "error";
}

function overlaps({ image, subresourceRange }: ImageBarrier, view: VkImageView): boolean {
  if (view.info.image !== image) return false;
  const [a, b] = [resolvedRange(image, subresourceRange), viewRange(view)];
  return a.baseMipLevel < b.baseMipLevel + b.levelCount && b.baseMipLevel < a.baseMipLevel + a.levelCount &&
    a.baseArrayLayer < b.baseArrayLayer + b.layerCount && b.baseArrayLayer < a.baseArrayLayer + a.layerCount;
}

/** The layouts that the instance uses for the subresources of a barrier. */
function attachmentLayouts(barrier: ImageBarrier, instance: Instance): number[] {
  if (instance.kind === "pass") {
    return (referencesTo(barrier.image, instance) ?? [])
      .filter(({ attachment }) => overlaps(barrier, attachmentViews(instance)![attachment]!))
      .flatMap(({ layout, stencilLayout }) => [layout, stencilLayout]);
  }
  const { colors, depth, stencil } = targetsOf(instance);
  return [...colors, depth, stencil].flatMap((target) =>
    target?.view && overlaps(barrier, target.view) ? target.layout! : []
  );
}

function eachImage(check: (barrier: ImageBarrier, c: RuleContext) => unknown): Check<BarrierCommand> {
  return (args, c) => imageBarriersOf(args).forEach((barrier) => check(barrier, c));
}

const keepsAttachmentLayout = eachImage((barrier, c) => {
  const layouts = attachmentLayouts(barrier, instanceOf(c));
  if (layouts.length === 0 || layouts.includes(barrier.oldLayout) || layoutsAreIgnored(barrier, c)) return;
  fail(
    c,
    barrier,
    "oldLayout",
    `differs from ${enumName("VkImageLayout", layouts[0]!)}, in which ${barrier.image} is attached`,
  );
});

function eachResolve(
  check: (barrier: ImageBarrier, resolve: Reference, c: RuleContext) => unknown,
): Check<BarrierCommand> {
  return eachImage((barrier, c) => {
    const references = referencesTo(barrier.image, instanceOf(c) as PassInstance) ?? [];
    // Layers of one image may serve in several roles.
    if (references.some(({ role }) => role === "color" || role === "depth/stencil")) return;
    for (const reference of references) if (reference.role === "resolve") check(barrier, reference, c);
  });
}

function waitsForNoHost(args: BarrierCommand, c: RuleContext): void {
  checkOnly(c, args, ["src"], ~HOST, "a render pass instance cannot wait for the host");
}

export const inRenderPass: Parts = [
  rules(PIPELINE_BARRIERS, {
    "dependencyFlags-01186": (args, c) =>
      flagsOf(args).dependencyFlags & VIEW_LOCAL && !c.recording.insideRenderPass &&
      c.fail("dependencyFlags", "is view-local outside of a render pass instance", { at: flagsOf(args) }),
  }),
  rules([...PIPELINE_BARRIERS, "vkCmdWaitEvents", "vkCmdWaitEvents2"], {
    "oldLayout-01181": eachImage((barrier, c) =>
      barrier.oldLayout !== barrier.newLayout &&
      fail(
        c,
        barrier,
        "newLayout",
        `differs from oldLayout (${enumName("VkImageLayout", barrier.oldLayout)}) inside a render pass instance`,
      )
    ),
    "srcQueueFamilyIndex-01182": (args, c) =>
      resourceBarriersOf(args).forEach((barrier) => checkKeepsFamily(c, barrier, "inside a render pass instance")),
    "srcStageMask-07308": waitsForNoHost,
    "dependencyFlags-03844": waitsForNoHost,
  }, { when: isIn() }),
  rules([...PIPELINE_BARRIERS, "vkCmdWaitEvents", "vkCmdWaitEvents2"], {
    "image-09373": eachResolve((barrier, { slot }, c) =>
      currentSubpass(instanceOf(c) as PassInstance).colors[slot] &&
      fail(c, barrier, "image", `is what color attachment ${slot} resolves to, and that attachment is in use`)
    ),
    "image-09374": eachResolve((barrier, _, c) =>
      !externalFormatOf(barrier.image.info) &&
      fail(c, barrier, "image", "is a resolve attachment without an external format")
    ),
    "oldLayout-10758": keepsAttachmentLayout,
  }, { when: isIn("pass") }),
  rules(PIPELINE_BARRIERS, {
    "None-07890": (args, c) =>
      startsInFramebuffer(args) &&
      checkOnly(
        c,
        args,
        ["dst"],
        FRAMEBUFFER_SPACE | BOTTOM,
        "only framebuffer-space stages can follow one inside a render pass instance",
      ),
    "dependencyFlags-07891": (args, c) =>
      startsInFramebuffer(args) && !(flagsOf(args).dependencyFlags & BY_REGION) &&
      fail(
        c,
        flagsOf(args),
        "dependencyFlags",
        "needs VK_DEPENDENCY_BY_REGION_BIT to wait for a framebuffer-space stage here",
        // Programs that Khronos holds to be valid leave the flag out in dynamic rendering.
        instanceOf(c).kind === "pass" ? "error" : "warning",
      ),
    "None-07892": (args, c) =>
      checkOnly(
        c,
        args,
        SIDES,
        graphicsStages() | TOP | BOTTOM | ALL_COMMANDS,
        "a render pass instance has only graphics stages",
      ),
    "None-07893": (args, c) => {
      const views = viewMaskOf(instanceOf(c));
      if (!(views & views - 1) || flagsOf(args).dependencyFlags & VIEW_LOCAL) return;
      fail(c, flagsOf(args), "dependencyFlags", "needs VK_DEPENDENCY_VIEW_LOCAL_BIT, as several views are rendered");
    },
  }, { when: isPlainlyIn() }),
  rules(PIPELINE_BARRIERS, {
    "None-07889": hasSelfDependency,
    "bufferMemoryBarrierCount-01178": (args, c) => {
      const barrier = resourceBarriersOf(args).find((barrier) => "buffer" in barrier);
      if (barrier) fail(c, barrier, "", "is a buffer barrier, which a subpass cannot have");
    },
    "image-04073": eachImage((barrier, c) =>
      isNoFeedback(barrier.image, instanceOf(c) as PassInstance) &&
      fail(
        c,
        barrier,
        "image",
        "is not both read and written as an attachment by the current subpass",
        feedbackSeverity(barrier.image, c),
      )
    ),
  }, { when: isPlainlyIn("pass") }),
  rules(PIPELINE_BARRIERS, {
    "None-09553": (args, c) =>
      !TILE_IMAGE_FEATURES.some((name) => c.gpu.feature(name)) &&
      fail(
        c,
        args,
        "",
        "needs the dynamicRenderingLocalRead feature, or one for tile images, inside dynamic rendering",
      ),
    "None-09554": (args, c) => {
      const [barrier] = resourceBarriersOf(args);
      if (barrier) fail(c, barrier, "", "needs the dynamicRenderingLocalRead feature inside dynamic rendering");
    },
    "None-09586": (args, c) => {
      for (const barrier of barriersOf(args)) {
        for (const member of Object.values(ACCESS_MASK)) {
          const others = widen(barrier[member]) & ~ATTACHMENT_ACCESSES;
          if (others) {
            fail(c, barrier, member, `needs the dynamicRenderingLocalRead feature for ${accessNames(others)} here`);
          }
        }
      }
    },
  }, { when: (args, c) => isPlainlyIn("rendering")(args, c) && !c.gpu.feature("dynamicRenderingLocalRead") }),
  rules(PIPELINE_BARRIERS, {
    "srcStageMask-09556": (args, c) =>
      checkOnly(c, args, SIDES, FRAMEBUFFER_SPACE, "dynamic rendering allows only framebuffer-space stages"),
    "image-09555": eachImage((barrier, c) => {
      const layouts = attachmentLayouts(barrier, instanceOf(c));
      const isReadable = (layout: number) =>
        layout === vk.VK_IMAGE_LAYOUT_GENERAL || layout === vk.VK_IMAGE_LAYOUT_RENDERING_LOCAL_READ;
      if (layouts.length === 0 || layouts.some(isReadable)) return;
      fail(
        c,
        barrier,
        "image",
        `is attached in ${enumName("VkImageLayout", layouts[0]!)}, and not in the local read or general layout`,
      );
    }),
    "oldLayout-10759": keepsAttachmentLayout,
  }, { when: isPlainlyIn("rendering") }),
  on(PIPELINE_BARRIERS, (args, { recording, site }) => {
    if (!recording.complete || !recording.insideRenderPass) return;
    const instance = ifKnown(() => currentInstance(recording));
    if (instance?.kind !== "pass" || !instance.inheritance || ifKnown(() => attachmentViews(instance))) return;
    for (const { image } of imageBarriersOf(args)) unplaced.edit(recording).push({ image, site });
  }),
  ruleGroup("vkCmdExecuteCommands", PIPELINE_BARRIERS.map((command) => `VUID-${command}-image-04073`), (args, c) => {
    if (!isPlainlyIn("pass")(args, c)) return;
    args.pCommandBuffers.map(recordingOf).forEach((recording, i) => {
      for (const { image, site } of recording ? unplaced.of(recording) : []) {
        if (!isNoFeedback(image, instanceOf(c) as PassInstance)) continue;
        c.fail(
          `pCommandBuffers[${i}]`,
          `has a barrier on ${image}, which the current subpass does not both read and write`,
          {
            vuid: `VUID-${site.command.replace("KHR", "")}-image-04073`,
            severity: feedbackSeverity(image, c),
            related: [[site, "the barrier"]],
          },
        );
      }
    });
  }),
];
