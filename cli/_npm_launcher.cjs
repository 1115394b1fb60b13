#!/usr/bin/env node
// Runs the CLI under the Deno that npm installed beside this package.
const { spawnSync } = require("node:child_process");
const { join } = require("node:path");
const process = require("node:process");

function denoCommand() {
  try {
    return [process.execPath, require.resolve("deno/bin.cjs")];
  } catch {
    // Some package managers leave peer dependencies to the user.
    return ["deno"];
  }
}

const [program, ...prefix] = denoCommand();
const flags = ["--quiet", "--no-lock", "--allow-read", "--allow-write", "--allow-env", "--allow-run"];
const config = join(__dirname, "..", "deno.json");
const args = [...prefix, "run", ...flags, "--config", config, join(__dirname, "main.ts"), ...process.argv.slice(2)];
// The CLI answers Ctrl-C itself, with the findings so far.
process.on("SIGINT", () => {});
const { status, signal, error } = spawnSync(program, args, { stdio: "inherit" });
if (error) process.stderr.write(`error: Cannot start Deno: ${error.message}; install it with "npm install deno"\n`);
process.exitCode = status ?? (signal === "SIGINT" ? 130 : 2);
