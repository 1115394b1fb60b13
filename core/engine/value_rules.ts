// The implicit rules of enums and flags: a value must exist, and what brings it must be enabled.
import type { Capabilities } from "../model/capabilities.ts";
import { flagNames } from "../registry/enums.ts";
import type { EnumName } from "../registry/generated/name_types.ts";
import type { Step } from "./plan.ts";

interface HasCapabilities {
  readonly capabilities: Capabilities;
  readonly command: string;
}

/** Queries of a physical device that supports maintenance5 take any value, and no recording shows that support. */
function takesAnyValue({ capabilities, command }: HasCapabilities): boolean {
  return capabilities.beyondRegistry || command.startsWith("vkGetPhysicalDevice");
}

export function enumProblem(step: Step, value: number | bigint, scope: HasCapabilities): string | null {
  const enumerant = step.enumerants!.get(value);
  if (enumerant?.providers.length === 0) return null;
  if (enumerant) return scope.capabilities.mayHaveAny(enumerant.providers) ? null : needs(enumerant.providers);
  if (value === 0 && step.member.optional || takesAnyValue(scope)) return null;
  return `is not a ${step.member.type}`;
}

export function flagsProblem(
  step: Step,
  value: number | bigint,
  scope: HasCapabilities,
): { rule: string; problem: string } | null {
  const { member, enumerants } = step;
  if (!value) return member.mustNotBeZero ? { rule: "requiredbitmask", problem: "must not be 0" } : null;
  if (typeof value === "number" && (value & ~step.coreBits) === 0) return null;
  if (takesAnyValue(scope)) return null;
  if (member.mustBeZero) return { rule: "zerobitmask", problem: "is reserved and must be 0" };
  const unusable = BigInt(value) & ~usableBits(step, scope.capabilities);
  if (unusable === 0n || !member.hasParameterRule) return null;
  const lowest = unusable & -unusable;
  const flag = enumerants!.get(typeof value === "number" ? Number(lowest) : lowest);
  const why = flag ? needs(flag.providers) : `is not a ${member.type}`;
  return { rule: "parameter", problem: `has ${flagNames(member.type as EnumName, lowest)}, which ${why}` };
}

function usableBits({ member, enumerants }: Step, capabilities: Capabilities): bigint {
  let bits = capabilities.usableBits.get(member.type);
  if (bits === undefined) {
    bits = 0n;
    for (const { value, providers } of enumerants!.values()) {
      // The registry does not list every extension that brings a 64-bit flag.
      if (member.kind === "flags64" || capabilities.mayHaveAny(providers)) bits |= BigInt(value);
    }
    capabilities.usableBits.set(member.type, bits);
  }
  return bits;
}

function needs(providers: readonly string[]): string {
  return `needs ${providers.join(" or ")}, and the program has not enabled that`;
}
