import { replace, set } from "@vklint/core/testing";
import { vulkan } from "../vulkan/mod.ts";
import { allocateMemory } from "../vulkan/resources/_fixtures.ts";
import { begin, IGNORED } from "../vulkan/synchronization/_fixtures.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { synchronization } from "./synchronization.ts";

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
    plugins: [{ name: "VK_ARM_tensors", requires: [vulkan], parts: synchronization }],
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
