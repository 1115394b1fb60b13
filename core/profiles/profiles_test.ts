import assert from "node:assert/strict";
import { Checker, parseProfile, parseScriptCall, rules, vk } from "../mod.ts";
import { structNamed } from "../registry/mod.ts";
import { deviceSetup } from "../testing/mod.ts";

const features = (VkPhysicalDeviceFeatures) => ({ features: { VkPhysicalDeviceFeatures } });
const limits = (limits) => ({ properties: { VkPhysicalDeviceProperties: { limits } } });
const file = (capabilities, list = Object.keys(capabilities), more = {}) => ({
  capabilities,
  profiles: { P: { "api-version": "1.2.0", capabilities: list, ...more } },
});
const some = (values, ...names) => names.map((name) => values[name]);
const SAMPLED = "VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT";
const formats = { VK_FORMAT_R8_UNORM: { VkFormatProperties: { optimalTilingFeatures: [SAMPLED] } } };
const queueFamiliesProperties = [{ VkQueueFamilyProperties: { queueFlags: ["VK_QUEUE_COMPUTE_BIT"], queueCount: 1 } }];
const report = file({
  device: {
    ...features(Object.fromEntries(structNamed("VkPhysicalDeviceFeatures").members.map(({ name }) => [name, false]))),
    extensions: { VK_EXT_multi_draw: 1 },
    properties: { VkPhysicalDeviceProperties: { deviceName: "Toy", limits: { maxViewports: 2 } } },
    formats,
    queueFamiliesProperties,
  },
});

Deno.test("a profile lacks what neither it nor its version guarantees", () => {
  const extensions = { VK_KHR_present_id: 1, VK_KHR_draw_indirect_count: 1 };
  const device = parseProfile(
    file({ a: { ...features({ depthClamp: true }), extensions, formats, queueFamiliesProperties } }),
  );
  assert.deepEqual(
    some(
      device.features,
      "depthClamp",
      "timelineSemaphore",
      "drawIndirectCount",
      "wideLines",
      "maintenance4",
      "presentId",
    ),
    [true, true, true, false, false, undefined],
  );
  assert.deepEqual(
    some(
      device.extensions,
      "VK_KHR_present_id",
      "VK_EXT_multi_draw",
      "VK_KHR_swapchain",
      "VK_KHR_multiview",
      "VK_KHR_surface",
    ),
    [true, false, undefined, undefined, undefined],
  );
  assert.deepEqual(device.formats, { VK_FORMAT_R8_UNORM: { linear: 0n, optimal: 1n, buffer: 0n, knownBits: 0n } });
  assert.equal(device.queueFamilies, undefined);
});

Deno.test("a report lacks what it does not list, unless its writer may not have known of it", () => {
  const device = parseProfile(JSON.stringify(report));
  assert.equal(device.name, "Toy");
  assert.deepEqual(some(device.features, "robustBufferAccess", "multiDraw", "presentId"), [false, undefined, false]);
  assert.deepEqual(some(device.extensions, "VK_EXT_multi_draw", "VK_KHR_multiview"), [true, false]);
  assert.deepEqual(some(device.formats, "VK_FORMAT_R8_UNORM", "VK_FORMAT_R8_SNORM").map((f) => f.optimal), [1n, 0n]);
  assert.deepEqual(device.queueFamilies, [{ queueFlags: 2, queueCount: 1 }]);
});

const a = limits({
  maxViewports: 4,
  minUniformBufferOffsetAlignment: 64,
  lineWidthRange: [1, 8],
  maxClipDistances: 8,
  storageImageSampleCounts: 3,
});
const b = limits({
  maxViewports: 8,
  minUniformBufferOffsetAlignment: 256,
  lineWidthRange: [0.5, 4],
  storageImageSampleCounts: 5,
});

Deno.test("blocks add up to the best of their limits, in either order", () => {
  for (const list of [["a", "b"], ["b", "a"]]) {
    assert.deepEqual(parseProfile(file({ a, b }, list)).limits, {
      maxViewports: 8,
      minUniformBufferOffsetAlignment: 64,
      lineWidthRange: [0.5, 8],
      maxClipDistances: 8,
      storageImageSampleCounts: 7,
    });
  }
});

Deno.test("alternatives guarantee only what they share", () => {
  const device = parseProfile(file({
    a: { ...a, ...features({ depthClamp: true, wideLines: true }) },
    b: { ...b, ...features({ depthClamp: true }), extensions: { VK_EXT_multi_draw: 1 } },
  }, [["a", "b"]]));
  assert.deepEqual(device.limits, {
    maxViewports: 4,
    minUniformBufferOffsetAlignment: 256,
    lineWidthRange: [1, 4],
    storageImageSampleCounts: 1,
  });
  assert.deepEqual(some(device.features, "depthClamp", "wideLines", "logicOp"), [true, undefined, false]);
  assert.equal(device.extensions.VK_EXT_multi_draw, undefined);
});

Deno.test("a profile inherits, across files and through cycles", () => {
  const parent = {
    capabilities: { a },
    profiles: { Q: { "api-version": "1.3.1", capabilities: ["a"], profiles: ["P"] } },
  };
  const device = parseProfile([file({ a: b }, ["a"], { profiles: ["Q"] }), parent]);
  assert.deepEqual(some(device.limits, "maxViewports", "maxClipDistances"), [8, 8]);
  assert.equal(device.apiVersion, 1 << 22 | 3 << 12 | 1);
});

Deno.test("aliases, 64-bit values and a byte-order mark are read, and newer names are noted", () => {
  const properties = {
    VkPhysicalDeviceTimelineSemaphorePropertiesKHR: { maxTimelineSemaphoreValueDifference: "MAX", later: 1 },
    VkPhysicalDeviceProperties2: {
      properties: { limits: { storageImageSampleCounts: ["VK_SAMPLE_COUNT_2_BIT", "VK_NEW"] } },
    },
    VkPhysicalDeviceLaterProperties: {},
  };
  const device = parseProfile(`\ufeff${JSON.stringify(file({ a: { properties } })).replace('"MAX"', 2n ** 64n - 1n)}`);
  assert.deepEqual(device.limits, { maxTimelineSemaphoreValueDifference: 2n ** 64n - 1n, storageImageSampleCounts: 2 });
  assert.deepEqual(device.ignored, [
    "VkPhysicalDeviceTimelineSemaphoreProperties.later",
    "VK_NEW",
    "VkPhysicalDeviceLaterProperties",
  ]);
});

Deno.test("a faulty profile gets an error that names the place and the cause", () => {
  const two = { capabilities: {}, profiles: { A: {}, B: {} } };
  for (
    const [args, message] of [
      [["{"], /^SyntaxError: Cannot read the profile file: /],
      [["[]"], /the profile file: expected an object, found a list/],
      [[{}], /has "profiles" and "capabilities"/],
      [[two], /name one of "A", "B"/],
      [[{ ...two, profiles: {} }], /the file has none/],
      [[two, "b"], /Unknown profile "b": did you mean "B"/],
      [[two, "A"], /profiles\.A\.api-version: expected a version/],
      [[file({ base: {} }, ["bsae"])], /Unknown capability in profiles\.P\.capabilities "bsae": did you mean "base"/],
      [[file({}, [7])], /expected names of capabilities, found 7/],
      [[file({}, [], { profiles: ["Q"] })], /"P": it builds on "Q", which is missing/],
      [[file({ a: { extensions: ["VK_KHR_swapchain"] } })], /capabilities\.a\.extensions: expected an object/],
      [[file({ a: limits({ maxViewports: "many" }) })], /limits\.maxViewports: expected a number, found many/],
      [[file({ a: limits({ maxViewports: 2 ** 32 }) })], /^RangeError: .*does not fit in 32 bits/],
      [[file({ a: limits({ lineWidthRange: [1] }) })], /lineWidthRange: expected 2 values, found 1/],
    ]
  ) assert.throws(() => parseProfile(...args), message);
});

function run(device, { inSetup = false } = {}) {
  const seen = {};
  const findings = [];
  const probe = rules("vkDeviceWaitIdle", {
    limit: (_, c) => seen.limit = c.gpu.limit("maxViewports"),
    other: (_, c) => seen.other = c.gpu.limit("maxClipDistances"),
    format: (_, c) => seen.format = c.gpu.formatUsable(vk.VK_FORMAT_R8_SNORM, "optimal"),
    version: (_, c) => seen.version = c.gpu.enabled("VK_VERSION_1_3"),
    families: (_, c) => seen.families = c.gpu.queueFamilyCount,
    memory: (_, c) => seen.memory = c.gpu.memoryTypes.length,
  });
  const checker = new Checker({
    plugins: [{ name: "probe", parts: [probe] }],
    device,
    skipInvalid: true,
    onFinding: ({ vuid, location, command }) => findings.push(`${vuid} ${location || command}`),
  });
  const setup = deviceSetup({
    extensions: ["VK_EXT_multi_draw", "VK_EXT_depth_clip_enable"],
    features: ["wideLines", "multiDraw", "depthClipEnable"],
    limits: { maxViewports: 16, maxClipDistances: 8 },
    formats: { VK_FORMAT_R8_SNORM: 1 },
  });
  const call = (written, index) => checker.call(parseScriptCall(written, { index, line: null }));
  if (inSetup) checker.beginSetup(0);
  setup.forEach(call);
  if (inSetup) checker.endSetup();
  call({ vkQueueSubmit2: { queue: "queue" } }, 100);
  call({ vkDeviceWaitIdle: { device: "device" } }, 101);
  return { seen, findings };
}

Deno.test("a described device replaces the recorded one, and what it lacks is reported", () => {
  for (const inSetup of [false, true]) {
    assert.deepEqual(run(parseProfile(report), { inSetup }), {
      seen: { limit: 2, format: false, version: false, families: 1, memory: 2 },
      findings: [
        "vklint-unsupported-extension pCreateInfo->ppEnabledExtensionNames[1]",
        "vklint-unsupported-feature pCreateInfo->pEnabledFeatures->wideLines",
        "vklint-unsupported-feature pCreateInfo->pNext<VkPhysicalDeviceDepthClipEnableFeaturesEXT>.depthClipEnable",
        "vklint-unsupported-command vkQueueSubmit2",
      ],
    });
  }
});

Deno.test("the parts that a description does not have stay as recorded", () => {
  assert.deepEqual(run({}), {
    seen: { limit: 16, other: 8, format: true, version: true, families: 3, memory: 2 },
    findings: [],
  });
});

Deno.test("a fixed array that has a count may list only the elements in use", () => {
  const priorities = { priorityCount: 1, priorities: ["VK_QUEUE_GLOBAL_PRIORITY_MEDIUM_KHR"] };
  const family = { ...queueFamiliesProperties[0], VkQueueFamilyGlobalPriorityPropertiesKHR: priorities };
  assert.deepEqual(
    parseProfile(file({ a: { queueFamiliesProperties: [family] } })),
    parseProfile(file({ a: { queueFamiliesProperties } })),
  );
});

Deno.test("a value that the exporter had no name for is noted and left out", () => {
  const properties = { VkPhysicalDeviceDriverPropertiesKHR: { driverID: "_KHR" } };
  assert.deepEqual(parseProfile(file({ a: { properties } })).ignored, ["_KHR"]);
});
