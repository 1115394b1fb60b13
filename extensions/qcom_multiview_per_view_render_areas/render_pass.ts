// A render area for each view.
import {
  chained,
  type Parts,
  type RuleContext,
  rules,
  type VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM,
  type VkRect2D,
  type VkRenderPass,
} from "@vklint/core";
import { areaEnd, type Axis, type HasArea, notNegative, withinLimit, X, Y } from "../vulkan/render_pass/areas.ts";
import { layersOfViews, twinned } from "../vulkan/render_pass/checks.ts";
import { passOf } from "../vulkan/render_pass/description.ts";

type PerView = VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM;

const listed = ({ pPerViewRenderAreas }: PerView) => pPerViewRenderAreas;

function perViewOf(info: HasArea): PerView | null {
  return chained(info, "VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM");
}

function checkAreaForEachView({ perViewRenderAreaCount: count }: PerView, viewMask: number, c: RuleContext): void {
  const needed = layersOfViews(viewMask);
  if (count > 0 && count < needed) {
    c.fail("perViewRenderAreaCount", `is less than the ${needed} that the view mask ${viewMask} needs`);
  }
}

export const renderPassRules: Parts = [
  rules("VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM", {
    "offset-07861": notNegative(listed, X),
    "offset-07862": notNegative(listed, Y),
    "offset-07863": withinLimit(listed, X),
    "offset-07864": withinLimit(listed, Y),
    "pNext-07865": (perView, c) =>
      "renderPass" in c.enclosing &&
      checkAreaForEachView(perView, passOf(c.enclosing.renderPass as VkRenderPass).viewMask, c),
    "pNext-07866": (perView, c) =>
      "viewMask" in c.enclosing && checkAreaForEachView(perView, c.enclosing.viewMask as number, c),
  }),
  rules(
    ["VkRenderPassBeginInfo", "VkRenderingInfo"],
    twinned<HasArea>({
      "perViewRenderAreaCount-07859 perViewRenderAreaCount-07857": (info, c) =>
        !c.gpu.feature("multiviewPerViewRenderAreas") &&
        c.fail("perViewRenderAreaCount", "needs the multiviewPerViewRenderAreas feature, which is not enabled", {
          at: perViewOf(info)!,
        }),
      "perViewRenderAreaCount-07860 perViewRenderAreaCount-07858": (info, c) => {
        const { renderArea } = info;
        const sticksOut = (area: VkRect2D, axis: Axis) =>
          area.offset[axis.offset] < renderArea.offset[axis.offset] || areaEnd(area, axis) > areaEnd(renderArea, axis);
        const view = listed(perViewOf(info)!).findIndex((area) => sticksOut(area, X) || sticksOut(area, Y));
        if (view >= 0) c.fail("renderArea", `does not contain the render area of view ${view}`);
      },
    }),
    { when: (info) => perViewOf(info)?.perViewRenderAreaCount },
  ),
];
