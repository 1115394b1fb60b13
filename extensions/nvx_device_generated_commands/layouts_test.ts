import assert from "node:assert/strict";
import { mismatches, set } from "@vklint/core/testing";
import { createLayout, device, PROPERTIES, properties, token } from "./_fixtures.ts";
import { nvxDeviceGeneratedCommands } from "./mod.ts";

const info = (member, value) => set("vkCreateIndirectCommandsLayoutNVX", { [`pCreateInfo.${member}`]: value });
const tokens = (...types) => info("pTokens", types.map((type) => token(type)));
const INFO = "VkIndirectCommandsLayoutCreateInfoNVX";
const TOKEN = "VkIndirectCommandsLayoutTokenNVX";

Deno.test("a layout is state tokens within the limits, then one draw or dispatch", () => {
  const compute = [info("pipelineBindPoint", "VK_PIPELINE_BIND_POINT_COMPUTE"), tokens("DISPATCH")];
  const limits = {
    maxBoundDescriptorSets: 4,
    maxVertexInputBindings: 16,
    maxPushConstantsSize: 128,
    maxDescriptorSetUniformBuffersDynamic: 8,
    maxDescriptorSetStorageBuffersDynamic: 4,
  };
  assert.deepEqual(
    mismatches({
      plugins: [nvxDeviceGeneratedCommands],
      device: { ...device, limits },
      valid: [
        properties,
        createLayout("sequence", [
          token("PIPELINE", { divisor: 2 ** 31 }),
          token("DESCRIPTOR_SET", { bindingUnit: 3, dynamicCount: 12 }),
          token("VERTEX_BUFFER", { bindingUnit: 15, dynamicCount: 1 }),
          token("PUSH_CONSTANT", { bindingUnit: 64, dynamicCount: 64 }),
          token("DRAW"),
        ]),
      ],
      cases: [
        [[], ...compute, set(PROPERTIES, { "pFeatures.computeBindingPointSupport": true })],
        [`${TOKEN}-bindingUnit-01342 pCreateInfo->pTokens[1].bindingUnit`, info("pTokens[1].bindingUnit", 4)],
        [`${TOKEN}-bindingUnit-01342 pCreateInfo->pTokens[2].bindingUnit`, info("pTokens[2].bindingUnit", 16)],
        [`${TOKEN}-bindingUnit-01342 pCreateInfo->pTokens[3].bindingUnit`, info("pTokens[3].bindingUnit", 128)],
        [`${TOKEN}-dynamicCount-01343 pCreateInfo->pTokens[1].dynamicCount`, info("pTokens[1].dynamicCount", 13)],
        [`${TOKEN}-dynamicCount-01343 pCreateInfo->pTokens[3].dynamicCount`, info("pTokens[3].dynamicCount", 68)],
        [`${TOKEN}-divisor-01344 pCreateInfo->pTokens[0].divisor`, info("pTokens[0].divisor", 0)],
        [`${TOKEN}-divisor-01344 pCreateInfo->pTokens[0].divisor`, info("pTokens[0].divisor", 6)],
        [
          `${INFO}-tokenCount-01347 pCreateInfo->tokenCount`,
          set(PROPERTIES, { "pLimits.maxIndirectCommandsLayoutTokenCount": 5 }),
        ],
        [
          [
            `${INFO}-tokenCount-01347 pCreateInfo->tokenCount`,
            `${INFO}-tokenCount-arraylength pCreateInfo->tokenCount`,
          ],
          tokens(),
        ],
        [`${INFO}-computeBindingPointSupport-01348 pCreateInfo->pipelineBindPoint`, ...compute],
        [`${INFO}-pTokens-01349 pCreateInfo->pTokens[1].tokenType`, tokens("INDEX_BUFFER", "PIPELINE", "DRAW")],
        [`${INFO}-pTokens-01349 pCreateInfo->pTokens[1].tokenType`, tokens("PIPELINE", "PIPELINE", "DRAW")],
        [`${INFO}-pTokens-01350 pCreateInfo->pTokens[1].tokenType`, tokens("DRAW_INDEXED", "INDEX_BUFFER")],
        [`${INFO}-pTokens-01351 pCreateInfo->pTokens`, tokens("PIPELINE")],
        [`${INFO}-pTokens-01351 pCreateInfo->pTokens[1].tokenType`, tokens("DRAW", "DRAW")],
        [`${INFO}-pTokens-01351 pCreateInfo->pTokens[0].tokenType`, tokens("DISPATCH")],
      ],
    }),
    [],
  );
});
