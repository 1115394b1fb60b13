import assert from "node:assert/strict";
import { ruleCatalog } from "@vklint/core/catalog";
import { deviceSetup } from "@vklint/core/testing";
import { allPlugins } from "@vklint/extensions";
import { urlOf } from "../core/engine/finding.ts";
import { ROOT, scratch, vklint } from "./_cli.ts";

const read = (path) => Deno.readTextFileSync(ROOT + path);

/** The code blocks of a page that open with a comment naming their file. */
function listings(page) {
  return new Map(
    [...read(page).matchAll(/^```ts ignore\n\/\/ (\S+\.ts)\n([^]*?)^```$/gm)].map(([, path, code]) => [path, code]),
  );
}

Deno.test("the page on NVX rules has an anchor for each of them, and for nothing else", () => {
  const rules = ruleCatalog(allPlugins).filter(({ plugin }) => plugin === "VK_NVX_device_generated_commands");
  const anchors = [...read("docs/nvx.md").matchAll(/^### (VUID-\S+)$|<a id="([^"]+)">/gm)]
    .map(([, heading, id]) => `docs/nvx.md#${heading?.toLowerCase() ?? id}`);
  assert.ok(rules.length > 100);
  assert.deepEqual(anchors.sort(), rules.map(({ vuid }) => urlOf(vuid)).sort());
});

Deno.test("the page on plugins shows the source of its example as it is", () => {
  const folder = "extensions/ext_conditional_rendering/";
  const shown = [...listings("docs/plugins.md")].filter(([path]) => path.startsWith(folder));
  assert.deepEqual(shown.map(([path]) => path.slice(folder.length)), [
    "mod.ts",
    "predicates.ts",
    "scopes.ts",
    "scopes_test.ts",
  ]);
  for (const [path, code] of shown) assert.equal(code, read(path), `docs/plugins.md must show ${path} as it is`);
});

Deno.test("the user's plugin on that page loads with --plugin and reports", async () => {
  const create = (size) => ({ vkCreateBuffer: { device: "device", pCreateInfo: { size, usage: 1 }, pBuffer: size } });
  using folder = scratch({
    "house_rules.ts": listings("docs/plugins.md").get("house_rules.ts"),
    "game.jsonl": [...deviceSetup(), create(2 ** 28), create(2 ** 29)],
  });
  const { stdout, stderr } = await vklint(["check", "--format", "json", "--plugin", "house_rules.ts", "game.jsonl"], {
    cwd: folder.path,
  });
  assert.equal(stderr, "");
  assert.deepEqual(
    JSON.parse(stdout).files[0].findings.map(({ vuid, severity, message }) => [vuid, severity, message]),
    [[
      "VUID-VkBufferCreateInfo-size-budget",
      "warning",
      "pCreateInfo->size (536870912) is above our budget of 256 MiB",
    ]],
  );
});
