import type { Parts } from "@vklint/core";
import { binding } from "./binding.ts";
import { copies } from "./copies.ts";
import { lifetimes } from "./lifetimes.ts";
import { pipelineLayouts } from "./pipeline_layouts.ts";
import { pools } from "./pools.ts";
import { pushConstantRules } from "./push_constants.ts";
import { pushDescriptors } from "./push_descriptors.ts";
import { setLayouts } from "./set_layouts.ts";
import { templates } from "./templates.ts";
import { updates } from "./updates.ts";
import { writtenResources } from "./written_resources.ts";

export const descriptors: Parts = [
  setLayouts,
  pipelineLayouts,
  pools,
  lifetimes,
  // The writes of a call take effect before its copies.
  updates,
  copies,
  writtenResources,
  templates,
  binding,
  pushDescriptors,
  pushConstantRules,
];
