import { type Part, simulation } from "@vklint/core";

const LIMITS = {
  maxIndirectCommandsLayoutTokenCount: 32,
  maxObjectEntryCounts: 2 ** 20,
  minSequenceCountBufferOffsetAlignment: 256,
  minSequenceIndexBufferOffsetAlignment: 32,
  minCommandsTokenBufferOffsetAlignment: 32,
};

export const modelDevice: Part = simulation({
  limits: LIMITS,
  queries: ["vkGetPhysicalDeviceGeneratedCommandsPropertiesNVX"],
  answers: {
    vkGetPhysicalDeviceGeneratedCommandsPropertiesNVX: (_, { description: { features, limits } }) => ({
      pFeatures: { computeBindingPointSupport: Number(features?.computeBindingPointSupport ?? true) },
      pLimits: Object.fromEntries(Object.entries(limits ?? {}).filter(([name]) => name in LIMITS)),
    }),
  },
});
