import { append } from "@vklint/core/testing";
import { drawSuite, first, inRendering, needs, setter, twoViewports } from "../vulkan/drawing/_fixtures.ts";
import { chain, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvClipSpaceWScaling } from "./mod.ts";

const STATE = "VIEWPORT_W_SCALING_NV";
const scale = (count, firstViewport = 0) =>
  setter("ViewportWScalingNV", { firstViewport, pViewportWScalings: Array(count).fill({}) });
const scaling = (count) =>
  chain("pViewportState", "VkPipelineViewportWScalingStateCreateInfoNV", {
    viewportWScalingEnable: true,
    pViewportWScalings: Array(count).fill({}),
  });

drawSuite("every viewport is scaled, or none", {
  plugin: nvClipSpaceWScaling,
  device: { extensions: ["VK_NV_clip_space_w_scaling"], limits: { maxViewports: 2 } },
  valid: inRendering,
}, [
  ["vkCmdSetViewportWScalingNV-firstViewport-01324 viewportCount", append(scale(2, 1))],
  [[], twoViewports(STATE)],
  ...unless("viewportCount-04137", scaling(2), twoViewports(), scaling(1)),
  ...needs("viewportCount-04138", scale(2), twoViewports(STATE), scaling(1)),
  ...needs("None-08636", scale(1, 1), twoViewports(STATE), scaling(1), first(scale(1))),
]);
