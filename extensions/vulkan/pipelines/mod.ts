import type { Parts } from "@vklint/core";
import { bindTracking } from "./bound.ts";
import { usedState } from "./used_state.ts";

export const pipelines: Parts = [usedState, bindTracking];
