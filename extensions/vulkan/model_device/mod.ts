import type { Parts } from "@vklint/core";
import { events } from "./events.ts";
import { resources } from "./resources.ts";

/** How core Vulkan's objects behave on the model device. */
export const modelDevice: Parts = [events, resources];
