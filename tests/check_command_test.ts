import assert from "node:assert/strict";
import { deviceSetup } from "@vklint/core/testing";
import { findProgram, lacks, run, scratch, UPLOAD, vklint, vklintCommand } from "./_cli.ts";
import { doubleDestroys } from "./_fixtures.ts";

const TWICE = "VUID-vkDestroyEvent-event-parameter";

async function found(args, options) {
  const { stdout, stderr, code } = await vklint(["check", "--format", "json", ...args], options);
  const { files } = JSON.parse(stdout);
  return { code, stderr, files, vuids: files.flatMap(({ findings }) => findings.map(({ vuid }) => vuid)) };
}

Deno.test("the sample capture gives its story, with read permission alone", async () => {
  const { code, stdout } = await vklint(["check", "tests/fixtures/upload.gfxr"], { permissions: ["--allow-read"] });
  assert.equal(code, 1);
  assert.deepEqual(stdout.split("\n").slice(0, 9), [
    "error VUID-vkDestroyEvent-event-01145",
    '  vkDestroyEvent: event (VkEvent 0x9 "upload done") is still used by work that nobody waited for',
    "  tests/fixtures/upload.gfxr, call 28, frame 1",
    '    call 19  vkCreateEvent  VkEvent 0x9 "upload done" created here',
    '    call 25  vkCmdSetEvent  recorded into VkCommandBuffer 0x8 "main"',
    "    call 27  vkQueueSubmit  submitted with VkFence 0xa, still pending",
    "  help: wait for VkFence 0xa first",
    "",
    "1 error in 32 calls of 1 file",
  ]);
});

Deno.test("a file that cannot be read gives exit code 2, and the others are still checked", async () => {
  using folder = scratch({ "clean.jsonl": deviceSetup() });
  assert.equal((await found([folder.path])).code, 0);
  const { code, files, stderr } = await found(["missing.gfxr", UPLOAD]);
  assert.deepEqual([code, files.map(({ status, findings }) => [status, findings.length])], [2, [["unreadable", 0], [
    "complete",
    1,
  ]]]);
  assert.match(stderr, /^error: missing\.gfxr: [^\n]+\n$/);
});

Deno.test("bad usage gets one line, with the nearest right spelling", async () => {
  const cases = [
    [["chek"], /did you mean "check"/],
    [["crash.gfxr"], /did you mean "vklint check crash.gfxr"/],
    [["check"], /give a file/],
    [["check", "--fromat", "json", UPLOAD], /"--fromat": did you mean "--format"/],
    [["check", "--format", "sarf", UPLOAD], /did you mean "sarif"/],
    [["check", UPLOAD, "--format"], /it needs NAME/],
    [["check", "--max-repeats", "many", UPLOAD], /whole number/],
    [["check", "--only", "VK_KHR_swapchian", UPLOAD], /did you mean "VK_KHR_swapchain"/],
    [["check", "--shard", "3/2", UPLOAD], /I from 1 to N/],
    [["check", "--plugin", "missing.ts", UPLOAD], /Cannot load the plugin "missing.ts"/],
    [["check", "--profile", "deno.json", UPLOAD], /deno\.json/],
    [["check", "--baseline", "deno.json", "--update-baseline", UPLOAD], /not written by --update-baseline/],
    [["check", "--stat", UPLOAD], /did you mean "--statistics"/],
    [["check", "--output-file", "x", UPLOAD], /did you mean "--output"/],
    [["check", "--only", "debug_utils", UPLOAD], /did you mean "VK_EXT_debug_utils"/],
    [["check", "--quiet", UPLOAD], /"--quiet": --help lists/],
    [["check", "--format", "xml", UPLOAD], /"xml": the choices are text/],
    [["check", "--output", "", UPLOAD], /it needs FILE/],
    [["frobnicate"], /"frobnicate": the commands are check/],
    [["record", "ls", "-l"], /put "--" before the program/],
  ];
  await Promise.all(cases.map(async ([args, message]) => {
    const { code, stdout, stderr } = await vklint(args);
    assert.deepEqual([code, stdout, stderr.split("\n").length], [2, "", 2], args.join(" "));
    assert.match(stderr, message);
  }));
});

Deno.test("every command has a help with an example", async () => {
  const commands = [...(await vklint(["--help"])).stdout.matchAll(/^ {2}(\w+) {2,}\w/gm)].map(([, name]) => name);
  assert.deepEqual(commands, ["check", "record", "explain", "history", "show", "rules"]);
  for (const name of commands) {
    assert.match((await vklint([name, "--help"])).stdout, new RegExp(`Examples:\\n  vklint ${name}`));
  }
});

Deno.test("repeats past the limit are counted", async () => {
  using folder = scratch({ "a.jsonl": doubleDestroys(..."abcdefghijkl") });
  const counts = async (...args) =>
    (await found([...args, folder.path])).files.map(({ findings, hidden }) => [findings.length, hidden]);
  assert.deepEqual(await counts(), [[10, { [TWICE]: 2 }]]);
  assert.deepEqual(await counts("--max-repeats", "0"), [[12, {}]]);
  assert.match(
    (await vklint(["check", "--statistics", folder.path])).stdout,
    new RegExp(`12 errors in [^]*\\n12  ${TWICE}\\n$`),
  );
});

Deno.test("plugins are chosen by name, and a user's own is loaded from a file", async () => {
  using folder = scratch({
    "mine.ts": `import { rules } from "@vklint/core";
      export default { name: "mine", parts: [rules("vkCreateFence", { never: (_, c) => c.fail("", "is not allowed here") })] };`,
  });
  const vuids = async (...args) => (await found([...args, UPLOAD])).vuids.map((vuid) => vuid.split("-").at(-1));
  assert.deepEqual(await vuids("--only", "ext_debug_utils"), []);
  assert.deepEqual(await vuids("--without", "vulkan"), []);
  assert.deepEqual(await vuids("--only", "vulkan,VK_KHR_swapchain"), ["01145"]);
  assert.deepEqual(await vuids("--plugin", `${folder.path}/mine.ts`), ["never", "01145"]);
});

Deno.test("a profile stands in for the recorded device", async () => {
  const capabilities = { small: { properties: { VkPhysicalDeviceMaintenance4Properties: { maxBufferSize: 100 } } } };
  const profile = { "api-version": "1.3.0", capabilities: ["small"] };
  using folder = scratch({
    "p.json": JSON.stringify({ capabilities, profiles: { VP_A: profile, VP_B: { ...profile, capabilities: [] } } }),
  });
  assert.equal(
    (await found(["--profile", `${folder.path}/p.json#VP_A`, UPLOAD])).vuids[0],
    "VUID-VkBufferCreateInfo-size-06409",
  );
  assert.equal((await found(["--profile", `${folder.path}/p.json#VP_B`, UPLOAD])).vuids.length, 1);
});

Deno.test("a rule is ignored in every form that the layer takes", async () => {
  const id = (await vklint(["explain", "01145"])).stdout.match(/0x\w+/)[0];
  for (const entry of ["VUID-vkDestroyEvent-event-01145", "01145", id, String(Number(id)), String(Number(id) | 0)]) {
    const { code, stderr, files: [{ suppressed }] } = await found([`--ignore=${entry}`, UPLOAD]);
    assert.deepEqual([code, stderr, suppressed], [0, "", 1], entry);
  }
  const { code, stderr } = await found(["--ignore", "VUID-vkDestroyEvent-evnt-01145", UPLOAD]);
  assert.equal(code, 1);
  assert.match(stderr, /matches no VUID: did you mean "VUID-vkDestroyEvent-event-01145"/);
});

Deno.test("the layer's settings are found where the layer finds them", async () => {
  using folder = scratch({
    "vk_layer_settings.txt": "\ufeff# ours\r\nkhronos_validation.message_id_filter = 00922, 01145 # known\r\n" +
      "khronos_validation.duplicate_message_limit = 1\r\nlunarg_api_dump.message_id_filter = x\r\n",
    "a.jsonl": doubleDestroys("a", "b"),
  });
  const inputs = [UPLOAD, `${folder.path}/a.jsonl`];
  assert.deepEqual((await found(inputs, { cwd: folder.path })).vuids, [TWICE]);
  assert.deepEqual((await found(inputs, { env: { VK_LAYER_SETTINGS_PATH: folder.path } })).vuids, [TWICE]);
  assert.deepEqual((await found(["--settings", `${folder.path}/vk_layer_settings.txt`, ...inputs])).vuids, [TWICE]);
  assert.deepEqual((await found(inputs, { env: { VK_LAYER_MESSAGE_ID_FILTER: "01145" } })).vuids, [TWICE, TWICE]);
  assert.equal((await found(["--no-settings", ...inputs], { cwd: folder.path })).vuids.length, 3);
});

Deno.test("a baseline matches a new recording of the same faults, and no others", async () => {
  using folder = scratch({
    "old.jsonl": doubleDestroys("upload 1", "shadow"),
    "new.jsonl": doubleDestroys("shadow", "upload 17", "upload 18"),
    "worse.jsonl": doubleDestroys("shadow", "bloom"),
  });
  const check = (...args) => found(["--baseline", "known.json", ...args], { cwd: folder.path });
  assert.equal((await check("--update-baseline", "old.jsonl")).code, 0);
  const again = await check("new.jsonl");
  assert.deepEqual([again.code, again.stderr, again.files[0].suppressed], [0, "", 3]);
  const worse = await check("worse.jsonl");
  assert.deepEqual([worse.code, worse.files[0].findings.map(({ objects }) => objects[0].name)], [1, ["bloom"]]);
  assert.match(worse.stderr, /1 fault of the baseline did not occur/);
  const written = Deno.readTextFileSync(`${folder.path}/known.json`);
  assert.equal((await check("--update-baseline", "worse.jsonl", "missing.jsonl")).code, 2);
  assert.equal(Deno.readTextFileSync(`${folder.path}/known.json`), written);
});

Deno.test("a baseline of format 1 opens, and a newer one is refused", async () => {
  const entry = {
    vuid: "VUID-vkDestroyEvent-event-01145",
    command: "vkDestroyEvent",
    location: "event",
    names: ["main", "upload done"],
    labels: [],
  };
  using folder = scratch({
    "1.json": [{ vklintBaseline: 1, findings: [entry] }],
    "99.json": [{ vklintBaseline: 99, findings: [] }],
  });
  assert.equal((await vklint(["check", "--baseline", `${folder.path}/1.json`, UPLOAD])).code, 0);
  assert.match(
    (await vklint(["check", "--baseline", `${folder.path}/99.json`, UPLOAD])).stderr,
    /needs a newer vklint/,
  );
});

Deno.test("workers give the same report, and shards cover each file once", async () => {
  using folder = scratch(
    Object.fromEntries(
      [..."abcdefg"].map((name, i) => [`${name}.jsonl`, doubleDestroys(...name.repeat(200 - i * 30))]),
    ),
  );
  const { files } = await found(["--jobs", "1", folder.path]);
  assert.deepEqual((await found(["--jobs", "3", folder.path], { permissions: ["--allow-read"] })).files, files);
  const shards = await Promise.all([1, 2, 3].map(async (i) => (await found(["--shard", `${i}/3`, folder.path])).files));
  assert.deepEqual(shards.map(({ length }) => length), [3, 2, 2]);
  assert.deepEqual(shards.flat().map(({ path }) => path).sort(), files.map(({ path }) => path));
});

Deno.test("Ctrl-C prints what was found so far", { ignore: Deno.build.os === "windows" }, async () => {
  const [program, ...args] = vklintCommand(["check", "-"]);
  const child = new Deno.Command(program, { args, stdin: "piped", stdout: "piped", stderr: "piped" }).spawn();
  const writer = child.stdin.getWriter();
  const lines = (calls) => new TextEncoder().encode(calls.map((call) => `${JSON.stringify(call)}\n`).join(""));
  await writer.write(lines(doubleDestroys("first")));
  // This is far more than a pipe holds, so once it is written the faulty call has been read.
  await writer.write(lines(Array(30_000).fill({ vkDeviceWaitIdle: { device: "device" } })));
  child.kill("SIGINT");
  const { code, stdout } = await child.output();
  await writer.abort();
  assert.equal(code, 130);
  assert.match(new TextDecoder().decode(stdout), new RegExp(`^error ${TWICE}[^]*1 error in`));
});

const quoted = (args) => vklintCommand(args).map((word) => `'${word}'`).join(" ");

Deno.test("a closed pipe is no error", { ignore: Deno.build.os === "windows" }, async () => {
  const { stdout, stderr } = await run([
    "sh",
    "-c",
    `{ ${quoted(["rules", "--format", "json"])}; echo $? >&2; } | head -c 2`,
  ]);
  assert.deepEqual([stdout, stderr], ["[{", "0\n"]);
});

Deno.test("colour appears on a terminal only, unless NO_COLOR is set", {
  ignore: lacks(findProgram("script"), Deno.build.os === "linux"),
}, async () => {
  const onTerminal = async (prefix) =>
    (await run(["script", "-qc", `${prefix} ${quoted(["check", UPLOAD])}`, "/dev/null"])).stdout;
  assert.ok((await onTerminal("env -u NO_COLOR")).includes("\x1b[31merror"));
  assert.ok((await onTerminal("env NO_COLOR=1")).includes("error VUID"));
  assert.ok(!(await run(["sh", "-c", `env -u NO_COLOR ${quoted(["check", UPLOAD])}`])).stdout.includes("\x1b"));
});

Deno.test("--fail-fast ends each file at its first error that counts", async () => {
  using folder = scratch({ "a.jsonl": doubleDestroys("a", "b") });
  const outcomes = async (...args) =>
    (await found(["--fail-fast", ...args, UPLOAD, folder.path])).files.map((
      file,
    ) => [file.status, file.findings.length]);
  assert.deepEqual(await outcomes(), [["cut-off", 1], ["cut-off", 1]]);
  assert.deepEqual(await outcomes("--ignore", "01145"), [["complete", 0], ["cut-off", 1]]);
});
