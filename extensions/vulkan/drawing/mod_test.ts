import { replace, set, withDevice } from "@vklint/core/testing";
import { features, together } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { info, limits, protectedPool, stage, states, unless, withViews } from "../pipelines/_fixtures.ts";
import { drawSuite, first, inRenderPass, setter } from "./_fixtures.ts";

const draw = (args) => set("vkCmdDraw", args);
const protectedColor = together(
  features("protectedMemory"),
  set("vkGetPhysicalDeviceMemoryProperties", { "pMemoryProperties.memoryTypes[0].propertyFlags": 0x21 }),
  set("vkCreateImage", { "pCreateInfo.flags": "VK_IMAGE_CREATE_PROTECTED_BIT" }),
);
const meshes = withDevice({
  extensions: ["VK_EXT_mesh_shader"],
  features: ["VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader"],
});
const inheritance = withDevice({
  extensions: ["VK_NV_command_buffer_inheritance"],
  features: ["commandBufferInheritance"],
});
const multiview = together(features("multiview"), withViews(1));

drawSuite("a draw has a pipeline of its kind, and the protection of its attachments", {
  plugin: vulkan,
  device: { limits: { protectedNoFault: false, maxMultiviewInstanceIndex: 7 } },
  valid: inRenderPass,
}, [
  ...unless("None-08606", inheritance, replace("vkCmdBindPipeline")),
  ["stage-06481", meshes, info({ pStages: [stage("MESH"), stage("FRAGMENT")] })],
  ...unless("commandBuffer-02707", protectedPool, protectedColor),
  ...unless("commandBuffer-02712", limits({ protectedNoFault: true }), ...protectedPool),
  [[], draw({ firstInstance: 8 })],
  [[], multiview, draw({ firstInstance: 7 })],
  ["maxMultiviewInstanceIndex-02688 instanceCount", multiview, draw({ firstInstance: 7, instanceCount: 2 })],
]);

const binding = { stride: 4, inputRate: "VK_VERTEX_INPUT_RATE_INSTANCE" };
const staticDivisor = info({
  pVertexInputState: {
    pVertexBindingDescriptions: [binding],
    pNext: { sType: "VkPipelineVertexInputDivisorStateCreateInfo", pVertexBindingDivisors: [{ divisor: 2 }] },
  },
});
const dynamicDivisor = together(
  withDevice({ extensions: ["VK_EXT_vertex_input_dynamic_state"], features: ["vertexInputDynamicState"] }),
  states("VERTEX_INPUT_EXT"),
  first(setter("VertexInputEXT", { pVertexBindingDescriptions: [{ ...binding, divisor: 2 }] })),
);

drawSuite("on some devices, a draw with divisors starts at instance 0", {
  plugin: vulkan,
  device: { features: ["vertexAttributeInstanceRateDivisor"], limits: { supportsNonZeroFirstInstance: false } },
  valid: inRenderPass,
}, [
  [[], staticDivisor, draw({ instanceCount: 2 })],
  ...unless(
    "pNext-09461 firstInstance",
    limits({ supportsNonZeroFirstInstance: true }),
    staticDivisor,
    draw({ firstInstance: 1 }),
  ),
  ["None-09462 firstInstance", dynamicDivisor, draw({ firstInstance: 1 })],
]);
