import { set, withDevice, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { bindPipeline, computePipeline, pipelineObjects, protectedPool } from "../pipelines/_fixtures.ts";
import { beginCommands } from "../render_pass/_fixtures.ts";
import { boundBuffer, createBuffer } from "../resources/_fixtures.ts";
import { argumentsOf, drawSuite, inRenderPass } from "./_fixtures.ts";

const buffers = [boundBuffer("buffer"), boundBuffer("plain", { usage: 1 }), createBuffer("unbound")];
const device = { features: ["multiDrawIndirect", "drawIndirectCount"], limits: { maxDrawIndirectCount: 4 } };
const scene = (call) => ({
  plugin: vulkan,
  device,
  valid: [buffers, inRenderPass, { vkCmdBindIndexBuffer: { buffer: "buffer" } }, call],
});
const sourceCases = (call) => [
  call("buffer-02708", "buffer", { buffer: "unbound" }),
  call("buffer-02709", "buffer", { buffer: "plain" }),
  call("offset-02710", "offset", { offset: 2 }),
  call("commandBuffer-02711", "commandBuffer", {}, ...protectedPool),
];

for (
  const [command, size, stride, one, several] of [
    ["vkCmdDrawIndirect", 16, "drawCount-00476", "drawCount-00487", "drawCount-00488"],
    ["vkCmdDrawIndexedIndirect", 20, "drawCount-00528", "drawCount-00539", "drawCount-00540"],
  ]
) {
  const draw = argumentsOf(command);
  drawSuite(`${command} reads whole commands`, scene({ [command]: { buffer: "buffer", drawCount: 2, stride: size } }), [
    ...sourceCases(draw),
    [[], set(command, { drawCount: 1, stride: 1, offset: 1024 - size }), without("multiDrawIndirect")],
    [[], set(command, { drawCount: 0, offset: 2048 })],
    draw("drawCount-02718", "drawCount", {}, without("multiDrawIndirect")),
    draw("drawCount-02719", "drawCount", { drawCount: 5 }),
    draw(stride, "stride", { stride: size - 4 }),
    draw(one, "buffer", { drawCount: 1, offset: 1028 - size }),
    draw(several, "buffer", { stride: 1028 - size }),
  ]);
}

for (
  const [command, size, stride, most] of [
    ["vkCmdDrawIndirectCount", 16, "stride-03110", "maxDrawCount-03111"],
    ["vkCmdDrawIndexedIndirectCount", 20, "stride-03142", "maxDrawCount-03143"],
  ]
) {
  const draw = argumentsOf(command);
  const call = { [command]: { buffer: "buffer", countBuffer: "buffer", maxDrawCount: 2, stride: size } };
  drawSuite(`${command} reads a whole count`, scene(call), [
    ...sourceCases(draw),
    draw("countBuffer-02714", "countBuffer", { countBuffer: "unbound" }),
    draw("countBuffer-02715", "countBuffer", { countBuffer: "plain" }),
    draw("countBufferOffset-02716", "countBufferOffset", { countBufferOffset: 2 }),
    draw("countBufferOffset-04129", "countBufferOffset", { countBufferOffset: 1024 }),
    draw("None-04445", "", {}, without("drawIndirectCount")),
    ...["KHR", "AMD"].map((vendor) => [
      [],
      without("drawIndirectCount"),
      withDevice({ extensions: [`VK_${vendor}_draw_indirect_count`] }),
    ]),
    draw(stride, "stride", { stride: size + 2 }),
    draw(most, "buffer", { stride: 1028 - size }),
  ]);
}

const dispatch = argumentsOf("vkCmdDispatchIndirect");

drawSuite("vkCmdDispatchIndirect reads a whole command", {
  plugin: vulkan,
  valid: [
    [buffers, pipelineObjects, computePipeline(), beginCommands, bindPipeline("compute pipeline", "COMPUTE")],
    { vkCmdDispatchIndirect: { buffer: "buffer", offset: 1012 } },
  ],
}, [...sourceCases(dispatch), dispatch("offset-00407", "buffer", { offset: 1016 })]);
