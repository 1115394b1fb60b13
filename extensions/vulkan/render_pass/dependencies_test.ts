import assert from "node:assert/strict";
import { append, mismatches, set } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, change, EXTERNAL, mismatchesInBothForms } from "./_cases.ts";
import { beginRenderPass, createFramebuffer, createRenderPass, createRenderPass2 } from "./_fixtures.ts";

const FRAGMENT = "VK_PIPELINE_STAGE_FRAGMENT_SHADER_BIT";
const COMPUTE = "VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT";
const BARRIER = "pNext<VkMemoryBarrier2>";
const dependency = casesOf("vkCreateRenderPass", "pCreateInfo->pDependencies[0].");
const dependency2 = casesOf("vkCreateRenderPass2", "pCreateInfo->pDependencies[0].");
const members = {
  pAttachments: [],
  pSubpasses: [{}, {}],
  pDependencies: [{ srcSubpass: 0, dstSubpass: 1, srcStageMask: FRAGMENT, dstStageMask: FRAGMENT }],
};
const begunOnGraphicsOnly = [
  set("vkGetPhysicalDeviceQueueFamilyProperties", { "pQueueFamilyProperties[0].queueFlags": 1 }),
  append(createFramebuffer([]), { vkBeginCommandBuffer: { pBeginInfo: {} } }, beginRenderPass()),
];
const external = (side) =>
  change("vkCreateRenderPass", "pCreateInfo.pDependencies[0].", {
    [`${side}Subpass`]: EXTERNAL,
    [`${side}StageMask`]: COMPUTE,
  });

Deno.test("a dependency goes forward, between stages that its subpasses have", () => {
  const suite = {
    plugins: [vulkan],
    device: { extensions: ["VK_KHR_maintenance8"] },
    valid: [createRenderPass("render pass", members)],
    cases: [
      dependency("VkRenderPassCreateInfo-pDependencies-06866|VkRenderPassCreateInfo2-srcSubpass-02526", {
        srcSubpass: 2,
        dstSubpass: EXTERNAL,
      }),
      dependency("VkRenderPassCreateInfo-pDependencies-06867|VkRenderPassCreateInfo2-dstSubpass-02527", {
        dstSubpass: 2,
      }),
      dependency("VkRenderPassCreateInfo-pDependencies-00837|VkRenderPassCreateInfo2-pDependencies-03054", {
        srcStageMask: COMPUTE,
      }),
      dependency("VkRenderPassCreateInfo-pDependencies-00838|VkRenderPassCreateInfo2-pDependencies-03055", {
        dstStageMask: "VK_PIPELINE_STAGE_HOST_BIT",
      }),
      dependency([], { srcStageMask: "VK_PIPELINE_STAGE_ALL_COMMANDS_BIT", dstStageMask: 0x2000 | 0x4 | 0x2 }),
      [[], external("src")],
      dependency("VkSubpassDependency-srcStageMask-04090", { srcStageMask: "VK_PIPELINE_STAGE_GEOMETRY_SHADER_BIT" }),
      dependency("VkSubpassDependency-dstStageMask-03937", { dstStageMask: 0 }),
      dependency("VkSubpassDependency-srcSubpass-00864|VkSubpassDependency2-srcSubpass-03084", {
        srcSubpass: 1,
        dstSubpass: 0,
      }),
      dependency("VkSubpassDependency-srcSubpass-00865|VkSubpassDependency2-srcSubpass-03085", {
        srcSubpass: EXTERNAL,
        dstSubpass: EXTERNAL,
      }),
      dependency("VkSubpassDependency-srcSubpass-06809|VkSubpassDependency2-srcSubpass-06810", {
        dstStageMask: "VK_PIPELINE_STAGE_VERTEX_SHADER_BIT",
        dstSubpass: 0,
      }),
      dependency("VkSubpassDependency-srcSubpass-02243|VkSubpassDependency2-srcSubpass-02245 dependencyFlags", {
        dstSubpass: 0,
      }),
      dependency([], { dstSubpass: 0, dependencyFlags: "VK_DEPENDENCY_BY_REGION_BIT" }),
      dependency("VkSubpassDependency-srcAccessMask-00868|VkSubpassDependency2-srcAccessMask-03088", {
        srcAccessMask: "VK_ACCESS_INDEX_READ_BIT",
      }),
      dependency("VkSubpassDependency-dstAccessMask-00869|VkSubpassDependency2-dstAccessMask-03089", {
        dstAccessMask: "VK_ACCESS_HOST_READ_BIT",
      }),
      dependency("VkSubpassDependency-dependencyFlags-10203|VkSubpassDependency2-dependencyFlags-10204", {
        dependencyFlags: 0x20,
      }),
      [
        "vkCmdBeginRenderPass-srcStageMask-06451|vkCmdBeginRenderPass2-srcStageMask-06453 pRenderPassBegin->renderPass",
        external("src"),
        ...begunOnGraphicsOnly,
      ],
      [
        "vkCmdBeginRenderPass-dstStageMask-06452|vkCmdBeginRenderPass2-dstStageMask-06454 pRenderPassBegin->renderPass",
        external("dst"),
        ...begunOnGraphicsOnly,
      ],
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("a chained barrier replaces the masks of a dependency", () => {
  const suite = {
    plugins: [vulkan],
    device: { features: ["synchronization2"] },
    valid: [createRenderPass2(members)],
    cases: [
      dependency2([], { [`${BARRIER}.srcStageMask`]: 0x80, srcStageMask: COMPUTE }),
      ...["PRE_RASTERIZATION_SHADERS", "VERTEX_INPUT", "INDEX_INPUT", "ALL_GRAPHICS"].flatMap((name) =>
        ["src", "dst"].map((side) =>
          dependency2([], { [`${BARRIER}.${side}StageMask`]: `VK_PIPELINE_STAGE_2_${name}_BIT` })
        )
      ),
      dependency2("VkRenderPassCreateInfo2-pDependencies-03054", { [`${BARRIER}.srcStageMask`]: 0x800 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
