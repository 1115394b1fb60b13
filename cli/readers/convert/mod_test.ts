import assert from "node:assert/strict";
import { BYTES_NOT_KEPT, vk } from "@vklint/core";
import { commandNamed } from "@vklint/core/registry";
import { checked, device, FAULT, PROGRAM, queue, read, UNKNOWN, vuidsOf } from "../_fixtures.ts";
import { MAX_NESTING } from "../limits.ts";
import { essentialsOf } from "../text/values.ts";
import { blocksOf, converted, jsonOf } from "./_fixtures.ts";

const BLOCKS = blocksOf(PROGRAM);
const marker = (kind, type, frame_number) => ({ [kind]: { marker_type: `${type}Marker`, frame_number } });
const from = (first, blocks) => blocks.map((block, i) => ({ ...block, index: first + i }));

async function argsOf(name, args, result = "VK_SUCCESS") {
  const essentials = essentialsOf(commandNamed(name)).map((each) => `"${each}":null`);
  const { calls, events } = await read(
    jsonOf([
      `{"index":0,"vkFunc":{"name":"${name}","return":"${result}","args":{${[...essentials, args].filter(Boolean)}}}}`,
    ]),
  );
  assert.deepEqual(events.filter((event) => !event.startsWith("gap")), []);
  return calls[0].args;
}

Deno.test("values are read in each spelling, and what is not shown is unknown", async () => {
  const cases = [
    ["vkCmdFillBuffer", "size", [["18446744073709551615", vk.VK_WHOLE_SIZE], ["9007199254740993", 2n ** 53n + 1n], [
      "9007199254740991",
      2 ** 53 - 1,
    ]]],
    ["vkCmdSetEvent", "event", [['"VK_NULL_HANDLE"', 0], ["18446744073709551613", 2n ** 64n - 3n]]],
    ["vkCmdSetEvent", "stageMask", [['"VK_PIPELINE_STAGE_HOST_BIT|0x80000000"', 0x8000_4000], [
      '"VK_FUTURE_BIT"',
      UNKNOWN,
    ]]],
    ["vkCmdResetEvent2", "stageMask", [["0", 0n], ['"0x8000000000000001"', 2n ** 63n + 1n], [
      '"VK_PIPELINE_STAGE_2_NONE_KHR"',
      0n,
    ]]],
    ["vkCmdBindPipeline", "pipelineBindPoint", [['"0xffffffff"', -1], ['"Unhandled VkPipelineBindPoint"', UNKNOWN]]],
    ["vkCmdSetLineWidth", "lineWidth", [["0.100000", Math.fround(0.1)], ["-nan", NaN], ["NaN", NaN], ["2,", 2], [
      "-inf",
      -Infinity,
    ], [
      "1e30",
      Math.fround(1e30),
    ]]],
    ["vkCmdSetFragmentShadingRateKHR", "combinerOps", [["[VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MIN_KHR,0]", [2, 0]], [
      "[Unhandled VkOp,0]",
      UNKNOWN,
    ]]],
    ["vkCmdPushConstants", "pValues", [['"0x7ffc"', BYTES_NOT_KEPT], ["[1,2]", Uint8Array.of(1, 2)], ["null", null]]],
    ["vkGetPipelineCacheData", "pData", [['"[Binary data]"', UNKNOWN]]],
    ["vkCmdBuildAccelerationStructuresIndirectKHR", "ppMaxPrimitiveCounts", [["[[1,2][3]]", [[1, 2], [3]]]]],
    ["vkCmdSetViewport", "pViewports", [["null", null], ['"nonsense"', UNKNOWN]]],
    ["vkUpdateDescriptorSetWithTemplate", "pData", [
      ['{"descriptorCount":1,"pImageInfo":[]}', UNKNOWN],
      ['{"imageInfos":null,"bufferInfos":null,"bufferViews":[4]}', {
        imageInfos: [],
        bufferInfos: [],
        bufferViews: [4],
        accelStructViews: [],
      }],
    ]],
  ];
  for (const [command, name, values] of cases) {
    for (const [text, value] of values) {
      assert.deepEqual((await argsOf(command, `"${name}":${text}`))[name], value, text);
    }
  }
  assert.equal((await argsOf("vkCmdDraw", "")).vertexCount, UNKNOWN);
  assert.equal((await argsOf("vkCmdSetScissor", '"scissorCount":4000000000,"pScissors":[{}]')).pScissors, UNKNOWN);
});

Deno.test("strings keep control characters and long digits, whatever else the line needs", async () => {
  const { pNameInfo } = await argsOf(
    "vkSetDebugUtilsObjectNameEXT",
    '"pNameInfo":{"objectHandle":18446744073709551613,"pObjectName":"a\tb\nnan 12345678901234567890]["}',
  );
  assert.deepEqual([pNameInfo.objectHandle, pNameInfo.pObjectName], [
    2n ** 64n - 3n,
    "a\tb\nnan 12345678901234567890][",
  ]);
});

Deno.test("a backslash that escapes nothing is kept", async () => {
  const { pNameInfo } = await argsOf(
    "vkSetDebugUtilsObjectNameEXT",
    String.raw`"pNameInfo":{"pObjectName":"a\x\\\u00e9"}`,
  );
  assert.equal(pNameInfo.pObjectName, "a\\x\\é");
});

Deno.test("a union's active member may be printed in its place", async () => {
  const info =
    '"pCreateInfo":{"type":"VK_INDIRECT_EXECUTION_SET_INFO_TYPE_PIPELINES_EXT","info":{"initialPipeline":7}}';
  const { pCreateInfo } = await argsOf("vkCreateIndirectExecutionSetEXT", info);
  assert.deepEqual([pCreateInfo.info.pPipelineInfo.initialPipeline, pCreateInfo.sType], [7, UNKNOWN]);
});

Deno.test("the structures of a build, which the older converter prints as null, are unknown", async () => {
  const infos = '"pInfos":[{"srcAccelerationStructure":"VK_NULL_HANDLE","dstAccelerationStructure":"VK_NULL_HANDLE"}]';
  for (
    const command of [
      "vkCmdBuildAccelerationStructuresKHR",
      "vkCmdBuildAccelerationStructuresIndirectKHR",
      "vkBuildAccelerationStructuresKHR",
    ]
  ) {
    const [info] = (await argsOf(command, infos)).pInfos;
    assert.deepEqual([info.srcAccelerationStructure, info.dstAccelerationStructure], [UNKNOWN, UNKNOWN]);
  }
});

Deno.test("an address that a call returned stays exact", async () => {
  for (const address of ["18446744073709551613", '"0xfffffffffffffffd"']) {
    const call =
      `{"index":0,"vkFunc":{"name":"vkGetBufferDeviceAddress","return":${address},"args":{"device":1,"pInfo":{}}}}`;
    assert.equal((await read(jsonOf([call]))).calls[0].returned, 2n ** 64n - 3n);
  }
});

Deno.test("null is NULL after success, and an unsaved output after a failure", async () => {
  const devicesAfter = async (result) =>
    (await argsOf("vkEnumeratePhysicalDevices", '"pPhysicalDevices":null', result)).pPhysicalDevices;
  assert.deepEqual([await devicesAfter("VK_INCOMPLETE"), await devicesAfter("VK_ERROR_OF_THE_FUTURE")], [
    null,
    UNKNOWN,
  ]);
});

Deno.test("a chain is unknown from an unknown link on, and refused past the limit", async () => {
  const { pCreateInfo } = await argsOf(
    "vkCreateFence",
    '"pCreateInfo":{"pNext":{"sType":"VK_STRUCTURE_TYPE_FUTURE","pNext":null}}',
  );
  assert.equal(pCreateInfo.pNext, UNKNOWN);
  const chained = (links) => {
    const chain = `${'{"sType":1000113000,"pNext":'.repeat(links)}null${"}".repeat(links)}`;
    return read(
      jsonOf([
        BLOCKS[0],
        `{"index":1,"function":{"name":"vkCreateFence","return":0,"args":{"device":1,"pCreateInfo":{"pNext":${chain}}}}}`,
      ]),
    );
  };
  assert.deepEqual((await chained(MAX_NESTING)).events, []);
  for (const links of [MAX_NESTING + 1, 2000]) {
    assert.match((await chained(links)).events.join(), /past the limit of 1024 links/);
  }
});

Deno.test("markers give the setup section and the frames, and skipped frames are a gap", async () => {
  const [idle] = blocksOf([{ vkQueueWaitIdle: { queue } }]);
  const { calls, events } = await read(jsonOf([
    marker("state", "Begin", 8),
    ...from(1, [BLOCKS[0]]),
    marker("state", "End", 8),
    ...from(3, [idle]),
    marker("frame", "End", 8),
    ...from(5, [idle]),
    marker("frame", "End", 9),
    ...from(90, [idle]),
  ]));
  assert.deepEqual([events, calls.map(({ frame }) => frame)], [["setup after 0", "real after 1", "gap after 3"], [
    8,
    8,
    9,
    10,
  ]]);
});

Deno.test("meta-data describes the hardware and tells of cut links", async () => {
  const meta = (name, args) => ({ meta: { name, args } });
  const { hardware, calls } = await read(jsonOf([
    meta("SetDevicePropertiesCommand", { physical_device_id: 2, api_version: 7 }),
    meta("SetDeviceMemoryPropertiesCommand", { physical_device_id: 2 }),
    meta("SetDeviceMemoryPropertiesCommand", {
      physical_device_id: 2,
      memory_types: [{ property_flags: "VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT", heap_index: 0 }],
      memory_heaps: [{ size: 8e9, flags: "0x00000001" }],
    }),
    meta("DisplayMessageCommand", { message: "unrecognized VkStructureType = 1000999000" }),
    ...from(4, BLOCKS.slice(0, 2)),
  ]));
  assert.deepEqual(hardware, [
    [2, { apiVersion: 7 }],
    [2, { memory: { memoryTypes: [{ propertyFlags: 2, heapIndex: 0 }], memoryHeaps: [{ size: 8e9, flags: 1 }] } }],
  ]);
  assert.deepEqual(calls.map(({ lostLinks }) => lostLinks), [true, false]);
});

Deno.test("in the older dialect, an unseen block may start a setup section or tell of a cut link", async () => {
  const old = blocksOf(PROGRAM, { old: true });
  assert.deepEqual((await read(jsonOf(from(1, old)))).events, ["setup after 0", "real after 16"]);
  const { calls } = await read(jsonOf([...old.slice(0, 2), ...from(4, old.slice(2, 4)), ...from(7, old.slice(4))]));
  assert.deepEqual(calls.filter(({ lostLinks }) => lostLinks).map(({ command }) => command), ["vkCreateCommandPool"]);
});

Deno.test("a call that an older converter may have misread is undecoded", async () => {
  const annotation = (version) => ({ index: 0, annotation: { data: `{"vulkan-version": "${version}"}` } });
  const calls = from(
    1,
    blocksOf([PROGRAM[0], { vkCreateFence: { device, pCreateInfo: { flags: 1000482000 }, pFence: 1 } }], { old: true }),
  );
  assert.deepEqual((await read(jsonOf([annotation("1.3.239"), ...calls]))).events, []);
  assert.match(
    (await read(jsonOf([annotation("1.4.341"), ...calls]))).events.join(),
    /converter is older than the capture/,
  );
});

Deno.test("a damaged or unknown call causes no false alarm, and the calls after it are read", async () => {
  for (const layout of [{}, { array: true }]) {
    const text = converted(PROGRAM, layout);
    for (
      const [found, damage] of [
        [/"pFence":\s?\d+/, '"pFence'],
        [/"pFence":/, "{{{"],
        [
          /vkCreateFence/,
          "vkCreateFuture",
        ],
        [/"pAllocateInfo"/, '"?"'],
        [/"name":\s?"vkCreateFence"/, '"?":1'],
      ]
    ) {
      const report = await checked(text.replace(found, damage));
      assert.deepEqual([report.status, vuidsOf(report).filter((vuid) => vuid !== FAULT)], ["complete", []], damage);
      assert.ok(report.calls >= PROGRAM.length - 1, damage);
    }
  }
});

Deno.test("JSON without Vulkan calls does not pass as clean", async () => {
  assert.match(
    (await checked(jsonOf([{ index: 0, method: { name: "CreateHeap", args: {} } }]))).notes[0],
    /only Direct3D/,
  );
  assert.match((await checked(jsonOf([]))).notes[0], /before its first Vulkan call/);
});
