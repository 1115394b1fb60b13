import type { Parts } from "@vklint/core";
import { instanceTracking } from "./current.ts";

export const renderPass: Parts = [instanceTracking];
