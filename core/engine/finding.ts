import type { Fields, U64 } from "../model/values.ts";

/** One Vulkan call, as a reader hands it to the {@link Checker}. */
export interface Call {
  /** The command as the program spelled it. */
  readonly command: string;
  /**
   * Every parameter under its registry name, outputs included. Numbers stand for enums, 32-bit flags and booleans,
   * bigints for 64-bit flags, and `null` for NULL. The checker takes the object over and resolves handles in place.
   */
  readonly args: Fields;
  /** The `VkResult`; 0 for commands that return none. */
  readonly result: number;
  /** What a command returns in place of a `VkResult`, such as a device address. */
  readonly returned?: U64 | undefined;
  /** Its place in the recording. */
  readonly index: number;
  /** Its line, in a text format. */
  readonly line: number | null;
  /** Its frame, as the recorder counts. */
  readonly frame: number | null;
  /** Its thread, as the recorder counts. */
  readonly thread: number | null;
  /** The recorder cut links out of a `pNext` chain of this call. */
  readonly lostLinks?: boolean;
}

/** How bad a finding is. */
export type Severity = "error" | "warning";

/** An object that a finding is about. */
export interface FindingObject {
  /** Its handle type. */
  readonly type: string;
  /** Its handle, in hex or as a script names it. */
  readonly handle: string;
  /** The name that the program gave it. */
  readonly name: string | null;
}

/** An earlier call that explains a finding. */
export interface RelatedCall {
  /** Its place in the recording. */
  readonly index: number;
  /** Its command. */
  readonly command: string;
  /** What it has to do with the finding. */
  readonly note: string;
  /** Whether it began or ended the life of an object, or submitted work that is still pending. */
  readonly role: "created" | "destroyed" | "pending" | null;
}

/** A broken rule. */
export interface Finding {
  /** The rule. */
  readonly vuid: string;
  /** How bad it is. */
  readonly severity: Severity;
  /** The faulty call's place in the recording. */
  readonly index: number;
  /** Its line, in a text format. */
  readonly line: number | null;
  /** Its frame. */
  readonly frame: number | null;
  /** Its thread. */
  readonly thread: number | null;
  /** Its command. */
  readonly command: string;
  /** The path of the faulty parameter, as in `pCreateInfo->size`; empty if the call as a whole is at fault. */
  readonly location: string;
  /** What is wrong, with the actual values. */
  readonly message: string;
  /** The objects involved. */
  readonly objects: readonly FindingObject[];
  /** The debug labels that were open, outermost first. */
  readonly labels: readonly string[];
  /** The earlier calls that explain it, in order. */
  readonly related: readonly RelatedCall[];
  /** What would make the call valid. */
  readonly help: string | null;
  /** Where the rule is documented. */
  readonly url: string;
}

/** Where a rule is documented. */
export function urlOf(vuid: string): string {
  const owner = /^VUID-([^-]+)-/.exec(vuid)?.[1];
  if (!owner) return "";
  // The spec dropped this extension, so Khronos has no page for it.
  if (/(Commands?\w*|Objects|ObjectTable\w*)NVX$/.test(owner)) return `docs/nvx.md#${vuid.toLowerCase()}`;
  return `https://docs.vulkan.org/refpages/latest/refpages/source/${owner}.html#${vuid}`;
}
