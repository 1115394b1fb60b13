import type { Parts } from "@vklint/core";
import { inheritanceTracking } from "./facts.ts";
import { lifecycle } from "./lifecycle.ts";
import { secondaries } from "./secondaries.ts";
import { submission } from "./submission.ts";

export const commandBuffers: Parts = [inheritanceTracking, lifecycle, secondaries, submission];
