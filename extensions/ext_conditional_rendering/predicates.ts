import { add, alignedTo, ifKnown, isMultiple, needsFeature, on, type Parts, rules, vk } from "@vklint/core";
import { buffersAt } from "../vulkan/memory/addresses.ts";
import { needsBoundMemory } from "../vulkan/memory/binding.ts";
import { hasUsage, needsUsage } from "../vulkan/resources/facts.ts";

const PREDICATE_SIZE = 4;
const USAGE = vk.VK_BUFFER_USAGE_CONDITIONAL_RENDERING_BIT_EXT;

export const predicates: Parts = [
  rules("VkConditionalRenderingBeginInfoEXT", {
    "buffer-01981": needsBoundMemory("buffer"),
    "buffer-01982": needsUsage("buffer", USAGE),
    "offset-01983": ({ buffer, offset }, c) =>
      add(offset, PREDICATE_SIZE) > buffer.info.size &&
      c.fail("offset", `leaves no room for the predicate in the ${buffer.info.size} bytes of ${buffer}`),
    "offset-01984": alignedTo("offset", PREDICATE_SIZE),
  }),
  rules("VkConditionalRenderingBeginInfo2EXT", {
    "addressRange-13064": ({ addressRange }, c) => {
      const buffers = buffersAt(c.device, addressRange.address).map(({ buffer }) => buffer);
      if (buffers.some((buffer) => hasUsage(buffer, USAGE))) return;
      c.fail("addressRange.address", `is in ${buffers[0]}, which was not created for conditional rendering`);
    },
    "addressRange-13065": ({ addressRange }, c) =>
      !isMultiple(addressRange.address, PREDICATE_SIZE) && c.fail("addressRange.address", "is not a multiple of 4"),
    "addressRange-13066": ({ addressRange }, c) =>
      addressRange.size < PREDICATE_SIZE && c.fail("addressRange.size", "is less than the 4 bytes of the predicate"),
  }),
  rules("VkCommandBufferInheritanceConditionalRenderingInfoEXT", {
    "conditionalRenderingEnable-01977": needsFeature("conditionalRenderingEnable", "inheritedConditionalRendering"),
  }),
  // The call names no handle, so the recording must be told which buffer it now depends on.
  on("vkCmdBeginConditionalRendering2EXT", ({ pConditionalRenderingBegin: { addressRange } }, c) => {
    const ranges = ifKnown(() => buffersAt(c.device, addressRange.address));
    if (ranges?.length === 1) c.recording.use(ranges[0]!.buffer, c.site);
  }),
];
