import type { Parts } from "@vklint/core";
import { dependencies } from "./dependencies.ts";
import { queueTracking } from "./facts.ts";
import { features } from "./features.ts";
import { groups } from "./groups.ts";
import { instances } from "./instances.ts";
import { privateData } from "./private_data.ts";
import { queues } from "./queues.ts";

export const devices: Parts = [queueTracking, instances, dependencies, features, queues, groups, privateData];
