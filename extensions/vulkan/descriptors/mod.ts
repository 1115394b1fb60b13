import type { Parts } from "@vklint/core";

export const descriptors: Parts = [];
