import { set, without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { argumentsOf, drawSuite, having, inRendering, needs } from "../vulkan/drawing/_fixtures.ts";
import { states } from "../vulkan/pipelines/_fixtures.ts";
import { beginCommands } from "../vulkan/render_pass/_fixtures.ts";
import { extVertexInputDynamicState } from "./mod.ts";

const SET = "vkCmdSetVertexInputEXT";
const [BINDINGS, ATTRIBUTES] = ["pVertexBindingDescriptions", "pVertexAttributeDescriptions"];
const BINDING = { stride: 4, divisor: 1, inputRate: "VK_VERTEX_INPUT_RATE_INSTANCE" };
const ATTRIBUTE = { format: "VK_FORMAT_R32_SFLOAT" };
const input = argumentsOf(SET);
const ofBinding = (key, member, value, ...edits) =>
  input(`VkVertexInputBindingDescription2EXT-${key}`, `${BINDINGS}[1].${member}`, {
    [`${BINDINGS}[1]`]: { ...BINDING, binding: 1, [member]: value },
  }, ...edits);
const ofAttribute = (key, member, value, ...edits) =>
  input(`VkVertexInputAttributeDescription2EXT-${key}`, `${ATTRIBUTES}[0].${member}`, {
    [`${ATTRIBUTES}[0].${member}`]: value,
  }, ...edits);
const divisors = features("vertexAttributeInstanceRateDivisor");
const device = {
  extensions: ["VK_EXT_vertex_input_dynamic_state"],
  features: ["vertexInputDynamicState"],
  limits: {
    maxVertexInputBindings: 2,
    maxVertexInputAttributes: 2,
    maxVertexInputBindingStride: 64,
    maxVertexInputAttributeOffset: 32,
    maxVertexAttribDivisor: 8,
  },
  formats: { VK_FORMAT_R32_SFLOAT: "VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT", VK_FORMAT_R32_UINT: 0 },
};
const three = (element, member) => [0, 1, 1].map((number) => ({ ...element, [member]: number }));

drawSuite("vertex input is within the device's limits", {
  plugin: extVertexInputDynamicState,
  device,
  valid: [beginCommands, { [SET]: { [BINDINGS]: [BINDING], [ATTRIBUTES]: [ATTRIBUTE] } }],
}, [
  input("None-08546", "", {}, without("vertexInputDynamicState")),
  [
    [
      `${SET}-vertexBindingDescriptionCount-04791 vertexBindingDescriptionCount`,
      `${SET}-${BINDINGS}-04794 ${BINDINGS}[2].binding`,
    ],
    set(SET, { [BINDINGS]: three(BINDING, "binding") }),
  ],
  [
    [
      `${SET}-vertexAttributeDescriptionCount-04792 vertexAttributeDescriptionCount`,
      `${SET}-${ATTRIBUTES}-04795 ${ATTRIBUTES}[2].location`,
    ],
    set(SET, { [ATTRIBUTES]: three(ATTRIBUTE, "location") }),
  ],
  input("binding-04793", `${ATTRIBUTES}[0].binding`, { [`${BINDINGS}[0].binding`]: 1 }),
  ofBinding("binding-04796", "binding", 2),
  ofBinding("stride-04797", "stride", 65),
  ofBinding("divisor-04798", "divisor", 0, divisors),
  ofBinding("divisor-04799", "divisor", 2),
  ofBinding("divisor-06226", "divisor", 9, divisors),
  ofBinding("divisor-06227", "divisor", 2, divisors, set(SET, { [`${BINDINGS}[1].inputRate`]: 0 })),
  ofAttribute("location-06228", "location", 2),
  [
    [
      `VkVertexInputAttributeDescription2EXT-binding-06229 ${ATTRIBUTES}[0].binding`,
      `${SET}-binding-04793 ${ATTRIBUTES}[0].binding`,
    ],
    set(SET, { [`${ATTRIBUTES}[0].binding`]: 2 }),
  ],
  ofAttribute("offset-06230", "offset", 33),
  ofAttribute("format-04805", "format", "VK_FORMAT_R32_UINT"),
  ofAttribute("vertexAttributeAccessBeyondStride-04806", "offset", 4, having("VK_KHR_portability_subset")),
]);

drawSuite("dynamic vertex input is set before a draw", {
  plugin: extVertexInputDynamicState,
  device,
  valid: inRendering,
}, [
  ...needs("None-04914", { [SET]: {} }, states("VERTEX_INPUT_EXT")),
]);
