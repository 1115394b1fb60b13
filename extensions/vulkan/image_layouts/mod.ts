// Follows the layout of every image subresource, and checks each command that depends on one.
//
// A command states claims and moves (effects.ts). A ledger sums them up for a call, a recording or a submit (ledger.ts).
// A claim that earlier commands of its recording settle is judged at once. The others become the recording's needs, and
// are judged where it is executed or submitted, in the order that work can run in (schedule.ts). So a submit costs as
// much as the recording has first uses and final layouts, however many commands and subresources are behind them.
import type { Parts } from "@vklint/core";
import { attachments } from "./attachments.ts";
import { queuedLayouts } from "./execution.ts";
import { sharedImages } from "./images.ts";
import { secondaryLayouts } from "./recording.ts";
import { earlySightings } from "./schedule.ts";
import { transfers } from "./transfers.ts";
import { transitions } from "./transitions.ts";

export const imageLayouts: Parts = [
  sharedImages,
  earlySightings,
  queuedLayouts,
  secondaryLayouts,
  transitions,
  transfers,
  attachments,
];
