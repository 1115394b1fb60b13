// Rules know a device only by what the program asked about it. So the model device asks on the program's behalf,
// as calls of its own: a saved script then holds the same facts, and gives the same findings.
import { limitHolders } from "../model/capabilities.ts";
import type { DeviceDescription } from "../model/device_description.ts";
import { linksOf } from "../model/hardware.ts";
import { peek } from "../model/unknown.ts";
import type { Fields, Handle } from "../model/values.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Owner } from "../registry/schema.ts";

export type Query = readonly [command: string, args: Fields];

export function generalQueries(physicalDevice: Handle, { limits = {} }: DeviceDescription): Query[] {
  const holders = new Set(Object.keys(limits).flatMap((name) => limitHolders.get(name) ?? []));
  const pNext = [...holders].filter((name) => structNamed(name)!.sType !== undefined).map((sType) => ({ sType }));
  return [
    ["vkGetPhysicalDeviceProperties2", { physicalDevice, pProperties: { pNext } }],
    ["vkGetPhysicalDeviceFeatures", { physicalDevice }],
    ["vkGetPhysicalDeviceQueueFamilyProperties", { physicalDevice, pQueueFamilyProperties: null }],
    ["vkGetPhysicalDeviceQueueFamilyProperties", { physicalDevice }],
    ["vkGetPhysicalDeviceMemoryProperties", { physicalDevice }],
  ];
}

export function formatQuery(physicalDevice: Handle, format: number): Query {
  return ["vkGetPhysicalDeviceFormatProperties2", {
    physicalDevice,
    format,
    pFormatProperties: { pNext: { sType: "VkFormatProperties3" } },
  }];
}

/** Every `VkFormat` among the inputs of a call. */
export function formatsIn(owner: Owner, fields: Fields): number[] {
  return owner.members.filter(({ output }) => !output).flatMap(({ name, kind, type }) => {
    const values = [peek(fields, name)].flat().filter(Boolean);
    if (kind !== "struct") return type === "VkFormat" ? values as number[] : [];
    return (values as Fields[]).flatMap((value) => [[type, value] as const, ...linksOf(value).links])
      .flatMap(([struct, inner]) => formatsIn(structNamed(struct)!, inner));
  });
}
