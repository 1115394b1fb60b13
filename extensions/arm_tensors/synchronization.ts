// Barriers on tensors, and the tensors that end a frame.
import {
  type Chain,
  chained,
  objectState,
  on,
  type Parts,
  rules,
  unknown,
  vk,
  type VkDeviceMemory,
  type VkTensorMemoryBarrierARM,
} from "@vklint/core";
import { chains, given } from "../vulkan/resources/terms.ts";

const IGNORED = vk.VK_QUEUE_FAMILY_IGNORED;

const boundMemory = objectState("VkTensorARM", (): VkDeviceMemory | null => null);

function familiesOf({ srcQueueFamilyIndex, dstQueueFamilyIndex }: VkTensorMemoryBarrierARM): number[] {
  return [srcQueueFamilyIndex, dstQueueFamilyIndex];
}

function isExclusive({ tensor }: VkTensorMemoryBarrierARM): boolean {
  return tensor.info.sharingMode === vk.VK_SHARING_MODE_EXCLUSIVE;
}

const endsFrame = given<{ readonly pNext: Chain | null }>(
  chains("VkFrameBoundaryTensorsARM"),
  chains("VkFrameBoundaryEXT"),
);

export const synchronization: Parts = [
  rules(["VkSubmitInfo", "VkSubmitInfo2", "VkBindSparseInfo", "VkPresentInfoKHR"], {
    "pNext-09683": endsFrame,
    "pNext-09682": endsFrame,
    "pNext-09753": endsFrame,
    "pNext-09759": endsFrame,
  }),
  on(
    "vkBindTensorMemoryARM",
    ({ pBindInfos }) => pBindInfos.forEach(({ tensor, memory }) => boundMemory.set(tensor, memory)),
  ),
  rules("VkDependencyInfo", {
    "pNext-09754": (info, c) =>
      chained(info, "VkTensorDependencyInfoARM") && chained(info, "VkTensorMemoryBarrierARM") &&
      c.fail("pNext", "has both a single tensor barrier and a list of them"),
  }),
  rules("VkTensorMemoryBarrierARM", {
    "tensor-09758": ({ tensor }, c) => {
      const memory = boundMemory.of(tensor);
      if (!memory && tensor.predatesRecording) unknown("binds before the recording");
      if (!memory?.alive) {
        c.fail("tensor", memory ? `is bound to ${memory}, which was freed` : "is not bound to memory");
      }
    },
  }),
  rules("VkTensorMemoryBarrierARM", {
    "tensor-09755": (barrier, c) =>
      !isExclusive(barrier) && c.fail("", `names a queue family, but ${barrier.tensor} is shared concurrently`),
    "tensor-09756": (barrier, c) =>
      isExclusive(barrier) && familiesOf(barrier).some((family) =>
        family === IGNORED || family >= c.gpu.queueFamilyCount
      ) &&
      c.fail(
        "",
        `needs a queue family of the device on both sides, or on neither, but has ${familiesOf(barrier).join(" and ")}`,
      ),
    "tensor-09757": (barrier, c) => {
      const families = familiesOf(barrier);
      if (!isExclusive(barrier) || families.includes(IGNORED) || families.includes(c.queueFamily)) return;
      c.fail(
        "",
        `names queue families ${families.join(" and ")}, but the command buffer is of family ${c.queueFamily}`,
      );
    },
  }, { when: (barrier) => familiesOf(barrier).some((family) => family !== IGNORED) }),
];
