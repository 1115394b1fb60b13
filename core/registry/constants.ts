import { NUMBERS, WIDE_NUMBERS } from "./generated/constants.ts";
import type { Constants } from "./generated/name_types.ts";

/**
 * Vulkan's constants under their canonical names; aliases and structure types are left out.
 * 64-bit flags and `VK_WHOLE_SIZE` are bigints.
 */
export const vk: Constants = Object.assign(
  JSON.parse(NUMBERS),
  JSON.parse(WIDE_NUMBERS, (_name, value) => typeof value === "string" ? BigInt(value) : value),
);
