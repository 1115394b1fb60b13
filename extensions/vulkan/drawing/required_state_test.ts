import { after, before, replace, set, withDevice } from "@vklint/core/testing";
import { features, together } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import {
  bindPipeline,
  blending,
  chain,
  info,
  limits,
  states,
  TESSELLATION,
  topology,
  unless,
  VIEWPORT,
  viewports,
} from "../pipelines/_fixtures.ts";
import { AREA } from "../render_pass/_fixtures.ts";
import { boundBuffer } from "../resources/_fixtures.ts";
import {
  creating,
  discarding,
  drawSuite,
  first,
  inRendering,
  inRenderPass,
  needs,
  setter,
  setTopology,
  SHADER_OBJECTS,
  stageBit,
  viewportCounts,
  withShaderObjects,
} from "./_fixtures.ts";

const scene = { plugin: vulkan, valid: inRendering };
const on = (member) => info({ [`pDepthStencilState.${member}`]: true });
const culling = info({ "pRasterizationState.cullMode": "VK_CULL_MODE_BACK_BIT" });
const stencil = (name) => setter(`Stencil${name}`, { faceMask: 3 });
const lineWidth = setter("LineWidth", { lineWidth: 1 });
const stippled = together(
  features("bresenhamLines", "stippledBresenhamLines"),
  chain("pRasterizationState", "VkPipelineRasterizationLineStateCreateInfo", {
    lineRasterizationMode: "VK_LINE_RASTERIZATION_MODE_BRESENHAM",
    stippledLineEnable: true,
    lineStippleFactor: 1,
  }),
);
const constantBlend = (blendEnable) => blending({ blendEnable, srcColorBlendFactor: "VK_BLEND_FACTOR_CONSTANT_COLOR" });

/** The rule, the state, the call that sets it, and what makes the draw read it. */
const RASTERIZED = [
  ["None-07831", "VIEWPORT", setter("Viewport", { pViewports: [VIEWPORT] })],
  ["None-07832", "SCISSOR", setter("Scissor", { pScissors: [AREA] })],
  ["None-07840", "CULL_MODE", setter("CullMode")],
  ["None-07841", "FRONT_FACE", setter("FrontFace"), culling],
  ["None-08617", "LINE_WIDTH", lineWidth, topology("LINE_LIST")],
  ["None-07849", "LINE_STIPPLE", setter("LineStipple", { lineStippleFactor: 1 }), stippled],
  ["None-04877", "DEPTH_BIAS_ENABLE", setter("DepthBiasEnable")],
  ["None-07834", "DEPTH_BIAS", setter("DepthBias"), info({ "pRasterizationState.depthBiasEnable": true })],
  ["None-07835", "BLEND_CONSTANTS", setter("BlendConstants"), constantBlend(true)],
  ["None-07843", "DEPTH_TEST_ENABLE", setter("DepthTestEnable")],
  ["None-07844", "DEPTH_WRITE_ENABLE", setter("DepthWriteEnable"), on("depthTestEnable")],
  ["None-07845", "DEPTH_COMPARE_OP", setter("DepthCompareOp"), on("depthTestEnable")],
  ["None-07846", "DEPTH_BOUNDS_TEST_ENABLE", setter("DepthBoundsTestEnable"), features("depthBounds")],
  ["None-07836", "DEPTH_BOUNDS", setter("DepthBounds"), together(features("depthBounds"), on("depthBoundsTestEnable"))],
  ["None-07847", "STENCIL_TEST_ENABLE", setter("StencilTestEnable")],
  ["None-07848", "STENCIL_OP", stencil("Op"), on("stencilTestEnable")],
  ["None-07837", "STENCIL_COMPARE_MASK", stencil("CompareMask"), on("stencilTestEnable")],
  ["None-07838", "STENCIL_WRITE_MASK", stencil("WriteMask"), on("stencilTestEnable")],
  ["None-07839", "STENCIL_REFERENCE", stencil("Reference"), on("stencilTestEnable")],
];
const discard = (rasterizerDiscardEnable) => setter("RasterizerDiscardEnable", { rasterizerDiscardEnable });

drawSuite(
  "dynamic state is set if, and only if, the draw reads it",
  scene,
  RASTERIZED.flatMap(([key, state, call, reading]) => [
    ...needs(key, call, states(state), reading ?? {}),
    [[], states(state, "RASTERIZER_DISCARD_ENABLE"), reading ?? {}, first(discard(true))],
    [
      [],
      states(state),
      reading ?? {},
      discarding,
      info({ "pStages": [{ stage: stageBit("VERTEX"), module: "shader", pName: "main" }] }),
    ],
    ...reading ? [[[], states(state)]] : [],
  ]),
);

const polygonLines = together(features("fillModeNonSolid"), info({ "pRasterizationState.polygonMode": 1 }));
const counts = together(states("VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT"), viewports(0));
const [oneViewport, oneScissor] = viewportCounts(1);

drawSuite("viewports, lines and blending need their state for every element that is used", {
  ...scene,
  device: { features: ["multiViewport"] },
}, [
  ...needs("None-04876", discard(false), states("RASTERIZER_DISCARD_ENABLE")),
  ...needs("viewportCount-03417", oneViewport, counts, first(oneScissor)),
  ...needs("scissorCount-03418", oneScissor, counts, first(oneViewport)),
  ...needs("viewportCount-03419", oneScissor, counts, first(viewportCounts(2), oneViewport)),
  ...needs(
    "None-07831",
    setter("Viewport", { firstViewport: 1, pViewports: [VIEWPORT] }),
    viewports(2),
    states("VIEWPORT"),
    first(setter("Viewport", { pViewports: [VIEWPORT] })),
  ),
  ...needs("None-08617", lineWidth, states("LINE_WIDTH"), polygonLines),
  [[], states("LINE_WIDTH"), polygonLines, features("tessellationShader"), info(TESSELLATION)],
  [[], states("BLEND_CONSTANTS"), constantBlend(false)],
  ...unless("None-08608", first(bindPipeline()), first(lineWidth)),
  [[], before("vkCmdBindPipeline", lineWidth)],
]);

drawSuite("state that a pipeline leaves out may be set while it is bound", { plugin: vulkan, valid: inRenderPass }, [
  [[], first(setter("DepthTestEnable"), stencil("Reference"))],
]);

const restart = setter("PrimitiveRestartEnable", { primitiveRestartEnable: true });
const tessellating = together(features("tessellationShader"), info(TESSELLATION));
const anyTopology = together(
  withDevice({ extensions: ["VK_EXT_extended_dynamic_state3"] }),
  limits({ dynamicPrimitiveTopologyUnrestricted: true }),
);
const listRestart = (name) => withDevice({ extensions: ["VK_EXT_primitive_topology_list_restart"], features: [name] });
const attribute = together(
  creating(boundBuffer("vertices")),
  info({
    pVertexInputState: {
      pVertexBindingDescriptions: [{ stride: 4 }],
      pVertexAttributeDescriptions: [{ format: "VK_FORMAT_R32_SFLOAT" }],
    },
  }),
);
const bindVertices = (pStrides) => ({ vkCmdBindVertexBuffers2: { pBuffers: ["vertices"], pOffsets: [0], pStrides } });
const strideByAddress = together(
  withDevice({
    extensions: ["VK_KHR_device_address_commands"],
    features: ["deviceAddressCommands", "bufferDeviceAddress"],
  }),
  first({
    vkCmdBindVertexBuffers3KHR: {
      pBindingInfos: [{ setStride: true, addressRange: { address: 4096, size: 12, stride: 4 } }],
    },
  }),
);

drawSuite("the topology and strides suit the pipeline", scene, [
  ...needs("None-07842", setTopology("TRIANGLE_FAN"), states("PRIMITIVE_TOPOLOGY")),
  ...needs("None-04879", setter("PrimitiveRestartEnable"), states("PRIMITIVE_RESTART_ENABLE")),
  ...unless(
    "dynamicPrimitiveTopologyUnrestricted-07500",
    anyTopology,
    states("PRIMITIVE_TOPOLOGY"),
    first(setTopology("POINT_LIST")),
  ),
  ...needs(
    "primitiveTopology-10286",
    setTopology("PATCH_LIST"),
    together(states("PRIMITIVE_TOPOLOGY"), anyTopology, tessellating, first(setTopology("TRIANGLE_LIST"))),
  ),
  ["primitiveTopology-10747", states("PRIMITIVE_TOPOLOGY"), anyTopology, first(setTopology("PATCH_LIST"))],
  ...unless(
    "None-09637",
    listRestart("primitiveTopologyListRestart"),
    states("PRIMITIVE_RESTART_ENABLE"),
    first(restart),
  ),
  [[], states("PRIMITIVE_RESTART_ENABLE"), topology("TRIANGLE_STRIP"), first(restart)],
  ...unless(
    "None-10909",
    listRestart("primitiveTopologyPatchListRestart"),
    together(states("PRIMITIVE_RESTART_ENABLE"), tessellating, first(restart)),
  ),
  ...needs(
    "pStrides-04913",
    bindVertices([4]),
    states("VERTEX_INPUT_BINDING_STRIDE"),
    attribute,
    first(bindVertices()),
  ),
  [[], states("VERTEX_INPUT_BINDING_STRIDE")],
  ["None-08608", attribute, first(bindVertices([4]))],
  ...unless("None-13118", states("VERTEX_INPUT_BINDING_STRIDE"), attribute, strideByAddress),
]);

drawSuite("shader objects take all their state from commands", {
  plugin: vulkan,
  device: SHADER_OBJECTS,
  valid: withShaderObjects,
}, [
  ["None-07840", replace("vkCmdSetCullMode")],
  ["None-07842", replace("vkCmdSetPrimitiveTopology")],
  ["viewportCount-03417", replace("vkCmdSetViewportWithCount")],
  [["None-07844", "None-07845"], set("vkCmdSetDepthTestEnable", { depthTestEnable: true })],
  [
    [],
    replace("vkCmdSetCullMode"),
    replace("vkCmdSetDepthTestEnable"),
    after("vkCmdSetStencilTestEnable", discard(true)),
  ],
]);
