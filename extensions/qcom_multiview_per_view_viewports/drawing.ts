import type { Parts } from "@vklint/core";
import { drawTargets } from "../vulkan/drawing/attachments.ts";
import { failDraw, withFeature } from "../vulkan/drawing/checks.ts";
import { type DrawCheck, drawRules } from "../vulkan/drawing/commands.ts";
import { current } from "../vulkan/dynamic_state/current.ts";
import { highestView } from "../vulkan/pipelines/checks.ts";

function oneForEachView(state: "VIEWPORT_WITH_COUNT" | "SCISSOR_WITH_COUNT", noun: string): DrawCheck {
  return (c) => {
    const viewMask = drawTargets(c)?.viewMask;
    const count = viewMask && current(c, state);
    if (!count || highestView(viewMask) < count) return;
    failDraw(c, `view ${highestView(viewMask)} has no ${noun} of its own, as the ${noun} count is ${count}`, state);
  };
}

export const drawingRules: Parts = drawRules({
  "multiviewPerViewViewports-12262": oneForEachView("VIEWPORT_WITH_COUNT", "viewport"),
  "multiviewPerViewViewports-12263": oneForEachView("SCISSOR_WITH_COUNT", "scissor"),
}, withFeature("multiviewPerViewViewports"));
