import { FORMATS } from "./generated/formats.ts";
import type { Format } from "./schema.ts";
import { Table } from "./table.ts";

const formats = new Table<Format>(FORMATS);

/** What the registry knows of a `VkFormat`; nothing for `VK_FORMAT_UNDEFINED` and for values it does not have. */
export function formatInfo(format: number): Format | undefined {
  return formats.get(format);
}
