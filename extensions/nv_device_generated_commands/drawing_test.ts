import { before } from "@vklint/core/testing";
import { drawSuite, setter, setTopology } from "../vulkan/drawing/_fixtures.ts";
import {
  bindPipeline,
  graphicsPipeline,
  info,
  passWith,
  pipelineObjects,
  states,
  unless,
} from "../vulkan/pipelines/_fixtures.ts";
import { beginCommands, beginRenderPass, reference, renderPassObjects } from "../vulkan/render_pass/_fixtures.ts";
import { boundBuffer } from "../vulkan/resources/_fixtures.ts";
import { createLayout, device, EXECUTE, generationInfo, querySize, token } from "./_fixtures.ts";
import { nvDeviceGeneratedCommands } from "./mod.ts";

const scene = {
  plugin: nvDeviceGeneratedCommands,
  device,
  valid: [
    [renderPassObjects, pipelineObjects, graphicsPipeline(), boundBuffer("stream"), boundBuffer("scratch")],
    [createLayout([token("DRAW")]), querySize(8, 512), beginCommands, beginRenderPass(), bindPipeline()],
    { [EXECUTE]: { pGeneratedCommandsInfo: generationInfo() } },
  ],
};
const earlier = (call) => before(EXECUTE, call);
const subpass = { pColorAttachments: [reference(0)] };

drawSuite("generated draws have the rules of draws", scene, [
  ...unless(`${EXECUTE}-None-07840`, earlier(setter("CullMode")), states("CULL_MODE")),
  ...unless(`${EXECUTE}-None-07842`, earlier(setTopology("TRIANGLE_LIST")), states("PRIMITIVE_TOPOLOGY")),
  [`${EXECUTE}-None-08608`, earlier(setter("CullMode"))],
  [`${EXECUTE}-subpass-02685`, passWith([{}], {}, { pSubpasses: [subpass, subpass] }), info({ subpass: 1 })],
]);
