import type { Parts } from "@vklint/core";
import { buffers } from "./buffers.ts";

export const resources: Parts = [buffers];
