// Sample counts that the device said it cannot give an attachment's format.
import { chained, type Parts, rules } from "@vklint/core";
import { graphicsRules, staticSamples } from "../pipelines/checks.ts";
import { FRAGMENT_SUBSETS } from "../pipelines/subsets.ts";
import { checkAttachmentSamples } from "../resources/format_queries.ts";
import { checkedPass } from "./checked_pass.ts";

export const sampleCounts: Parts = [
  rules(["VkAttachmentDescription", "VkAttachmentDescription2"], {
    "samples-08745": (info, c) =>
      checkedPass(c).references.some(({ description, role }) => description?.source === info && role !== "input") &&
      checkAttachmentSamples(c, "samples", info.format, info.samples),
  }, { when: ({ samples }) => samples > 1 }),
  graphicsRules(
    FRAGMENT_SUBSETS,
    {
      "renderPass-08744": (own, c) => {
        const { colors = [], depth = 0, stencil = 0 } = own.formats ?? {};
        for (const format of new Set([...colors, depth, stencil])) {
          checkAttachmentSamples(c, "pMultisampleState.rasterizationSamples", format, staticSamples(own));
        }
      },
    },
    (own) =>
      !own.renderPass && own.multisample?.sampleShadingEnable && chained(own.source, "VkPipelineRenderingCreateInfo"),
  ),
];
