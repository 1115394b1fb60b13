// The counters that a render pass instance captures for each region.
import { atMost, type Parts, rules, type VkRenderingInfo, type VkRenderPassBeginInfo } from "@vklint/core";
import { counted, layersOfViews } from "../vulkan/render_pass/checks.ts";
import { passOf } from "../vulkan/render_pass/description.ts";

function shapeOf(
  head: VkRenderPassBeginInfo | VkRenderingInfo,
): { subpasses: number; layers: number; viewMask: number } {
  if ("viewMask" in head) return { subpasses: 1, layers: head.layerCount, viewMask: head.viewMask };
  const { subpasses, viewMask } = passOf(head.renderPass);
  return { subpasses: subpasses.length, layers: head.framebuffer.info.layers, viewMask };
}

export const renderPassRules: Parts = [
  rules("VkRenderPassPerformanceCountersByRegionBeginInfoARM", {
    "counterAddressCount-11815": ({ counterAddressCount }, c) => {
      const { subpasses, layers, viewMask } = shapeOf(c.enclosing as VkRenderPassBeginInfo | VkRenderingInfo);
      const rendered = viewMask ? layersOfViews(viewMask) : layers;
      // For multiview the spec names the index of the highest view, which is one less than the views that need an address.
      if (
        counterAddressCount === subpasses * rendered || viewMask && counterAddressCount === subpasses * (rendered - 1)
      ) return;
      c.fail(
        "counterAddressCount",
        `is not one for each of ${counted(rendered, "layer")} in ${counted(subpasses, "subpass")}`,
      );
    },
    "counterIndexCount-11818": atMost("counterIndexCount", "maxPerRegionPerformanceCounters"),
  }),
];
