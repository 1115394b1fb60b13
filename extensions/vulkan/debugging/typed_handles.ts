// The debug extensions pass any object as a number, next to an enum that states its type.
import { enumName, type RuleContext, unknown, type VulkanObject } from "@vklint/core";

type TypeEnum = "VkObjectType" | "VkDebugReportObjectTypeEXT";

/** The value that both enums have for "no type stated". */
export const UNKNOWN_TYPE = 0;

export const NULL_PROBLEM = "must not be null (a capture also shows a destroyed or wrongly typed handle as null)";

const AFFIXES = {
  VkObjectType: /^VK_OBJECT_TYPE_(\w+)$/,
  VkDebugReportObjectTypeEXT: /^VK_DEBUG_REPORT_OBJECT_TYPE_(\w+)_EXT$/,
};

/** Whether `objectType` states the object's type. Each value of the enums is spelled after its handle type. */
export function hasType(object: VulkanObject, typeEnum: TypeEnum, objectType: number): boolean {
  const stem = AFFIXES[typeEnum].exec(enumName(typeEnum, objectType))?.[1] ??
    unknown("object types that the registry lacks");
  return `VK${stem.replaceAll("_", "")}` === object.type.toUpperCase();
}

/** Fails unless the object is alive. */
export function checkAlive(object: VulkanObject, path: string, c: RuleContext): void {
  if (!object.alive) c.fail(path, object.destroyed ? "has been destroyed" : "is not the handle of any object");
}

/** Fails unless the object is alive and of the stated type. With no type stated, there is nothing to compare. */
export function checkTyped(
  object: VulkanObject | null,
  typeEnum: TypeEnum,
  objectType: number,
  path: string,
  c: RuleContext,
): void {
  if (objectType === UNKNOWN_TYPE) return;
  if (!object) c.fail(path, NULL_PROBLEM);
  else if (!object.alive) checkAlive(object, path, c);
  else if (!hasType(object, typeEnum, objectType)) {
    c.fail(path, `is not of the type that objectType states (${enumName(typeEnum, objectType)})`);
  }
}

/** Names an object, or removes its name if the new one is null or empty. A call that misstates the type does neither. */
export function rename(object: VulkanObject | null, typeEnum: TypeEnum, objectType: number, name: string | null): void {
  if (object?.alive && hasType(object, typeEnum, objectType)) object.name = name || null;
}

export function checkTypeStated(objectType: number, path: string, c: RuleContext): void {
  if (objectType === UNKNOWN_TYPE) c.fail(path, "must state the type of the object");
}
