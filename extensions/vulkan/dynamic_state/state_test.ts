// Each case draws once with valid state first, so a cached verdict that outlived a change would hide its finding.
import assert from "node:assert/strict";
import { append, before, deviceSetup, findingsOf, replace, withDevice } from "@vklint/core/testing";
import { features, together } from "../_fixtures.ts";
import {
  bindShaders,
  createShader,
  creating,
  DRAW,
  drawSuite,
  first,
  inRendering,
  inRenderPass,
  leastState,
  setSamples,
  setter,
  setTopology,
  SHADER_OBJECTS,
  states3,
  viewportCounts,
} from "../drawing/_fixtures.ts";
import { vulkan } from "../mod.ts";
import {
  bindPipeline,
  dynamic,
  graphicsPipeline,
  info,
  passWith,
  states,
  viewports,
  withViews,
} from "../pipelines/_fixtures.ts";
import {
  beginRendering,
  beginRenderPass,
  beginSecondary,
  endRendering,
  endRenderPass,
  endSecondary,
  executeSecondary,
  reference,
} from "../render_pass/_fixtures.ts";
import { boundBuffer } from "../resources/_fixtures.ts";

const then = (...calls) => append(calls, DRAW);
const cull = setter("CullMode");
const culling = together(states("CULL_MODE"), first(cull));
const other = (members) => creating(graphicsPipeline("other", members));
const secondary = creating(beginSecondary, endSecondary);
const runSecondary = [endRenderPass, executeSecondary, beginRenderPass()];
const subpass = { pColorAttachments: [reference(0)] };
const indexedDraw = { vkCmdDrawIndexed: { indexCount: 3 } };
const indices = together(
  creating(boundBuffer("indices")),
  append({ vkCmdBindIndexBuffer: { buffer: "indices" } }, indexedDraw),
);
const multiview = together(features("multiview"), withViews(1));
const again = [endRenderPass, beginRenderPass()];

drawSuite("a draw is judged again after what is bound has changed", { plugin: vulkan, valid: inRenderPass }, [
  ["None-07840", other(dynamic("CULL_MODE")), then(bindPipeline("other"))],
  [[], culling, other(dynamic("CULL_MODE")), then(bindPipeline("other"))],
  ["None-07840", culling, other(), then(bindPipeline("other"), bindPipeline())],
  ["None-08608", then(cull)],
  [["None-08608", "None-08608"], then(cull), then()],
  ["None-08608", then(cull), then(bindPipeline())],
  ["subpass-02685", passWith([{}], {}, { pSubpasses: [subpass, subpass] }), then({ vkCmdNextSubpass: {} })],
  ["None-08606", secondary, then(runSecondary)],
  ["None-07840", culling, secondary, then(runSecondary, bindPipeline())],
  ["vkCmdDrawIndexed-None-07312", indices, secondary, append(runSecondary, bindPipeline(), indexedDraw)],
  [
    "None-07840",
    culling,
    then({ vkResetCommandBuffer: {} }, { vkBeginCommandBuffer: { pBeginInfo: {} } }, beginRenderPass(), bindPipeline()),
  ],
  // One kind of draw does not use up the change for another.
  [["None-08608", "vkCmdDrawIndexed-None-08608"], indices, then(cull), append(indexedDraw)],
]);

drawSuite("only with multiview does a subpass start without state", { plugin: vulkan, valid: inRenderPass }, [
  [[], culling, indices, then(again, indexedDraw)],
  ["None-08606", multiview, then(again)],
  ["None-07840", multiview, culling, then(again, bindPipeline())],
  ["vkCmdDrawIndexed-None-07312", multiview, indices, append(again, bindPipeline(), indexedDraw)],
]);

const depthTest = (depthTestEnable) => setter("DepthTestEnable", { depthTestEnable });
const discard = (rasterizerDiscardEnable) => setter("RasterizerDiscardEnable", { rasterizerDiscardEnable });
const blend = (enable) => setter("ColorBlendEnableEXT", { pColorBlendEnables: [enable] });
const constants = info({ "pColorBlendState.pAttachments[0].srcColorBlendFactor": "VK_BLEND_FACTOR_CONSTANT_COLOR" });
const shaders = together(
  withDevice(SHADER_OBJECTS),
  creating(createShader("VERTEX", "FRAGMENT"), createShader("FRAGMENT")),
);
const useShaders = bindShaders(["VERTEX", "FRAGMENT"]);

drawSuite("a draw is judged again after a value that it reads has changed", { plugin: vulkan, valid: inRendering }, [
  ["None-07845", states("DEPTH_TEST_ENABLE", "DEPTH_COMPARE_OP"), first(depthTest(false)), then(depthTest(true))],
  ["None-07840", states("RASTERIZER_DISCARD_ENABLE", "CULL_MODE"), first(discard(true)), then(discard(false))],
  ["None-08644", states3("RASTERIZATION_SAMPLES_EXT"), first(setSamples(1)), then(setSamples(2))],
  [
    "None-07835",
    states3("COLOR_BLEND_ENABLE_EXT", "BLEND_CONSTANTS"),
    constants,
    first(blend(false)),
    then(blend(true)),
  ],
  [
    "dynamicPrimitiveTopologyUnrestricted-07500",
    together(states("PRIMITIVE_TOPOLOGY"), first(setTopology("TRIANGLE_LIST"))),
    then(setTopology("LINE_LIST")),
  ],
  [
    "viewportCount-03419",
    together(features("multiViewport"), viewports(0), states("VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT")),
    first(viewportCounts(1)),
    then(viewportCounts(2)[0]),
  ],
  ["colorAttachmentCount-06179", then(endRendering, beginRendering([]))],
  [
    "None-09548",
    features("dynamicRenderingLocalRead"),
    then({
      vkCmdSetRenderingAttachmentLocations: { pLocationInfo: { pColorAttachmentLocations: [1] } },
    }),
  ],
  [[], shaders, then(useShaders, leastState), then(bindPipeline())],
  ["None-07840", shaders, then(useShaders, leastState), replace("vkCmdSetCullMode")],
  [[], shaders, culling, then(useShaders, leastState), replace("vkCmdSetCullMode")],
]);

Deno.test("a missing state comes with the call that took it away", () => {
  const calls = [culling, other(), then(bindPipeline("other"), bindPipeline())]
    .reduce((edited, edit) => edit.calls(edited), [deviceSetup(), inRenderPass].flat(Infinity));
  const [{ message, related, help }] = findingsOf([vulkan], calls);
  assert.match(message, /^VK_DYNAMIC_STATE_CULL_MODE is no longer set, but is needed by the bound VkPipeline/);
  assert.ok(related.some(({ note }) => note === "a pipeline that has it statically left it undefined here"));
  assert.equal(help, "call vkCmdSetCullMode first");
});

drawSuite("state that a faulty pipeline may have kept is not judged", { plugin: vulkan, valid: inRenderPass }, [
  [
    "VkGraphicsPipelineCreateInfo-pDynamicStates-00749 pCreateInfos[0].pRasterizationState->lineWidth",
    states("CULL_MODE"),
    other({ pRasterizationState: { lineWidth: 2 } }),
    before("vkCmdBindPipeline", bindPipeline("other")),
  ],
]);
