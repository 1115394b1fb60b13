// Reads the settings that a project already keeps for the Khronos validation layer.
import type { Severity } from "@vklint/core";
import { exists, readText } from "../../files.ts";
import { environment, printWarning } from "../../terminal.ts";

const FILE_NAME = "vk_layer_settings.txt";
const PREFIX = "khronos_validation.";

export interface LayerSettings {
  readonly ignore: readonly string[];
  readonly maxRepeats?: number;
  readonly severities?: readonly Severity[];
}

/** The file that the layer would use: the one that the environment names, or one in the current folder. */
export function findLayerSettings(): string | undefined {
  const named = environment("VK_LAYER_SETTINGS_PATH");
  const candidates = named ? [`${named}/${FILE_NAME}`, named] : [FILE_NAME];
  return candidates.find((path) => exists(path) && Deno.statSync(path).isFile);
}

export function readLayerSettings(path: string, isNamed: boolean): LayerSettings {
  const values = new Map<string, { text: string; line: number }>();
  readText(path, "settings").split(/\r\n?|\n/).forEach((line, i) => {
    const [, key, text] = /^\s*([\w.]+)\s*=([^#]*)/.exec(line) ?? [];
    if (key?.startsWith(PREFIX)) {
      values.set(key.slice(PREFIX.length), { text: text!.trim().replace(/^"(.*)"$/, "$1"), line: i + 1 });
    }
  });
  if (values.size === 0 && isNamed) printWarning(`The settings "${path}" have no line that starts with "${PREFIX}"`);
  const list = (key: string) => values.get(key)?.text.split(/[,\s]+/).filter(Boolean);
  const limit = values.get("duplicate_message_limit");
  if (limit?.text && !/^\d+$/.test(limit.text)) {
    throw new SyntaxError(
      `Cannot read the settings "${path}": on line ${limit.line}, "${limit.text}" is not a whole number`,
    );
  }
  const isUnlimited = /^(false|0|off)$/i.test(values.get("enable_message_limit")?.text ?? "");
  const flags = list("report_flags");
  return {
    ignore: list("message_id_filter") ?? [],
    ...(isUnlimited || limit?.text) && { maxRepeats: isUnlimited ? 0 : Number(limit!.text) },
    ...flags?.length &&
      {
        severities: (["error", "warning"] as const).filter((severity) =>
          flags.some((flag) => severity.startsWith(flag))
        ),
      },
  };
}
