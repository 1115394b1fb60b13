/**
 * `VK_ARM_data_graph`: the device that data graph pipelines and their sessions belong to.
 *
 * @module
 */
import { type Plugin, type RuleContext, rules, type VulkanObject } from "@vklint/core";
import { vulkan } from "../vulkan/mod.ts";
import { engines } from "./engines.ts";

function checkOwn(c: RuleContext, path: string, object: VulkanObject): void {
  if (c.isForeign(object)) c.fail(path, `belongs to ${object.device}, not to ${c.device}`);
}

/** The plugin for `VK_ARM_data_graph`. */
export const armDataGraph: Plugin<"VK_ARM_data_graph"> = {
  name: "VK_ARM_data_graph",
  requires: [vulkan],
  parts: [
    engines,

    rules("vkGetDataGraphPipelineSessionBindPointRequirementsARM", {
      "session-09783": ({ pInfo }, c) => checkOwn(c, "pInfo.session", pInfo.session),
    }),
    rules("vkGetDataGraphPipelineSessionMemoryRequirementsARM", {
      "session-09950": ({ pInfo }, c) => checkOwn(c, "pInfo.session", pInfo.session),
    }),
    rules("vkGetDataGraphPipelineAvailablePropertiesARM", {
      "dataGraphPipeline-09888": ({ pPipelineInfo }, c) =>
        checkOwn(c, "pPipelineInfo.dataGraphPipeline", pPipelineInfo.dataGraphPipeline),
    }),
  ],
};
