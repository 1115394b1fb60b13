import assert from "node:assert/strict";
import { ruleGroup } from "@vklint/core";
import { before, deviceSetup, findingsOf, mismatches, replace, set } from "@vklint/core/testing";
import { onQueueFamily } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { boundBuffer, sampler } from "../resources/_fixtures.ts";
import {
  BEGIN,
  binding,
  bindSets,
  descriptorPool,
  descriptorSet,
  editing,
  PIPELINE_LIBRARIES,
  pipelineLayout,
  setLayout,
  update,
  WHOLE_SIZE,
  write,
} from "./_fixtures.ts";
import { boundSets, pushedConstants } from "./bound.ts";

Deno.test("bound sets must match their layout, and their dynamic offsets their buffers", () => {
  // Offsets go by binding number, not by the order in which bindings are listed.
  const bindings = [binding(1, "STORAGE_BUFFER_DYNAMIC"), binding(0, "UNIFORM_BUFFER_DYNAMIC")];
  const range = { buffer: "buffer", offset: 256, range: 512 };
  const bind = (values) => set("vkCmdBindDescriptorSets", values);
  const offsets = (...pDynamicOffsets) => bind({ pDynamicOffsets });
  const expecting = (pBindings) => [
    before("vkCreatePipelineLayout", setLayout("twin", pBindings)),
    set("vkCreatePipelineLayout", { "pCreateInfo.pSetLayouts": ["twin"] }),
  ];
  const second = (values) =>
    replace("vkCmdBindDescriptorSets", {
      vkCmdBindDescriptorSets2: {
        pBindDescriptorSetsInfo: {
          stageFlags: 1,
          layout: "pipeline layout",
          pDescriptorSets: ["set"],
          pDynamicOffsets: [0, 0],
          ...values,
        },
      },
    });
  const mismatch = "vkCmdBindDescriptorSets-pDescriptorSets-00358 pDescriptorSets[0]";
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: { limits: { minUniformBufferOffsetAlignment: 64, minStorageBufferOffsetAlignment: 16 } },
      valid: [
        boundBuffer("buffer"),
        setLayout("layout", bindings),
        pipelineLayout("pipeline layout", ["layout"]),
        descriptorPool(),
        descriptorSet("set", "layout"),
        update(write("set", 0, "UNIFORM_BUFFER_DYNAMIC", range), write("set", 1, "STORAGE_BUFFER_DYNAMIC", range)),
        BEGIN,
        bindSets("pipeline layout", ["set"], { pDynamicOffsets: [256, 16] }),
      ],
      cases: [
        [[], ...expecting(bindings.toReversed())],
        [mismatch, ...expecting([bindings[0]])],
        [mismatch, ...expecting([bindings[0], { ...bindings[1], stageFlags: 1 }])],
        ["vkCmdBindDescriptorSets-dynamicOffsetCount-00359 dynamicOffsetCount", offsets(1)],
        ["vkCmdBindDescriptorSets-firstSet-00360 firstSet", bind({ firstSet: 1 })],
        ["vkCmdBindDescriptorSets-pipelineBindPoint-00361 pipelineBindPoint", onQueueFamily(1)],
        [[], onQueueFamily(1), bind({ pipelineBindPoint: 1 })],
        [
          "vkCmdBindDescriptorSets-pDescriptorSets-06563 pDescriptorSets[0]",
          bind({ pDescriptorSets: [null], pDynamicOffsets: [] }),
        ],
        [[], bind({ pDescriptorSets: [null], pDynamicOffsets: [] }), PIPELINE_LIBRARIES],
        ["vkCmdBindDescriptorSets-pDynamicOffsets-01971 pDynamicOffsets[0]", offsets(16, 16)],
        ["vkCmdBindDescriptorSets-pDynamicOffsets-01972 pDynamicOffsets[1]", offsets(0, 8)],
        ["vkCmdBindDescriptorSets-pDescriptorSets-01979 pDynamicOffsets[1]", offsets(0, 272)],
        [[], offsets(0, 272), replace("vkUpdateDescriptorSets")],
        [[], offsets(0, 272), before("vkBeginCommandBuffer", { vkDestroyBuffer: { buffer: "buffer" } })],
        [
          "vkCmdBindDescriptorSets-pDescriptorSets-06715 pDynamicOffsets[0]",
          editing("vkUpdateDescriptorSets", "pDescriptorWrites[0].pBufferInfo[0]")({ range: WHOLE_SIZE }),
        ],
        [[], second({})],
        ["VkBindDescriptorSetsInfo-firstSet-00360 pBindDescriptorSetsInfo->firstSet", second({ firstSet: 1 })],
        [
          "vkCmdBindDescriptorSets2-pBindDescriptorSetsInfo-09467 pBindDescriptorSetsInfo->stageFlags",
          second({}),
          onQueueFamily(1),
        ],
      ],
    }),
    [],
  );
});

Deno.test("immutable samplers match if they are defined alike", () => {
  const layoutWith = (name) => setLayout(`${name} layout`, [binding(0, "SAMPLER", 1, { pImmutableSamplers: [name] })]);
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      valid: [
        ["first", "second"].map((name) => [sampler(name), layoutWith(name)]),
        pipelineLayout("pipeline layout", ["first layout"]),
        descriptorPool(),
        descriptorSet("set", "second layout"),
        BEGIN,
        bindSets("pipeline layout", ["set"]),
      ],
      cases: [[
        "vkCmdBindDescriptorSets-pDescriptorSets-00358 pDescriptorSets[0]",
        editing("vkCreateSampler")({ maxLod: 1 }),
      ]],
    }),
    [],
  );
});

/** What `read` sees in the recording after these commands. Pipeline layouts are named after their sets' layouts. */
function stateAfter(read, ...commands) {
  let seen;
  const probe = {
    name: "probe",
    requires: [vulkan],
    parts: [ruleGroup("vkEndCommandBuffer", ["VUID-vkEndCommandBuffer-probe"], (_, c) => seen = read(c.recording))],
  };
  const findings = findingsOf([probe], [
    deviceSetup(),
    descriptorPool(),
    ["a", "b"].map((name, i) => [setLayout(name, [binding(i, "SAMPLER")]), descriptorSet(`set ${name}`, name)]),
    ["aaa", "aab", "baa"].map((name) => pipelineLayout(name, [...name])),
    [4, 8].map((size) => pipelineLayout(`aaa ${size}`, [..."aaa"], [{ stageFlags: 1, size }])),
    { vkBeginCommandBuffer: { commandBuffer: "secondary", pBeginInfo: { pInheritanceInfo: {} } } },
    { vkEndCommandBuffer: { commandBuffer: "secondary" } },
    BEGIN,
    commands,
    { vkEndCommandBuffer: {} },
  ]);
  assert.deepEqual(findings, []);
  return seen;
}

Deno.test("binding a set disturbs those whose layouts are not compatible with its own", () => {
  const sets = (recording) =>
    boundSets(recording, 0).map((bound) => bound.disturbed ? "-" : bound.set.handle.at(-1)).join("");
  const all = bindSets("aaa", ["set a", "set a", "set a"]);
  for (
    const [expected, command] of [
      ["aab", bindSets("aab", ["set b"], { firstSet: 2 })],
      ["aaa", bindSets("aab", ["set a"], { firstSet: 1 })],
      ["b--", bindSets("baa", ["set b"])],
      ["-a-", bindSets("baa", ["set a"], { firstSet: 1 })],
      ["--a", bindSets("aaa 4", ["set a"], { firstSet: 2 })],
      ["aaa", bindSets("baa", ["set b"], { pipelineBindPoint: 1 })],
      ["", { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } }],
    ]
  ) assert.equal(stateAfter(sets, all, command), expected);
});

Deno.test("push constants add up until a layout with other ranges is used", () => {
  const offsets = (recording) => pushedConstants(recording)?.ranges.map(({ offset }) => offset);
  const push = (layout, offset) => ({
    vkCmdPushConstants: { layout, stageFlags: 1, offset, size: 4, pValues: "[Binary data]" },
  });
  assert.deepEqual(stateAfter(offsets, push("aaa 8", 4), push("aaa 8", 0), push("aaa 8", 4)), [4, 0]);
  assert.deepEqual(stateAfter(offsets, push("aaa 8", 4), push("aaa 4", 0)), [0]);
});
