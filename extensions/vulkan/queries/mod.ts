import type { Parts } from "@vklint/core";
import { activeQueryTracking } from "./active.ts";

export const queries: Parts = [activeQueryTracking];
