import { replace, set } from "@vklint/core/testing";
import { drawSuite, plus, setter, SHADER_OBJECTS, shadersWith } from "../vulkan/drawing/_fixtures.ts";
import { unless } from "../vulkan/pipelines/_fixtures.ts";
import { extDepthClampControl } from "./mod.ts";

const SET = "vkCmdSetDepthClampRangeEXT";
const depthClampMode = "VK_DEPTH_CLAMP_MODE_USER_DEFINED_RANGE_EXT";

drawSuite("clamped depth has a range", {
  plugin: extDepthClampControl,
  device: plus(SHADER_OBJECTS, {
    extensions: ["VK_EXT_depth_clamp_control"],
    features: ["depthClampControl", "depthClamp"],
  }),
  valid: shadersWith(setter("DepthClampEnableEXT", { depthClampEnable: true }), { [SET]: {} }),
}, [
  ...unless(
    `${SET}-pDepthClampRange-09647 pDepthClampRange`,
    set(SET, { pDepthClampRange: {} }),
    set(SET, { depthClampMode }),
  ),
  ...unless("None-09650", set("vkCmdSetDepthClampEnableEXT", { depthClampEnable: false }), replace(SET)),
]);
