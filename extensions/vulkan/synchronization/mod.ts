import type { Parts } from "@vklint/core";
import { barrierAccessRules } from "./access_rules.ts";
import { barriers } from "./barriers.ts";
import { deviceMasks } from "./device_mask.ts";
import { eventOrder } from "./event_order.ts";
import { events } from "./events.ts";
import { external } from "./external.ts";
import { fences } from "./fences.ts";
import { imageBarriers } from "./image_barriers.ts";
import { inRenderPass } from "./in_render_pass.ts";
import { ownership } from "./ownership.ts";
import { queueFamilies } from "./queue_families.ts";
import { semaphoreOrder } from "./semaphore_order.ts";
import { semaphores } from "./semaphores.ts";
import { stageRules } from "./stage_rules.ts";
import { submissions } from "./submissions.ts";
import { submitInfos } from "./submit_infos.ts";
import { transitions } from "./transitions.ts";

export const synchronization: Parts = [
  barrierAccessRules,
  barriers,
  deviceMasks,
  eventOrder,
  events,
  external,
  fences,
  imageBarriers,
  inRenderPass,
  ownership,
  queueFamilies,
  semaphoreOrder,
  semaphores,
  stageRules,
  submissions,
  submitInfos,
  transitions,
];
