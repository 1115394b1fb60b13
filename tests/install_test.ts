import assert from "node:assert/strict";
import { VERSION } from "../cli/version.ts";
import { findProgram, lacks, ROOT, run, scratch, UPLOAD } from "./_cli.ts";

const FINDING = /VUID-vkDestroyEvent-event-01145/;

async function succeed(command, cwd) {
  const { code, stdout, stderr } = await run(command, { cwd });
  assert.equal(code, 0, stderr);
  return stdout;
}

Deno.test("all packages have one version", () => {
  const manifests = ["package.json", "core/deno.json", "extensions/deno.json", "cli/deno.json"];
  assert.deepEqual(
    manifests.map((path) => JSON.parse(Deno.readTextFileSync(ROOT + path)).version),
    manifests.map(() => VERSION),
  );
});

Deno.test("deno install gives a working command", { ignore: Deno.build.os === "windows" }, async () => {
  using home = scratch();
  const flags = ["--global", "--root", home.path, "--name", "vklint", "--allow-read", "--config", `${ROOT}deno.json`];
  await succeed([Deno.execPath(), "install", ...flags, `${ROOT}cli/main.ts`], home.path);
  const PATH = `${Deno.execPath().replace(/\/[^/]*$/, "")}:${Deno.env.get("PATH")}`;
  assert.match(
    (await run([`${home.path}/bin/vklint`, "check", UPLOAD], { cwd: home.path, env: { PATH } })).stdout,
    FINDING,
  );
});

Deno.test("a program outside the checkout imports the packages and loads one plugin", async () => {
  using project = scratch({
    "deno.json": [{ links: [ROOT] }],
    "main.ts": `import { check } from "@vklint/cli";
      import { vulkan } from "@vklint/extensions/vulkan";
      console.log((await check(Deno.args[0], { plugins: [vulkan] })).findings[0].vuid);`,
  });
  assert.match(await succeed([Deno.execPath(), "run", "--allow-read", "main.ts", UPLOAD], project.path), FINDING);
});

// These download Deno from npm, so only CI runs them.
const fromNpm = { ignore: !Deno.env.get("VKLINT_REQUIRE_TOOLS") || lacks(findProgram("npm")) };

for (const route of ["tarball", "git URL"]) {
  Deno.test(`npm installs a working command from a ${route}`, fromNpm, async () => {
    using project = scratch({ "package.json": "{}" });
    if (route === "tarball") await succeed(["npm", "pack", "--pack-destination", project.path], ROOT);
    await succeed(
      ["npm", "install", route === "tarball" ? `./vklint-${VERSION}.tgz` : `git+file://${ROOT}`],
      project.path,
    );
    const { code, stdout } = await run(["npx", "--no", "vklint", "check", UPLOAD], { cwd: project.path });
    assert.equal(code, 1);
    assert.match(stdout, FINDING);
  });
}
