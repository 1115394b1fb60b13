// Dynamic state: what the commands that set it may be given, and what a recording has set.
import {
  atMost,
  type Check,
  type MemberOf,
  needsFeature,
  type Parts,
  positive,
  rules,
  type VkViewport,
} from "@vklint/core";
import { coreOrFeature, rectangleChecks, viewportRangeChecks } from "./checks.ts";
import { shaderTracking } from "./shaders.ts";
import { stateTracking } from "./state.ts";

type Limit = "width" | "height";

function unitRange<Subject>(member: MemberOf<Subject, number>): Check<Subject> {
  return (subject, c) =>
    !(subject[member] as number >= 0 && subject[member] as number <= 1) &&
    !c.gpu.enabled("VK_EXT_depth_range_unrestricted") &&
    c.fail(member, "must be between 0 and 1, as VK_EXT_depth_range_unrestricted is not enabled");
}

function sideFits(side: Limit, axis: number): Check<VkViewport> {
  return (viewport, c) => {
    const most = c.gpu.limit("maxViewportDimensions")[axis]!;
    const size = axis === 0 ? viewport.width : Math.abs(viewport.height);
    // A width that is not a number is reported as not positive.
    if (size > Math.fround(most) || axis === 1 && Number.isNaN(size)) {
      c.fail(side, `is beyond maxViewportDimensions[${axis}] (${most})`);
    }
  };
}

/** An edge of the viewport, its near one or with `side` its far one, must be inside one end of the bounds. */
function edgeFits(axis: "x" | "y", side: Limit | null, end: 0 | 1): Check<VkViewport> {
  return (viewport, c) => {
    const bound = c.gpu.limit("viewportBoundsRange")[end]!;
    const edge = Math.fround(viewport[axis] + (side ? viewport[side] : 0));
    if (!(end ? edge > bound : edge < bound) && (side || end || !Number.isNaN(edge))) return;
    const sum = side ? `plus ${side} (${viewport[side]}) ` : "";
    c.fail(axis, `${sum}must be at ${end ? "most" : "least"} viewportBoundsRange[${end}] (${bound})`);
  };
}

function countFits<Args>(count: MemberOf<Args, number>): Check<Args> {
  return (args, c) =>
    args[count] === 0
      ? c.fail(count, "must be greater than 0")
      : args[count] as number > 1 && c.gpu.feature("multiViewport") &&
        atMost<Args>(count as never, "maxViewports")(args, c);
}

const isSeveral = (count: number) => count > 1;

export const dynamicState: Parts = [
  stateTracking,
  shaderTracking,
  rules("VkViewport", {
    "width-01770": positive("width"),
    "width-01771": sideFits("width", 0),
    "apiVersion-07917": ({ height }, c) =>
      !(height > 0) && !c.gpu.enabled("VK_KHR_maintenance1") && !c.gpu.enabled("VK_AMD_negative_viewport_height") &&
      !c.gpu.supportsVersion("VK_VERSION_1_1") &&
      c.fail("height", "must be greater than 0 without Vulkan 1.1 or VK_KHR_maintenance1"),
    "height-01773": sideFits("height", 1),
    "x-01774": edgeFits("x", null, 0),
    "x-01232": edgeFits("x", "width", 1),
    "y-01775": edgeFits("y", null, 0),
    "y-01776": edgeFits("y", null, 1),
    "y-01777": edgeFits("y", "height", 0),
    "y-01233": edgeFits("y", "height", 1),
  }, { when: (_, c) => c.command !== "vkBeginCommandBuffer" }),
  rules("VkViewport", { "minDepth-01234": unitRange("minDepth"), "maxDepth-01235": unitRange("maxDepth") }),
  rules(
    "vkCmdSetViewport",
    viewportRangeChecks("firstViewport", "viewportCount", [
      "firstViewport-01223",
      "firstViewport-01224",
      "viewportCount-01225",
    ]),
  ),
  rules(
    "vkCmdSetScissor",
    viewportRangeChecks("firstScissor", "scissorCount", [
      "firstScissor-00592",
      "firstScissor-00593",
      "scissorCount-00594",
    ]),
  ),
  rules("vkCmdSetScissor", rectangleChecks("pScissors", ["x-00595", "offset-00596", "offset-00597"])),
  rules("vkCmdSetViewportWithCount", {
    "viewportCount-03394": countFits("viewportCount"),
    "viewportCount-03395": needsFeature("viewportCount", "multiViewport", isSeveral),
  }),
  rules("vkCmdSetScissorWithCount", {
    "scissorCount-03397": countFits("scissorCount"),
    "scissorCount-03398": needsFeature("scissorCount", "multiViewport", isSeveral),
    ...rectangleChecks("pScissors", ["x-03399", "offset-03400", "offset-03401"]),
  }),
  rules("vkCmdSetLineWidth", { "lineWidth-00788": needsFeature("lineWidth", "wideLines", (width) => width !== 1) }),
  rules("vkCmdSetLineStipple", {
    "lineStippleFactor-02776": ({ lineStippleFactor: factor }, c) =>
      (factor < 1 || factor > 256) && c.fail("lineStippleFactor", "must be between 1 and 256"),
  }),
  rules("vkCmdSetDepthBias", { "depthBiasClamp-00790": needsFeature("depthBiasClamp", "depthBiasClamp") }),
  rules("vkCmdSetDepthBounds", {
    "minDepthBounds-00600": unitRange("minDepthBounds"),
    "maxDepthBounds-00601": unitRange("maxDepthBounds"),
    "minDepthBounds-10912": ({ minDepthBounds, maxDepthBounds }, c) =>
      minDepthBounds > maxDepthBounds && c.fail("minDepthBounds", `is above maxDepthBounds (${maxDepthBounds})`),
  }),
  rules("vkCmdSetDepthBoundsTestEnable", { "depthBounds-10010": needsFeature("depthBoundsTestEnable", "depthBounds") }),
  rules([
    "vkCmdBindVertexBuffers2",
    "vkCmdSetPrimitiveTopology",
    "vkCmdSetViewportWithCount",
    "vkCmdSetScissorWithCount",
    "vkCmdSetFrontFace",
    "vkCmdSetCullMode",
    "vkCmdSetDepthBoundsTestEnable",
    "vkCmdSetStencilTestEnable",
    "vkCmdSetStencilOp",
    "vkCmdSetDepthTestEnable",
    "vkCmdSetDepthCompareOp",
    "vkCmdSetDepthWriteEnable",
  ], { "None-08971": coreOrFeature("extendedDynamicState") }),
  rules(["vkCmdSetPrimitiveRestartEnable", "vkCmdSetRasterizerDiscardEnable", "vkCmdSetDepthBiasEnable"], {
    "None-08970": coreOrFeature("extendedDynamicState2"),
  }),
];
