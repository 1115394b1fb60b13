// Render pass instances that are rendered stripe by stripe.
import {
  atMost,
  chained,
  type Check,
  isMultiple,
  type Parts,
  type RuleContext,
  rules,
  type VkRect2D,
  type VkRenderPassStripeInfoARM,
} from "@vklint/core";
import { areaEnd, type Axis, type HasArea, X, Y } from "../vulkan/render_pass/areas.ts";
import { counted, twinned } from "../vulkan/render_pass/checks.ts";

function sharedLength(a: VkRect2D, b: VkRect2D, axis: Axis): number {
  return Math.max(
    0,
    Math.min(areaEnd(a, axis), areaEnd(b, axis)) - Math.max(a.offset[axis.offset], b.offset[axis.offset]),
  );
}

function sharedPixels(a: VkRect2D, b: VkRect2D): number {
  return sharedLength(a, b, X) * sharedLength(a, b, Y);
}

function checkOnGrid(value: number, path: string, { size }: Axis, c: RuleContext): void {
  const unit = value && c.gpu.limit("renderPassStripeGranularity")[size];
  if (!isMultiple(value, unit)) c.fail(path, `is not a multiple of renderPassStripeGranularity.${size} (${unit})`);
}

function startsOnGrid(axis: Axis): Check<VkRenderPassStripeInfoARM> {
  return ({ stripeArea }, c) =>
    checkOnGrid(stripeArea.offset[axis.offset], `stripeArea.offset.${axis.offset}`, axis, c);
}

/** The last stripe may be of any size. */
function endsOnGrid(axis: Axis): Check<VkRenderPassStripeInfoARM> {
  return ({ stripeArea }, c) => {
    const begin = c.argsOf("vkCmdBeginRenderPass") ?? c.argsOf("vkCmdBeginRenderPass2");
    const area = (begin?.pRenderPassBegin ?? c.argsOf("vkCmdBeginRendering")?.pRenderingInfo)?.renderArea;
    if (!area || [area.extent[axis.size], areaEnd(area, axis)].includes(areaEnd(stripeArea, axis))) return;
    checkOnGrid(stripeArea.extent[axis.size], `stripeArea.extent.${axis.size}`, axis, c);
  };
}

export const renderPassRules: Parts = [
  rules("VkRenderPassStripeBeginInfoARM", {
    "stripeInfoCount-09450": atMost("stripeInfoCount", "maxRenderPassStripes"),
    "stripeArea-09451": ({ pStripeInfos }, c) =>
      pStripeInfos.forEach(({ stripeArea }, i) => {
        const other = pStripeInfos.findIndex((earlier, j) => j < i && sharedPixels(earlier.stripeArea, stripeArea) > 0);
        if (other >= 0) c.fail(`pStripeInfos[${i}].stripeArea`, `overlaps stripe ${other}`);
      }),
  }),
  rules("VkRenderPassStripeInfoARM", {
    "stripeArea-09452": startsOnGrid(X),
    "stripeArea-09453": endsOnGrid(X),
    "stripeArea-09454": startsOnGrid(Y),
    "stripeArea-09455": endsOnGrid(Y),
  }),
  rules(
    ["VkRenderPassBeginInfo", "VkRenderingInfo"],
    twinned<HasArea>({
      "pNext-09539 pNext-09535": (info, c) => {
        const stripes = chained(info, "VkRenderPassStripeBeginInfoARM")?.pStripeInfos;
        if (!stripes) return;
        const { renderArea } = info;
        const left = stripes.reduce(
          (pixels, { stripeArea }) => pixels - sharedPixels(stripeArea, renderArea),
          sharedPixels(renderArea, renderArea),
        );
        if (left > 0) c.fail("renderArea", `has ${counted(left, "pixel")} in no stripe`);
      },
    }),
  ),
];
