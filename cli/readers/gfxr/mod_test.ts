import assert from "node:assert/strict";
import { BYTES_NOT_KEPT, vk } from "@vklint/core";
import { structNamed } from "@vklint/core/registry";
import { check } from "../../check.ts";
import {
  callsOf,
  checked,
  commandBuffer,
  concat,
  device,
  essenceOf,
  FAULT,
  fence,
  inChunks,
  inFolder,
  PROGRAM,
  read,
  UNKNOWN,
  vuidsOf,
} from "../_fixtures.ts";
import {
  MAX_ARRAY_LENGTH,
  MAX_BLOCK_BYTES,
  MAX_INCLUDE_DEPTH,
  MAX_NESTED_INCLUDES,
  MAX_NESTING,
  MAX_SKIPPED_BYTES,
} from "../limits.ts";
import {
  array,
  block,
  callBlocks,
  callId,
  capture,
  captureOf,
  compressedCall,
  COMPRESSORS,
  frameEnd,
  header,
  include,
  lz4,
  meta,
  NULL,
  pointer,
  rawCall,
  setup,
  u32,
  u64,
  unsaved,
} from "./_fixtures.ts";

const BLOCKS = callBlocks(PROGRAM);
const sType = (name) => u32(structNamed(name).sType);
const direct3d = [block(4, u32(0x31001), u64(1), "abc"), block(6, u32(0x31002), u64(7, 1), "abc")];

async function argsOf(command, ...parameters) {
  const { calls, events } = await read(captureOf(rawCall(command, parameters)));
  assert.deepEqual(events, []);
  return calls[0].args;
}

Deno.test("a capture of a real program gives the same finding in each compression, and as JSON", async () => {
  for (const name of ["upload.gfxr", "upload.none.gfxr", "upload.zlib.gfxr", "upload.zstd.gfxr", "upload.jsonl"]) {
    const report = await checked(Deno.readFileSync(new URL(`../../../tests/fixtures/${name}`, import.meta.url)));
    const findings = report.findings.map(({ vuid, index }) => [vuid, index]);
    assert.deepEqual([report.status, report.calls, report.notes, findings], ["complete", 32, [], [[FAULT, 28]]], name);
  }
});

Deno.test("indexes count blocks of every type, and only Vulkan calls are calls", async () => {
  const others = [direct3d, block(99, "?"), block(5, u32(1, 0), u64(0)), meta(2, 1, new Uint8Array(5000)), block(0)];
  const { calls, events } = await read(inChunks(captureOf(others, BLOCKS[0], others, BLOCKS[1]), 7));
  assert.deepEqual([calls.map(({ index }) => index), events], [[6, 13], []]);
});

Deno.test("frames end at markers, or at presents in a file without them", async () => {
  const [present, idle] = callBlocks([{ vkQueuePresentKHR: { pPresentInfo: {} } }, { vkQueueWaitIdle: {} }]);
  const framesOf = async (...blocks) => (await read(captureOf(blocks))).calls.map(({ frame }) => frame);
  assert.deepEqual(await framesOf(idle, present, idle, rawCall("vkFrameBoundaryANDROID", u64(1, 2, 3)), idle), [
    1,
    1,
    2,
    3,
  ]);
  assert.deepEqual(await framesOf(present, frameEnd(1), present, idle, frameEnd(2), idle), [1, 2, 2, 3]);
  assert.deepEqual(await framesOf(setup(40, idle), idle, frameEnd(40), idle), [40, 40, 41]);
});

Deno.test("a note of a cut link applies to the next call of its own thread alone", async () => {
  const idle = (thread) => callBlocks([{ vkQueueWaitIdle: {}, thread }]);
  const note = (thread) => meta(1, thread, "unrecognized VkStructureType = 1000999000");
  const { calls } = await read(captureOf(note(2), idle(1), idle(2), idle(2), note(1), rawCall("vkCmdDraw"), idle(1)));
  assert.deepEqual(calls.map(({ thread, lostLinks }) => [thread, lostLinks]), [[1, false], [2, true], [2, false], [
    1,
    false,
  ]]);
});

Deno.test("the recorder's own notes on a physical device are passed on", async () => {
  const blocks = [meta(11, 1, u64(2), u32(0x403000, 0, 0)), meta(12, 1, u64(2), u32(1, 1, 6, 0), u64(2 ** 33), u32(1))];
  assert.deepEqual((await read(captureOf(BLOCKS[0], blocks))).hardware, [
    [2, { apiVersion: 0x403000 }],
    [2, { memory: { memoryTypes: [{ propertyFlags: 6, heapIndex: 0 }], memoryHeaps: [{ size: 2 ** 33, flags: 1 }] } }],
  ]);
  assert.deepEqual((await read(captureOf(BLOCKS[0], meta(12, 1, u64(2), u32(1e9, 1))))).events, ["gap after 1"]);
});

Deno.test("a value that is no VkResult is passed on", async () => {
  const call = rawCall(
    "vkGetBufferDeviceAddress",
    u64(1),
    pointer(sType("VkBufferDeviceAddressInfo"), NULL, u64(2)),
    u64(2n ** 63n),
  );
  const [{ result, returned }] = (await read(captureOf(call))).calls;
  assert.deepEqual([result, returned], [0, 2n ** 63n]);
});

Deno.test("NULL, an empty array and an unsaved output stay apart", async () => {
  const devicesOf = async (devices) =>
    (await argsOf("vkEnumeratePhysicalDevices", u64(1), pointer(u32(0)), devices, u32(0))).pPhysicalDevices;
  assert.deepEqual([await devicesOf(NULL), await devicesOf(array(0)), await devicesOf(unsaved(2))], [
    null,
    [],
    UNKNOWN,
  ]);
  assert.deepEqual(await devicesOf(pointer(u64(2n ** 64n - 2n))), [2n ** 64n - 2n]);
});

Deno.test("members whose bytes depart from their declaration are decoded", async () => {
  const { pColor } = await argsOf(
    "vkCmdClearColorImage",
    u64(1, 2),
    u32(1),
    pointer(array(4, u32(0x3f800000, 0, 0, -1))),
    u32(0),
    NULL,
  );
  assert.deepEqual([pColor.float32[0], pColor.int32[3], pColor.uint32[3]], [1, -1, 0xffff_ffff]);

  const payload = pointer(u64(1, 1, 1), [u64(5, 6), u32(1)], u64(7, 0, 64), u64(8));
  const sections = [
    u64(1),
    u32(vk.VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR),
    u64(9),
    u64(2),
    u32(vk.VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK),
    "ab",
  ];
  assert.deepEqual((await argsOf("vkUpdateDescriptorSetWithTemplate", u64(1, 2, 3), payload, sections)).pData, {
    imageInfos: [{ sampler: 5, imageView: 6, imageLayout: 1 }],
    bufferInfos: [{ buffer: 7, offset: 0, range: 64 }],
    bufferViews: [8],
    accelStructViews: [9],
  });
  assert.equal((await argsOf("vkUpdateDescriptorSetWithTemplate", u64(1, 2, 3), array(0))).pData, UNKNOWN);

  const info = pointer(sType("VkDescriptorGetInfoEXT"), NULL, u32(vk.VK_DESCRIPTOR_TYPE_SAMPLER), pointer(u64(4)));
  assert.deepEqual((await argsOf("vkGetDescriptorEXT", u64(1), info, u64(2), array(2, "ab"))).pDescriptorInfo.data, {
    pSampler: 4,
  });
});

Deno.test("layouts that changed with no version are read in both forms", async () => {
  for (const values of [array(2, u64(1, 2)), array(2, "ab")]) {
    const setting = [array(1, "l"), array(1, "s"), u32(vk.VK_LAYER_SETTING_TYPE_UINT64_EXT, 2), values];
    const link = pointer(sType("VkLayerSettingsCreateInfoEXT"), NULL, u32(1), array(1, setting));
    const info = pointer(u32(1), link, u32(0), NULL, u32(0), NULL, u32(0), NULL);
    assert.equal((await argsOf("vkCreateInstance", info, NULL, pointer(u64(9)), u32(0))).pInstance, 9);
  }
  for (const texels of [array(3, "abc"), u64(0x7ffd_1235)]) {
    const region = [sType("VkMemoryToImageCopy"), NULL, texels, u32(0, 0, 1, 0, 0, 1, 0, 0, 0, 4, 5, 6)];
    const info = pointer(sType("VkCopyMemoryToImageInfo"), NULL, u32(0), u64(2), u32(1, 1), array(1, region));
    const [{ pHostPointer, imageExtent }] =
      (await argsOf("vkCopyMemoryToImageEXT", u64(1), info, u32(0))).pCopyMemoryToImageInfo.pRegions;
    assert.deepEqual([pHostPointer, imageExtent.depth], [BYTES_NOT_KEPT, 6]);
  }
  const pushed = async (data) =>
    (await argsOf(
      "vkCmdPushDescriptorSetWithTemplate2KHR",
      u64(1),
      pointer(sType("VkPushDescriptorSetWithTemplateInfo"), NULL, u64(2, 3), u32(0), data),
    ))
      .pPushDescriptorSetWithTemplateInfo.pData;
  assert.deepEqual((await pushed(pointer(u64(0, 0, 1), u64(8)))).bufferViews, [8]);
  for (const address of [0x7ffd_1230, 0x7ffd_1231]) assert.equal(await pushed(u64(address)), UNKNOWN);
  assert.equal((await argsOf("vkCmdDispatchTileQCOM", u64(1))).pDispatchTileInfo, UNKNOWN);
});

Deno.test("each entry of an NVX object table is read as its own type", async () => {
  const ppObjectTableEntries = [{ type: 1, flags: 1, pipeline: 7 }, { type: 2, flags: 1, buffer: 8, indexType: 1 }];
  const script = [{ vkRegisterObjectsNVX: { device, objectTable: 5, ppObjectTableEntries, pObjectIndices: [0, 1] } }];
  assert.deepEqual(essenceOf((await read(capture(script))).calls), essenceOf(callsOf(script)));
});

Deno.test("the setup of a trimmed capture builds state and is not judged, and nothing leaks", async () => {
  const invented = callBlocks([{ vkCreateFence: { device, pCreateInfo: { flags: 64 }, pFence: 99 } }]);
  const report = await checked(captureOf(setup(8, BLOCKS.slice(0, 9), invented), BLOCKS.slice(9)));
  assert.deepEqual([vuidsOf(report), report.calls, report.findings[0].frame], [[FAULT], PROGRAM.length + 1, 8]);
  assert.match(report.notes[0], /trimmed to start at frame 8/);
});

Deno.test("included blocks are read and counted where they are included", async () => {
  const assets = concat("skip", BLOCKS.slice(3, 7));
  const main = captureOf(
    BLOCKS.slice(0, 3),
    include("a.gfxa", 1, 4),
    include("a.gfxa", 0, 4 + BLOCKS[3].length),
    BLOCKS.slice(7),
  );
  await inFolder({ "a.gfxr": main, "a.gfxa": assets }, async (folder) => {
    const report = await check(`${folder}/a.gfxr`);
    assert.deepEqual([vuidsOf(report), report.calls, report.findings[0].index], [[FAULT], PROGRAM.length, 17]);
  });
  assert.match((await checked(main)).notes[0], /give it by its path/);
});

Deno.test("an include cannot leave the folder, go on without end, or be missing", async () => {
  const chain = Array.from({ length: MAX_INCLUDE_DEPTH + 1 }, (_, i) => [`in/${i}.gfxa`, include(`${i + 1}.gfxa`)]);
  const files = {
    ...Object.fromEntries(chain),
    "outside.gfxa": "",
    "in/empty.gfxa": "",
    "in/self.gfxa": include("self.gfxa"),
    "in/wide.gfxa": concat(Array(MAX_NESTED_INCLUDES + 1).fill(include("empty.gfxa"))),
    "in/cut.gfxa": BLOCKS[0].subarray(0, 30),
    "in/folder/file": "",
  };
  await inFolder(files, async (folder) => {
    const cases = [
      ...["../outside.gfxa", "..\\outside.gfxa", `${folder}/outside.gfxa`, "C:outside", "..", ""].map((
        name,
      ) => [name, /not the name of a file/]),
      ["folder", /not a plain file/],
      ["self.gfxa", /without end/],
      ["0.gfxa", /without end/],
      ["wide.gfxa", /past the limit of 64/],
      ["cut.gfxa", /cut off at byte 30/],
      ["missing.gfxa", /cannot include "missing.gfxa"/],
    ];
    if (Deno.build.os !== "windows") {
      Deno.symlinkSync(`${folder}/outside.gfxa`, `${folder}/in/link.gfxa`);
      cases.push(["link.gfxa", /not a plain file in the capture's folder/]);
    }
    for (const [name, message] of cases) {
      Deno.writeFileSync(`${folder}/in/a.gfxr`, captureOf(BLOCKS, include(name)));
      const report = await check(`${folder}/in/a.gfxr`);
      assert.deepEqual([report.status, vuidsOf(report)], ["unreadable", [FAULT]], name);
      assert.match(report.notes[0], message);
    }
  });
});

Deno.test("whichever call cannot be decoded, it is counted and causes no false alarm", async () => {
  const valid = [...BLOCKS.slice(0, 15), BLOCKS[16], BLOCKS[15], ...BLOCKS.slice(17)];
  assert.deepEqual(vuidsOf(await checked(captureOf(valid))), []);
  const damages = [
    (body) => [body, "extra"],
    (body) => body.subarray(0, -1),
    (body) => [u32(0x1ffff), body.subarray(4)],
  ];
  for (const damage of damages) {
    for (let i = 0; i < valid.length; i++) {
      // An id from the future is taken for a newer command, which cannot be one that begins or ends a command buffer.
      if (damage === damages[2] && /vk(Begin|End)/.test(Object.keys(PROGRAM[i])[0])) continue;
      const report = await checked(captureOf(valid.with(i, block(4, damage(valid[i].subarray(12))))));
      assert.deepEqual([vuidsOf(report), report.calls, report.undecoded], [[], valid.length, 1], `call ${i}`);
      assert.match(report.notes.join("\n"), new RegExp(`^Cannot decode call ${i}, [^\n]*$`));
    }
  }
});

Deno.test("a cut-off capture says where it ends, also in a block that is passed over", async () => {
  for (const last of [BLOCKS[1], meta(2, 1, new Uint8Array(5000))]) {
    const bytes = captureOf(BLOCKS[0], last).subarray(0, -3);
    const { status, notes } = await read(bytes);
    assert.equal(status, "cut-off");
    assert.match(notes[0], new RegExp(`cut off at byte ${bytes.length};`));
  }
});

Deno.test("a call past a limit, or with a count larger than its bytes, is undecoded", async () => {
  const fences = (count, data) => rawCall("vkResetFences", u64(device), u32(1), array(count, data), u32(0));
  const chained = (links) => {
    const chain = [Array(links).fill(pointer(sType("VkExportFenceCreateInfo"))), NULL, new Uint8Array(4 * links)];
    return rawCall("vkCreateFence", u64(device), pointer(u32(8), chain, u32(0)), NULL, pointer(u64(fence)), u32(0));
  };
  const bomb = new Uint8Array(1 << 20);
  const cases = [
    ["none", fences(2n ** 63n, u64(1)), /claims \d+ more bytes/],
    ["none", fences(MAX_ARRAY_LENGTH + 1, new Uint8Array(MAX_ARRAY_LENGTH + 1)), /past the limit of 16777216/],
    ["none", chained(MAX_NESTING + 1), /past the limit of 1024 links/],
    ...[NULL, unsaved(4)].map((words) => [
      "none",
      rawCall("vkCmdClearColorImage", u64(commandBuffer, 9), u32(1), pointer(words), u32(0), NULL),
      /clear value without data/,
    ]),
    [
      "none",
      rawCall("vkBeginCommandBuffer", u64(commandBuffer), pointer(u32(42), pointer(u32(999_999)))),
      /unknown sType 999999/,
    ],
    ["none", compressedCall("vkQueueWaitIdle", 12, "abc"), /names no compression/],
    ["lz4", compressedCall("vkQueueWaitIdle", MAX_BLOCK_BYTES, "abc"), /from 3 of LZ4/],
    ["lz4", compressedCall("vkQueueWaitIdle", 13, lz4(new Uint8Array(12))), /LZ4 data is damaged/],
    ["lz4", compressedCall("vkQueueWaitIdle", 12, Uint8Array.of(0x17, 1, 9, 0, 0)), /LZ4 data is damaged/],
    ...["lz4", "zlib", "zstd"].flatMap((name) => [
      [name, compressedCall("vkQueueWaitIdle", MAX_BLOCK_BYTES + 1, "abc"), /past the limit of 1073741824/],
      [name, compressedCall("vkQueueWaitIdle", 12, COMPRESSORS[name](bomb)), /^undecoded vkQueueWaitIdle/],
    ]),
  ];
  for (const [compression, call, message] of cases) {
    const { calls, events } = await read(concat(header(compression), call, BLOCKS[0]));
    assert.match(events.join(), message);
    assert.equal(calls.length, 1);
  }
  assert.deepEqual((await read(captureOf(chained(MAX_NESTING)))).events, []);
});

Deno.test("a block past its limit ends the reading at once, and keeps the findings", async () => {
  for (const [size, type] of [[MAX_BLOCK_BYTES + 1, 4], [MAX_SKIPPED_BYTES + 1, 99]]) {
    const report = await checked(captureOf(BLOCKS, u64(size), u32(type, callId("vkCmdDraw"))));
    assert.deepEqual([report.status, vuidsOf(report)], ["unreadable", [FAULT]]);
    assert.match(report.notes[0], /The block at byte \d+ claims \d+ bytes, past the limit/);
  }
});

Deno.test("a capture that cannot be checked says why", async () => {
  const cases = [
    [captureOf(direct3d), /only Direct3D/],
    [captureOf(), /before its first Vulkan call/],
    [captureOf(BLOCKS[0]).subarray(0, -1), /before its first Vulkan call/],
    [concat("GFXR", u32(0)), /inside its header/],
    [concat("GFXR", u32(1, 0, 0)), /format version 1.0/],
    [concat("GFXR", u32(0, 0, -1)), /header is damaged/],
    [concat("GFXR", u32(0, 0, 1, 1, 9)), /unknown compression 9/],
  ];
  for (const [bytes, message] of cases) {
    const { status, notes } = await checked(bytes);
    assert.equal(status, "unreadable");
    assert.match(notes[0], message);
  }
  assert.equal((await read(concat("GFXR", u32(0, 0, 1, 77, 3), BLOCKS))).calls.length, PROGRAM.length);
});
