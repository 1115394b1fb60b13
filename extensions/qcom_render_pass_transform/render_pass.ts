// Render pass instances whose output is rotated.
import {
  chained,
  type Check,
  type Commands,
  enumName,
  type Parts,
  rules,
  vk,
  type VkCommandBufferInheritanceRenderPassTransformInfoQCOM,
  type VkRect2D,
  type VkRenderPassBeginInfo,
} from "@vklint/core";
import { checkedPass, failReference, ofPass, ofReferences } from "../vulkan/render_pass/checked_pass.ts";
import { twinned } from "../vulkan/render_pass/checks.ts";
import { inInstance, mismatch, ofInherited } from "../vulkan/render_pass/secondaries.ts";

const TRANSFORM = vk.VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM;
const QUARTER_TURNS = vk.VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR | vk.VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR;
const ROTATIONS = QUARTER_TURNS | vk.VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR | vk.VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR;
const UNUSED_HERE = "must be VK_ATTACHMENT_UNUSED in a render pass with VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM";

function transformOf(begin: VkRenderPassBeginInfo): number | undefined {
  return chained(begin, "VkRenderPassTransformBeginInfoQCOM")?.transform;
}

function areaText({ offset, extent }: VkRect2D): string {
  return `${extent.width}x${extent.height} at (${offset.x}, ${offset.y})`;
}

/** Compares what each secondary says of the transform with the transformed instance that it runs in. */
function ofTransformed(
  problemOf: (
    stated: VkCommandBufferInheritanceRenderPassTransformInfoQCOM | null,
    begin: VkRenderPassBeginInfo,
  ) => string | false | null | undefined,
): Check<Commands["vkCmdExecuteCommands"]> {
  return ofInherited(
    "pass",
    ({ inheritance }, { begin }) =>
      begin && transformOf(begin) !== undefined &&
      problemOf(chained(inheritance!, "VkCommandBufferInheritanceRenderPassTransformInfoQCOM"), begin),
  );
}

export const renderPassRules: Parts = [
  rules("VkSubpassDescription", {
    "pInputAttachments-02868": ofReferences(
      ({ inputs }) => inputs,
      (input, c) => checkedPass(c).flags & TRANSFORM && failReference(input, UNUSED_HERE, c),
    ),
  }),
  rules("VkRenderPassCreateInfo2", {
    "flags-04521": ofPass(({ flags, subpasses }, c) =>
      flags & TRANSFORM &&
      subpasses.forEach(({ shadingRate }) => shadingRate && failReference(shadingRate, UNUSED_HERE, c))
    ),
  }),
  rules(
    ["VkRenderPassTransformBeginInfoQCOM", "VkCommandBufferInheritanceRenderPassTransformInfoQCOM"],
    twinned<{ readonly transform: number }>({
      "transform-02871 transform-02864": ({ transform }, c) =>
        (transform & transform - 1 || !(transform & ROTATIONS)) &&
        c.fail("transform", "must be the identity or a rotation"),
    }),
  ),
  rules("VkRenderPassTransformBeginInfoQCOM", {
    "flags-02872": (_, c) => {
      const { renderPass } = c.enclosing as VkRenderPassBeginInfo;
      if (!(renderPass.info.flags & TRANSFORM)) {
        c.fail("", `needs VK_RENDER_PASS_CREATE_TRANSFORM_BIT_QCOM, which ${renderPass} was created without`);
      }
    },
  }),
  rules("VkRenderPassBeginInfo", {
    "pNext-02869": ({ renderArea: { offset } }, c) =>
      (offset.x || offset.y) && c.fail("renderArea.offset", "must be (0, 0) in a transformed instance"),
    "pNext-02870": (begin, c) => {
      const { width, height } = begin.renderArea.extent;
      const turned = transformOf(begin)! & QUARTER_TURNS ? `${height}x${width}` : `${width}x${height}`;
      const size = `${begin.framebuffer.info.width}x${begin.framebuffer.info.height}`;
      if (turned !== size) {
        c.fail("renderArea.extent", `is ${turned} once transformed, but ${begin.framebuffer} is ${size}`);
      }
    },
  }, { when: (begin) => transformOf(begin) !== undefined }),
  rules("vkCmdExecuteCommands", {
    "pNext-02865": ofTransformed((stated) =>
      !stated &&
      "runs in a transformed instance, but was begun without a VkCommandBufferInheritanceRenderPassTransformInfoQCOM"
    ),
    "pNext-02866": ofTransformed((stated, begin) =>
      stated &&
      mismatch(
        "the transform",
        enumName("VkSurfaceTransformFlagBitsKHR", stated.transform),
        enumName("VkSurfaceTransformFlagBitsKHR", transformOf(begin)!),
      )
    ),
    "pNext-02867": ofTransformed((stated, begin) =>
      stated && mismatch("the render area", areaText(stated.renderArea), areaText(begin.renderArea))
    ),
  }, { when: inInstance("pass") }),
];
