// Times vklint beside its peers. docs/performance.md has the method and the figures.
import { parseArgs } from "node:util";
import { lavapipe, ROOT, scratch } from "../_cli.ts";
import { type Contender, measure, table } from "./measure.ts";
import { scriptOf, WORKLOADS } from "./scaling.ts";

const USAGE = `Usage: deno task bench [--runs N] [--json-lines CAPTURE] [--start-up CAPTURE] [--scaling] [CAPTURE ...]
Needs Debian's gfxreconstruct, vulkan-validationlayers, mesa-vulkan-drivers and time.
`;

const { values, positionals } = parseArgs({
  args: Deno.args,
  allowPositionals: true,
  options: {
    "runs": { type: "string", default: "5" },
    "json-lines": { type: "string" },
    "start-up": { type: "string" },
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
      await measure([empty, vklint("vklint check", values["start-up"])], runs * 5),
    ),
  );
}

for (const [name, { calls, exitCode }] of Object.entries(values.scaling ? WORKLOADS : {})) {
  const contenders = [10_000, 100_000].map((count) => {
    const path = `${folder.path}/${count}.jsonl`;
    Deno.writeTextFileSync(path, scriptOf(calls(count)));
    return { ...vklint(`${count} ${name}`, "--max-repeats", "0", path), exitCode };
  });
  print(table(`Growth with ${name}`, await measure(contenders, runs)));
}
