import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { chain, failing, graphicsPipeline, info, states, TESSELLATION, topology, unless } from "./_fixtures.ts";

const FORMAT = "VK_FORMAT_R32_SFLOAT";
const bindings = (...list) => info({ "pVertexInputState.pVertexBindingDescriptions": list });
const attributes = (...list) =>
  info({ "pVertexInputState.pVertexAttributeDescriptions": list.map((each) => ({ format: FORMAT, ...each })) });
const divisor = (members) =>
  chain("pVertexInputState", "VkPipelineVertexInputDivisorStateCreateInfo", {
    pVertexBindingDivisors: [{ binding: 1, divisor: 1, ...members }],
  });
const points = (count) => [info(TESSELLATION), info({ "pTessellationState.patchControlPoints": count })];
const device = {
  features: ["vertexAttributeInstanceRateDivisor", "tessellationShader"],
  limits: {
    maxVertexInputBindings: 2,
    maxVertexInputAttributes: 2,
    maxVertexInputBindingStride: 64,
    maxVertexInputAttributeOffset: 32,
    maxVertexAttribDivisor: 8,
    maxTessellationPatchSize: 32,
  },
  formats: { [FORMAT]: "VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT", VK_FORMAT_R64_SFLOAT: 0 },
};
const pVertexInputState = {
  pVertexBindingDescriptions: [{ stride: 64 }, { binding: 1, inputRate: "VK_VERTEX_INPUT_RATE_INSTANCE" }],
  pVertexAttributeDescriptions: [{ location: 1, format: FORMAT, offset: 32 }],
};

Deno.test("vertex bindings, attributes and divisors are distinct, connected and within limits", () => {
  assert.deepEqual(
    failing(vulkan, device, [
      [[
        "VkPipelineVertexInputStateCreateInfo-vertexBindingDescriptionCount-00613 .pVertexInputState->vertexBindingDescriptionCount",
        "VkVertexInputBindingDescription-binding-00618 .pVertexInputState->pVertexBindingDescriptions[2].binding",
      ], bindings({}, { binding: 1 }, { binding: 2 })],
      [[
        "VkPipelineVertexInputStateCreateInfo-vertexAttributeDescriptionCount-00614 .pVertexInputState->vertexAttributeDescriptionCount",
        "VkVertexInputAttributeDescription-location-00620 .pVertexInputState->pVertexAttributeDescriptions[2].location",
      ], attributes({}, { location: 1 }, { location: 2 })],
      [[
        "VkPipelineVertexInputStateCreateInfo-binding-00615 .pVertexInputState->pVertexAttributeDescriptions[0].binding",
        "VkVertexInputAttributeDescription-binding-00621 .pVertexInputState->pVertexAttributeDescriptions[0].binding",
      ], attributes({ binding: 2 })],
      [
        "VkPipelineVertexInputStateCreateInfo-pVertexBindingDescriptions-00616 .pVertexInputState->pVertexBindingDescriptions[1].binding",
        bindings({}, {}),
      ],
      [
        "VkPipelineVertexInputStateCreateInfo-pVertexAttributeDescriptions-00617 .pVertexInputState->pVertexAttributeDescriptions[1].location",
        attributes({}, {}),
      ],
      ...unless(
        "VkVertexInputBindingDescription-stride-00619 .pVertexInputState->pVertexBindingDescriptions[0].stride",
        states("VERTEX_INPUT_BINDING_STRIDE"),
        bindings({ stride: 65 }),
      ),
      [
        "VkVertexInputAttributeDescription-offset-00622 .pVertexInputState->pVertexAttributeDescriptions[0].offset",
        attributes({ offset: 33 }),
      ],
      [
        "VkVertexInputAttributeDescription-format-00623 .pVertexInputState->pVertexAttributeDescriptions[0].format",
        attributes({ format: "VK_FORMAT_R64_SFLOAT" }),
      ],
      [
        "VkVertexInputAttributeDescription-format-00623 .pVertexInputState->pVertexAttributeDescriptions[0].format",
        attributes({ format: 0 }),
      ],
      [[], attributes({ format: "VK_FORMAT_R16_SFLOAT" })],
      [[
        "VkVertexInputBindingDivisorDescription-binding-01869 .pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].binding",
        "VkVertexInputBindingDivisorDescription-inputRate-01871 .pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].binding",
      ], divisor({ binding: 2 })],
      [
        "VkVertexInputBindingDivisorDescription-inputRate-01871 .pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].binding",
        divisor({ binding: 0 }),
      ],
      ...unless(
        "VkVertexInputBindingDivisorDescription-vertexAttributeInstanceRateZeroDivisor-02228 .pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].divisor",
        features("vertexAttributeInstanceRateZeroDivisor"),
        divisor({ divisor: 0 }),
      ),
      [
        "VkVertexInputBindingDivisorDescription-vertexAttributeInstanceRateDivisor-02229 .pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].divisor",
        divisor({ divisor: 8 }),
        without("vertexAttributeInstanceRateDivisor"),
      ],
      [
        "VkVertexInputBindingDivisorDescription-divisor-01870 .pVertexInputState->pNext<VkPipelineVertexInputDivisorStateCreateInfo>.pVertexBindingDivisors[0].divisor",
        divisor({ divisor: 9 }),
      ],
    ], [graphicsPipeline("pipeline", { pVertexInputState })]),
    [],
  );
});

Deno.test("topologies, restarts and patch sizes must be enabled", () => {
  assert.deepEqual(
    failing(vulkan, device, [
      [[], topology("TRIANGLE_STRIP", true)],
      ...unless(
        "VkPipelineInputAssemblyStateCreateInfo-topology-06252 .pInputAssemblyState->primitiveRestartEnable",
        states("PRIMITIVE_RESTART_ENABLE"),
        topology("TRIANGLE_LIST", true),
      ),
      [
        "VkPipelineInputAssemblyStateCreateInfo-topology-06253 .pInputAssemblyState->primitiveRestartEnable",
        info(TESSELLATION),
        topology("PATCH_LIST", true),
      ],
      ...unless(
        "VkPipelineInputAssemblyStateCreateInfo-topology-00429 .pInputAssemblyState->topology",
        features("geometryShader"),
        topology("LINE_STRIP_WITH_ADJACENCY"),
      ),
      [
        "VkPipelineTessellationStateCreateInfo-patchControlPoints-01214 .pTessellationState->patchControlPoints",
        ...points(0),
      ],
      [
        "VkPipelineTessellationStateCreateInfo-patchControlPoints-01214 .pTessellationState->patchControlPoints",
        ...points(33),
      ],
      [[], ...points(32)],
    ]),
    [],
  );
});
