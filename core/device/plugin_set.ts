import { partsOf, verifyOnce, withRequirements } from "../engine/host.ts";
import type { Plugin } from "../engine/plugin.ts";
import type { Behavior, Simulation } from "../engine/simulation.ts";
import type { ExtensionName } from "../registry/generated/name_types.ts";
import { allNames, commandNamed, extensionNamed, pluginOf } from "../registry/lookup.ts";
import { misspelled } from "../script/spelling.ts";

/** The plugin of an extension that has no hand-written one: its commands, with their implicit and lifetime rules. */
export function registryPlugin<Name extends ExtensionName>(name: Name): Plugin<Name, never> {
  if (!extensionNamed(name)) throw misspelled("extension", name, allNames("extensions"));
  return { name };
}

export interface PluginSet {
  /** With their requirements, and with the trackers of their simulations. */
  readonly plugins: readonly Plugin[];
  readonly commands: ReadonlySet<string>;
  readonly behaviors: readonly Behavior[];
}

function commandsOf({ name, commands }: Plugin): readonly string[] {
  if (commands) return commands;
  if (name !== "vulkan") return extensionNamed(name)?.commands ?? [];
  return allNames("commands").filter((command) => pluginOf(commandNamed(command)!) === name);
}

export function loadPluginSet(given: readonly Plugin[]): PluginSet {
  const plugins = withRequirements(given);
  verifyOnce(plugins);
  const providers = new Map<string, Plugin>();
  for (const plugin of plugins) {
    for (const command of commandsOf(plugin)) {
      const other = providers.get(command);
      if (!commandNamed(command)) {
        throw misspelled(`command of the plugin "${plugin.name}"`, command, allNames("commands"));
      }
      // The registry itself lists a few commands under two extensions.
      if (other && (other.commands || plugin.commands)) {
        throw new TypeError(`Cannot load "${plugin.name}": "${other.name}" already provides ${command}`);
      }
      providers.set(command, plugin);
    }
  }
  if (!providers.has("vkCreateInstance")) {
    throw new TypeError('Cannot make a model device: the plugin "vulkan" is missing');
  }
  const simulations = plugins.flatMap(partsOf).filter((part): part is Simulation => part.kind === "simulation");
  return {
    plugins: [...plugins, { name: "the model device", parts: simulations.map(({ parts }) => parts) }],
    commands: new Set(providers.keys()),
    behaviors: simulations.map(({ behavior }) => behavior),
  };
}
