import { messageId } from "@vklint/core";
import { type CatalogEntry, describeRule, ruleCatalog } from "@vklint/core/catalog";
import { exists, readJson } from "../files.ts";
import { environment, print, printable, printWarning } from "../terminal.ts";
import { matchesEntry } from "./check/ignore.ts";
import { type Command, suggestion, UsageError } from "./command.ts";
import { EXAMPLES } from "./generated/examples.ts";
import { loadPlugins, PLUGIN_OPTIONS, pluginChoiceOf } from "./plugin_choice.ts";

const IN_SDK = "share/vulkan/registry/validusage.json";
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };

type ValidUsage = { validation?: Record<string, Record<string, { vuid: string; text: string }[]>> };

/** The spec's sentences by VUID. They are not ours to ship, so they come from the user's SDK. */
function specSentences(): Map<string, string> | null {
  const path = [environment("VULKAN_SDK") ?? [], "/usr/local", "/usr"].flat().map((root) => `${root}/${IN_SDK}`).find(
    exists,
  );
  if (!path) return null;
  try {
    const { validation = {} } = readJson(path, "spec") as ValidUsage;
    return new Map(
      Object.values(validation).flatMap((groups) => Object.values(groups).flat()).map(({ vuid, text }) => [vuid, text]),
    );
  } catch (error) {
    printWarning((error as Error).message);
    return null;
  }
}

function plainText(html: string): string {
  return html.replace(/<[^>]*>/g, "").replace(/\s+/g, " ").trim()
    .replace(
      /&(#?)(\w+);/g,
      (entity, isNumber, name) => isNumber ? String.fromCodePoint(Number(name) || 63) : ENTITIES[name] ?? entity,
    );
}

/** A finding of this rule from our own tests: the plainest description of what it catches. */
function exampleOf(vuid: string): string | undefined {
  return new RegExp(`^${RegExp.escape(vuid.replace(/^VUID-\w+-/, ""))}\t(.*)`, "m").exec(EXAMPLES)?.[1];
}

function explanation(
  { vuid, plugin, status, reason }: CatalogEntry,
  others: number,
  sentences: Map<string, string> | null,
): string {
  const { description, url } = describeRule(vuid);
  const sentence = sentences?.get(vuid);
  const statuses = {
    checked: `checked by ${plugin}`,
    undecidable: `undecidable: ${reason}`,
    todo: `not checked yet (${plugin})`,
  };
  const rows = {
    rule: description,
    catches: !description && status === "checked" && exampleOf(vuid),
    status: statuses[status],
    repeated: others > 0 && `under ${others} more commands and structs`,
    spec: !url.startsWith("https:")
      ? null
      : sentence
      ? plainText(sentence)
      : sentences
      ? "the installed SDK does not have this rule"
      : "set VULKAN_SDK to see the spec's own sentence here",
    "message id": `0x${messageId(vuid).toString(16)}`,
    link: url,
  };
  return [vuid, ...Object.entries(rows).flatMap(([name, text]) => text ? `  ${`${name}:`.padEnd(12)}${text}` : [])].map(
    printable,
  ).join("\n") + "\n";
}

const command: Command = {
  summary: "describe a rule, given by VUID, message id or last five digits",
  operands: "VUID",
  options: { plugin: PLUGIN_OPTIONS.plugin! },
  examples: ["vklint explain VUID-vkDestroyEvent-event-01145", "vklint explain 01145"],
  async run(line) {
    const [entry = ""] = line.exactly("a VUID");
    const catalog = ruleCatalog((await loadPlugins(pluginChoiceOf(line))).plugins);
    const matches = catalog.filter(({ vuid }) => matchesEntry(vuid, entry));
    const first = matches.find(({ plugin }) => plugin === "vulkan") ?? matches[0];
    if (!first) {
      throw new UsageError(
        `Unknown rule "${entry}"${/[a-z]{2}/i.test(entry) ? suggestion(entry, catalog.map(({ vuid }) => vuid)) : ""}`,
      );
    }
    print(explanation(first, matches.length - 1, specSentences()));
    return 0;
  },
};
export default command;
