import type { Parts } from "@vklint/core";
import { activeQueryTracking } from "./active.ts";
import { commands } from "./commands.ts";
import { modelDevice } from "./model_device.ts";
import { pools } from "./pools.ts";
import { results } from "./results.ts";
import { status } from "./status.ts";

export const queries: Parts = [activeQueryTracking, pools, commands, results, status, modelDevice];
