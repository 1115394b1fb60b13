// Depth/stencil and color blend state.
import {
  isOneOf,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkPipelineColorBlendAttachmentState,
  type VkPipelineColorBlendStateCreateInfo,
} from "@vklint/core";
import { checkPresent, graphicsRules, ifStatic, lacksFeatures } from "./checks.ts";
import { usesBlendAttachments } from "./description.ts";
import { FRAGMENT_SHADER } from "./subsets.ts";
import { isDynamic, stateWith } from "./used_state.ts";

type Attachment = VkPipelineColorBlendAttachmentState;

/** The members of a blend attachment, by the dynamic state that replaces them. */
const BLEND_MEMBERS = [
  ["COLOR_BLEND_ENABLE_EXT", ["blendEnable"]],
  ["COLOR_WRITE_MASK_EXT", ["colorWriteMask"]],
  [
    "COLOR_BLEND_EQUATION_EXT",
    [
      "srcColorBlendFactor",
      "dstColorBlendFactor",
      "colorBlendOp",
      "srcAlphaBlendFactor",
      "dstAlphaBlendFactor",
      "alphaBlendOp",
    ],
  ],
] as const;

const isDualSource = isOneOf(
  vk.VK_BLEND_FACTOR_SRC1_COLOR,
  vk.VK_BLEND_FACTOR_ONE_MINUS_SRC1_COLOR,
  vk.VK_BLEND_FACTOR_SRC1_ALPHA,
  vk.VK_BLEND_FACTOR_ONE_MINUS_SRC1_ALPHA,
);

/** Whether the factors and operations of a blend attachment are used. */
export function hasStaticEquation(_attachment: Attachment, c: RuleContext): boolean {
  return !isDynamic(stateWith(c.enclosing, c), "COLOR_BLEND_EQUATION_EXT", "COLOR_BLEND_ADVANCED_EXT");
}

function attachmentsAgree(state: VkPipelineColorBlendStateCreateInfo, c: RuleContext): void {
  if (state.attachmentCount < 2) return;
  const own = stateWith(state, c);
  const members = BLEND_MEMBERS.flatMap(([name, replaced]) => isDynamic(own, name) ? [] : replaced);
  for (const [i, attachment] of state.pAttachments?.entries() ?? []) {
    const member = members.find((name) => attachment[name] !== state.pAttachments![0]![name]);
    const problem = member && lacksFeatures(c, ["independentBlend"]);
    if (problem) return c.fail(`pAttachments[${i}].${member}`, `differs from that of element 0, and that ${problem}`);
  }
}

export const fragmentOutput: Parts = [
  graphicsRules(FRAGMENT_SHADER, {
    "pDynamicStates-02510": ({ depthStencil: state }, c) => {
      for (const member of state!.depthBoundsTestEnable ? ["minDepthBounds", "maxDepthBounds"] as const : []) {
        if (state![member] >= 0 && state![member] <= 1 || c.gpu.enabled("VK_EXT_depth_range_unrestricted")) continue;
        c.fail(`pDepthStencilState.${member}`, "is not from 0 to 1, which needs VK_EXT_depth_range_unrestricted");
      }
    },
    "pDynamicStates-10913": (own, c) => {
      const { depthBoundsTestEnable, minDepthBounds, maxDepthBounds } = own.depthStencil!;
      if (minDepthBounds > maxDepthBounds && (depthBoundsTestEnable || isDynamic(own, "DEPTH_BOUNDS_TEST_ENABLE"))) {
        c.fail("pDepthStencilState.minDepthBounds", `is above maxDepthBounds (${maxDepthBounds})`);
      }
    },
  }, (own) => own.depthStencil && !isDynamic(own, "DEPTH_BOUNDS")),
  rules("VkPipelineDepthStencilStateCreateInfo", {
    "depthBoundsTestEnable-00598": ifStatic(
      "DEPTH_BOUNDS_TEST_ENABLE",
      needsFeature("depthBoundsTestEnable", "depthBounds"),
    ),
  }),
  rules("VkPipelineColorBlendStateCreateInfo", {
    "pAttachments-00605": attachmentsAgree,
    "logicOpEnable-00606": ifStatic("LOGIC_OP_ENABLE_EXT", needsFeature("logicOpEnable", "logicOp")),
    "logicOpEnable-00607": ifStatic(
      ["LOGIC_OP_ENABLE_EXT", "LOGIC_OP_EXT"],
      ({ logicOpEnable, logicOp }, c) =>
        logicOpEnable && !c.gpu.accepts("VkLogicOp", logicOp) && c.fail("logicOp", "is not a VkLogicOp"),
    ),
    "pAttachments-07353": (state, c) =>
      usesBlendAttachments(stateWith(state, c), c.gpu) &&
      checkPresent(c, state, "pAttachments", state.pAttachments, state.attachmentCount),
  }),
  rules("VkPipelineColorBlendAttachmentState", {
    "srcColorBlendFactor-00608": needsFeature("srcColorBlendFactor", "dualSrcBlend", isDualSource),
    "dstColorBlendFactor-00609": needsFeature("dstColorBlendFactor", "dualSrcBlend", isDualSource),
    "srcAlphaBlendFactor-00610": needsFeature("srcAlphaBlendFactor", "dualSrcBlend", isDualSource),
    "dstAlphaBlendFactor-00611": needsFeature("dstAlphaBlendFactor", "dualSrcBlend", isDualSource),
  }, { when: hasStaticEquation }),
];
