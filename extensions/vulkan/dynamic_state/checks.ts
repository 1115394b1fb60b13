// The kinds of rule that the commands which set state share.
import {
  type Check,
  type FeatureName,
  type MemberOf,
  needsFeature,
  type NumericLimit,
  type VkRect2D,
} from "@vklint/core";

const INT32_MAX = 2 ** 31 - 1;

/** The sum of two arguments must not be above a limit. */
export function rangeWithin<Args>(
  first: MemberOf<Args, number>,
  count: MemberOf<Args, number>,
  limit: NumericLimit,
): Check<Args> {
  return (args, c) => {
    const end = (args[first] as number) + (args[count] as number);
    // Every device has one of each.
    if (end > 1 && end > c.gpu.limit(limit)) {
      c.fail(count, `from ${first} (${args[first]}) ends past ${limit} (${c.gpu.limit(limit)})`);
    }
  };
}

/** The rules on which viewports a command sets something for. The keys are of the sum, the first and the count. */
export function viewportRangeChecks<Args>(
  first: MemberOf<Args, number>,
  count: MemberOf<Args, number>,
  keys: readonly [sum: string, first: string, count: string],
): Record<string, Check<Args>> {
  const within = rangeWithin(first, count, "maxViewports");
  return {
    [keys[0]]: (args, c) =>
      (args[first] !== 0 || args[count] !== 1) && c.gpu.feature("multiViewport") && within(args, c),
    [keys[1]]: needsFeature(first, "multiViewport"),
    [keys[2]]: needsFeature(count, "multiViewport", (value) => value as number > 1),
  };
}

/** The rules on an array of rectangles. The keys are of the offset's sign, and of overflow in x and in y. */
export function rectangleChecks<Member extends string>(
  member: Member,
  keys: readonly [sign: string, x: string, y: string],
): Record<string, Check<{ readonly [Key in Member]: readonly VkRect2D[] }>> {
  type Args = { readonly [Key in Member]: readonly VkRect2D[] };
  const fits = (axis: "x" | "y", side: "width" | "height"): Check<Args> => (args, c) => {
    for (let i = 0; i < args[member].length; i++) {
      const { offset, extent } = args[member][i]!;
      if (offset[axis] + extent[side] <= INT32_MAX) continue;
      c.fail(
        `${member}[${i}].extent.${side}`,
        `plus offset.${axis} (${offset[axis]}) overflows a signed 32-bit integer`,
      );
    }
  };
  return {
    [keys[0]]: (args, c) => {
      for (let i = 0; i < args[member].length; i++) {
        const { x, y } = args[member][i]!.offset;
        if (x < 0 || y < 0) c.fail(`${member}[${i}].offset.${x < 0 ? "x" : "y"}`, "must not be negative");
      }
    },
    [keys[1]]: fits("x", "width"),
    [keys[2]]: fits("y", "height"),
  };
}

/** The command is in Vulkan 1.3, and before that needs this feature or shader objects. */
export function coreOrFeature(feature: FeatureName): Check<unknown> {
  return (_, c) =>
    c.gpu.enabled("VK_VERSION_1_3") || c.gpu.feature(feature) || c.gpu.feature("shaderObject") ||
    c.fail("", `needs Vulkan 1.3, or the ${feature} or shaderObject feature, and none of them is enabled`);
}
