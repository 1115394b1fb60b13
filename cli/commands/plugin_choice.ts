import { type Plugin, verifyPlugins } from "@vklint/core";
import { allNames } from "@vklint/core/registry";
import { allPlugins } from "@vklint/extensions";
import { causeOf } from "../files.ts";
import { type CommandLine, type Option, suggestion, UsageError } from "./command.ts";

export const PLUGIN_OPTIONS: Record<string, Option> = {
  only: { value: "A,B", help: "judge only these plugins: vulkan, or names of extensions" },
  without: { value: "A,B", help: "do not judge these plugins" },
  plugin: { value: "FILE", help: "load the default export of this module as a plugin; may be repeated" },
};

/** Plain data, so that it can go to a worker. */
export interface PluginChoice {
  readonly only: readonly string[];
  readonly without: readonly string[];
  readonly files: readonly string[];
}

export function pluginChoiceOf(line: CommandLine): PluginChoice {
  return { only: line.list("only"), without: line.list("without"), files: line.all("plugin") };
}

export async function loadPlugins(
  choice: PluginChoice,
): Promise<{ plugins: Plugin[]; judges: (name: string) => boolean }> {
  const own = (await Promise.all(choice.files.map(importPlugins))).flat();
  const plugins = [...allPlugins, ...own];
  if (own.length > 0) verifyPlugins(plugins);
  const [only, without] = [choice.only, choice.without].map((names) =>
    new Set(names.map((name) => pluginName(name, plugins)))
  );
  return { plugins, judges: (name) => (only!.size === 0 || only!.has(name)) && !without!.has(name) };
}

/** Takes `VK_KHR_swapchain` as well as the name of its export path, `khr_swapchain`. */
function pluginName(written: string, plugins: readonly Plugin[]): string {
  const known = [...plugins.map(({ name }) => name), ...allNames("extensions")];
  const name = known.find((name) =>
    [written, `vk_${written}`].some((form) => form.toLowerCase() === name.toLowerCase())
  );
  if (!name) {
    throw new UsageError(`Unknown plugin "${written}"${suggestion(written, known) || ': "vklint rules" lists them'}`);
  }
  return name;
}

async function importPlugins(path: string): Promise<Plugin[]> {
  const { pathToFileURL } = process.getBuiltinModule("node:url");
  let module: Record<string, unknown>;
  try {
    module = await import(pathToFileURL(Deno.realPathSync(path)).href);
  } catch (cause) {
    throw new TypeError(`Cannot load the plugin "${path}": ${causeOf(cause).split("\n")[0]}`, { cause });
  }
  const exported = "default" in module ? [module.default].flat() : Object.values(module);
  const plugins = exported.filter((value): value is Plugin =>
    typeof value === "object" && typeof (value as Plugin)?.name === "string"
  );
  if (plugins.length === 0) {
    throw new TypeError(`Cannot load the plugin "${path}": it exports no object with a name and parts`);
  }
  return plugins;
}
