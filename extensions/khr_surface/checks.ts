// Checks that the plugins of surfaces and swapchains share.
import { type Check, enumName, type RuleContext, unknown, type VkSurfaceKHR } from "@vklint/core";
import { checkQueueFamily } from "../vulkan/devices/facts.ts";
import { isSupported, reportOf } from "./reports.ts";

export function checkSupported(c: RuleContext, path: string, surface: VkSurfaceKHR | null): void {
  if (surface?.alive && !isSupported(surface, c)) {
    c.fail(path, `is not supported by any queue family of ${c.physicalDevice}`);
  }
}

export function checkLiveSurface(c: RuleContext, path: string, surface: VkSurfaceKHR | null): void {
  if (!surface) c.fail(path, "must be a valid VkSurfaceKHR (a capture also shows a destroyed handle as null)");
  else if (!surface.alive) c.fail(path, surface.destroyed ? "has been destroyed" : "is not the handle of any surface");
}

export function checkSurfaceGiven(c: RuleContext, path: string, surface: VkSurfaceKHR | null): void {
  if (!surface?.alive && !c.gpu.enabled("VK_GOOGLE_surfaceless_query")) checkLiveSurface(c, path, surface);
}

export function modeNames(modes: readonly number[]): string {
  return modes.map((mode) => enumName("VkPresentModeKHR", mode)).join(", ");
}

export function checkPresentMode(c: RuleContext, path: string, mode: number, surface: VkSurfaceKHR): void {
  const modes = reportOf(surface, c).presentModes ?? unknown("surface present modes");
  if (!modes.includes(mode)) c.fail(path, `is not among the present modes of ${surface} (${modeNames(modes)})`);
}

export const familyExists: Check<{ readonly queueFamilyIndex: number }> = ({ queueFamilyIndex }, c) =>
  checkQueueFamily(c, "queueFamilyIndex", queueFamilyIndex);

/** Of an object of the window system, a recording shows only whether it is null. */
export function nativeHandle<Subject>(member: keyof Subject & string): Check<Subject> {
  return (subject, c) => !subject[member] && c.fail(member, "must not be null");
}
