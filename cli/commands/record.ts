import { causeOf, checkWritable, exists } from "../files.ts";
import { environment, printStatus, printWarning } from "../terminal.ts";
import { CHECK_OPTIONS, prepareCheck } from "./check/mod.ts";
import { type Command, UsageError } from "./command.ts";

const LAYER = "VK_LAYER_LUNARG_gfxreconstruct";
const MANIFEST = "VkLayer_gfxreconstruct.json";
const INSTALL = "install the Vulkan SDK, or on Debian and Ubuntu the package gfxreconstruct";
const SEPARATOR = Deno.build.os === "windows" ? ";" : ":";

/** Looks where the Vulkan loader does. Windows keeps the list in its registry, so there only the run can tell. */
function isLayerInstalled(): boolean {
  if (Deno.build.os === "windows") return true;
  const list = (variable: string, usual = "") => (environment(variable) ?? usual).split(SEPARATOR).filter(Boolean);
  const home = environment("HOME");
  const standard = [
    ...list("XDG_CONFIG_HOME", `${home}/.config`),
    ...list("XDG_CONFIG_DIRS", "/etc/xdg"),
    "/usr/local/etc",
    "/etc",
    ...list("XDG_DATA_HOME", `${home}/.local/share`),
    ...list("XDG_DATA_DIRS", "/usr/local/share:/usr/share"),
  ].map((root) => `${root}/vulkan/explicit_layer.d`);
  const places = environment("VK_LAYER_PATH") ? list("VK_LAYER_PATH") : [...list("VK_ADD_LAYER_PATH"), ...standard];
  return places.some((place) => exists(place.endsWith(MANIFEST) ? place : `${place}/${MANIFEST}`));
}

async function runUnderLayer(
  [program, ...args]: readonly string[],
  folder: string,
  keepStdoutClean: boolean,
): Promise<Deno.CommandStatus> {
  const env = {
    VK_INSTANCE_LAYERS: [LAYER, environment("VK_INSTANCE_LAYERS") ?? []].flat().join(SEPARATOR),
    GFXRECON_CAPTURE_FILE: `${folder}/capture.gfxr`,
    // A program that creates one instance after another gets a file for each.
    GFXRECON_CAPTURE_FILE_TIMESTAMP: "true",
    // The calls just before a crash are the ones that matter.
    GFXRECON_CAPTURE_FILE_FLUSH: "true",
    GFXRECON_LOG_LEVEL: environment("GFXRECON_LOG_LEVEL") ?? "error",
  };
  // Ctrl-C is how many programs are ended, and the capture should still be checked.
  const survive = () => {};
  Deno.addSignalListener("SIGINT", survive);
  try {
    const child = new Deno.Command(program!, {
      args,
      env,
      stdin: "inherit",
      stdout: keepStdoutClean ? "piped" : "inherit",
    }).spawn();
    if (keepStdoutClean) await child.stdout.pipeTo(Deno.stderr.writable, { preventClose: true });
    return await child.status;
  } catch (cause) {
    throw new Error(
      `Cannot run "${program}": ${cause instanceof Deno.errors.NotFound ? "there is no such program" : causeOf(cause)}`,
      { cause },
    );
  } finally {
    Deno.removeSignalListener("SIGINT", survive);
  }
}

function saved(captures: readonly string[], target: string): string[] {
  return captures.map((capture, i) => {
    const path = i === 0 ? target : target.replace(/(\.gfxr)?$/, `.${i + 1}$1`);
    try {
      Deno.copyFileSync(capture, path);
      return path;
    } catch (cause) {
      printWarning(`Cannot save the capture as "${path}": ${causeOf(cause)}`);
      return capture;
    }
  });
}

const command: Command = {
  summary: "run a program under the GFXReconstruct layer, and check its capture",
  operands: "-- COMMAND [ARGUMENT ...]",
  options: { save: { value: "FILE", help: "keep the capture as this file" }, ...CHECK_OPTIONS },
  examples: ["vklint record -- vkcube --c 100", "vklint record --save run.gfxr -- ./game --level 3"],
  async run(line) {
    if (line.operands.length === 0) throw new UsageError('Cannot record: give the program to run after "--"');
    const check = await prepareCheck(line);
    if (!isLayerInstalled()) throw new Error(`Cannot record: the GFXReconstruct layer is missing, so ${INSTALL}`);
    const target = line.text("save");
    if (target !== undefined) checkWritable(target, "capture");
    const folder = Deno.makeTempDirSync({ prefix: "vklint-" });
    try {
      const status = await runUnderLayer(line.operands, folder, (line.text("format") ?? "text") !== "text");
      if (!status.success) printWarning(`The program ended with ${status.signal ?? `exit code ${status.code}`}`);
      const captures = [...Deno.readDirSync(folder)].map(({ name }) => `${folder}/${name}`).filter((path) =>
        path.endsWith(".gfxr")
      ).sort();
      if (captures.length === 0) {
        throw new Error(`Cannot check: nothing was recorded. If the program does use Vulkan, ${INSTALL}`);
      }
      const exitCode = await check(target === undefined ? captures : saved(captures, target));
      if (exitCode === 1 && target === undefined) {
        printStatus("Add --save FILE to keep the capture for show and history\n");
      }
      return exitCode;
    } finally {
      Deno.removeSync(folder, { recursive: true });
    }
  },
};
export default command;
