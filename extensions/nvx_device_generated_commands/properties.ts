// This extension reports its feature and limits through a command of its own, so the device facts do not have them.
import {
  type Commands,
  isMultiple,
  objectState,
  on,
  type Parts,
  type RuleContext,
  type U64,
  unknown,
  type VkDeviceGeneratedCommandsLimitsNVX,
} from "@vklint/core";

type Limit = Exclude<keyof VkDeviceGeneratedCommandsLimitsNVX, "sType" | "pNext">;

const reported = objectState(
  "VkPhysicalDevice",
  (): Commands["vkGetPhysicalDeviceGeneratedCommandsPropertiesNVX"] => unknown("device limits"),
);

export function limit(c: RuleContext, name: Limit): number {
  return reported.of(c.physicalDevice).pLimits[name];
}

export function checkAligned(c: RuleContext, path: string, offset: U64, name: Limit): void {
  if (offset !== 0 && !isMultiple(offset, limit(c, name))) {
    c.fail(path, `is not a multiple of ${name} (${limit(c, name)})`);
  }
}

/** No call enables the feature: a device that reports it has it. */
export function checkComputeSupport(c: RuleContext, path: string): void {
  if (!reported.of(c.physicalDevice).pFeatures.computeBindingPointSupport) {
    c.fail(path, "needs computeBindingPointSupport, which the device does not have");
  }
}

export const properties: Parts = [
  on("vkGetPhysicalDeviceGeneratedCommandsPropertiesNVX", (args) => reported.set(args.physicalDevice, args)),
];
