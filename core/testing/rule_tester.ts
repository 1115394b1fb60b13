import { Checker } from "../engine/checker.ts";
import type { Finding } from "../engine/finding.ts";
import { verifyOnce } from "../engine/host.ts";
import type { Plugin } from "../engine/plugin.ts";
import { commandNamed } from "../registry/lookup.ts";
import { parseScriptCall, type ScriptCall } from "../script/script_call.ts";
import { deviceSetup, type TestDevice } from "./device_setup.ts";
import { type Calls, type Edit, flatten } from "./edits.ts";

/**
 * All findings of a case, then the edits that cause them. A finding is written as its VUID without `VUID-`, a space,
 * and its location if it has one. An empty list says that the edited sequence is still valid.
 */
export type Case = readonly [expected: string | readonly string[], ...edits: readonly Edit[]];

/** A valid sequence, and cases that each change one thing in it. */
export interface Suite {
  /** The plugins to load. */
  readonly plugins: readonly Plugin[];
  /** The device. The calls of {@link deviceSetup} come first. */
  readonly device?: TestDevice;
  /** The sequence, which must have no finding. */
  readonly valid: Calls;
  /** The cases. */
  readonly cases: readonly Case[];
}

/** A case whose findings are not the expected ones. */
export interface Mismatch {
  /** Its position in `cases`; -1 for the valid sequence. */
  readonly case: number;
  /** What it expects, sorted. */
  readonly expected: readonly string[];
  /** What was found, sorted. */
  readonly actual: readonly string[];
  /** The messages of what was found. */
  readonly messages: readonly string[];
}

const DEFAULT_DISPATCHERS: Record<string, string> = {
  VkInstance: "instance",
  VkPhysicalDevice: "gpu",
  VkDevice: "device",
  VkQueue: "queue",
  VkCommandBuffer: "cb",
};

/**
 * The findings of a sequence of script calls. A call that leaves out its first parameter is made on `instance`,
 * `gpu`, `device`, `queue` or `cb`.
 *
 * @throws {Error} If a rule or tracker crashes.
 */
export function findingsOf(plugins: readonly Plugin[], calls: Calls): Finding[] {
  const findings: Finding[] = [];
  const checker = new Checker({ plugins, onFinding: (finding) => findings.push(finding) });
  flatten(calls).forEach((call, index) => checker.call(parseScriptCall(withDispatcher(call), { index, line: null })));
  if (checker.crashes.length > 0) throw new Error(checker.crashes.join("\n"));
  return findings;
}

function withDispatcher(call: ScriptCall): ScriptCall {
  return Object.fromEntries(
    Object.entries(call).map(([key, args]) => {
      const first = commandNamed(key)?.members[0];
      const handle = first && DEFAULT_DISPATCHERS[first.type];
      return [key, handle ? { [first.name]: handle, ...args as object } : args];
    }),
  );
}

/**
 * Runs a suite, and returns the cases that fail. Compare the result with `[]` in any assertion library.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { mismatches, repeat } from "@vklint/core/testing";
 *
 * const suite = {
 *   plugins: [],
 *   valid: [{ vkDestroyFence: { fence: "fence" } }],
 *   cases: [["vkDestroyFence-fence-parameter fence", repeat("vkDestroyFence")]],
 * } as const;
 * assert.deepEqual(mismatches(suite), []);
 * ```
 */
export function mismatches({ plugins, device = {}, valid, cases }: Suite): Mismatch[] {
  verifyOnce(plugins);
  return [[[]] as Case, ...cases].flatMap(([wanted, ...edits], i): Mismatch[] => {
    const expected = [wanted].flat().sort();
    try {
      const setup = deviceSetup(edits.reduce((edited, edit) => edit.device?.(edited) ?? edited, device));
      const findings = findingsOf(
        plugins,
        edits.reduce((calls, edit) => edit.calls?.(calls) ?? calls, flatten([setup, valid])),
      );
      const actual = findings.map(({ vuid, location }) => `${vuid.replace(/^VUID-/, "")} ${location}`.trim()).sort();
      const messages = findings.map(({ command, message }) => `${command}: ${message}`);
      return actual.join("\n") === expected.join("\n") ? [] : [{ case: i - 1, expected, actual, messages }];
    } catch (error) {
      return [{ case: i - 1, expected, actual: [], messages: [String(error)] }];
    }
  });
}
