import assert from "node:assert/strict";
import {
  Checker,
  objectState,
  on,
  parseScriptCall,
  recordingState,
  ruleGroup,
  rules,
  usedWhen,
  verifyPlugins,
} from "../mod.ts";
import { deviceSetup, findingsOf } from "../testing/mod.ts";

/** Runs script calls, and functions that get the checker and the next index. */
function run(steps, options = {}) {
  const findings = [];
  const checker = new Checker({ plugins: [], onFinding: (finding) => findings.push(finding), ...options });
  [...deviceSetup(), ...steps].forEach((step, index) =>
    typeof step === "function" ? step(checker, index) : checker.call(parseScriptCall(step, { index, line: null }))
  );
  return { checker, vuids: findings.map(({ vuid }) => vuid.slice(5)) };
}

const device = "device";
const createEvent = (pEvent, flags = 0) => ({ vkCreateEvent: { device, pCreateInfo: { flags }, pEvent } });
const destroyEvent = (event) => ({ vkDestroyEvent: { device, event } });
const begin = { vkBeginCommandBuffer: { commandBuffer: "cb", pBeginInfo: {} } };
const submitSetEvent = [
  begin,
  { vkCmdSetEvent: { commandBuffer: "cb", event: "event", stageMask: 1 } },
  { vkEndCommandBuffer: { commandBuffer: "cb" } },
  { vkQueueSubmit: { queue: "queue", pSubmits: [{ pCommandBuffers: ["cb"] }] } },
];

Deno.test("a rule that reads an unknown fact is counted and reports nothing", () => {
  const parts = [
    rules("vkCreateEvent", { limit: (_, c) => c.gpu.limit("maxViewports") > 0 && c.fail("", "is wrong") }),
  ];
  const { checker, vuids } = run([createEvent("a"), createEvent("b")], { plugins: [{ name: "test", parts }] });
  assert.deepEqual([vuids, [...checker.unknowns]], [[], [["device limits", 2]]]);
});

Deno.test("a rule that crashes is named once, and the others still run", () => {
  const parts = [
    rules("vkCreateEvent", { bug: (args) => args.pAllocator.pfnFree, fine: (_, c) => c.fail("", "is wrong") }),
  ];
  const { checker, vuids } = run([createEvent("a"), createEvent("b")], { plugins: [{ name: "test", parts }] });
  assert.deepEqual(vuids, ["vkCreateEvent-fine", "vkCreateEvent-fine"]);
  assert.match(checker.crashes.join("|"), /^VUID-vkCreateEvent-bug failed at call \d+: TypeError[^|]+$/);
});

Deno.test("a faulty creation sets off no further findings", () => {
  const parts = [
    rules("vkSetEvent", { flags: ({ event }, c) => event.info.flags !== 0 && c.fail("event", "has flags") }),
  ];
  const steps = [createEvent("event", 8), { vkSetEvent: { device, event: "event" } }, destroyEvent("event")];
  for (const skipInvalid of [false, true]) {
    assert.deepEqual(run(steps, { plugins: [{ name: "test", parts }], skipInvalid }).vuids, [
      "VkEventCreateInfo-flags-parameter",
    ]);
  }
});

Deno.test("with skipInvalid a faulty call has no effect", () => {
  const steps = [createEvent("event"), ...submitSetEvent, destroyEvent("event"), destroyEvent("event")];
  assert.deepEqual(run(steps).vuids, ["vkDestroyEvent-event-01145", "vkDestroyEvent-event-parameter"]);
  assert.deepEqual(run(steps, { skipInvalid: true }).vuids, [
    "vkDestroyEvent-event-01145",
    "vkDestroyEvent-event-01145",
  ]);
});

Deno.test("a reused handle is a new object, and one shared by two live objects causes no finding", () => {
  const reused = [
    createEvent("event"),
    ...submitSetEvent,
    destroyEvent("event"),
    createEvent("event"),
    destroyEvent("event"),
  ];
  assert.deepEqual(run(reused).vuids, ["vkDestroyEvent-event-01145"]);
  const shared = [
    createEvent("event"),
    createEvent("event"),
    ...submitSetEvent,
    destroyEvent("event"),
    destroyEvent("event"),
  ];
  assert.deepEqual(run(shared).vuids, []);
});

Deno.test("no kind of lost call causes a finding later", () => {
  const lost = (command, dispatcher) => (checker, index) => checker.undecoded(command, index, dispatcher);
  const sequences = {
    creation: [lost("vkCreateEvent"), destroyEvent("event")],
    recreation: [createEvent("event"), destroyEvent("event"), lost("vkCreateEvent"), destroyEvent("event")],
    wait: [createEvent("event"), ...submitSetEvent, lost("vkQueueWaitIdle"), destroyEvent("event")],
    begin: [createEvent("event"), lost("vkBeginCommandBuffer", "cb"), ...submitSetEvent.slice(1)],
    recorded: [begin, lost("vkCmdBeginRendering", "cb"), { vkCmdDraw: { commandBuffer: "cb" } }],
    unnamed: [begin, lost("call id 0x11fff", "cb"), { vkCmdDraw: { commandBuffer: "cb" } }],
    destruction: [lost("vkDestroyFence"), { vkDestroyDevice: { device } }],
    gap: [(checker, index) => checker.gap(index), destroyEvent("event"), { vkDestroyDevice: { device } }],
  };
  for (const [kind, steps] of Object.entries(sequences)) {
    assert.deepEqual(run(steps).vuids, [], kind);
    assert.notDeepEqual(run(steps.filter((step) => typeof step !== "function")).vuids, [], kind);
  }
});

Deno.test("no damaged creation crashes the engine or a tracker", () => {
  const creations = [
    { vkCreateInstance: { pCreateInfo: {}, pInstance: 0 } },
    { vkCreateDevice: { physicalDevice: "gpu", pCreateInfo: {}, pDevice: 0 } },
    {
      vkAllocateCommandBuffers: {
        device,
        pAllocateInfo: { commandPool: "pool", level: "[Binary data]" },
        pCommandBuffers: ["odd"],
      },
    },
    { vkBeginCommandBuffer: { commandBuffer: "odd", pBeginInfo: { flags: 2 } } },
    { vkCmdEndRenderPass: { commandBuffer: "odd" } },
  ];
  const { checker, vuids } = run(creations);
  assert.deepEqual([vuids, checker.crashes], [[], []]);
});

Deno.test("the invented calls of a trimmed capture build state and are not judged", () => {
  const setup = [
    (checker, index) => checker.beginSetup(index),
    createEvent("event", 8),
    (checker) => checker.endSetup(),
  ];
  assert.deepEqual(run([...setup, ...submitSetEvent, destroyEvent("event")]).vuids, ["vkDestroyEvent-event-01145"]);
});

Deno.test("calls of a plugin that is not judged are tracked all the same", () => {
  const steps = [createEvent("event", 8), { vkDestroySwapchainKHR: { device, swapchain: "none" } }];
  assert.deepEqual(run(steps, { judges: (name) => name === "vulkan" }).vuids, ["VkEventCreateInfo-flags-parameter"]);
  assert.deepEqual(run(steps, { judges: (name) => name !== "vulkan" }).vuids, [
    "vkDestroySwapchainKHR-swapchain-parameter",
  ]);
});

Deno.test("a cached rule runs again only after state that it read was edited, or while it fails", () => {
  const [width, other] = [recordingState(() => 1), recordingState(() => 0)];
  let runs = 0;
  const parts = [
    on("vkCmdSetLineWidth", ({ lineWidth }, c) => width.set(c.recording, lineWidth)),
    on("vkCmdSetDepthBounds", (_, c) => other.set(c.recording, 1)),
    rules("vkCmdDispatch", { wide: (_, c) => (runs++, width.of(c.recording) > 1 && c.fail("", "is too wide")) }, {
      cached: true,
    }),
  ];
  const dispatch = { vkCmdDispatch: {} };
  const calls = [
    begin,
    dispatch,
    { vkCmdSetDepthBounds: {} },
    dispatch,
    { vkCmdSetLineWidth: { lineWidth: 2 } },
    dispatch,
    dispatch,
  ];
  assert.deepEqual([findingsOf([{ name: "test", parts }], [deviceSetup(), calls]).length, runs], [2, 3]);
});

Deno.test("state becomes unknown when a tracker cannot follow a call", () => {
  const isSet = objectState("VkEvent", () => false);
  const parts = [
    on("vkSetEvent", ({ event }, c) => isSet.set(event, c.gpu.limit("maxViewports") > 0)),
    rules("vkResetEvent", { unset: ({ event }, c) => isSet.of(event) || c.fail("event", "is not set") }),
  ];
  const vuids = (...calls) =>
    findingsOf([{ name: "test", parts }], [deviceSetup(), createEvent("event"), calls]).map(({ vuid }) => vuid);
  assert.deepEqual(vuids({ vkResetEvent: { event: "event" } }), ["VUID-vkResetEvent-unset"]);
  assert.deepEqual(vuids({ vkSetEvent: { event: "event" } }, { vkResetEvent: { event: "event" } }), []);
});

Deno.test("usedWhen brings an ignored member under the rules", () => {
  const plugins = [{
    name: "test",
    parts: [usedWhen("VkCommandBufferBeginInfo", "pInheritanceInfo", ({ flags }) => flags === 1)],
  }];
  const locations = (flags) =>
    findingsOf(plugins, [deviceSetup(), {
      vkBeginCommandBuffer: { pBeginInfo: { flags, pInheritanceInfo: { sType: 1 } } },
    }])
      .map(({ location }) => location);
  assert.deepEqual([locations(0), locations(1)], [[], ["pBeginInfo->pInheritanceInfo->sType"]]);
});

Deno.test("plugins that cannot be loaded are refused with the cause", () => {
  const nothing = () => {};
  const loop = { name: "loop", requires: [] };
  loop.requires.push(loop);
  const table = rules("vkSetEvent", { "event-03941": nothing });
  const refusals = [
    [
      [{ name: "a", parts: [rules("vkSetEvent", { "event-99999": nothing })] }],
      /the spec has no "VUID-vkSetEvent-event-99999"/,
    ],
    [
      [{ name: "a", parts: [ruleGroup("vkQueueSubmit", ["VUID-vkResetEvent-event-03941"], nothing)] }],
      /the spec has no/,
    ],
    [[{ name: "a", parts: [table] }, { name: "b", parts: [table] }], /"b": .* is already declared by "a"/],
    [[{ name: "a", parts: [on("vkCmdSetEvent2KHR", nothing)] }], /is an alias of "vkCmdSetEvent2"/],
    [[{ name: "a" }, { name: "a" }], /another plugin has that name/],
    [[{ name: "a", requires: [undefined] }], /"a": one of its requirements is missing/],
    [[loop], /it requires itself/],
  ];
  for (const [plugins, message] of refusals) assert.throws(() => verifyPlugins(plugins), message);
});
