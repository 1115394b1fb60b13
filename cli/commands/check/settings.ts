import { type DeviceDescription, parseProfile } from "@vklint/core";
import { causeOf, exists, readText } from "../../files.ts";
import { counted, environment, printWarning } from "../../terminal.ts";
import { type CommandLine, type Option, suggestion, UsageError } from "../command.ts";
import { loadPlugins, PLUGIN_OPTIONS, pluginChoiceOf } from "../plugin_choice.ts";
import { readBaseline } from "./baseline.ts";
import { matchesEntry } from "./ignore.ts";
import type { JobSettings } from "./job.ts";
import { findLayerSettings, type LayerSettings, readLayerSettings } from "./layer_settings.ts";

export const DEFAULT_BASELINE = "vklint-baseline.json";

/** The options that say what counts as a finding. */
export const JUDGING_OPTIONS: Record<string, Option> = {
  "max-repeats": { value: "N", help: "findings listed per VUID and file: 10 by default, 0 for all" },
  "skip-invalid": { help: "a call that breaks a rule has no effect" },
  "fail-fast": { help: "stop checking a file at its first error" },
  ...PLUGIN_OPTIONS,
  profile: {
    value: "FILE[#NAME]",
    help: "judge as on the device of this Vulkan profile; repeat for files that it builds on",
  },
  ignore: { value: "A,B", help: "mute rules, each by VUID, message id or last five digits" },
  settings: { value: "FILE", help: "read this vk_layer_settings.txt, not the one that the layer would find" },
  "no-settings": { help: "read no layer settings" },
  baseline: { value: "FILE", help: "leave out the known faults listed in this file" },
  "update-baseline": { help: `list the faults found as known, in --baseline or ${DEFAULT_BASELINE}` },
};

export async function settingsOf(line: CommandLine): Promise<JobSettings> {
  const layer = layerSettingsOf(line);
  const settings: JobSettings = {
    plugins: pluginChoiceOf(line),
    device: profileOf(line),
    maxRepeats: line.count("max-repeats") ?? layer.maxRepeats ?? 10,
    skipInvalid: line.flag("skip-invalid"),
    failFast: line.flag("fail-fast"),
    ignore: [...line.list("ignore"), ...layer.ignore],
    severities: layer.severities ?? ["error", "warning"],
    baseline: baselineOf(line),
  };
  if (settings.ignore.length > 0) await warnOfIdleEntries(settings);
  return settings;
}

function profileOf(line: CommandLine): DeviceDescription | undefined {
  const given = line.all("profile").map((text) => exists(text) ? [text] : text.split(/#(?=[^#]*$)/));
  if (given.length === 0) return undefined;
  const texts = given.map(([path]) => readText(path!, "profile"));
  try {
    const device = parseProfile(texts, given.find(([, name]) => name)?.[1]);
    const { length } = device.ignored ?? [];
    if (length > 0) {
      printWarning(
        `The profile has ${counted(length, "name")} that vklint does not know, such as "${device.ignored![0]}"`,
      );
    }
    return device;
  } catch (cause) {
    throw new TypeError(`${given.map(([path]) => path).join(", ")}: ${causeOf(cause)}`, { cause });
  }
}

function layerSettingsOf(line: CommandLine): LayerSettings {
  if (line.flag("no-settings")) return { ignore: [] };
  const path = line.text("settings") ?? findLayerSettings();
  const settings = path === undefined ? { ignore: [] } : readLayerSettings(path, line.flag("settings"));
  const filter = environment("VK_LAYER_MESSAGE_ID_FILTER")?.split(/[,;:\s]+/).filter(Boolean);
  return { ...settings, ignore: filter ?? settings.ignore };
}

function baselineOf(line: CommandLine): JobSettings["baseline"] {
  const updates = line.flag("update-baseline");
  const path = line.text("baseline") ?? (updates ? DEFAULT_BASELINE : undefined);
  if (path === undefined) return null;
  if (!updates && !exists(path)) {
    throw new UsageError(`Cannot read the baseline "${path}": there is none, so write it with --update-baseline`);
  }
  // Reading it before an update keeps a mistyped path from replacing some other file.
  const keys = exists(path) && (!updates || Deno.statSync(path).size > 0) ? readBaseline(path) : [];
  return updates ? "all" : keys;
}

async function warnOfIdleEntries({ ignore, plugins }: JobSettings): Promise<void> {
  const { ruleCatalog } = await import("@vklint/core/catalog");
  const vuids = ruleCatalog((await loadPlugins(plugins)).plugins).map(({ vuid }) => vuid);
  for (const entry of ignore.filter((entry) => !vuids.some((vuid) => matchesEntry(vuid, entry)))) {
    const family = vuids.filter((vuid) => vuid.split("-")[1] === entry.split("-")[1] || vuid.endsWith(entry.slice(-6)));
    printWarning(`The ignored "${entry}" matches no VUID${entry.startsWith("VUID-") ? suggestion(entry, family) : ""}`);
  }
}
