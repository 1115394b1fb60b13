// What a described device lacks. The spec has no VUIDs for this, as a driver answers it with an error code.
import { flatName, minorOf } from "../model/capabilities.ts";
import type { DeviceDescription } from "../model/device_description.ts";
import { linksOf } from "../model/hardware.ts";
import { peek } from "../model/unknown.ts";
import type { Fields } from "../model/values.ts";
import type { FeatureName } from "../registry/generated/name_types.ts";
import type { Scope } from "./scope.ts";

/** Reports the extensions, features and core commands that the current call uses and `device` does not have. */
export function reportWhatIsLacking(device: DeviceDescription, scope: Scope): void {
  const { faults, inSetup } = scope;
  const name = device.name === undefined ? "the described device" : JSON.stringify(device.name);
  const info = scope.command === "vkCreateDevice" && peek(scope.call.args, "pCreateInfo") as Fields | undefined;
  if (info) {
    // A trimmed capture repeats the program's own creation of its device.
    scope.inSetup = false;
    checkCreation(info, device, `is not supported by ${name}`, scope);
  } else if (device.apiVersion !== undefined) {
    const { providers } = scope.plan.owner;
    const needed = providers[0]!.startsWith("VK_VERSION_1_") ? Number(providers[0]!.at(-1)) : 0;
    const minor = minorOf(device.apiVersion);
    if (needed > minor && !scope.capabilities.mayHaveAny(providers)) {
      const problem = `needs Vulkan 1.${needed}, but ${name} has only 1.${minor}`;
      scope.report("vklint-unsupported-command", scope.call.args, "", problem);
    }
  }
  // The call worked when it was recorded, and the rest is still checked as if it had here.
  scope.faults = faults;
  scope.inSetup = inSetup;
}

function checkCreation(info: Fields, device: DeviceDescription, problem: string, scope: Scope): void {
  (peek(info, "ppEnabledExtensionNames") as string[] | null | undefined)?.forEach((extension, i) => {
    if (device.extensions?.[extension] !== false) return;
    scope.report("vklint-unsupported-extension", info, `ppEnabledExtensionNames[${i}]`, problem);
  });
  const structs = linksOf(info).links.map(([name, link]): [string, unknown] =>
    name === "VkPhysicalDeviceFeatures2" ? ["VkPhysicalDeviceFeatures", peek(link, "features")] : [name, link]
  );
  for (const [struct, fields] of [["VkPhysicalDeviceFeatures", peek(info, "pEnabledFeatures")] as const, ...structs]) {
    for (const [member, value] of Object.entries(fields ?? {})) {
      const feature = value && flatName("features", struct, member) as FeatureName | undefined;
      if (feature && device.features?.[feature as FeatureName] === false) {
        scope.report("vklint-unsupported-feature", fields as Fields, member, problem);
      }
    }
  }
}
