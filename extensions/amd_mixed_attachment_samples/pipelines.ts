import { chained, type Parts, vk } from "@vklint/core";
import { drawnAttachments, failSamples } from "../vulkan/pipelines/attachments.ts";
import { checkColorCount, graphicsRules, isPowerOfTwo, staticSamples } from "../vulkan/pipelines/checks.ts";
import { FRAGMENT_OUTPUT } from "../vulkan/pipelines/subsets.ts";

const COUNTS = "VkAttachmentSampleCountInfoAMD";

function isSampleCount(count: number): boolean {
  return isPowerOfTwo(count) && count <= vk.VK_SAMPLE_COUNT_64_BIT;
}

export const pipelines: Parts = [
  graphicsRules(FRAGMENT_OUTPUT, {
    "subpass-01505": (own, c) => {
      if (!staticSamples(own) || !c.gpu.enabled("VK_AMD_mixed_attachment_samples")) return;
      const [most] = drawnAttachments(own).sort((a, b) => b.description.samples - a.description.samples);
      if (most && most.description.samples !== staticSamples(own)) {
        failSamples(c, "differs from the highest there is,", most);
      }
    },
    "renderPass-06063": (own, c) => checkColorCount(own, c, chained(own.source, COUNTS)),
    "pColorAttachmentSamples-06592": ({ source }, c) => {
      const at = chained(source, COUNTS);
      at?.pColorAttachmentSamples?.forEach((count, i) =>
        !isSampleCount(count) && c.fail(`pColorAttachmentSamples[${i}]`, "is not a sample count", { at })
      );
    },
    "depthStencilAttachmentSamples-06593": ({ source }, c) => {
      const at = chained(source, COUNTS);
      if (!at?.depthStencilAttachmentSamples || isSampleCount(at.depthStencilAttachmentSamples)) return;
      c.fail("depthStencilAttachmentSamples", "is not a sample count", { at });
    },
  }),
];
