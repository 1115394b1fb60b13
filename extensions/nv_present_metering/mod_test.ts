import { frame, presentInfo, windowed } from "../khr_swapchain/_fixtures.ts";
import { link } from "../vulkan/_fixtures.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { nvPresentMetering } from "./mod.ts";

const batchOf = (numFramesPerBatch) => presentInfo({ pNext: link("VkSetPresentConfigNV", { numFramesPerBatch }) });

Deno.test("a batch has at most 8 frames", () =>
  assertCases({
    plugins: [nvPresentMetering, khrSwapchain],
    device: windowed(["VK_NV_present_metering"]),
    valid: frame,
    cases: [[[], batchOf(8)], [
      "VkSetPresentConfigNV-numFramesPerBatch-10581 pPresentInfo->pNext<VkSetPresentConfigNV>.numFramesPerBatch",
      batchOf(9),
    ]],
  }));
