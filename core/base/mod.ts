import { BASE_PLUGIN } from "../engine/host.ts";
import type { Plugin } from "../engine/plugin.ts";
import { commandBuffers } from "./command_buffers.ts";
import { devices } from "./devices.ts";
import { lifetimes } from "./lifetimes.ts";
import { queues } from "./queues.ts";

/** Keeps the model itself up to date. Every checker loads it, ahead of all other plugins. */
export const base: Plugin = { name: BASE_PLUGIN, commands: [], parts: [devices, commandBuffers, queues, lifetimes] };
