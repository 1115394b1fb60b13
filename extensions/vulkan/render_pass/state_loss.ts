// With multiview, each subpass of a render pass object starts without the state that draws use.
import { ifKnown, on, type Parts, type TrackerContext, type VkRenderPass } from "@vklint/core";
import { currentInstance, type PassInstance } from "./current.ts";
import { passOf } from "./description.ts";

/** Runs a tracker after each call that leaves the state of draws undefined. */
export function onStateLoss(lose: (c: TrackerContext) => unknown): Parts {
  const ifMultiview = (renderPassOf: () => VkRenderPass | undefined, c: TrackerContext) => {
    const viewMask = ifKnown(() => {
      const renderPass = renderPassOf();
      return renderPass && passOf(renderPass).subpasses[0]?.viewMask;
    });
    if (viewMask) lose(c);
  };
  return [
    on("vkCmdExecuteCommands", (_, c) => lose(c)),
    on(
      ["vkCmdBeginRenderPass", "vkCmdBeginRenderPass2"],
      (args, c) => ifMultiview(() => args.pRenderPassBegin.renderPass, c),
    ),
    on(
      ["vkCmdNextSubpass", "vkCmdNextSubpass2"],
      (_, c) => ifMultiview(() => (currentInstance(c.recording) as PassInstance | null)?.renderPass, c),
    ),
  ];
}
