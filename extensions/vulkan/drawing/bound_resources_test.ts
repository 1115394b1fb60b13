import assert from "node:assert/strict";
import { append, before, deviceSetup, findingsOf, replace, set, withDevice } from "@vklint/core/testing";
import { features, together } from "../_fixtures.ts";
import {
  binding,
  bindSets,
  descriptorPool,
  descriptorSet,
  pipelineLayout,
  setLayout,
} from "../descriptors/_fixtures.ts";
import { vulkan } from "../mod.ts";
import { bindPipeline, computePipeline, graphicsPipeline, info } from "../pipelines/_fixtures.ts";
import { endRenderPass } from "../render_pass/_fixtures.ts";
import { sampler } from "../resources/_fixtures.ts";
import { bindShaders, createShader, DRAW, drawSuite, first, inRenderPass, SHADER_OBJECTS } from "./_fixtures.ts";

const range = (size, stageFlags = "VK_SHADER_STAGE_VERTEX_BIT") => ({ stageFlags, size });
const objects = [
  [setLayout("uniforms", [binding(0, "UNIFORM_BUFFER")]), setLayout("samplers", [binding(0, "SAMPLER")])],
  [descriptorPool(), descriptorSet("uniform", "uniforms"), descriptorSet("sampler", "samplers")],
  pipelineLayout("own", ["uniforms", "uniforms"], [range(4)]),
  pipelineLayout("half", ["uniforms", "samplers"], [range(4)]),
  pipelineLayout("foreign", ["samplers"], [range(8)]),
  pipelineLayout("for compute", [], [range(8, "VK_SHADER_STAGE_COMPUTE_BIT")]),
];
const BIND = "vkCmdBindDescriptorSets";
const valid = [
  [inRenderPass, objects, graphicsPipeline("reading", { layout: "own" })],
  [bindPipeline("reading"), bindSets("own", ["uniform", "uniform"]), DRAW],
];
const half = bindSets("half", ["uniform", "sampler"]);
const foreign = bindSets("foreign", ["sampler"]);
const earlier = (...calls) => before("vkCmdBindPipeline", calls);
const push = (layout, stageFlags) => ({
  vkCmdPushConstants: { layout, ...range(4, stageFlags), pValues: "[Binary data]" },
});
const dispatching = (...calls) =>
  append(endRenderPass, calls, bindSets("foreign", ["sampler"], { pipelineBindPoint: 1 }), { vkCmdDispatch: {} });
const withSampler = (name, pNext) => [
  sampler(name, { pNext }),
  setLayout(`${name} set`, [binding(0, "SAMPLER", 1, { pImmutableSamplers: [name] })]),
  pipelineLayout(`${name} layout`, [`${name} set`]),
];
const immutable = (reductionMode) =>
  together(
    features("samplerFilterMinmax"),
    append(
      [
        withSampler("plain", null),
        withSampler("reducing", { sType: "VkSamplerReductionModeCreateInfo", reductionMode }),
      ],
      [graphicsPipeline("sampling", { layout: "plain layout" }), descriptorSet("fixed", "reducing set")],
      [bindPipeline("sampling"), bindSets("reducing layout", ["fixed"]), DRAW],
    ),
  );

drawSuite("sets and constants that were bound for a pipeline have its layout", { plugin: vulkan, valid }, [
  [[], replace(BIND)],
  [[], replace(BIND, bindSets("half", ["uniform"]))],
  ["None-08600", replace(BIND, half)],
  [[], replace(BIND), earlier(half)],
  [
    "vkCmdDispatch-None-08600",
    append(
      [endRenderPass, computePipeline("compute", { layout: "own" })],
      [bindSets("foreign", ["sampler"], { pipelineBindPoint: 1 }), bindPipeline("compute", "COMPUTE")],
      { vkCmdDispatch: {} },
    ),
  ],
  [[], append(graphicsPipeline("ignoring", { layout: "foreign" }), bindPipeline("ignoring"), DRAW)],
  [
    [],
    append(
      [graphicsPipeline("other", { layout: "half" }), graphicsPipeline("ignoring", { layout: "foreign" })],
      [bindPipeline("other"), half, DRAW, bindPipeline("ignoring"), DRAW],
    ),
  ],
  ["None-08600", append(foreign, DRAW, DRAW)],
  [
    [],
    replace(BIND, half),
    set("vkCreateDescriptorSetLayout:uniforms", { "pCreateInfo.pBindings[0].stageFlags": 0x20 }),
  ],
  [
    "vkCmdDispatch-None-08600",
    dispatching(computePipeline("compute", { layout: "own" }), bindPipeline("compute", "COMPUTE")),
  ],
  [
    "vkCmdDispatch-None-08600",
    withDevice(SHADER_OBJECTS),
    dispatching(createShader("COMPUTE", undefined, { pSetLayouts: ["uniforms"] }), bindShaders(["COMPUTE"])),
  ],
  [[], immutable("VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE")],
  ["None-08600", immutable("VK_SAMPLER_REDUCTION_MODE_MIN")],
  [[], first(push("half"))],
  ["None-08601", append(push("foreign"), DRAW)],
  [[], earlier(push("foreign"))],
  [[], first(push("own"), push("for compute", "VK_SHADER_STAGE_COMPUTE_BIT"))],
  [
    "None-08115",
    withDevice({ extensions: ["VK_EXT_descriptor_buffer"], features: ["descriptorBuffer"] }),
    info({ flags: "VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT" }),
  ],
]);

Deno.test("a finding about a set is a warning that says how the layouts differ", () => {
  const [{ severity, message }] = findingsOf([vulkan], [deviceSetup(), valid, half, DRAW]);
  assert.equal(severity, "warning");
  assert.match(
    message,
    /^Set 1 .* in set 1, binding 0 is \w*SAMPLER against \w*UNIFORM_BUFFER\. That is valid only if/,
  );
});
