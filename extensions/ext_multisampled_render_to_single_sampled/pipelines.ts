import type { Parts } from "@vklint/core";
import { graphicsRules, staticSamples } from "../vulkan/pipelines/checks.ts";
import { subpassOf } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_SUBSETS } from "../vulkan/pipelines/subsets.ts";

export const pipelines: Parts = [
  graphicsRules(FRAGMENT_SUBSETS, {
    "renderPass-06854": (own, c) => {
      const stated = subpassOf(own)?.renderToSingleSampled;
      if (!stated || !staticSamples(own) || stated === staticSamples(own)) return;
      c.fail(
        "pMultisampleState.rasterizationSamples",
        `differs from the count that the subpass renders with (${stated})`,
      );
    },
  }),
];
