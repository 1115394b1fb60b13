/**
 * `VK_ARM_shader_instrumentation`: counting what shaders do between two commands.
 *
 * @module
 */
import {
  on,
  type Plugin,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  type VkCommandBuffer,
} from "@vklint/core";
import { isProtectedCommandBuffer } from "../vulkan/command_buffers/facts.ts";
import { vulkan } from "../vulkan/mod.ts";

const active = recordingState((): Site | null => null);

function checkInactive(_args: unknown, c: RuleContext): void {
  const begun = active.of(c.recording);
  if (begun) {
    c.fail("commandBuffer", "still has shader instrumentation active", { related: [[begun, "it began here"]] });
  }
}

function checkUnprotected({ commandBuffer }: { readonly commandBuffer: VkCommandBuffer }, c: RuleContext): void {
  if (isProtectedCommandBuffer(commandBuffer)) {
    c.fail("commandBuffer", "is protected, so its shaders cannot be instrumented");
  }
}

/** The plugin for `VK_ARM_shader_instrumentation`. */
export const armShaderInstrumentation: Plugin<"VK_ARM_shader_instrumentation"> = {
  name: "VK_ARM_shader_instrumentation",
  requires: [vulkan],
  parts: [
    on("vkCmdBeginShaderInstrumentationARM", (_, c) => active.set(c.recording, c.site)),
    on("vkCmdEndShaderInstrumentationARM", (_, c) => active.set(c.recording, null)),
    rules("vkCmdBeginShaderInstrumentationARM", {
      "commandBuffer-12375": checkInactive,
      "commandBuffer-12376": checkUnprotected,
    }),
    rules("vkCmdEndShaderInstrumentationARM", {
      "commandBuffer-12377": (_, c) =>
        !active.of(c.recording) && c.fail("commandBuffer", "has no shader instrumentation active"),
      "commandBuffer-12378": checkUnprotected,
    }),
    rules(["vkEndCommandBuffer", "vkCmdExecuteCommands"], {
      "commandBuffer-12372": checkInactive,
      "commandBuffer-12373": checkInactive,
    }, { when: (_, c) => c.gpu.enabled("VK_ARM_shader_instrumentation") }),
  ],
};
