import { atMost, commandNeeds, type Parts, rules } from "@vklint/core";
import { allOf, failDraw, mustSet, shadesFragments, withFeature } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { activeColors, dynamicSetting } from "../vulkan/dynamic_state/current.ts";

const STATE = "COLOR_WRITE_ENABLE_EXT";

export const drawingRules: Parts = [
  rules("vkCmdSetColorWriteEnableEXT", {
    "None-04803": commandNeeds("colorWriteEnable"),
    "attachmentCount-06656": atMost("attachmentCount", "maxColorAttachments"),
  }),
  drawRules({
    "None-07749": mustSet(STATE),
    "attachmentCount-07750": (c) => {
      const count = dynamicSetting(c, STATE)?.value;
      if (count === undefined || count >= activeColors(c).length) return;
      failDraw(
        c,
        `color writes were turned on or off for only ${count} of the ${activeColors(c).length} color attachments`,
        STATE,
      );
    },
  }, allOf(withFeature("colorWriteEnable"), shadesFragments)),
];
