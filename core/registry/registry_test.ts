import assert from "node:assert/strict";
import { accessInfo, add, enumName, flagNames, formatInfo, multiply, stageInfo, subtract, vk } from "../mod.ts";
import {
  allNames,
  commandNamed,
  enumerantsOf,
  extensionNamed,
  handleNamed,
  pluginOf,
  structNamed,
  structOfType,
} from "./mod.ts";

Deno.test("every type that a command or struct names is in the tables", () => {
  const owners = [...allNames("commands").map(commandNamed), ...allNames("structs").map(structNamed)];
  const lookups = { struct: structNamed, handle: handleNamed, enum: (type) => enumerantsOf(type).size };
  const missing = owners.flatMap(({ members }) => members).filter(({ kind, type }) =>
    kind in lookups && !lookups[kind](type)
  );
  assert.deepEqual([...new Set(missing.map(({ type }) => type))].filter((type) => !type.includes("FlagBits")), []);
  assert.ok(owners.length > 2000);
});

Deno.test("aliases, structure types and the removed NVX extension resolve", () => {
  assert.equal(commandNamed("vkCmdDrawIndirectCountKHR").name, "vkCmdDrawIndirectCount");
  assert.equal(structOfType(12).name, "VkBufferCreateInfo");
  assert.equal(pluginOf(commandNamed("vkRegisterObjectsNVX")), "VK_NVX_device_generated_commands");
  assert.equal(pluginOf(commandNamed("vkCmdPipelineBarrier2KHR")), "vulkan");
  assert.equal(extensionNamed("VK_KHR_swapchain").depends, "VK_KHR_surface");
  for (const name of ["", "a", "vkCmdDra", "vkCmdDraww", "zzz", "\n"]) assert.equal(commandNamed(name), undefined);
});

Deno.test("formats, stages, accesses and names come from the registry", () => {
  assert.deepEqual(formatInfo(vk.VK_FORMAT_BC1_RGB_UNORM_BLOCK).blockExtent, [4, 4, 1]);
  assert.equal(stageInfo(vk.VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT).queues, vk.VK_QUEUE_COMPUTE_BIT);
  assert.equal(accessInfo(vk.VK_ACCESS_2_HOST_READ_BIT).stages, vk.VK_PIPELINE_STAGE_2_HOST_BIT);
  assert.equal(enumName("VkResult", -4), "VK_ERROR_DEVICE_LOST");
  assert.equal(flagNames("VkQueueFlagBits", 0x8000_0003), "VK_QUEUE_GRAPHICS_BIT|VK_QUEUE_COMPUTE_BIT|0x80000000");
});

Deno.test("64-bit arithmetic is exact, and gives numbers whenever they are safe", () => {
  assert.equal(add(Number.MAX_SAFE_INTEGER, 2), 2n ** 53n + 1n);
  assert.equal(subtract(vk.VK_WHOLE_SIZE, 2n ** 64n - 3n), 2);
  assert.equal(multiply(2 ** 32 - 1, 2 ** 32 - 1), (2n ** 32n - 1n) ** 2n);
});
