import { set, withDevice, without } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { argumentsOf, drawSuite, setter, viewportCounts } from "../drawing/_fixtures.ts";
import { vulkan } from "../mod.ts";
import { VIEWPORT } from "../pipelines/_fixtures.ts";
import { AREA, beginCommands } from "../render_pass/_fixtures.ts";

const device = {
  features: ["multiViewport"],
  limits: { maxViewports: 2, maxViewportDimensions: [128, 256], viewportBoundsRange: [-512, 511] },
};
const recorded = (...calls) => ({ plugin: vulkan, device, valid: [beginCommands, calls] });
const viewport = (members) => set("vkCmdSetViewport", { "pViewports[0]": { ...VIEWPORT, ...members } });
const at = (key, member) => `VkViewport-${key} pViewports[0].${member}`;
const single = without("multiViewport");
const unrestricted = withDevice({ extensions: ["VK_EXT_depth_range_unrestricted"] });
const FAR = 2 ** 31 - 64;

drawSuite("a viewport is within the device's bounds", recorded(setter("Viewport", { pViewports: [VIEWPORT] })), [
  [[], viewport({ x: 383, y: -256, width: 128, height: -256, minDepth: 1, maxDepth: 0 })],
  [at("width-01770", "width"), viewport({ width: 0 })],
  [at("width-01771", "width"), viewport({ width: 129 })],
  [at("height-01773", "height"), viewport({ height: -257 })],
  [at("apiVersion-07917", "height"), viewport({ height: -1 }), {
    device: (device) => ({
      ...device,
      version: 0,
      features: [],
      extensions: ["VK_KHR_get_physical_device_properties2"],
    }),
  }],
  [at("x-01774", "x"), viewport({ x: -513 })],
  [at("x-01232", "x"), viewport({ x: 448 })],
  [at("y-01775", "y"), viewport({ y: -513 })],
  [at("y-01776", "y"), viewport({ y: 512, height: -64 })],
  [at("y-01777", "y"), viewport({ y: -500, height: -64 })],
  [at("y-01233", "y"), viewport({ y: 448 })],
  [at("minDepth-01234", "minDepth"), viewport({ minDepth: -1 })],
  [at("maxDepth-01235", "maxDepth"), viewport({ maxDepth: 2 })],
  [[], viewport({ minDepth: -1, maxDepth: 2 }), unrestricted],
]);

const [viewports, scissors, viewportCount, scissorCount] = [
  "Viewport",
  "Scissor",
  "ViewportWithCount",
  "ScissorWithCount",
]
  .map((name) => argumentsOf(`vkCmdSet${name}`));

drawSuite(
  "viewports and scissors are among those that the device has",
  recorded(setter("Viewport", { pViewports: [VIEWPORT] }), setter("Scissor", { pScissors: [AREA] }), viewportCounts(1)),
  [
    [[], single],
    [[], set("vkCmdSetViewport", { firstViewport: 1 }), set("vkCmdSetScissor", { "pScissors[0].offset.x": FAR - 1 })],
    viewports("firstViewport-01223", "viewportCount", { firstViewport: 2 }),
    viewports("firstViewport-01224", "firstViewport", { firstViewport: 1 }, single),
    viewports("viewportCount-01225", "viewportCount", { "pViewports[1]": VIEWPORT }, single),
    scissors("firstScissor-00592", "scissorCount", { firstScissor: 2 }),
    scissors("firstScissor-00593", "firstScissor", { firstScissor: 1 }, single),
    scissors("scissorCount-00594", "scissorCount", { "pScissors[1]": AREA }, single),
    scissors("x-00595", "pScissors[0].offset.y", { "pScissors[0].offset.y": -1 }),
    scissors("offset-00596", "pScissors[0].extent.width", { "pScissors[0].offset.x": FAR }),
    scissors("offset-00597", "pScissors[0].extent.height", { "pScissors[0].offset.y": FAR }),
    viewportCount("viewportCount-03394", "viewportCount", { pViewports: Array(3).fill(VIEWPORT) }),
    viewportCount("viewportCount-03395", "viewportCount", { "pViewports[1]": VIEWPORT }, single),
    scissorCount("scissorCount-03397", "scissorCount", { pScissors: Array(3).fill(AREA) }),
    scissorCount("scissorCount-03398", "scissorCount", { "pScissors[1]": AREA }, single),
    scissorCount("x-03399", "pScissors[0].offset.x", { "pScissors[0].offset.x": -1 }),
    scissorCount("offset-03400", "pScissors[0].extent.width", { "pScissors[0].offset.x": FAR }),
    scissorCount("offset-03401", "pScissors[0].extent.height", { "pScissors[0].offset.y": FAR }),
  ],
);

const bounds = argumentsOf("vkCmdSetDepthBounds");

drawSuite(
  "line and depth state has values that the device supports",
  recorded(
    setter("LineWidth", { lineWidth: 1 }),
    setter("LineStipple", { lineStippleFactor: 256 }),
    setter("DepthBias"),
    setter("DepthBounds", { maxDepthBounds: 1 }),
    setter("DepthBoundsTestEnable"),
  ),
  [
    argumentsOf("vkCmdSetLineWidth")("lineWidth-00788", "lineWidth", { lineWidth: 2 }),
    [[], set("vkCmdSetLineWidth", { lineWidth: 2 }), features("wideLines")],
    argumentsOf("vkCmdSetLineStipple")("lineStippleFactor-02776", "lineStippleFactor", { lineStippleFactor: 0 }),
    argumentsOf("vkCmdSetDepthBias")("depthBiasClamp-00790", "depthBiasClamp", { depthBiasClamp: 1 }),
    bounds("minDepthBounds-00600", "minDepthBounds", { minDepthBounds: -1 }),
    bounds("maxDepthBounds-00601", "maxDepthBounds", { maxDepthBounds: 2 }),
    bounds("minDepthBounds-10912", "minDepthBounds", { minDepthBounds: 1, maxDepthBounds: 0 }),
    [[], set("vkCmdSetDepthBounds", { minDepthBounds: -1, maxDepthBounds: 2 }), unrestricted],
    argumentsOf("vkCmdSetDepthBoundsTestEnable")("depthBounds-10010", "depthBoundsTestEnable", {
      depthBoundsTestEnable: true,
    }),
  ],
);

drawSuite("before Vulkan 1.3, extended dynamic state needs its features", {
  plugin: vulkan,
  device: {
    version: 2,
    extensions: ["VK_EXT_extended_dynamic_state", "VK_EXT_extended_dynamic_state2", "VK_KHR_dynamic_rendering"],
    features: ["extendedDynamicState", "extendedDynamicState2"],
  },
  valid: [beginCommands, setter("CullModeEXT"), setter("DepthBiasEnableEXT")],
}, [
  ["vkCmdSetCullMode-None-08971", without("extendedDynamicState")],
  ["vkCmdSetDepthBiasEnable-None-08970", without("extendedDynamicState2")],
  [[], without("extendedDynamicState", "extendedDynamicState2"), withDevice({ version: 3 })],
]);
