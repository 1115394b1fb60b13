import assert from "node:assert/strict";
import { Checker, parseScriptCall } from "@vklint/core";
import { deviceSetup, withDevice, without } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { COLOR_FORMAT, createRenderPass, DEPTH_STENCIL_FORMAT, reference } from "../render_pass/_fixtures.ts";
import {
  failing,
  graphicsPipeline,
  info,
  passWith,
  pipelineObjects,
  rendering,
  samples,
  stage,
  TESSELLATION,
  unless,
  withBlending,
  withViews,
} from "./_fixtures.ts";

const formats = (members) => info(rendering(members));
const geometry = info({ "pStages[2]": stage("GEOMETRY") });
const writeMask = (mask) => info({ "pColorBlendState.pAttachments[0].colorWriteMask": mask });
const device = {
  features: ["dynamicRendering", "dynamicRenderingLocalRead", "multiview", "tessellationShader", "geometryShader"],
  limits: { maxMultiviewViewCount: 4, maxColorAttachments: 2, framebufferNoAttachmentsSampleCounts: 5 },
  formats: {
    [COLOR_FORMAT]: "VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT",
    VK_FORMAT_R8_UNORM: 0,
    VK_FORMAT_D32_SFLOAT: 0,
    VK_FORMAT_S8_UINT: 0,
  },
};
const blendable = withDevice({
  formats: {
    [COLOR_FORMAT]: "VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT|VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BLEND_BIT",
  },
});

Deno.test("a pipeline agrees with its subpass", () => {
  assert.deepEqual(
    failing(vulkan, device, [
      ["VkGraphicsPipelineCreateInfo-renderPass-06603 .renderPass", info({ renderPass: "never made" })],
      ["VkGraphicsPipelineCreateInfo-renderPass-06046 .subpass", info({ subpass: 1 })],
      ["VkGraphicsPipelineCreateInfo-pNext-12427 .renderPass", info({ pNext: rendering().pNext })],
      ...unless(
        "VkGraphicsPipelineCreateInfo-renderPass-06047 .pStages[1].stage",
        features("multiviewTessellationShader"),
        withViews(3),
        info(TESSELLATION),
      ),
      ["VkGraphicsPipelineCreateInfo-renderPass-06048 .pStages[2].stage", withViews(3), geometry],
      ...unless(
        "VkGraphicsPipelineCreateInfo-renderPass-06041 .pColorBlendState->pAttachments[0].blendEnable",
        blendable,
        withBlending,
      ),
      ["VkGraphicsPipelineCreateInfo-renderPass-07609 .pColorBlendState->attachmentCount", passWith([{}, {}])],
      ...unless(
        "VkGraphicsPipelineCreateInfo-multisampledRenderToSingleSampled-06853 .pMultisampleState->rasterizationSamples",
        passWith([{ samples: 4 }]),
        samples(4),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-subpass-00758 .pMultisampleState->rasterizationSamples",
        samples(4),
        passWith([]),
        samples(2),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-None-09043 .pColorBlendState->pAttachments[0].colorWriteMask",
        writeMask(7),
        passWith([{ format: "VK_FORMAT_E5B9G9R9_UFLOAT_PACK32" }]),
        writeMask(9),
      ),
    ]),
    [],
  );
});

Deno.test("dynamic rendering takes formats and views that the device can render", () => {
  assert.deepEqual(
    failing(vulkan, device, [
      ["VkGraphicsPipelineCreateInfo-dynamicRendering-06576 .renderPass", without("dynamicRendering")],
      [
        "VkGraphicsPipelineCreateInfo-multiview-06577 .pNext<VkPipelineRenderingCreateInfo>.viewMask",
        formats({ viewMask: 1 }),
        without("multiview"),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-renderPass-06578 .pNext<VkPipelineRenderingCreateInfo>.viewMask",
        formats({ viewMask: 8 }),
        formats({ viewMask: 16 }),
      ),
      ["VkGraphicsPipelineCreateInfo-renderPass-06057 .pStages[1].stage", formats({ viewMask: 1 }), info(TESSELLATION)],
      ["VkGraphicsPipelineCreateInfo-renderPass-06058 .pStages[2].stage", formats({ viewMask: 1 }), geometry],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06579 .pNext<VkPipelineRenderingCreateInfo>.pColorAttachmentFormats",
        formats({ colorAttachmentCount: 1, pColorAttachmentFormats: null }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06580 .pNext<VkPipelineRenderingCreateInfo>.pColorAttachmentFormats[0]",
        formats({ pColorAttachmentFormats: [999] }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06582 .pNext<VkPipelineRenderingCreateInfo>.pColorAttachmentFormats[0]",
        formats({ pColorAttachmentFormats: ["VK_FORMAT_R8_UNORM"] }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06582 .pNext<VkPipelineRenderingCreateInfo>.pColorAttachmentFormats[0]",
        formats({ pColorAttachmentFormats: [DEPTH_STENCIL_FORMAT] }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06583 .pNext<VkPipelineRenderingCreateInfo>.depthAttachmentFormat",
        formats({ depthAttachmentFormat: 999 }),
      ],
      [
        [
          "VkGraphicsPipelineCreateInfo-renderPass-06583 .pNext<VkPipelineRenderingCreateInfo>.depthAttachmentFormat",
          "VkGraphicsPipelineCreateInfo-renderPass-06587 .pNext<VkPipelineRenderingCreateInfo>.depthAttachmentFormat",
        ],
        formats({ depthAttachmentFormat: "VK_FORMAT_PVRTC1_2BPP_UNORM_BLOCK_IMG" }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06584 .pNext<VkPipelineRenderingCreateInfo>.stencilAttachmentFormat",
        formats({ stencilAttachmentFormat: 999 }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06585 .pNext<VkPipelineRenderingCreateInfo>.depthAttachmentFormat",
        formats({ depthAttachmentFormat: "VK_FORMAT_D32_SFLOAT" }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06586 .pNext<VkPipelineRenderingCreateInfo>.stencilAttachmentFormat",
        formats({ stencilAttachmentFormat: "VK_FORMAT_S8_UINT" }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06587 .pNext<VkPipelineRenderingCreateInfo>.depthAttachmentFormat",
        formats({ depthAttachmentFormat: COLOR_FORMAT }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06588 .pNext<VkPipelineRenderingCreateInfo>.stencilAttachmentFormat",
        formats({ stencilAttachmentFormat: "VK_FORMAT_D16_UNORM" }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06589 .pNext<VkPipelineRenderingCreateInfo>.stencilAttachmentFormat",
        formats({ depthAttachmentFormat: "VK_FORMAT_D16_UNORM", stencilAttachmentFormat: DEPTH_STENCIL_FORMAT }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-06055 .pColorBlendState->attachmentCount",
        formats({ pColorAttachmentFormats: [0, 0] }),
      ],
      ["VkGraphicsPipelineCreateInfo-renderPass-06055 .pColorBlendState->attachmentCount", info({ pNext: null })],
      [[], formats({ pColorAttachmentFormats: [] })],
      ...unless(
        "VkGraphicsPipelineCreateInfo-renderPass-06062 .pColorBlendState->pAttachments[0].blendEnable",
        blendable,
        withBlending,
      ),
      [
        "VkGraphicsPipelineCreateInfo-renderPass-09531 .pNext<VkRenderingInputAttachmentIndexInfo>.colorAttachmentCount",
        info({ "pNext[1]": { sType: "VkRenderingInputAttachmentIndexInfo", colorAttachmentCount: 2 } }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-09532 .pNext<VkRenderingAttachmentLocationInfo>.colorAttachmentCount",
        info({ "pNext[1]": { sType: "VkRenderingAttachmentLocationInfo", colorAttachmentCount: 2 } }),
      ],
      [
        "VkPipelineRenderingCreateInfo-colorAttachmentCount-09533 .pNext<VkPipelineRenderingCreateInfo>.colorAttachmentCount",
        formats({ pColorAttachmentFormats: [0, 0, 0] }),
        info({ pColorBlendState: null }),
      ],
    ], [graphicsPipeline("pipeline", rendering())]),
    [],
  );
});

Deno.test("a render pass that was never judged and names missing attachments leaves the rules undecided", () => {
  const missing = reference(9);
  for (const subpass of [{ pColorAttachments: [missing] }, { pDepthStencilAttachment: missing }]) {
    const findings = [];
    const checker = new Checker({ plugins: [vulkan], onFinding: (finding) => findings.push(finding) });
    const onDevice = (call) =>
      Object.fromEntries(Object.entries(call).map(([name, args]) => [name, { device: "device", ...args }]));
    const run = (...calls) => calls.forEach((call) => checker.call(parseScriptCall(call, { index: 0, line: null })));
    checker.beginSetup(0);
    run(
      ...deviceSetup(),
      ...[...pipelineObjects, createRenderPass("render pass", { pSubpasses: [subpass] })].map(onDevice),
    );
    checker.endSetup();
    run(onDevice(graphicsPipeline()));
    assert.deepEqual([findings, checker.crashes], [[], []]);
    assert.ok(checker.unknowns.has("objects whose creation is missing or faulty"));
  }
});
