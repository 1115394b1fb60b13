import { atMost, below, commandNeeds, isOneOf, needsFeature, type Parts, rules, vk } from "@vklint/core";
import { mustSet, withStage } from "../vulkan/drawing/checks.ts";
import { vertexDrawRules } from "../vulkan/drawing/commands.ts";
import { blockSize } from "../vulkan/formats/facts.ts";
import { checkDistinct } from "../vulkan/pipelines/checks.ts";
import { VERTEX_STAGE } from "../vulkan/pipelines/subsets.ts";

export const drawingRules: Parts = [
  rules("vkCmdSetVertexInputEXT", {
    "None-08546": commandNeeds("vertexInputDynamicState", "shaderObject"),
    "vertexBindingDescriptionCount-04791": atMost("vertexBindingDescriptionCount", "maxVertexInputBindings"),
    "vertexAttributeDescriptionCount-04792": atMost("vertexAttributeDescriptionCount", "maxVertexInputAttributes"),
    "binding-04793": ({ pVertexAttributeDescriptions: attributes, pVertexBindingDescriptions: bindings }, c) =>
      attributes.forEach(({ binding }, i) =>
        bindings.some((each) => each.binding === binding) ||
        c.fail(`pVertexAttributeDescriptions[${i}].binding`, "is not among pVertexBindingDescriptions")
      ),
    "pVertexBindingDescriptions-04794": (args, c) =>
      checkDistinct(
        c,
        args.pVertexBindingDescriptions,
        (i) => `pVertexBindingDescriptions[${i}].binding`,
        (each) => each.binding,
      ),
    "pVertexAttributeDescriptions-04795": (args, c) =>
      checkDistinct(
        c,
        args.pVertexAttributeDescriptions,
        (i) => `pVertexAttributeDescriptions[${i}].location`,
        (each) => each.location,
      ),
  }),
  rules("VkVertexInputBindingDescription2EXT", {
    "binding-04796": below("binding", "maxVertexInputBindings"),
    "stride-04797": atMost("stride", "maxVertexInputBindingStride"),
    "divisor-04798": needsFeature("divisor", "vertexAttributeInstanceRateZeroDivisor", isOneOf(0)),
    "divisor-04799": needsFeature("divisor", "vertexAttributeInstanceRateDivisor", (divisor) => divisor !== 1),
    "divisor-06226": (description, c) =>
      description.divisor > 1 &&
      atMost<typeof description>(
        "divisor",
        c.gpu.available("VK_KHR_vertex_attribute_divisor")
          ? "maxVertexAttribDivisor"
          : "VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT.maxVertexAttribDivisor",
      )(description, c),
    "divisor-06227": ({ divisor, inputRate }, c) =>
      divisor !== 1 && inputRate !== vk.VK_VERTEX_INPUT_RATE_INSTANCE &&
      c.fail("divisor", "must be 1 for a binding that advances by vertex"),
  }),
  rules("VkVertexInputAttributeDescription2EXT", {
    "location-06228": below("location", "maxVertexInputAttributes"),
    "binding-06229": below("binding", "maxVertexInputBindings"),
    "offset-06230": atMost("offset", "maxVertexInputAttributeOffset"),
    "format-04805": ({ format }, c) =>
      (format === vk.VK_FORMAT_UNDEFINED ||
        !c.gpu.formatHas(format, "buffer", vk.VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT)) &&
      c.fail("format", "is not one that this device reads from vertex buffers"),
    "vertexAttributeAccessBeyondStride-04806": ({ binding, format, offset }, c) => {
      if (!c.gpu.enabled("VK_KHR_portability_subset") || c.gpu.feature("vertexAttributeAccessBeyondStride")) return;
      const stride = c.argsOf("vkCmdSetVertexInputEXT")?.pVertexBindingDescriptions.find((each) =>
        each.binding === binding
      )?.stride;
      if (stride === undefined || offset + blockSize(format) <= stride) return;
      c.fail(
        "offset",
        `plus the size of the format (${
          blockSize(format)
        }) is above the stride (${stride}), which needs the vertexAttributeAccessBeyondStride feature`,
      );
    },
  }),
  vertexDrawRules({ "None-04914": mustSet("VERTEX_INPUT_EXT", withStage(VERTEX_STAGE)) }),
];
