// The binds, draws and dispatches that take address ranges.
import {
  add,
  type Check,
  commandNeeds,
  type Commands,
  each,
  isMultiple,
  multiply,
  type Part,
  type Parts,
  type RuleContext,
  rules,
  type U64,
  undecidable,
  vk,
  type VkDeviceAddressRangeKHR,
} from "@vklint/core";
import { bindingChecks, byteIndicesEnabled, checkIndexAlignment, hasIndices } from "../vulkan/drawing/buffers.ts";
import {
  DISPATCH_SIZE,
  DRAW_SIZE,
  drawCountChecks,
  IN_GPU_MEMORY,
  INDEXED_DRAW_SIZE,
  unprotected,
} from "../vulkan/drawing/indirect.ts";
import { checkAddressUsage } from "../vulkan/memory/address_checks.ts";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { counted } from "../vulkan/render_pass/checks.ts";
import { isProtected } from "../vulkan/resources/facts.ts";

type Ranged = { readonly addressRange: VkDeviceAddressRangeKHR };
type Indirect = Commands["vkCmdDrawIndirect2KHR" | "vkCmdDrawIndirectCount2KHR"];

const INDIRECT = vk.VK_BUFFER_USAGE_2_INDIRECT_BUFFER_BIT;
const COUNTER = BigInt(vk.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT);
const ADDRESS = "addressRange.address";
const SIZE = "addressRange.size";

function rangeUsage(usage: bigint): Check<Ranged> {
  return ({ addressRange: { address } }, c) => address !== 0 && checkAddressUsage(c, ADDRESS, address, usage);
}

function checkWords(c: RuleContext, path: string, value: U64): void {
  if (!isMultiple(value, 4)) c.fail(path, "is not a multiple of 4");
}

const wordAligned: Check<Ranged> = ({ addressRange }, c) => checkWords(c, ADDRESS, addressRange.address);
const emptyHasNoAddress: Check<Ranged> = ({ addressRange: { address, size } }, c) =>
  size === 0 && address !== 0 && c.fail(ADDRESS, "must be 0, as the range is empty");
const emptyNeedsFeature: Check<Ranged> = ({ addressRange: { size } }, c) =>
  size === 0 && !c.gpu.feature("nullDescriptor") &&
  c.fail(SIZE, "needs the nullDescriptor feature, which is not enabled");
const holdsCounter: Check<Ranged> = ({ addressRange: { size } }, c) =>
  size !== 0 && size < 4 && c.fail(SIZE, "is too small for a counter (4 bytes)");

function indirectRanges(
  commands: readonly (keyof Commands & `vkCmdDraw${string}Indirect${"" | "Count"}2KHR`)[],
  commandSize: number,
): Part {
  const countOf = ({ pInfo }: Indirect) => "drawCount" in pInfo ? pInfo.drawCount : pInfo.maxDrawCount;
  const stridePath = "pInfo.addressRange.stride";
  return rules(commands, {
    "pInfo-13110": (args, c) => {
      const [count, { size, stride }] = [countOf(args), args.pInfo.addressRange];
      const end = add(multiply(stride, count - 1), commandSize);
      if (count > 0 && end > size) c.fail(`pInfo.${SIZE}`, `is below the ${end} bytes of ${counted(count, "command")}`);
    },
    "pInfo-13111": (args, c) =>
      countOf(args) > 1 && args.pInfo.addressRange.stride === 0 &&
      c.fail(stridePath, "must not be 0 for several draws"),
    "pInfo-13112": ({ pInfo: { addressRange: { stride } } }, c) =>
      stride !== 0 && stride < commandSize && c.fail(stridePath, `does not hold a command (${commandSize} bytes)`),
    "pInfo-13113": ({ pInfo }, c) => checkWords(c, stridePath, pInfo.addressRange.stride),
  });
}

export const drawingRules: Parts = [
  rules("VkBindIndexBuffer3InfoKHR", {
    "addressRange-13051": rangeUsage(vk.VK_BUFFER_USAGE_2_INDEX_BUFFER_BIT),
    "addressRange-13052": ({ addressRange, indexType }, c) =>
      checkIndexAlignment(c, ADDRESS, addressRange.address, indexType),
    "indexType-13053": hasIndices,
    "indexType-13054": byteIndicesEnabled,
    "None-13055": emptyNeedsFeature,
    "addressRange-13056": emptyHasNoAddress,
  }),
  rules("vkCmdBindVertexBuffers3KHR", bindingChecks("firstBinding-13070", "firstBinding-13071")),
  rules("VkBindVertexBuffer3InfoKHR", {
    "addressRange-13074": rangeUsage(vk.VK_BUFFER_USAGE_2_VERTEX_BUFFER_BIT),
    "addressRange-13075": emptyHasNoAddress,
    "size-13072": emptyNeedsFeature,
    "setStride-13126": ({ setStride, addressRange: { stride } }, c) =>
      setStride && stride > c.gpu.limit("maxVertexInputBindingStride") &&
      c.fail(
        "addressRange.stride",
        `is above maxVertexInputBindingStride (${c.gpu.limit("maxVertexInputBindingStride")})`,
      ),
    "setStride-13127": ({ setStride, addressRange: { stride } }, c) =>
      !setStride && stride !== 0 && c.fail("addressRange.stride", "must be 0, as setStride is VK_FALSE"),
  }),
  rules(["VkDrawIndirect2InfoKHR", "VkDrawIndirectCount2InfoKHR", "VkDispatchIndirect2InfoKHR"], {
    "addressRange-13107": rangeUsage(INDIRECT),
    "protectedNoFault-13108": ({ addressRange: { address } }, c) => {
      const found = buffersAt(c.device, address);
      if (!found.every(({ buffer }) => isProtected(buffer)) || c.gpu.limit("protectedNoFault")) return;
      c.fail(ADDRESS, `is in the protected ${found[0]!.buffer}`);
    },
    "addressRange-13109": wordAligned,
  }),
  rules("VkDrawIndirect2InfoKHR", drawCountChecks),
  rules("VkDrawIndirectCount2InfoKHR", {
    "countAddressRange-13114": ({ countAddressRange }, c) =>
      checkAddressUsage(c, "countAddressRange.address", countAddressRange.address, INDIRECT),
    "countAddressRange-13115": ({ countAddressRange }, c) =>
      checkWords(c, "countAddressRange.address", countAddressRange.address),
    "countAddressRange-13117": ({ countAddressRange }, c) =>
      countAddressRange.size < 4 && c.fail("countAddressRange.size", "is too small for a count (4 bytes)"),
  }),
  undecidable("VkDrawIndirectCount2InfoKHR", { "countAddressRange-13116": IN_GPU_MEMORY }),
  indirectRanges(["vkCmdDrawIndirect2KHR", "vkCmdDrawIndirectCount2KHR"], DRAW_SIZE),
  indirectRanges(["vkCmdDrawIndexedIndirect2KHR", "vkCmdDrawIndexedIndirectCount2KHR"], INDEXED_DRAW_SIZE),
  rules([
    "vkCmdDrawIndirect2KHR",
    "vkCmdDrawIndirectCount2KHR",
    "vkCmdDrawIndexedIndirect2KHR",
    "vkCmdDrawIndexedIndirectCount2KHR",
    "vkCmdDispatchIndirect2KHR",
  ], {
    "commandBuffer-13049": unprotected,
    "commandBuffer-13057": unprotected,
    "commandBuffer-13058": unprotected,
    "commandBuffer-13059": unprotected,
    "commandBuffer-13060": unprotected,
    "drawIndirectCount-13119": commandNeeds("drawIndirectCount"),
    "drawIndirectCount-13120": commandNeeds("drawIndirectCount"),
  }),
  rules("vkCmdDispatchIndirect2KHR", {
    "pInfo-13050": ({ pInfo }, c) =>
      pInfo.addressRange.size < DISPATCH_SIZE &&
      c.fail(`pInfo.${SIZE}`, `does not hold a command (${DISPATCH_SIZE} bytes)`),
  }),
  rules("vkCmdDrawIndirectByteCount2EXT", {
    "pInfo-13061": ({ pCounterInfo }, c) => c.within(pCounterInfo, () => rangeUsage(INDIRECT)(pCounterInfo, c)),
    "pInfo-13062": ({ pCounterInfo }, c) => checkWords(c, `pCounterInfo.${ADDRESS}`, pCounterInfo.addressRange.address),
  }),
  rules("vkCmdBindTransformFeedbackBuffers2EXT", {
    "addressRange-13090": each("pBindingInfos", wordAligned),
    "addressRange-13091": each(
      "pBindingInfos",
      rangeUsage(BigInt(vk.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT)),
    ),
    "addressRange-13092": each(
      "pBindingInfos",
      ({ addressRange: { size } }, c) =>
        size > c.gpu.limit("maxTransformFeedbackBufferSize") &&
        c.fail(SIZE, `is above maxTransformFeedbackBufferSize (${c.gpu.limit("maxTransformFeedbackBufferSize")})`),
    ),
  }),
  rules(["vkCmdBeginTransformFeedback2EXT", "vkCmdEndTransformFeedback2EXT"], {
    "pCounterInfos-13093": each("pCounterInfos", holdsCounter),
    "pCounterInfos-13094": each("pCounterInfos", rangeUsage(COUNTER)),
    "pCounterInfos-13095": each("pCounterInfos", holdsCounter),
    "pCounterInfos-13096": each("pCounterInfos", rangeUsage(COUNTER)),
  }),
];
