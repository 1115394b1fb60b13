import { type CatalogEntry, ruleCatalog } from "@vklint/core/catalog";
import { print, printable, toJson } from "../terminal.ts";
import type { Command } from "./command.ts";
import { loadPlugins, PLUGIN_OPTIONS, pluginChoiceOf } from "./plugin_choice.ts";

const STATUSES = ["checked", "undecidable", "todo"] as const;
const DERIVED_ONLY = "other extensions";

/** A header, a row for each plugin that is in `named`, one for all the others, and the total. */
export function coverageRows(entries: readonly CatalogEntry[], named: readonly string[]): string[][] {
  const groups = Map.groupBy(entries, ({ plugin }) => named.includes(plugin) ? plugin : DERIVED_ONLY);
  const row = (name: string, group: readonly CatalogEntry[]) => {
    const numbered = group.filter(({ vuid }) => /\d{5}$/.test(vuid));
    const counts = STATUSES.map((status) => numbered.filter((entry) => entry.status === status).length);
    const implicit = group.filter(({ status }) => status === "checked").length - counts[0]!;
    const share = numbered.length ? `${Math.floor(100 * counts[0]! / numbered.length)}%` : "-";
    return [name, ...counts.map(String), share, String(implicit)];
  };
  return [
    ["plugin", ...STATUSES, "share", "implicit checked"],
    ...[...named, DERIVED_ONLY].flatMap((name) => groups.has(name) ? [row(name, groups.get(name)!)] : []),
    row("total", entries),
  ];
}

function aligned(rows: readonly string[][]): string {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows.map((row) =>
    row.map((cell, i) => i === 0 ? cell.padEnd(widths[i]!) : cell.padStart(widths[i]!)).join("  ") + "\n"
  ).join("");
}

const command: Command = {
  summary: "show which rules of the spec are checked",
  operands: "",
  options: {
    format: { value: "NAME", help: "text, a table of the numbered rules by plugin; or json, every VUID" },
    status: { value: "NAME", help: `list the rules that are ${STATUSES.join(", ")}` },
    ...PLUGIN_OPTIONS,
  },
  examples: ["vklint rules", "vklint rules --only VK_KHR_swapchain --status todo", "vklint rules --format json"],
  async run(line) {
    line.exactly();
    const [format, status] = [line.choice("format", ["text", "json"]), line.choice("status", STATUSES)];
    const choice = pluginChoiceOf(line);
    const { plugins, judges } = await loadPlugins(choice);
    const entries = ruleCatalog(plugins).filter((entry) =>
      judges(entry.plugin) && entry.status === (status ?? entry.status)
    );
    const named = choice.only.length
      ? [...new Set(entries.map(({ plugin }) => plugin))]
      : plugins.map(({ name }) => name);
    if (format === "json") print(`${toJson(entries)}\n`);
    else if (status) {
      print(entries.map(({ vuid, reason }) => `${printable(reason ? `${vuid}: ${reason}` : vuid)}\n`).join(""));
    } else print(aligned(coverageRows(entries, named)));
    return 0;
  },
};
export default command;
