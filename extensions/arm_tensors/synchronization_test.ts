import { append, replace, set } from "@vklint/core/testing";
import { frame, presentInfo, windowed } from "../khr_swapchain/_fixtures.ts";
import { khrSwapchain } from "../khr_swapchain/mod.ts";
import { allocateMemory } from "../vulkan/resources/_fixtures.ts";
import { begin, IGNORED } from "../vulkan/synchronization/_fixtures.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { armTensors } from "./mod.ts";

const AT = "pDependencyInfo->pNext<VkTensorMemoryBarrierARM>";
const barrier = (srcQueueFamilyIndex = IGNORED, dstQueueFamilyIndex = IGNORED) => (
  { sType: "VkTensorMemoryBarrierARM", tensor: "tensor", srcQueueFamilyIndex, dstQueueFamilyIndex }
);
const chain = (...links) => set("vkCmdPipelineBarrier2", { "pDependencyInfo.pNext": links });

Deno.test("a tensor barrier names a bound tensor, and families that can own it", () => {
  const pDescription = { format: "VK_FORMAT_R8_SINT", pDimensions: [4], usage: "VK_TENSOR_USAGE_SHADER_BIT_ARM" };
  const concurrent = set("vkCreateTensorARM", {
    "pCreateInfo.sharingMode": 1,
    "pCreateInfo.pQueueFamilyIndices": [0, 1],
  });
  holds({
    plugins: [armTensors],
    device: { extensions: ["VK_ARM_tensors"], features: ["tensors", "synchronization2"] },
    valid: [
      { vkCreateTensorARM: { pCreateInfo: { pDescription }, pTensor: "tensor" } },
      allocateMemory("memory"),
      { vkBindTensorMemoryARM: { pBindInfos: [{ tensor: "tensor", memory: "memory" }] } },
      begin(),
      { vkCmdPipelineBarrier2: { pDependencyInfo: { pNext: barrier() } } },
    ],
    cases: [
      [[], chain(barrier(0, 1))],
      [
        "VkDependencyInfo-pNext-09754 pDependencyInfo->pNext",
        chain(barrier(), { sType: "VkTensorDependencyInfoARM", pTensorMemoryBarriers: [barrier()] }),
      ],
      [`VkTensorMemoryBarrierARM-tensor-09755 ${AT}`, concurrent, chain(barrier(0, 1))],
      [`VkTensorMemoryBarrierARM-tensor-09756 ${AT}`, chain(barrier(0))],
      [`VkTensorMemoryBarrierARM-tensor-09757 ${AT}`, chain(barrier(1, 2))],
      [`VkTensorMemoryBarrierARM-tensor-09758 ${AT}.tensor`, replace("vkBindTensorMemoryARM")],
    ],
  });
});

Deno.test("the tensors of a frame come with its boundary", () => {
  const pDescription = { format: "VK_FORMAT_R8_SINT", pDimensions: [4], usage: "VK_TENSOR_USAGE_SHADER_BIT_ARM" };
  const pNext = { sType: "VkFrameBoundaryTensorsARM", pTensors: ["tensor"] };
  holds({
    plugins: [armTensors, khrSwapchain],
    device: windowed(["VK_ARM_tensors", "VK_EXT_frame_boundary"], ["tensors", "synchronization2"]),
    valid: [{ vkCreateTensorARM: { pCreateInfo: { pDescription }, pTensor: "tensor" } }],
    cases: [
      [[], append({ vkQueueSubmit: { pSubmits: [{ pNext: [pNext, { sType: "VkFrameBoundaryEXT" }] }] } })],
      ["VkSubmitInfo-pNext-09683 pSubmits[0].pNext", append({ vkQueueSubmit: { pSubmits: [{ pNext }] } })],
      ["VkSubmitInfo2-pNext-09682 pSubmits[0].pNext", append({ vkQueueSubmit2: { pSubmits: [{ pNext }] } })],
      ["VkBindSparseInfo-pNext-09753 pBindInfo[0].pNext", append({ vkQueueBindSparse: { pBindInfo: [{ pNext }] } })],
      ["VkPresentInfoKHR-pNext-09759 pPresentInfo->pNext", append(frame), presentInfo({ pNext })],
    ],
  });
});
