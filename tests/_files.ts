const ROOT = new URL("../", import.meta.url);

/** The TypeScript files of the workspace, with paths from its root. */
export function sourceFiles(folders = ["core/", "extensions/", "cli/", "tests/"]): { path: string; text: string }[] {
  return folders.flatMap((folder) =>
    [...Deno.readDirSync(new URL(folder, ROOT))].flatMap(({ name, isDirectory }) => {
      const path = folder + name;
      if (isDirectory) return sourceFiles([`${path}/`]);
      return name.endsWith(".ts") ? { path, text: Deno.readTextFileSync(new URL(path, ROOT)) } : [];
    })
  );
}
