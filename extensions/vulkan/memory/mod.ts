import type { Parts } from "@vklint/core";
import { bindingState } from "./binding.ts";

export const memory: Parts = [bindingState];
