import type { Parts } from "@vklint/core";
import { aliasing } from "./aliasing.ts";
import { areas } from "./areas.ts";
import { attachments } from "./attachments.ts";
import { creation } from "./creation.ts";
import { instanceTracking } from "./current.ts";
import { dependencies } from "./dependencies.ts";
import { depthStencilResolve } from "./depth_stencil_resolve.ts";
import { framebuffers } from "./framebuffers.ts";
import { imageless } from "./imageless.ts";
import { inheritance } from "./inheritance.ts";
import { instances } from "./instances.ts";
import { localRead } from "./local_read.ts";
import { multiview } from "./multiview.ts";
import { rendering } from "./rendering.ts";
import { renderingAttachments } from "./rendering_attachments.ts";
import { sampleCounts } from "./sample_counts.ts";
import { secondaries } from "./secondaries.ts";
import { subpasses } from "./subpasses.ts";
import { suspension } from "./suspension.ts";

export const renderPass: Parts = [
  instanceTracking,
  creation,
  attachments,
  sampleCounts,
  subpasses,
  depthStencilResolve,
  dependencies,
  multiview,
  framebuffers,
  imageless,
  areas,
  instances,
  aliasing,
  rendering,
  renderingAttachments,
  localRead,
  inheritance,
  secondaries,
  suspension,
];
