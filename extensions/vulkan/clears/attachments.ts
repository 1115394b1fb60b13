// Clears inside a render pass instance. A secondary command buffer's rectangles are checked where it is executed.
import {
  type Check,
  each,
  ifKnown,
  on,
  type Parts,
  type Recording,
  recordingOf,
  recordingState,
  type RuleContext,
  ruleGroup,
  rules,
  type Site,
  type Subjects,
  unknown,
  type VkClearAttachment,
  type VkClearRect,
} from "@vklint/core";
import { protectionProblem } from "../copies/image_checks.ts";
import { COLOR, DEPTH, STENCIL } from "../copies/region_checks.ts";
import { keepsColorApart, withoutAspects, withoutMemoryPlanes, withoutMetadata } from "../copies/subresources.ts";
import { formatAspects, formatName, PLANE_ASPECTS } from "../formats/facts.ts";
import { areaEnd, deviceAreas, X, Y } from "../render_pass/areas.ts";
import {
  currentInstance,
  currentSubpass,
  type Instance,
  instanceOf,
  type Target,
  targetsOf,
  viewMaskOf,
} from "../render_pass/current.ts";
import { UNUSED } from "../render_pass/description.ts";
import { attachmentLocations } from "../render_pass/local_read.ts";
import { isProtected } from "../resources/facts.ts";
import { wideFormatProblem } from "./values.ts";

type Clear = Subjects["vkCmdClearAttachments"];
type RectProblem = (rect: VkClearRect, instance: Instance) => string | false;

/** The clears that a recording makes in an instance that it inherits, those of its own secondaries included. */
const inheritedClears = recordingState((): { readonly rect: VkClearRect; readonly site: Site }[] => []);

const areaProblem: RectProblem = ({ rect }, instance) => {
  const info = instance.kind === "pass" ? instance.begin : instance.info;
  if (!info) return false;
  if (deviceAreas(info).length > 0) unknown("render areas of device groups");
  const area = info.renderArea;
  const axis = [X, Y].find((axis) =>
    rect.offset[axis.offset] < area.offset[axis.offset] || areaEnd(rect, axis) > areaEnd(area, axis)
  );
  return !!axis && `covers ${axis.offset} from ${rect.offset[axis.offset]} to ${areaEnd(rect, axis)}, ` +
      `but the render area only from ${area.offset[axis.offset]} to ${areaEnd(area, axis)}`;
};

const layersProblem: RectProblem = ({ baseArrayLayer, layerCount }, instance) => {
  if (instance.inheritance || viewMaskOf(instance) !== 0) return false;
  const layers = instance.kind === "pass" ? instance.framebuffer!.info.layers : instance.info!.layerCount;
  return baseArrayLayer + layerCount > layers &&
    `ends at layer ${baseArrayLayer + layerCount}, but the render pass instance has only ${layers}`;
};

function rectRule(key: string, problemOf: RectProblem): Parts {
  const vuids = [`VUID-vkCmdClearAttachments-${key}`];
  return [
    ruleGroup("vkCmdClearAttachments", vuids, ({ pRects }, c) => {
      const instance = currentInstance(c.recording);
      pRects.forEach((rect, i) => {
        const problem = instance && problemOf(rect, instance);
        if (problem) c.fail(`pRects[${i}]`, problem, { related: [[instance.site, "the instance began here"]] });
      });
    }),
    ruleGroup("vkCmdExecuteCommands", vuids, ({ pCommandBuffers }, c) => {
      const instance = currentInstance(c.recording);
      if (!instance) return;
      pCommandBuffers.map(recordingOf).forEach((secondary, i) => {
        const clear = secondary && inheritedClears.of(secondary).find(({ rect }) => problemOf(rect, instance));
        if (!clear) return;
        c.fail(`pCommandBuffers[${i}]`, `clears a rectangle that ${problemOf(clear.rect, instance)}`, {
          related: [[clear.site, "the clear"], [instance.site, "the instance began here"]],
        });
      });
    }),
  ];
}

function clearsToDefer(recording: Recording): ReturnType<typeof inheritedClears.of> | undefined {
  return ifKnown(() => currentInstance(recording)?.inheritance ? inheritedClears.edit(recording) : undefined);
}

function clearedTargets({ aspectMask, colorAttachment }: VkClearAttachment, c: RuleContext): Target[] {
  const { colors, depth, stencil } = targetsOf(instanceOf(c));
  const targets = [
    aspectMask & COLOR && colors[colorAttachment],
    aspectMask & DEPTH && depth,
    aspectMask & STENCIL && stencil,
  ];
  return targets.filter((target) => !!target);
}

function matchesProtection(protectedCommands: boolean): Check<Clear> {
  return each("pAttachments", (attachment, c) => {
    for (const { view } of clearedTargets(attachment, c)) {
      const problem = view && protectionProblem(c, protectedCommands, () => isProtected(view.info.image));
      if (problem) return c.fail("", `clears ${view.info.image}, which ${problem}`);
    }
  });
}

function subpassHas(aspect: number, name: string): Check<Clear> {
  return each("pAttachments", ({ aspectMask }, c) => {
    const instance = instanceOf(c);
    const format = aspectMask & aspect && instance.kind === "pass" &&
      currentSubpass(instance).depthStencil?.description.format;
    if (!format || formatAspects(format) & aspect) return;
    c.fail("aspectMask", `has ${name}, which the subpass's attachment in ${formatName(format)} lacks`);
  });
}

function resolvesToExternalFormat(instance: Instance): boolean {
  return instance.kind === "pass" && currentSubpass(instance).resolves.some((each) => each?.description.externalFormat);
}

const withoutPlanes = withoutAspects(PLANE_ASPECTS);

export const attachmentClears: Parts = [
  rules("VkClearAttachment", {
    "aspectMask-00019": keepsColorApart,
    "aspectMask-00020": withoutMetadata,
    "aspectMask-02246": withoutMemoryPlanes,
  }),
  rules("vkCmdClearAttachments", {
    "rect-02682": each(
      "pRects",
      ({ rect }, c) => rect.extent.width === 0 && c.fail("rect.extent.width", "must be greater than 0"),
    ),
    "rect-02683": each(
      "pRects",
      ({ rect }, c) => rect.extent.height === 0 && c.fail("rect.extent.height", "must be greater than 0"),
    ),
    "layerCount-01934": each(
      "pRects",
      ({ layerCount }, c) => layerCount === 0 && c.fail("layerCount", "must be greater than 0"),
    ),
  }),
  rules("vkCmdClearAttachments", {
    "aspectMask-07884": subpassHas(DEPTH, "depth"),
    "aspectMask-07885": subpassHas(STENCIL, "stencil"),
    "aspectMask-07271": each("pAttachments", ({ aspectMask, colorAttachment }, c) => {
      const count = aspectMask & COLOR ? targetsOf(instanceOf(c)).colors.length : Infinity;
      if (colorAttachment >= count) {
        c.fail("colorAttachment", `is not below the number of color attachments (${count})`);
      }
    }),
    "colorAttachment-09503": each(
      "pAttachments",
      ({ aspectMask, colorAttachment }, c) =>
        aspectMask & COLOR &&
        attachmentLocations(c.recording)?.pColorAttachmentLocations?.[colorAttachment] === UNUSED &&
        c.fail("colorAttachment", "is mapped to VK_ATTACHMENT_UNUSED by the current attachment locations"),
    ),
    "aspectMask-09298": each(
      "pAttachments",
      (attachment, c) =>
        attachment.aspectMask & PLANE_ASPECTS && resolvesToExternalFormat(instanceOf(c)) &&
        withoutPlanes(attachment, c),
    ),
    "None-09679": each("pAttachments", (attachment, c) => {
      const problem = clearedTargets(attachment, c).map(({ format }) => wideFormatProblem(format)).find(Boolean);
      if (problem) c.fail("colorAttachment", problem);
    }),
    "baseArrayLayer-00018": each(
      "pRects",
      ({ baseArrayLayer, layerCount }, c) =>
        (baseArrayLayer !== 0 || layerCount !== 1) && viewMaskOf(instanceOf(c)) !== 0 &&
        c.fail(baseArrayLayer ? "baseArrayLayer" : "layerCount", `must be ${baseArrayLayer ? 0 : 1} with multiview`),
    ),
    "commandBuffer-02504": matchesProtection(false),
    "commandBuffer-02505": matchesProtection(true),
  }, { when: (_, c) => currentInstance(c.recording) }),
  rectRule("pRects-00016", areaProblem),
  rectRule("pRects-06937", layersProblem),
  on("vkCmdClearAttachments", ({ pRects }, { recording, site }) => {
    const clears = clearsToDefer(recording);
    for (const rect of pRects) clears?.push({ rect, site });
  }),
  on("vkCmdExecuteCommands", ({ pCommandBuffers }, { recording }) => {
    const clears = clearsToDefer(recording);
    for (const secondary of clears ? pCommandBuffers.map(recordingOf) : []) {
      if (!secondary || secondary === recording) continue;
      for (const clear of inheritedClears.known(secondary) ?? []) clears!.push(clear);
    }
  }),
];
