// Times vklint beside its peers. docs/performance.md has the method and the figures.
import { parseArgs } from "node:util";
import { lavapipe, ROOT, run, scratch } from "../_cli.ts";
import { type Contender, measure, median, table } from "./measure.ts";
import { scriptOf, WORKLOADS } from "./scaling.ts";

const USAGE = `Usage: deno task bench [--runs N] [--json-lines CAPTURE] [--start-up CAPTURE] [--lz4 CAPTURE] [--scaling]
                       [CAPTURE ...]
Needs Debian's gfxreconstruct, vulkan-validationlayers, mesa-vulkan-drivers and time.
`;

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    "runs": { type: "string", default: "5" },
    "json-lines": { type: "string" },
    "start-up": { type: "string" },
    "lz4": { type: "string" },
    "scaling": { type: "boolean" },
  },
});
const runs = Number(values.runs);
const print = (text: string) => Deno.stdout.writeSync(new TextEncoder().encode(text));
const vklint = (name: string, ...args: string[]): Contender => (
  { name, command: [Deno.execPath(), "run", "--allow-read", `${ROOT}cli/main.ts`, "check", ...args] }
);

if (Deno.args.length === 0) print(USAGE);
using folder = scratch({ "empty.ts": "" });

/** What Deno takes to load a program of vklint's shape, before any of its code exists. */
async function asManyEmptyModules(): Promise<Contender> {
  const { stdout } = await run([Deno.execPath(), "info", "--json", `${ROOT}cli/main.ts`]);
  const names = Array.from(JSON.parse(stdout).modules, (_, i) => `./module${i}.ts`);
  for (const name of names) Deno.writeTextFileSync(`${folder.path}/${name}`, "");
  Deno.writeTextFileSync(`${folder.path}/modules.ts`, names.map((name) => `import "${name}";\n`).join(""));
  return { name: `${names.length} empty modules`, command: [Deno.execPath(), "run", `${folder.path}/modules.ts`] };
}

for (const capture of positionals) {
  const env = { ...lavapipe(), VK_INSTANCE_LAYERS: "VK_LAYER_KHRONOS_validation", XDG_RUNTIME_DIR: folder.path };
  const contenders = [
    vklint("vklint check", capture),
    { name: "gfxrecon-replay with the validation layer", command: ["gfxrecon-replay", capture], env },
    { name: "gfxrecon-info", command: ["gfxrecon-info", capture] },
  ];
  print(table(capture, await measure(contenders, runs)));
}

if (values["json-lines"]) {
  const converted = `${folder.path}/converted.jsonl`;
  const convert = {
    name: "gfxrecon-convert",
    command: ["gfxrecon-convert", "--output", converted, values["json-lines"]],
  };
  print(
    table(`${values["json-lines"]} as JSON Lines`, await measure([convert, vklint("vklint check", converted)], runs)),
  );
}

if (values["start-up"]) {
  const empty = { name: "an empty Deno program", command: [Deno.execPath(), "run", `${folder.path}/empty.ts`] };
  print(
    table(
      `Start-up, on ${values["start-up"]}`,
      await measure([empty, await asManyEmptyModules(), vklint("vklint check", values["start-up"])], runs * 5),
    ),
  );
}

if (values.lz4) {
  const { timeLz4 } = await import("./lz4.ts");
  const rows = timeLz4(values.lz4, runs).map(([name, times]) => ({ name, seconds: median(times) }));
  print(table(`LZ4 of the calls in ${values.lz4}`, rows));
}

for (const [name, { calls, exitCode }] of Object.entries(values.scaling ? WORKLOADS : {})) {
  const contenders = [10_000, 100_000].map((count) => {
    const path = `${folder.path}/${count}.jsonl`;
    Deno.writeTextFileSync(path, scriptOf(calls(count)));
    return { ...vklint(`${count} ${name}`, "--max-repeats", "0", path), exitCode };
  });
  print(table(`Growth with ${name}`, await measure(contenders, runs)));
}
