import assert from "node:assert/strict";
import { sourceFiles } from "./_files.ts";

const shipped = (folder) => sourceFiles([folder]).filter(({ path }) => !/_test\.ts$|\/_/.test(path));
const code = (text) => text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");
const importsOf = ({ path, text }) =>
  [...code(text).matchAll(/(?:\bfrom |\bimport\()"([^"]+)"/g)]
    .map(([, name]) => name.startsWith(".") ? new URL(name, `file:///${path}`).pathname.slice(1) : name);
const strayImports = (folder, allowed) =>
  shipped(folder).flatMap((file) =>
    importsOf(file).filter((name) => !allowed.test(name)).map((name) => `${file.path}: ${name}`)
  );

Deno.test("core imports nothing else, and does no I/O", () => {
  assert.deepEqual(strayImports("core/", /^core\//), []);
  assert.deepEqual(
    shipped("core/").filter(({ text }) => /\b(Deno|process|console)\.\w/.test(code(text))).map(({ path }) => path),
    [],
  );
});

Deno.test("extensions and the CLI use only the public paths of the other packages", () => {
  assert.deepEqual(strayImports("extensions/", /^(extensions\/|@vklint\/core)/), []);
  assert.deepEqual(strayImports("cli/", /^(cli\/|@vklint\/|node:)/), []);
});

Deno.test("a plugin imports only from plugins that it requires", async () => {
  const folderOf = (plugin) => plugin.name.replace(/^VK_/, "").toLowerCase();
  const reachable = (plugin) => [folderOf(plugin), ...(plugin.requires ?? []).flatMap(reachable)];
  const { allPlugins } = await import("@vklint/extensions");
  const stray = allPlugins.flatMap((plugin) =>
    strayImports(`extensions/${folderOf(plugin)}/`, new RegExp(`^(@|extensions/(${reachable(plugin).join("|")})/)`))
  );
  assert.deepEqual(stray, []);
});

Deno.test("every file of a plugin is loaded by some other", () => {
  const files = shipped("extensions/");
  const imported = new Set(files.flatMap(importsOf));
  assert.deepEqual(
    files.map(({ path }) => path).filter((path) => path !== "extensions/mod.ts" && !imported.has(path)),
    [],
  );
});
