import type { Parts } from "@vklint/core";

export const synchronization: Parts = [];
