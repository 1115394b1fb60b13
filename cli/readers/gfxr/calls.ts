import type { Fields, Handle } from "@vklint/core";
import { commandNamed } from "@vklint/core/registry";
import type { Cursor } from "./cursor.ts";
import { fieldsReader, SCALARS } from "./decoder.ts";
import { CALL_NAMES, FIRST_CALL_ID } from "./generated/call_ids.ts";
import type { Read } from "./pointers.ts";

/** How to decode the parameters of one call id. */
export interface CallLayout {
  readonly command: string;
  /** Null if the registry lacks the command. */
  readonly readArgs: ((cursor: Cursor) => Fields) | null;
  readonly readReturn: Read | null;
  readonly returnsResult: boolean;
  readonly endsFrame: boolean;
}

const names = CALL_NAMES.split("\n");
const layouts: (CallLayout | undefined)[] = names.map(() => undefined);

/** Nothing for an id that is newer than the table. */
export function layoutOf(id: number): CallLayout | undefined {
  const slot = id - FIRST_CALL_ID;
  return layouts[slot] ?? (names[slot] ? layouts[slot] = buildLayout(names[slot]) : undefined);
}

function buildLayout(command: string): CallLayout {
  const known = commandNamed(command);
  return {
    command,
    readArgs: known ? fieldsReader(known) : null,
    readReturn: known?.returns ? SCALARS[known.returns[0] as keyof typeof SCALARS] : null,
    returnsResult: known?.returns?.[1] === "VkResult",
    endsFrame: command === "vkQueuePresentKHR" || command === "vkFrameBoundaryANDROID",
  };
}

/** The first parameter of every call but `vkCreateInstance` is the handle that it is made on. */
export function dispatcherAt(cursor: Cursor, at: number): Handle | undefined {
  cursor.at = at;
  return cursor.left >= 8 ? cursor.u64() : undefined;
}
