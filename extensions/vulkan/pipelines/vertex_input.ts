// Vertex input, input assembly and tessellation state.
import {
  atMost,
  below,
  type Check,
  each,
  enumName,
  type FeatureName,
  ifKnown,
  isOneOf,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkPipelineInputAssemblyStateCreateInfo,
  type VkVertexInputBindingDivisorDescription,
} from "@vklint/core";
import { isCompressed, isDepthOrStencil } from "../formats/facts.ts";
import { checkDistinct, ifStatic, lacksFeatures } from "./checks.ts";
import { isDynamic, stateWith } from "./used_state.ts";

type Divisor = VkVertexInputBindingDivisorDescription;

const isList = isOneOf(
  vk.VK_PRIMITIVE_TOPOLOGY_POINT_LIST,
  vk.VK_PRIMITIVE_TOPOLOGY_LINE_LIST,
  vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
  vk.VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY,
  vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST_WITH_ADJACENCY,
);
const hasAdjacency = isOneOf(
  vk.VK_PRIMITIVE_TOPOLOGY_LINE_LIST_WITH_ADJACENCY,
  vk.VK_PRIMITIVE_TOPOLOGY_LINE_STRIP_WITH_ADJACENCY,
  vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST_WITH_ADJACENCY,
  vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP_WITH_ADJACENCY,
);
const isPatches = isOneOf(vk.VK_PRIMITIVE_TOPOLOGY_PATCH_LIST);

function restartNeeds(
  feature: FeatureName,
  applies: (topology: number) => boolean,
): Check<VkPipelineInputAssemblyStateCreateInfo> {
  return ifStatic(["PRIMITIVE_RESTART_ENABLE", "PRIMITIVE_TOPOLOGY"], ({ primitiveRestartEnable, topology }, c) => {
    const problem = primitiveRestartEnable && applies(topology) && lacksFeatures(c, [feature]);
    if (problem) c.fail("primitiveRestartEnable", `with ${enumName("VkPrimitiveTopology", topology)} ${problem}`);
  });
}

function divisorFits({ divisor }: Divisor, c: RuleContext): void {
  if (divisor <= 1) return;
  const limit = ifKnown(() => c.gpu.limit("maxVertexAttribDivisor")) ??
    c.gpu.limit("VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT.maxVertexAttribDivisor");
  if (divisor > limit) c.fail("divisor", `is above maxVertexAttribDivisor (${limit})`);
}

/** Whether the strides of the vertex input state that encloses a binding or attribute are used. */
export function hasStaticStride(_description: object, c: RuleContext): boolean {
  return !isDynamic(stateWith(c.enclosing, c), "VERTEX_INPUT_BINDING_STRIDE");
}

export const vertexInput: Parts = [
  rules("VkPipelineVertexInputStateCreateInfo", {
    "vertexBindingDescriptionCount-00613": atMost("vertexBindingDescriptionCount", "maxVertexInputBindings"),
    "vertexAttributeDescriptionCount-00614": atMost("vertexAttributeDescriptionCount", "maxVertexInputAttributes"),
    "binding-00615": each(
      "pVertexAttributeDescriptions",
      ({ binding }, c, { pVertexBindingDescriptions }) =>
        !pVertexBindingDescriptions.some((described) => described.binding === binding) &&
        c.fail("binding", "is not among pVertexBindingDescriptions"),
    ),
    "pVertexBindingDescriptions-00616": ({ pVertexBindingDescriptions: bindings }, c) =>
      checkDistinct(c, bindings, (i) => `pVertexBindingDescriptions[${i}].binding`, ({ binding }) => binding),
    "pVertexAttributeDescriptions-00617": ({ pVertexAttributeDescriptions: attributes }, c) =>
      checkDistinct(c, attributes, (i) => `pVertexAttributeDescriptions[${i}].location`, ({ location }) => location),
  }),
  rules("VkVertexInputBindingDescription", { "binding-00618": below("binding", "maxVertexInputBindings") }),
  rules("VkVertexInputBindingDescription", { "stride-00619": atMost("stride", "maxVertexInputBindingStride") }, {
    when: hasStaticStride,
  }),
  rules("VkVertexInputAttributeDescription", {
    "location-00620": below("location", "maxVertexInputAttributes"),
    "binding-00621": below("binding", "maxVertexInputBindings"),
    "offset-00622": atMost("offset", "maxVertexInputAttributeOffset"),
    "format-00623": ({ format }, c) =>
      (format === vk.VK_FORMAT_UNDEFINED || isDepthOrStencil(format) || isCompressed(format) ||
        !c.gpu.formatHas(format, "buffer", vk.VK_FORMAT_FEATURE_VERTEX_BUFFER_BIT)) &&
      c.fail("format", "cannot be read from a vertex buffer on this device"),
  }),
  rules("VkVertexInputBindingDivisorDescription", {
    "binding-01869": below("binding", "maxVertexInputBindings"),
    "vertexAttributeInstanceRateZeroDivisor-02228": needsFeature(
      "divisor",
      "vertexAttributeInstanceRateZeroDivisor",
      isOneOf(0),
    ),
    "vertexAttributeInstanceRateDivisor-02229": needsFeature(
      "divisor",
      "vertexAttributeInstanceRateDivisor",
      (divisor) => divisor !== 1,
    ),
    "divisor-01870": divisorFits,
    "inputRate-01871": ({ binding }, c) => {
      const described = stateWith(c.enclosing, c).vertexInput?.pVertexBindingDescriptions
        .find((each) => each.binding === binding);
      if (described?.inputRate === vk.VK_VERTEX_INPUT_RATE_INSTANCE) return;
      c.fail(
        "binding",
        described ? "advances by vertex, so it takes no divisor" : "is not among pVertexBindingDescriptions",
      );
    },
  }),
  rules("VkPipelineInputAssemblyStateCreateInfo", {
    "topology-06252": restartNeeds("primitiveTopologyListRestart", isList),
    "topology-06253": restartNeeds("primitiveTopologyPatchListRestart", isPatches),
    "topology-00429": needsFeature("topology", "geometryShader", hasAdjacency),
    "topology-00430": needsFeature("topology", "tessellationShader", isPatches),
  }),
  rules("VkPipelineTessellationStateCreateInfo", {
    "patchControlPoints-01214": ifStatic("PATCH_CONTROL_POINTS_EXT", (state, c) => {
      if (state.patchControlPoints === 0) c.fail("patchControlPoints", "must be greater than 0");
      else atMost<typeof state>("patchControlPoints", "maxTessellationPatchSize")(state, c);
    }),
  }),
];
