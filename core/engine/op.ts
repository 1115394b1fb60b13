import type { Member, Owner } from "../registry/schema.ts";

/** What the implicit rules do with a member. */
export enum Op {
  Handle,
  AnyHandle,
  Enum,
  Flags,
  Struct,
  Union,
  Chain,
  StructType,
  Count,
  Text,
  /** Nothing to check but that it is not NULL. */
  Pointer,
}

/** Null for a member that has no implicit rule and holds no handle. */
export function opOf(member: Member, owner: Owner): Op | null {
  const { kind, hasParameterRule, output } = member;
  const isParameter = owner.name.startsWith("vk");
  if (member.name === "sType") return owner.implicit.includes("sType") ? Op.StructType : null;
  if (kind === "chain") return output ? null : Op.Chain;
  if (member.mustBePositive) return Op.Count;
  if (kind === "anyHandle") return Op.AnyHandle;
  if (kind === "struct") return member.selector ? Op.Union : Op.Struct;
  if (kind === "handle" && !(output && isParameter)) return Op.Handle;
  if (kind === "enum" && hasParameterRule && !output) return Op.Enum;
  if (kind.startsWith("flags") && !output && (hasParameterRule || member.mustBeZero || member.mustNotBeZero)) {
    return Op.Flags;
  }
  if (kind === "string" && hasParameterRule && !output) return Op.Text;
  return hasParameterRule && !member.optional ? Op.Pointer : null;
}
