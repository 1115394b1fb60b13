import assert from "node:assert/strict";
import { mismatches, withDevice } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, change, layout, mismatchesInBothForms, UNUSED } from "./_cases.ts";
import {
  attachmentDescription,
  COLOR_FORMAT,
  createRenderPass,
  createRenderPass2,
  DEPTH_STENCIL_FORMAT,
  reference,
} from "./_fixtures.ts";

const OTHER = "VK_FORMAT_R8G8B8A8_SNORM";
const [INPUT, COLOR, RESOLVE] = ["Input", "Color", "Resolve"].map((role) => `p${role}Attachments[0].attachment`);
const DEPTH = "pDepthStencilAttachment->attachment";
const subpass = casesOf("vkCreateRenderPass", "pCreateInfo->pSubpasses[0].");
const subpass2 = casesOf("vkCreateRenderPass2", "pCreateInfo->pSubpasses[0].");
const attachment = (index, values) => change("vkCreateRenderPass", `pCreateInfo.pAttachments[${index}].`, values);
const mixedSamples = withDevice({ extensions: ["VK_AMD_mixed_attachment_samples"] });
const unrenderable = withDevice({ formats: { [OTHER]: "VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT" } });

Deno.test("a subpass's references must fit their roles and each other", () => {
  const suite = {
    plugins: [vulkan],
    device: {
      features: ["separateDepthStencilLayouts", "synchronization2"],
      limits: { maxColorAttachments: 2, maxPerStageDescriptorInputAttachments: 1 },
    },
    valid: [
      createRenderPass("pass", {
        pAttachments: [
          attachmentDescription(),
          attachmentDescription(COLOR_FORMAT, { samples: 4 }),
          attachmentDescription(),
          attachmentDescription(DEPTH_STENCIL_FORMAT, { samples: 4 }),
        ],
        pSubpasses: [{
          pInputAttachments: [reference(0)],
          pColorAttachments: [reference(1)],
          pResolveAttachments: [reference(2)],
          pDepthStencilAttachment: reference(3),
        }],
      }),
    ],
    cases: [
      subpass("VkSubpassDescription-attachment-06912", { "pInputAttachments[0].layout": layout("COLOR_ATTACHMENT") }),
      subpass("VkSubpassDescription-attachment-06918", { "pInputAttachments[0].layout": layout("DEPTH_ATTACHMENT") }),
      subpass("VkSubpassDescription-attachment-06921", { "pInputAttachments[0].layout": layout("ATTACHMENT") }),
      subpass("VkSubpassDescription-attachment-06913", { "pColorAttachments[0].layout": layout("SHADER_READ_ONLY") }),
      subpass("VkSubpassDescription-attachment-06916", {
        "pColorAttachments[0].layout": layout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT"),
      }),
      subpass("VkSubpassDescription-attachment-06919", { "pColorAttachments[0].layout": layout("DEPTH_READ_ONLY") }),
      subpass("VkSubpassDescription-attachment-06922", { "pColorAttachments[0].layout": layout("READ_ONLY") }),
      subpass("VkSubpassDescription-attachment-06914", { "pResolveAttachments[0].layout": layout("SHADER_READ_ONLY") }),
      subpass("VkSubpassDescription-attachment-06917", {
        "pResolveAttachments[0].layout": layout("DEPTH_READ_ONLY_STENCIL_ATTACHMENT"),
      }),
      subpass("VkSubpassDescription-attachment-06920", { "pResolveAttachments[0].layout": layout("DEPTH_READ_ONLY") }),
      subpass("VkSubpassDescription-attachment-06923", { "pResolveAttachments[0].layout": layout("READ_ONLY") }),
      subpass("VkSubpassDescription-attachment-06915", {
        "pDepthStencilAttachment->layout": layout("COLOR_ATTACHMENT"),
      }),
      subpass("VkSubpassDescription-pipelineBindPoint-04952|VkSubpassDescription2-pipelineBindPoint-04953", {
        pipelineBindPoint: 1,
      }),
      subpass("VkSubpassDescription-inputAttachmentCount-12293 inputAttachmentCount", {
        "pInputAttachments[1]": reference(UNUSED),
      }),
      subpass("VkSubpassDescription-colorAttachmentCount-00845 colorAttachmentCount", {
        pColorAttachments: [1, UNUSED, UNUSED].map((index) => reference(index)),
        pResolveAttachments: null,
      }),
      subpass("VkSubpassDescription-layout-02519|VkSubpassDescription2-layout-02528", {
        "pColorAttachments[0].layout": layout("COLOR_ATTACHMENT"),
        [INPUT]: 1,
      }),
      subpass(
        `VkSubpassDescription-loadOp-00846 ${INPUT}`,
        {},
        attachment(0, { loadOp: "VK_ATTACHMENT_LOAD_OP_CLEAR" }),
      ),
      subpass([], { [INPUT]: 1 }, attachment(1, { loadOp: "VK_ATTACHMENT_LOAD_OP_CLEAR" })),
      subpass([
        "VkSubpassDescription-pDepthStencilAttachment-04438|VkSubpassDescription2-pDepthStencilAttachment-04440",
        "VkSubpassDescription-pDepthStencilAttachment-02650|VkSubpassDescription2-pDepthStencilAttachment-02900",
      ], { [DEPTH]: 1 }),
      subpass("VkSubpassDescription-attachment-00853|VkSubpassDescription2-attachment-03073", {
        "pPreserveAttachments[0]": UNUSED,
      }),
      subpass("VkSubpassDescription-pPreserveAttachments-00854|VkSubpassDescription2-pPreserveAttachments-03074", {
        "pPreserveAttachments[0]": 2,
      }),
      subpass(
        `VkSubpassDescription-pResolveAttachments-00847|VkSubpassDescription2-externalFormatResolve-09335 ${RESOLVE}`,
        { [COLOR]: UNUSED },
      ),
      subpass("VkSubpassDescription-pResolveAttachments-00848|VkSubpassDescription2-externalFormatResolve-09338", {
        [COLOR]: 0,
        [DEPTH]: UNUSED,
      }),
      subpass("VkSubpassDescription-pResolveAttachments-00849|VkSubpassDescription2-pResolveAttachments-03067", {
        [RESOLVE]: 2,
      }, attachment(2, { samples: 4 })),
      subpass("VkSubpassDescription-pResolveAttachments-00850|VkSubpassDescription2-externalFormatResolve-09339", {
        [RESOLVE]: 2,
      }, attachment(2, { format: OTHER })),
      subpass(
        "VkSubpassDescription-pColorAttachments-09430|VkSubpassDescription2-multisampledRenderToSingleSampled-06872 pColorAttachments[1].attachment",
        { "pColorAttachments[1]": reference(0), pResolveAttachments: null, [DEPTH]: UNUSED },
      ),
      subpass(
        "VkSubpassDescription-pDepthStencilAttachment-01418|VkSubpassDescription2-multisampledRenderToSingleSampled-06872",
        { [DEPTH]: 3 },
        attachment(3, { samples: 8 }),
      ),
      subpass(
        "VkSubpassDescription-pColorAttachments-09430|VkSubpassDescription2-multisampledRenderToSingleSampled-06869 pColorAttachments[1].attachment",
        { "pColorAttachments[1]": reference(0), pResolveAttachments: null, [DEPTH]: UNUSED },
        mixedSamples,
      ),
      subpass([], {}, attachment(3, { samples: 8 }), mixedSamples),
      subpass(
        "VkSubpassDescription-pInputAttachments-02647|VkSubpassDescription2-pInputAttachments-02897",
        { [INPUT]: 0 },
        attachment(0, { format: OTHER }),
        unrenderable,
      ),
      subpass(
        [
          "VkSubpassDescription-pColorAttachments-02648|VkSubpassDescription2-pColorAttachments-02898",
          `VkSubpassDescription-pResolveAttachments-02649|VkSubpassDescription2-pResolveAttachments-09343 ${RESOLVE}`,
        ],
        { [COLOR]: 1 },
        attachment(1, { format: OTHER }),
        attachment(2, { format: OTHER }),
        unrenderable,
      ),
      subpass("VkRenderPassCreateInfo-attachment-00834|VkRenderPassCreateInfo2-attachment-03051", { [COLOR]: 4 }),
      subpass("VkRenderPassCreateInfo-attachment-00834|VkRenderPassCreateInfo2-attachment-03051", {
        "pPreserveAttachments[0]": 4,
      }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("an input attachment names aspects that can be read", () => {
  const suite = {
    plugins: [vulkan],
    valid: [createRenderPass2({ pSubpasses: [{ pInputAttachments: [reference(0, { aspectMask: 1 })] }] })],
    cases: [
      subpass2(["VkSubpassDescription2-attachment-02799", "VkRenderPassCreateInfo2-attachment-02525"], {
        "pInputAttachments[0].aspectMask": 0x4000_0000,
      }),
      subpass2(["VkSubpassDescription2-attachment-02800"], { "pInputAttachments[0].aspectMask": 0 }),
      subpass2(["VkSubpassDescription2-attachment-02801", "VkRenderPassCreateInfo2-attachment-02525"], {
        "pInputAttachments[0].aspectMask": 8,
      }),
      subpass2(["VkSubpassDescription2-attachment-04563", "VkRenderPassCreateInfo2-attachment-02525"], {
        "pInputAttachments[0].aspectMask": 0x80,
      }),
      subpass2(["VkRenderPassCreateInfo2-attachment-02525"], { "pInputAttachments[0].aspectMask": 2 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
