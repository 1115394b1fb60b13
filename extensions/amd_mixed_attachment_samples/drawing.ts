// The NV extension for mixed samples shares the struct that these rules are about.
import type { Parts } from "@vklint/core";
import {
  type Aspect,
  checkSamples,
  drawTargets,
  renderingPipeline,
  sampleCountsOf,
} from "../vulkan/drawing/attachments.ts";
import { type DrawCheck, drawRules } from "../vulkan/drawing/commands.ts";

function statedSamples(kind: "colors" | Aspect): DrawCheck {
  return (c) => {
    const stated = sampleCountsOf(renderingPipeline(c));
    if (stated) {
      checkSamples(
        c,
        drawTargets(c)!,
        kind,
        (i) => kind === "colors" ? stated.pColorAttachmentSamples?.[i] : stated.depthStencilAttachmentSamples,
      );
    }
  };
}

export const drawingRules: Parts = drawRules({
  "colorAttachmentCount-06185": statedSamples("colors"),
  "pDepthAttachment-06186": statedSamples("depth"),
  "pStencilAttachment-06187": statedSamples("stencil"),
}, (c) => c.gpu.enabled("VK_AMD_mixed_attachment_samples") || c.gpu.enabled("VK_NV_framebuffer_mixed_samples"));
