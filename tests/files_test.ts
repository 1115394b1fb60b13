// The files that the CLI writes and reads besides recordings, and the mishaps with them.
import assert from "node:assert/strict";
import { scratch, UPLOAD, vklint } from "./_cli.ts";
import { doubleDestroys } from "./_fixtures.ts";

const ON_POSIX = { ignore: Deno.build.os === "windows" };

Deno.test("a report never replaces an input, however either is spelled", ON_POSIX, async () => {
  const files = { "a.jsonl": doubleDestroys("a"), "known.json": [{ vklintBaseline: 1, findings: [] }] };
  using folder = scratch(files);
  Deno.symlinkSync("a.jsonl", `${folder.path}/link`);
  const contents = () => Object.keys(files).map((name) => Deno.readTextFileSync(`${folder.path}/${name}`));
  const before = contents();
  for (
    const [output, input] of [["./a.jsonl", "a.jsonl"], ["link", "a.jsonl"], ["a.jsonl", "."], ["known.json", "."]]
  ) {
    const args = ["check", "--baseline", "known.json", "-o", output, input];
    const { code, stderr } = await vklint(args, { cwd: folder.path });
    assert.deepEqual([code, stderr], [2, `error: Cannot write the report to "${output}": it is one of the inputs\n`]);
  }
  assert.deepEqual(contents(), before);
});

Deno.test("a file that cannot be written is refused before the check", async () => {
  using folder = scratch();
  const cases = [
    [["-o", "missing/report"], /report "missing\/report"/],
    [["-o", "."], /report "\."/],
    [["--baseline", "missing/known", "--update-baseline"], /baseline "missing\/known"/],
    [["-o", "report"], /write access to "report"/, ["--allow-read"]],
  ];
  for (const [args, message, permissions] of cases) {
    const { code, stdout, stderr } = await vklint(["check", ...args, "absent.gfxr"], { cwd: folder.path, permissions });
    assert.deepEqual([code, stdout, stderr.split("\n").length], [2, "", 2]);
    assert.match(stderr, message);
  }
  assert.deepEqual([...Deno.readDirSync(folder.path)], []);
});

Deno.test("permission for the inputs and the report alone is enough, with any number of jobs", async () => {
  using folder = scratch({ "a.jsonl": doubleDestroys("a"), "b.jsonl": doubleDestroys("b") });
  const permissions = ["--allow-read=.", "--allow-write=report"];
  const { code, stderr } = await vklint(["check", "-j2", "-o", "report", "."], { cwd: folder.path, permissions });
  assert.deepEqual([code, stderr], [1, ""]);
  assert.match(Deno.readTextFileSync(`${folder.path}/report`), /2 errors in \d+ calls of 2 files/);
});

Deno.test("an updated baseline keeps its mode and the link to it", ON_POSIX, async () => {
  using folder = scratch({ "known.json": "" });
  Deno.chmodSync(`${folder.path}/known.json`, 0o640);
  Deno.symlinkSync("known.json", `${folder.path}/link`);
  await vklint(["check", "--baseline", "link", "--update-baseline", UPLOAD], { cwd: folder.path });
  assert.match(Deno.readTextFileSync(`${folder.path}/known.json`), /01145/);
  assert.equal(Deno.statSync(`${folder.path}/known.json`).mode & 0o777, 0o640);
});

Deno.test("a baseline that was edited by hand matches, in any encoding", async () => {
  const entry = { vuid: "VUID-vkDestroyEvent-event-parameter", command: "vkDestroyEvent", location: "event" };
  const text = JSON.stringify({ vklintBaseline: 1, findings: [{ ...entry, names: ["café 7"] }] });
  const codes = [...text].map((char) => char.charCodeAt(0));
  using folder = scratch({
    "a.jsonl": doubleDestroys("café 12"),
    "bad.json": [{ vklintBaseline: 1, findings: [{ ...entry, names: "café" }] }],
  });
  const check = (baseline) => vklint(["check", "--baseline", baseline, "a.jsonl"], { cwd: folder.path });
  for (const bytes of [codes, codes.flatMap((code) => [code, 0])]) {
    Deno.writeFileSync(`${folder.path}/known.json`, Uint8Array.from(bytes));
    assert.equal((await check("known.json")).code, 0);
  }
  assert.match((await check("bad.json")).stderr, /findings\[0\] must be lists of strings/);
});

Deno.test("named settings with nothing for the layer get a warning", async () => {
  assert.match((await vklint(["check", "--settings", "deno.json", UPLOAD])).stderr, /have no line that starts with/);
});

Deno.test("a file or folder that is locked is reported as such", { ignore: (Deno.uid() ?? 0) === 0 }, async () => {
  using folder = scratch({ "locked.txt": "" });
  Deno.mkdirSync(`${folder.path}/shut`, { mode: 0 });
  Deno.chmodSync(`${folder.path}/locked.txt`, 0);
  const { code, stdout } = await vklint(["check", "."], { cwd: folder.path });
  Deno.chmodSync(`${folder.path}/shut`, 0o700);
  const lines = ["locked.txt", "shut"].map((name) => `error ./${name}: Cannot read: Permission denied\n`);
  assert.deepEqual([code, stdout], [2, lines.join("")]);
});
