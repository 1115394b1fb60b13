import { chained, hasAny, needsFeature, type Parts, positive, rules, vk } from "@vklint/core";

export const buffers: Parts = [
  rules("VkBufferCreateInfo", {
    "size-00912": positive("size"),
    "flags-00915": needsFeature("flags", "sparseBinding", hasAny(vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT)),
    "size-06409": ({ size }, c) =>
      size > c.gpu.limit("maxBufferSize") && c.fail("size", `is above maxBufferSize (${c.gpu.limit("maxBufferSize")})`),
    "None-09500": (info, c) =>
      info.usage === 0 && !chained(info, "VkBufferUsageFlags2CreateInfo") && c.fail("usage", "must not be 0"),
  }),
];
