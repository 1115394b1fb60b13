/**
 * The rules of Vulkan 1.0 to 1.4, in a folder for each chapter of the spec.
 *
 * @module
 */
import type { Plugin } from "@vklint/core";
import { beyondRecordings } from "./beyond_recordings/mod.ts";
import { clears } from "./clears/mod.ts";
import { commandBuffers } from "./command_buffers/mod.ts";
import { copies } from "./copies/mod.ts";
import { descriptors } from "./descriptors/mod.ts";
import { devices } from "./devices/mod.ts";
import { drawing } from "./drawing/mod.ts";
import { dynamicState } from "./dynamic_state/mod.ts";
import { imageLayouts } from "./image_layouts/mod.ts";
import { memory } from "./memory/mod.ts";
import { modelDevice } from "./model_device/mod.ts";
import { pipelines } from "./pipelines/mod.ts";
import { queries } from "./queries/mod.ts";
import { renderPass } from "./render_pass/mod.ts";
import { resources } from "./resources/mod.ts";
import { samplers } from "./samplers/mod.ts";
import { sparse } from "./sparse/mod.ts";
import { synchronization } from "./synchronization/mod.ts";

/** The plugin for Vulkan 1.0 to 1.4. */
export const vulkan: Plugin<"vulkan"> = {
  name: "vulkan",
  parts: [
    beyondRecordings,
    clears,
    commandBuffers,
    copies,
    descriptors,
    devices,
    drawing,
    dynamicState,
    imageLayouts,
    memory,
    modelDevice,
    pipelines,
    queries,
    renderPass,
    resources,
    samplers,
    sparse,
    synchronization,
  ],
};
