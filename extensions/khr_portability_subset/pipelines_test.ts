import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { blending, failing, info, states, topology, unless, withDepth } from "../vulkan/pipelines/_fixtures.ts";
import { khrPortabilitySubset } from "./mod.ts";

const input = (stride, offset = 0) =>
  info({
    pVertexInputState: {
      pVertexBindingDescriptions: [{ stride }],
      pVertexAttributeDescriptions: [{ format: "VK_FORMAT_R32_SFLOAT", offset }],
    },
  });
const ALPHA = "VK_BLEND_FACTOR_CONSTANT_ALPHA";

Deno.test("a pipeline on a portability device uses only what is enabled", () => {
  assert.deepEqual(
    failing(khrPortabilitySubset, {
      extensions: ["VK_KHR_portability_subset"],
      features: ["fillModeNonSolid"],
      limits: { minVertexInputBindingStrideAlignment: 4 },
    }, [
      ...unless(
        "VkPipelineInputAssemblyStateCreateInfo-triangleFans-04452 .pInputAssemblyState->topology",
        without("VK_KHR_portability_subset"),
        topology("TRIANGLE_FAN"),
      ),
      ...unless(
        "VkVertexInputBindingDescription-stride-04456 .pVertexInputState->pVertexBindingDescriptions[0].stride",
        input(8),
        input(6),
      ),
      ...unless(
        "VkVertexInputAttributeDescription-vertexAttributeAccessBeyondStride-04457 .pVertexInputState->pVertexAttributeDescriptions[0].offset",
        features("vertexAttributeAccessBeyondStride"),
        input(4, 4),
      ),
      ...unless(
        "VkPipelineRasterizationStateCreateInfo-pointPolygons-04458 .pRasterizationState->polygonMode",
        features("pointPolygons"),
        info({ "pRasterizationState.polygonMode": "VK_POLYGON_MODE_POINT" }),
      ),
      ...unless(
        "VkPipelineDepthStencilStateCreateInfo-separateStencilMaskRef-04453 .pDepthStencilState->back.reference",
        states("STENCIL_REFERENCE"),
        withDepth,
        info({ pDepthStencilState: { stencilTestEnable: true, back: { reference: 1 } } }),
      ),
      [
        "VkPipelineColorBlendAttachmentState-constantAlphaColorBlendFactors-04454 .pColorBlendState->pAttachments[0].srcColorBlendFactor",
        blending({ srcColorBlendFactor: ALPHA }),
      ],
      [
        "VkPipelineColorBlendAttachmentState-constantAlphaColorBlendFactors-04455 .pColorBlendState->pAttachments[0].dstColorBlendFactor",
        blending({ dstColorBlendFactor: ALPHA }),
      ],
    ]),
    [],
  );
});
