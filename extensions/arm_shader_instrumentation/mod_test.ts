import { after, repeat, replace } from "@vklint/core/testing";
import { begin, end, protectedPool } from "../vulkan/command_buffers/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { armShaderInstrumentation } from "./mod.ts";

const [BEGIN, END] = ["vkCmdBeginShaderInstrumentationARM", "vkCmdEndShaderInstrumentationARM"];

Deno.test("shader instrumentation ends once, in the unprotected command buffer where it began", () =>
  assertCases({
    plugins: [armShaderInstrumentation],
    device: { extensions: ["VK_ARM_shader_instrumentation"], features: ["protectedMemory"] },
    valid: [
      { vkCreateShaderInstrumentationARM: { pCreateInfo: {}, pInstrumentation: "counters" } },
      begin("secondary", { pInheritanceInfo: {} }),
      end("secondary"),
      begin(),
      { [BEGIN]: { instrumentation: "counters" } },
      { [END]: {} },
      end(),
    ],
    cases: [
      [`${BEGIN}-commandBuffer-12375 commandBuffer`, repeat(BEGIN)],
      [`${END}-commandBuffer-12377 commandBuffer`, repeat(END)],
      [[`${BEGIN}-commandBuffer-12376 commandBuffer`, `${END}-commandBuffer-12378 commandBuffer`], protectedPool],
      ["vkEndCommandBuffer-commandBuffer-12372 commandBuffer", replace(END)],
      [
        "vkCmdExecuteCommands-commandBuffer-12373 commandBuffer",
        after(BEGIN, { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } }),
      ],
    ],
  }));
