import { messageId } from "@vklint/core";

/** Whether a VUID matches an entry as the layer's `message_id_filter` takes it: whole, by hash, or by five digits. */
export function matchesEntry(vuid: string, entry: string): boolean {
  if (/^\d{5}$/.test(entry)) return vuid.endsWith(`-${entry}`);
  // A callback gets the hash as a signed number, and people copy it from there.
  if (/^(-?\d{1,10}|0x[\da-f]{1,8})$/i.test(entry)) return messageId(vuid) === Number(entry) >>> 0;
  return vuid === entry || vuid === `VUID-${entry}`;
}

export function ignoring(entries: readonly string[]): (vuid: string) => boolean {
  const verdicts = new Map<string, boolean>();
  return (vuid) => {
    if (!verdicts.has(vuid)) verdicts.set(vuid, entries.some((entry) => matchesEntry(vuid, entry)));
    return verdicts.get(vuid)!;
  };
}
