import type { Parts } from "@vklint/core";
import { attachments } from "./attachments.ts";
import { binding } from "./binding.ts";
import { bindTracking } from "./bound.ts";
import { caches } from "./caches.ts";
import { creation } from "./creation.ts";
import { fragmentOutput } from "./fragment_output.ts";
import { graphics } from "./graphics.ts";
import { rasterization } from "./rasterization.ts";
import { robustness } from "./robustness.ts";
import { shaders } from "./shaders.ts";
import { usedState } from "./used_state.ts";
import { vertexInput } from "./vertex_input.ts";

export const pipelines: Parts = [
  usedState,
  bindTracking,
  creation,
  robustness,
  caches,
  shaders,
  graphics,
  attachments,
  vertexInput,
  rasterization,
  fragmentOutput,
  binding,
];
