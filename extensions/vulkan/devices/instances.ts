// Creating an instance, and the allocation callbacks that any creation may take.
import {
  chained,
  type Check,
  type ExtensionName,
  type Parts,
  rules,
  type Structs,
  vk,
  type VkAllocationCallbacks,
  type VkInstanceCreateInfo,
} from "@vklint/core";

/** A struct that is chained to the creation of an instance needs its extension to be enabled by that same call. */
export function structNeeds(struct: keyof Structs, extension: ExtensionName): Check<VkInstanceCreateInfo> {
  return (info, c) =>
    chained(info, struct) && !info.ppEnabledExtensionNames.includes(extension) &&
    c.fail("pNext", `holds a ${struct}, which needs ${extension} among the enabled extensions`);
}

function callback(member: keyof VkAllocationCallbacks): Check<VkAllocationCallbacks> {
  return (callbacks, c) => !callbacks[member] && c.fail(member, "must not be null");
}

export const instances: Parts = [
  rules("VkInstanceCreateInfo", {
    "flags-06559": ({ flags, ppEnabledExtensionNames }, c) =>
      flags & vk.VK_INSTANCE_CREATE_ENUMERATE_PORTABILITY_BIT_KHR &&
      !ppEnabledExtensionNames.includes("VK_KHR_portability_enumeration") &&
      c.fail("flags", "needs VK_KHR_portability_enumeration among the enabled extensions"),
    "pNext-09400": structNeeds("VkDirectDriverLoadingListLUNARG", "VK_LUNARG_direct_driver_loading"),
    "pNext-06779": (info, c) => {
      const type = chained(info, "VkExportMetalObjectCreateInfoEXT")?.exportObjectType;
      if (
        type === undefined || type === vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_DEVICE_BIT_EXT ||
        type === vk.VK_EXPORT_METAL_OBJECT_TYPE_METAL_COMMAND_QUEUE_BIT_EXT
      ) return;
      c.fail("pNext", "asks to export a Metal object that is neither a device nor a command queue");
    },
  }),
  // Only layers read these structs, and they do so with or without the extension. Many working programs rely on that.
  rules("VkInstanceCreateInfo", {
    "pNext-10242": structNeeds("VkLayerSettingsCreateInfoEXT", "VK_EXT_layer_settings"),
    "pNext-10243": structNeeds("VkValidationFeaturesEXT", "VK_EXT_validation_features"),
    "pNext-10244": structNeeds("VkValidationFlagsEXT", "VK_EXT_validation_flags"),
  }, { severity: "warning" }),
  rules("VkApplicationInfo", {
    "apiVersion-04010": ({ apiVersion }, c) =>
      apiVersion !== 0 && apiVersion < 1 << 22 &&
      c.fail("apiVersion", "is below VK_API_VERSION_1_0", { help: "build it with VK_MAKE_API_VERSION" }),
  }),
  rules("VkValidationFeaturesEXT", {
    "pEnabledValidationFeatures-02967": ({ pEnabledValidationFeatures: enabled }, c) =>
      enabled.includes(vk.VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_RESERVE_BINDING_SLOT_EXT) &&
      !enabled.includes(vk.VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT) &&
      !enabled.includes(vk.VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT) &&
      c.fail("pEnabledValidationFeatures", "reserves a binding slot without GPU-assisted validation or debug printf"),
  }),
  rules("VkLayerSettingEXT", {
    "valueCount-10070": ({ valueCount, pValues }, c) =>
      valueCount > 0 && pValues === null && c.fail("pValues", `must point to ${valueCount} values`),
  }),
  rules("VkAllocationCallbacks", {
    "pfnAllocation-00632": callback("pfnAllocation"),
    "pfnReallocation-00633": callback("pfnReallocation"),
    "pfnFree-00634": callback("pfnFree"),
    "pfnInternalAllocation-00635": ({ pfnInternalAllocation, pfnInternalFree }, c) =>
      !pfnInternalAllocation !== !pfnInternalFree &&
      c.fail(pfnInternalFree ? "pfnInternalAllocation" : "pfnInternalFree", "must be given along with its counterpart"),
  }),
];
