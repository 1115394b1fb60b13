import assert from "node:assert/strict";
import { findProgram, lacks, lavapipe, ROOT, scratch, UPLOAD, vklint } from "./_cli.ts";

const squeezed = (text) => text.trim().split("\n").map((line) => line.trim().replace(/ +/g, " "));

Deno.test("history lists an object's life, by name or by handle", async () => {
  const { code, stdout } = await vklint(["history", UPLOAD, "upload done"]);
  assert.deepEqual([code, ...squeezed(stdout)], [
    0,
    'VkEvent 0x9 "upload done"',
    "call 19 vkCreateEvent created",
    "call 22 vkSetDebugUtilsObjectNameEXT given as objectHandle",
    "call 25 vkCmdSetEvent given as event",
    "call 27 vkQueueSubmit now used by pending work",
    "call 28 vkDestroyEvent destroyed",
    "error VUID-vkDestroyEvent-event-01145",
    "call 29 vkWaitForFences that work is seen to finish",
  ]);
  assert.equal((await vklint(["history", UPLOAD, "0x9"])).stdout, stdout);
  assert.match((await vklint(["history", "--limit", "2", UPLOAD, "9"])).stdout, /created\n {2}… 5 more lines/);
  assert.match((await vklint(["history", UPLOAD, "uplod done"])).stderr, /did you mean "upload done"/);
});

Deno.test("show prints one call with its arguments and findings", async () => {
  assert.deepEqual(squeezed((await vklint(["show", UPLOAD, "28"])).stdout).slice(0, 5), [
    "vkDestroyEvent, call 28, frame 1, thread 1",
    "device: VkDevice 0x3",
    'event: VkEvent 0x9 "upload done"',
    "pAllocator: NULL",
    "1 finding:",
  ]);
  assert.match(
    (await vklint(["show", UPLOAD, "27"])).stdout,
    /pSubmits\[0\]:\n {4}sType: VK_STRUCTURE_TYPE_SUBMIT_INFO[^]*returned VK_SUCCESS/,
  );
  assert.match((await vklint(["show", UPLOAD, "999"])).stderr, /no call was read at that index; the nearest is 35/);
});

Deno.test("explain gives a rule's description, status and link, and the SDK's sentence", async () => {
  using sdk = scratch();
  const vuid = "VUID-vkDestroyEvent-event-01145";
  Deno.mkdirSync(`${sdk.path}/share/vulkan/registry`, { recursive: true });
  const validation = { vkDestroyEvent: { core: [{ vuid, text: "A <code>sentence</code> &amp; no more" }] } };
  Deno.writeTextFileSync(`${sdk.path}/share/vulkan/registry/validusage.json`, JSON.stringify({ validation }));
  const lines = squeezed((await vklint(["explain", "01145"], { env: { VULKAN_SDK: sdk.path } })).stdout);
  assert.deepEqual(lines.filter((line) => !line.startsWith("message id")), [
    vuid,
    "rule: No work that is still pending may use event, directly or through another object.",
    "status: checked by vulkan",
    "spec: A sentence & no more",
    `link: https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyEvent.html#${vuid}`,
  ]);
  assert.match(
    (await vklint(["explain", "VUID-vkDestroyEvent-event-0114"])).stderr,
    /did you mean "VUID-vkDestroyEvent-event-0114\d"/,
  );
});

Deno.test("rules gives a table by plugin, and every VUID as JSON", async () => {
  assert.match(
    (await vklint(["rules"])).stdout,
    /^plugin +checked +undecidable +todo[^]*\nvulkan +\d+[^]*\ntotal +\d+/,
  );
  const entries = JSON.parse((await vklint(["rules", "--format", "json"])).stdout);
  assert.ok(entries.length > 26_000);
  assert.deepEqual(entries.filter(({ status, reason }) => (status === "undecidable") !== Boolean(reason)), []);
});

Deno.test(
  "record says what to install when the layer is missing",
  { ignore: Deno.build.os === "windows" },
  async () => {
    using empty = scratch();
    const { code, stderr } = await vklint(["record", "--", "true"], { env: { VK_LAYER_PATH: empty.path } });
    assert.equal(code, 2);
    assert.match(stderr, /layer is missing, so install the Vulkan SDK/);
  },
);

Deno.test("record checks a WebGPU program on the software driver", {
  ignore: lacks(lavapipe(), findProgram("gfxrecon-info")),
}, async () => {
  using folder = scratch();
  const program = [Deno.execPath(), "run", "--unstable-webgpu", `${ROOT}tests/fixtures/webgpu_doubler.ts`];
  const options = { cwd: folder.path, env: { ...lavapipe(), XDG_RUNTIME_DIR: folder.path } };
  const { code, stdout, stderr } = await vklint(
    ["record", "--format", "json", "--save", "run.gfxr", "--", ...program],
    options,
  );
  const [{ path, calls, undecoded, findings }] = JSON.parse(stdout).files;
  // What wgpu chains to its instance, and so its warnings, depends on the layers that are installed.
  const errors = findings.filter(({ severity }) => severity === "error");
  assert.deepEqual([code, path, undecoded, errors], [0, "run.gfxr", 0, []]);
  assert.ok(calls > 50);
  assert.match(stderr, /^2,4,6,8$/m);
  assert.match((await vklint(["record", "--", "true"], options)).stderr, /nothing was recorded/);
});
