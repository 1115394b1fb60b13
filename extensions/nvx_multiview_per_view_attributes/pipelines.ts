import { chained, type Parts } from "@vklint/core";
import { graphicsRules } from "../vulkan/pipelines/checks.ts";
import { SHADER_SUBSETS } from "../vulkan/pipelines/subsets.ts";

export const pipelines: Parts = [
  graphicsRules(SHADER_SUBSETS, {
    "renderPass-06595": ({ source, renderPass }, c) => {
      const at = chained(source, "VkMultiviewPerViewAttributesInfoNVX");
      if (renderPass || !at?.perViewAttributesPositionXOnly || at.perViewAttributes) return;
      c.fail("perViewAttributesPositionXOnly", "needs perViewAttributes too", { at });
    },
  }),
];
