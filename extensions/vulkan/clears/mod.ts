import type { Parts } from "@vklint/core";
import { attachmentClears } from "./attachments.ts";
import { resourceClears } from "./resources.ts";
import { clearValues } from "./values.ts";

export const clears: Parts = [resourceClears, attachmentClears, clearValues];
