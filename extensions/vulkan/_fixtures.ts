// Edits and members that the tests of many chapters share.
import { type Edit, set, withDevice } from "@vklint/core/testing";

/** Several edits as one. */
export function together(...edits: readonly Edit[]): Edit {
  return {
    device: (device) => edits.reduce((edited, edit) => edit.device?.(edited) ?? edited, device),
    calls: (calls) => edits.reduce((edited, edit) => edit.calls?.(edited) ?? edited, [...calls]),
  };
}

/** An edit after which `cb` belongs to another queue family: 1 can only compute. */
export function onQueueFamily(queueFamilyIndex: number): Edit {
  return set("vkCreateCommandPool", { "pCreateInfo.queueFamilyIndex": queueFamilyIndex });
}

export function link(sType: string, members: Record<string, unknown> = {}): Record<string, unknown> {
  return { sType, ...members };
}

export function features(...names: readonly string[]): Edit {
  return withDevice({ features: names });
}
