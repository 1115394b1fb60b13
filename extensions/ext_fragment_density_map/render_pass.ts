// Fragment density maps, in render pass objects and in dynamic rendering.
import {
  chained,
  type Check,
  type Details,
  enumName,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkExtent2D,
  type VkRenderingInfo,
} from "@vklint/core";
import { type Areas, type Axis, commonArea, deviceAreas, X, Y } from "../vulkan/render_pass/areas.ts";
import { checkedPass, failReference, PASS_INFOS } from "../vulkan/render_pass/checked_pass.ts";
import { twinned } from "../vulkan/render_pass/checks.ts";
import { indexesExist } from "../vulkan/render_pass/creation.ts";
import { type Pass, passOf, type Reference, type Role } from "../vulkan/render_pass/description.ts";
import {
  checkCovers,
  matchingPass,
  ofEachView,
  ofImageInfos,
  ofViews,
  type SlotCheck,
} from "../vulkan/render_pass/framebuffer_slots.ts";
import {
  checkIsNoAttachment,
  checkViewCovers,
  coversViews,
  type InstanceViewCheck,
  ofAllViews,
} from "../vulkan/render_pass/rendering.ts";
import { drawnLayoutNotIn, resolveLayoutNotIn } from "../vulkan/render_pass/rendering_attachments.ts";
import { densityViewOf } from "../vulkan/render_pass/special_attachments.ts";
import { checkIdentitySwizzle, imageNeedsFlag, tooFewForViews, type ViewCheck } from "../vulkan/render_pass/views.ts";
import { imageFlags, needsUsage, viewRange } from "../vulkan/resources/facts.ts";

const MAP: readonly Role[] = ["density map"];
const OPTIMAL = vk.VK_IMAGE_LAYOUT_FRAGMENT_DENSITY_MAP_OPTIMAL_EXT;
const SUBSAMPLED = vk.VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT;
const ONLY_READ = "but a fragment density map is only read";

function checkLayout(layout: number, path: string, c: RuleContext, details?: Details): void {
  if (layout !== OPTIMAL && layout !== vk.VK_IMAGE_LAYOUT_GENERAL) {
    c.fail(path, "is not a layout for fragment density maps", details);
  }
}

function ofMapReference(check: (map: Reference, c: RuleContext, pass: Pass) => unknown): Check<unknown> {
  return (_link, c) => {
    const pass = checkedPass(c);
    if (pass.densityMap?.description) check(pass.densityMap, c, pass);
  };
}

const checkNotSubsampled: ViewCheck = (view, path, c) =>
  imageFlags(view.info.image) & SUBSAMPLED &&
  c.fail(path, `is a view of the subsampled ${view.info.image}, which cannot be a fragment density map`);

const checkSubsampled = imageNeedsFlag(SUBSAMPLED);

function coversFramebuffer(side: keyof VkExtent2D): SlotCheck {
  return (slot, c) => checkCovers(slot, side, c.gpu.limit("maxFragmentDensityTexelSize")[side]);
}

function ofMapView(check: InstanceViewCheck): Check<VkRenderingInfo> {
  return (info, c) => {
    const link = chained(info, "VkRenderingFragmentDensityMapAttachmentInfoEXT")!;
    c.within(link, () => check(link.imageView, "imageView", c, info));
  };
}

function covers(areas: Areas, axis: Axis): Check<VkRenderingInfo> {
  return ofMapView((view, path, c, info) =>
    checkViewCovers(view, path, c, areas(info), axis, c.gpu.limit("maxFragmentDensityTexelSize")[axis.size])
  );
}

function withoutMultiview(layerCount: number): string | null {
  return layerCount > 1 ? `has ${layerCount} layers, but without multiview a fragment density map has 1` : null;
}

const checkOneLayer: ViewCheck = (view, path, c) => {
  const problem = withoutMultiview(viewRange(view).layerCount);
  if (problem) c.fail(path, problem);
};

export const renderPassRules: Parts = [
  rules(
    PASS_INFOS,
    twinned({ "fragmentDensityMapAttachment-06471 fragmentDensityMapAttachment-06472": indexesExist("density map") }),
  ),
  rules("VkRenderPassFragmentDensityMapCreateInfoEXT", {
    "fragmentDensityMapAttachment-02548": ofMapReference((map, c, { subpasses }) => {
      const user = subpasses.find(({ references, preserved }) =>
        preserved.includes(map.attachment) || references.some(({ attachment }) => attachment === map.attachment)
      );
      if (user) {
        failReference(map, `is also an attachment of subpass ${user.index}, which a fragment density map cannot be`, c);
      }
    }),
    "fragmentDensityMapAttachment-02549": ofMapReference(({ layout, source }, c) =>
      checkLayout(layout, "layout", c, { at: source })
    ),
    "fragmentDensityMapAttachment-02550": ofMapReference((map, c) => {
      const { loadOp } = map.description;
      if (loadOp === vk.VK_ATTACHMENT_LOAD_OP_LOAD || loadOp === vk.VK_ATTACHMENT_LOAD_OP_DONT_CARE) return;
      failReference(map, `has ${enumName("VkAttachmentLoadOp", loadOp)}, ${ONLY_READ}`, c);
    }),
    "fragmentDensityMapAttachment-02551": ofMapReference((map, c) =>
      map.description.storeOp !== vk.VK_ATTACHMENT_STORE_OP_DONT_CARE &&
      failReference(map, `has ${enumName("VkAttachmentStoreOp", map.description.storeOp)}, ${ONLY_READ}`, c)
    ),
  }),
  rules("VkFramebufferCreateInfo", {
    "pAttachments-02552": ofEachView((view, path, c, index, info) =>
      matchingPass(info)?.densityMap?.attachment === index && checkNotSubsampled(view, path, c)
    ),
    "renderPass-02553": ofEachView((view, path, c, index, { renderPass }) =>
      passOf(renderPass).densityMap!.attachment !== index && !c.gpu.feature("fragmentDensityMapNonSubsampledImages") &&
      checkSubsampled(view, path, c)
    ),
    "renderPass-02746": ofViews(MAP, ({ layerCount, pass, fail }, c) => {
      if (layerCount === 1) return;
      if (pass.viewMask) fail("layerCount", tooFewForViews(layerCount, pass.viewMask));
      else if (!c.gpu.feature("fragmentDensityMapLayered")) fail("layerCount", withoutMultiview(layerCount));
    }),
    "pAttachments-02555": ofViews(MAP, coversFramebuffer("width")),
    "pAttachments-02556": ofViews(MAP, coversFramebuffer("height")),
    "flags-03196": ofImageInfos(MAP, coversFramebuffer("width")),
    "flags-03197": ofImageInfos(MAP, coversFramebuffer("height")),
  }, { when: ({ renderPass }) => passOf(renderPass).densityMap }),
  rules("VkRenderingAttachmentInfo", {
    "imageView-06140": drawnLayoutNotIn([OPTIMAL]),
    "imageView-06141": resolveLayoutNotIn([OPTIMAL]),
  }),
  rules("VkRenderingFragmentDensityMapAttachmentInfoEXT", {
    "imageView-06157": ({ imageLayout }, c) => checkLayout(imageLayout, "imageLayout", c),
    "imageView-06158": needsUsage("imageView", vk.VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT),
    "imageView-06159": ({ imageView }, c) => checkNotSubsampled(imageView, "imageView", c),
    "apiVersion-07908": ({ imageView }, c) =>
      viewRange(imageView).layerCount > 1 && !c.gpu.feature("multiview") && !c.gpu.supportsVersion("VK_VERSION_1_1") &&
      checkOneLayer(imageView, "imageView", c),
  }),
  rules("VkRenderingInfo", {
    "imageView-06107": ofAllViews(
      "any",
      (view, path, c) => !c.gpu.feature("fragmentDensityMapNonSubsampledImages") && checkSubsampled(view, path, c),
    ),
    "imageView-06108": ofMapView(coversViews),
    "imageView-06109": ofMapView((view, path, c, { viewMask, flags }) =>
      viewMask === 0 && !(flags & vk.VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE) && checkOneLayer(view, path, c)
    ),
    "pNext-06112": covers(commonArea, X),
    "pNext-06114": covers(commonArea, Y),
    "pNext-06113": covers(deviceAreas, X),
    "pNext-06115": covers(deviceAreas, Y),
    "imageView-06116": ofMapView(checkIsNoAttachment),
    "imageView-09486": ofMapView(checkIdentitySwizzle),
  }, { when: densityViewOf }),
];
