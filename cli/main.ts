/**
 * The `vklint` command.
 *
 * @module
 */
import { type Command, helpFor, parseCommandLine, suggestion, UsageError } from "./commands/command.ts";
import { print, printError } from "./terminal.ts";
import { VERSION } from "./version.ts";

const COMMANDS: Record<string, () => Promise<{ default: Command }>> = {
  check: () => import("./commands/check/mod.ts"),
  record: () => import("./commands/record.ts"),
  explain: () => import("./commands/explain.ts"),
  history: () => import("./commands/history.ts"),
  show: () => import("./commands/show.ts"),
  rules: () => import("./commands/rules.ts"),
};

async function overview(): Promise<string> {
  const lines = await Promise.all(
    Object.entries(COMMANDS).map(async ([name, load]) => `  ${name.padEnd(9)}${(await load()).default.summary}`),
  );
  return `vklint ${VERSION}: finds the Vulkan rules that a program broke, from a capture or log, with no GPU

Usage: vklint COMMAND [options]

Commands:
${lines.join("\n")}

Example:
  vklint check crash.gfxr

Run "vklint COMMAND --help" for the options of a command.
`;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === "help" && args[0]) return main([args[0], "--help"]);
  if (name === undefined || ["help", "--help", "-h", "--version", "-V"].includes(name)) {
    print(/^-+v/i.test(name ?? "") ? `vklint ${VERSION}\n` : await overview());
    return name === undefined ? 2 : 0;
  }
  if (!Object.hasOwn(COMMANDS, name)) {
    const hint = /[./\\]/.test(name)
      ? `: did you mean "vklint check ${name}"?`
      : suggestion(name, [...Object.keys(COMMANDS), "--help", "--version"]) ||
        `: the commands are ${Object.keys(COMMANDS).join(", ")}`;
    throw new UsageError(`Unknown command "${name}"${hint}`);
  }
  const command = (await COMMANDS[name]!()).default;
  const line = parseCommandLine(command, args);
  if (!line.flag("help")) return await command.run(line);
  print(helpFor(name, command));
  return 0;
}

if (import.meta.main) {
  try {
    Deno.exitCode = await main(Deno.args);
  } catch (error) {
    printError(error instanceof Error ? error.message : String(error));
    Deno.exitCode = 2;
  }
}
