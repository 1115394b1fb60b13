import assert from "node:assert/strict";
import { findProgram, lacks, lavapipe, ROOT, run, scratch, vklintCommand } from "./_cli.ts";

const pages = ["README.md", ...[...Deno.readDirSync(`${ROOT}docs`)].map(({ name }) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md")).map((path) => ({ path, text: Deno.readTextFileSync(ROOT + path) }));

Deno.test("every link between pages leads to a file", () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => new URL(target, `file://${ROOT}${path}`))
      .filter((url) => !Deno.statSync(url).isFile)
  );
  assert.deepEqual(broken, []);
});

Deno.test("the README shows what its first command prints", async () => {
  const { text } = pages[0];
  const { stdout } = await run(vklintCommand(/task vklint (.*)/.exec(text)[1].split(" ")), { cwd: ROOT });
  assert.equal(/```text\n([^]*?)```/.exec(text)[1], stdout);
});

Deno.test("the CLI page names every option of every command", async () => {
  const { text } = pages.find(({ path }) => path === "docs/cli.md");
  const helps = await Promise.all(
    ["check", "record", "rules", "history"].map((name) => run(vklintCommand([name, "--help"]))),
  );
  const options = new Set(helps.flatMap(({ stdout }) => stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm)));
  assert.deepEqual([...options].filter((option) => !text.includes(option)), []);
});

Deno.test(
  "the commands on the CLI page run as written",
  { ignore: lacks(lavapipe(), findProgram("gfxrecon-info")) },
  async () => {
    const quoted = vklintCommand([]).map((word) => `'${word}'`).join(" ");
    using folder = scratch({ vklint: `#!/bin/sh\nexec ${quoted} "$@"\n` });
    Deno.chmodSync(`${folder.path}/vklint`, 0o755);
    Deno.symlinkSync(`${ROOT}tests`, `${folder.path}/tests`);
    const PATH = [folder.path, Deno.execPath().replace(/\/[^/]*$/, ""), Deno.env.get("PATH")].join(":");
    const { text } = pages.find(({ path }) => path === "docs/cli.md");
    const commands = [...text.matchAll(/```sh\n([^`]+)\n```/g)].flatMap(([, block]) => block.split("\n"));
    assert.ok(commands.length > 10);
    for (const command of commands) {
      const { code, stderr } = await run(["sh", "-c", command], {
        cwd: folder.path,
        env: { ...lavapipe(), PATH, XDG_RUNTIME_DIR: folder.path },
      });
      assert.ok(code < 2 && !/^(error|warning):/m.test(stderr), `${command}\n${stderr}`);
    }
  },
);
