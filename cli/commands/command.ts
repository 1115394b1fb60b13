import { parseArgs } from "node:util";
import { nearestSpelling } from "@vklint/core";

/** An option of a command. It takes a value if `value` names one. */
export interface Option {
  readonly help: string;
  readonly value?: string;
  readonly short?: string;
}

export interface Command {
  readonly summary: string;
  /** The arguments after the options, as the help shows them. */
  readonly operands: string;
  readonly options: Readonly<Record<string, Option>>;
  readonly examples: readonly string[];
  /** Returns the exit code. */
  run(line: CommandLine): number | Promise<number>;
}

export class UsageError extends Error {}

/** Names a candidate only if it is a slip or a shortening away, as a far-fetched one would mislead. */
export function suggestion(name: string, candidates: Iterable<string>): string {
  const all = [...candidates];
  const stem = name.replace(/^-+/, "").toLowerCase();
  const nearest = nearestSpelling(name, all, { mostEdits: Math.ceil(stem.length / 3) }) ??
    nearestSpelling(name, all.filter((each) => stem.length > 2 && each.toLowerCase().includes(stem))) ??
    all.find((each) => each.length > 2 && name.startsWith(each));
  return nearest ? `: did you mean "${nearest}"?` : "";
}

export class CommandLine {
  readonly operands: readonly string[];
  readonly #values: ReadonlyMap<string, string[]>;

  constructor(operands: readonly string[], values: ReadonlyMap<string, string[]>) {
    this.operands = operands;
    this.#values = values;
  }

  flag(name: string): boolean {
    return this.#values.has(name);
  }

  /** The last value given. */
  text(name: string): string | undefined {
    return this.#values.get(name)?.at(-1);
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  /** All values given, each split at commas. */
  list(name: string): string[] {
    return this.all(name).flatMap((value) => value.split(",")).map((item) => item.trim()).filter(Boolean);
  }

  count(name: string): number | undefined {
    const text = this.text(name);
    if (text !== undefined && !/^\d+$/.test(text)) {
      throw new UsageError(`Cannot use --${name} "${text}": it takes a whole number`);
    }
    return text === undefined ? undefined : Number(text);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name) as Choice | undefined;
    if (text === undefined || choices.includes(text)) return text;
    const hint = suggestion(text, choices);
    throw new UsageError(
      `Unknown --${name} "${text}"${hint ? `${hint} The` : ": the"} choices are ${choices.join(", ")}`,
    );
  }

  /** The operands, if there are exactly as many as `names`. */
  exactly(...names: string[]): string[] {
    if (this.operands.length === names.length) return [...this.operands];
    throw new UsageError(
      names.length ? `Cannot run: give ${names.join(" and ")}` : `Cannot run: "${this.operands[0]}" is not expected`,
    );
  }
}

function optionsOf(command: Command): Record<string, Option> {
  return { ...command.options, help: { help: "show this help", short: "h" } };
}

export function parseCommandLine(command: Command, args: string[]): CommandLine {
  const options = optionsOf(command);
  const config = Object.entries(options).map(([name, { value, short }]) =>
    [name, { type: value ? "string" : "boolean", ...short && { short } }] as const
  );
  const { tokens, positionals } = parseArgs({ args, options: Object.fromEntries(config), strict: false, tokens: true });
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) {
      const written = args[token.index]!.split("=")[0]!;
      const hint = command.operands.startsWith("--") && positionals.some((word) => args.indexOf(word) < token.index)
        ? ': put "--" before the program'
        : suggestion(written, Object.keys(options).map((known) => `--${known}`)) || ": --help lists the options";
      throw new UsageError(`Unknown option "${written}"${hint}`);
    }
    const wanted = options[name]!.value;
    if (
      wanted &&
      (value === undefined || value === "" && wanted.startsWith("FILE") || !inlineValue && value.startsWith("--"))
    ) {
      throw new UsageError(`Cannot use ${rawName}: it needs ${wanted}`);
    }
    if (!wanted && value !== undefined) throw new UsageError(`Cannot use ${rawName}: it takes no value`);
    values.set(name, [...values.get(name) ?? [], value ?? ""]);
  }
  return new CommandLine(positionals, values);
}

export function helpFor(name: string, command: Command): string {
  const rows = Object.entries(optionsOf(command))
    .map(([option, { help, value, short }]) =>
      [`${short ? `-${short}, ` : ""}--${option}${value ? ` ${value}` : ""}`, help] as const
    );
  const width = Math.max(...rows.map(([usage]) => usage.length)) + 2;
  return [
    `vklint ${name}: ${command.summary}`,
    `Usage: vklint ${name} [options] ${command.operands}`.trimEnd(),
    ["Options:", ...rows.map(([usage, help]) => `  ${usage.padEnd(width)}${help}`)].join("\n"),
    ["Examples:", ...command.examples.map((example) => `  ${example}`)].join("\n"),
  ].join("\n\n") + "\n";
}
