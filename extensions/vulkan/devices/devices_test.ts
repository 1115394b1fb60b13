import assert from "node:assert/strict";
import { append, deviceSetup, findingsOf, set, withDevice } from "@vklint/core/testing";
import { membersOf, suite, vuidsOn } from "../command_buffers/_fixtures.ts";
import { vulkan } from "../mod.ts";

const plugins = [vulkan];
const instance = membersOf("vkCreateInstance", "pCreateInfo");
const device = membersOf("vkCreateDevice", "pCreateInfo");
const link = (sType, members = {}) => ({ sType, ...members });
const extensions = (...names) => withDevice({ extensions: names });
const features = (...names) => withDevice({ features: names });
const allocator = (members) =>
  set("vkCreateFence", { pAllocator: { pfnAllocation: 1, pfnReallocation: 2, pfnFree: 3, ...members } });

suite("an instance's structs need their extensions, and allocators need their callbacks", {
  plugins,
  valid: [],
  cases: [
    ["VkInstanceCreateInfo-flags-06559 pCreateInfo->flags", instance({ flags: 1 })],
    [[], instance({ flags: 1 }), extensions("VK_KHR_portability_enumeration")],
    [
      "VkInstanceCreateInfo-pNext-09400 pCreateInfo->pNext",
      instance({ pNext: link("VkDirectDriverLoadingListLUNARG", { pDrivers: [{ pfnGetInstanceProcAddr: 1 }] }) }),
    ],
    ["VkInstanceCreateInfo-pNext-10242 pCreateInfo->pNext", instance({ pNext: link("VkLayerSettingsCreateInfoEXT") })],
    ["VkInstanceCreateInfo-pNext-10243 pCreateInfo->pNext", instance({ pNext: link("VkValidationFeaturesEXT") })],
    [
      "VkInstanceCreateInfo-pNext-10244 pCreateInfo->pNext",
      instance({ pNext: link("VkValidationFlagsEXT", { pDisabledValidationChecks: [0] }) }),
    ],
    [
      "VkInstanceCreateInfo-pNext-06779 pCreateInfo->pNext",
      instance({ pNext: link("VkExportMetalObjectCreateInfoEXT", { exportObjectType: 4 }) }),
    ],
    [
      "VkApplicationInfo-apiVersion-04010 pCreateInfo->pApplicationInfo->apiVersion",
      instance({ "pApplicationInfo.apiVersion": 1 }),
    ],
    [
      "VkValidationFeaturesEXT-pEnabledValidationFeatures-02967 pCreateInfo->pNext<VkValidationFeaturesEXT>.pEnabledValidationFeatures",
      extensions("VK_EXT_validation_features"),
      instance({ pNext: link("VkValidationFeaturesEXT", { pEnabledValidationFeatures: [1] }) }),
    ],
    [
      "VkLayerSettingEXT-valueCount-10070 pCreateInfo->pNext<VkLayerSettingsCreateInfoEXT>.pSettings[0].pValues",
      extensions("VK_EXT_layer_settings"),
      instance({
        pNext: link("VkLayerSettingsCreateInfoEXT", {
          pSettings: [{ pLayerName: "a", pSettingName: "b", valueCount: 1 }],
        }),
      }),
    ],
    [[], allocator({ pfnInternalAllocation: 4, pfnInternalFree: 5 })],
    ["VkAllocationCallbacks-pfnAllocation-00632 pAllocator->pfnAllocation", allocator({ pfnAllocation: 0 })],
    ["VkAllocationCallbacks-pfnReallocation-00633 pAllocator->pfnReallocation", allocator({ pfnReallocation: 0 })],
    ["VkAllocationCallbacks-pfnFree-00634 pAllocator->pfnFree", allocator({ pfnFree: 0 })],
    [
      "VkAllocationCallbacks-pfnInternalAllocation-00635 pAllocator->pfnInternalFree",
      allocator({ pfnInternalAllocation: 4 }),
    ],
  ],
});

Deno.test("a creation that succeeds without a handle, as in a damaged file, is passed over", () => {
  const [createInstance, ...rest] = deviceSetup();
  const createDevice = rest.find((call) => "vkCreateDevice" in call);
  const damaged = [
    { vkCreateInstance: { ...createInstance.vkCreateInstance, pInstance: 0 } },
    { vkCreateDevice: { ...createDevice.vkCreateDevice, pDevice: 0 } },
  ];
  assert.deepEqual(findingsOf(plugins, [deviceSetup(), damaged]), []);
});

const NEEDS = "vkCreateDevice-ppEnabledExtensionNames-01387 pCreateInfo->ppEnabledExtensionNames[0]";
const version = (minor) => withDevice({ version: minor });

suite("an extension needs its dependencies, or what took them over", {
  plugins,
  valid: [],
  cases: [
    [
      "vkCreateInstance-ppEnabledExtensionNames-01388 pCreateInfo->ppEnabledExtensionNames[0]",
      extensions("VK_KHR_xcb_surface"),
    ],
    [NEEDS, extensions("VK_KHR_swapchain")],
    [[], extensions("VK_KHR_swapchain", "VK_KHR_surface")],
    [NEEDS, version(1), extensions("VK_KHR_dynamic_rendering")],
    [[], version(2), extensions("VK_KHR_dynamic_rendering")],
    [
      [],
      version(1),
      extensions("VK_KHR_dynamic_rendering", "VK_KHR_depth_stencil_resolve", "VK_KHR_create_renderpass2"),
    ],
    [
      NEEDS,
      extensions("VK_KHR_dynamic_rendering"),
      set("vkGetPhysicalDeviceProperties2", { "pProperties.properties.apiVersion": 1 << 22 }),
    ],
    [
      [],
      extensions("VK_KHR_dynamic_rendering"),
      set("vkGetPhysicalDeviceProperties2", { "pProperties.properties": {} }),
    ],
    [[], extensions("VK_VENDOR_not_in_the_registry")],
  ],
});

Deno.test("a missing dependency is named with its alternatives, and without what is there", () => {
  const [{ message }] = findingsOf(plugins, deviceSetup({ version: 1, extensions: ["VK_KHR_dynamic_rendering"] }));
  assert.match(message, /also needs VK_KHR_depth_stencil_resolve or VK_VERSION_1_2$/);
});

const chain = (...links) => device({ pNext: links });
const whole = (minor, members) => link(`VkPhysicalDeviceVulkan1${minor}Features`, members);
const CHAIN = "pCreateInfo->pNext";
const EXTENSION = "pCreateInfo->ppEnabledExtensionNames[0]";
const disagrees = (vuid, extension, minor, member) => [
  `${vuid} ${CHAIN}<VkPhysicalDeviceVulkan1${minor}Features>.${member}`,
  extensions(extension),
  chain(whole(minor)),
];
const alone = (vuid, feature) => [`${vuid} ${CHAIN}<${vuid.split("-")[0]}>.${feature}`, features(feature)];

suite("the features and extensions of a device must go together", {
  plugins,
  valid: [],
  cases: [
    [
      "VkDeviceCreateInfo-pNext-00373 pCreateInfo->pEnabledFeatures",
      device({ pEnabledFeatures: {} }),
      chain(link("VkPhysicalDeviceFeatures2")),
    ],
    [`VkDeviceCreateInfo-ppEnabledExtensionNames-01840 ${EXTENSION}`, extensions("VK_AMD_negative_viewport_height")],
    [
      `VkDeviceCreateInfo-ppEnabledExtensionNames-00374 ${EXTENSION}`,
      version(0),
      extensions("VK_AMD_negative_viewport_height", "VK_KHR_maintenance1"),
    ],
    [
      `VkDeviceCreateInfo-ppEnabledExtensionNames-03328 ${EXTENSION}`,
      extensions("VK_EXT_buffer_device_address", "VK_KHR_buffer_device_address"),
    ],
    [
      `VkDeviceCreateInfo-pNext-04748 ${EXTENSION}`,
      extensions("VK_EXT_buffer_device_address"),
      chain(whole(2, { bufferDeviceAddress: true })),
    ],
    [
      `VkDeviceCreateInfo-None-08095 ${EXTENSION}`,
      extensions("VK_AMD_shader_fragment_mask"),
      features("descriptorBuffer"),
    ],
    [`VkDeviceCreateInfo-pNext-02829 ${CHAIN}`, chain(whole(1), link("VkPhysicalDeviceShaderDrawParametersFeatures"))],
    [`VkDeviceCreateInfo-pNext-02830 ${CHAIN}`, chain(whole(2), link("VkPhysicalDeviceBufferDeviceAddressFeatures"))],
    [`VkDeviceCreateInfo-pNext-06532 ${CHAIN}`, chain(whole(3), link("VkPhysicalDeviceMaintenance4Features"))],
    [`VkDeviceCreateInfo-pNext-10360 ${CHAIN}`, chain(whole(4), link("VkPhysicalDeviceHostImageCopyFeatures"))],
    [
      [],
      chain(
        whole(1),
        whole(2),
        whole(4),
        link("VkPhysicalDeviceMaintenance4Features"),
        link("VkPhysicalDeviceBufferDeviceAddressFeaturesEXT"),
      ),
    ],
    disagrees(
      "VkDeviceCreateInfo-ppEnabledExtensionNames-04476",
      "VK_KHR_shader_draw_parameters",
      1,
      "shaderDrawParameters",
    ),
    disagrees("VkDeviceCreateInfo-ppEnabledExtensionNames-02831", "VK_KHR_draw_indirect_count", 2, "drawIndirectCount"),
    disagrees(
      "VkDeviceCreateInfo-ppEnabledExtensionNames-02832",
      "VK_KHR_sampler_mirror_clamp_to_edge",
      2,
      "samplerMirrorClampToEdge",
    ),
    disagrees(
      "VkDeviceCreateInfo-ppEnabledExtensionNames-02833",
      "VK_EXT_descriptor_indexing",
      2,
      "descriptorIndexing",
    ),
    disagrees(
      "VkDeviceCreateInfo-ppEnabledExtensionNames-02834",
      "VK_EXT_sampler_filter_minmax",
      2,
      "samplerFilterMinmax",
    ),
    disagrees(
      "VkDeviceCreateInfo-ppEnabledExtensionNames-02835",
      "VK_EXT_shader_viewport_index_layer",
      2,
      "shaderOutputViewportIndex",
    ),
    disagrees("VkDeviceCreateInfo-ppEnabledExtensionNames-10858", "VK_KHR_push_descriptor", 4, "pushDescriptor"),
    [
      "VkDeviceCreateInfo-enabledLayerCount-12384 pCreateInfo->enabledLayerCount",
      device({ ppEnabledLayerNames: ["VK_LAYER_a"] }),
    ],
    [`VkDeviceCreateInfo-shadingRateImage-04478 ${CHAIN}`, features("shadingRateImage", "pipelineFragmentShadingRate")],
    [
      `VkDeviceCreateInfo-shadingRateImage-04479 ${CHAIN}`,
      features("shadingRateImage", "primitiveFragmentShadingRate"),
    ],
    [
      `VkDeviceCreateInfo-shadingRateImage-04480 ${CHAIN}`,
      features("shadingRateImage", "attachmentFragmentShadingRate"),
    ],
    [
      `VkDeviceCreateInfo-fragmentDensityMap-04481 ${CHAIN}`,
      features("fragmentDensityMap", "pipelineFragmentShadingRate"),
    ],
    [
      `VkDeviceCreateInfo-fragmentDensityMap-04482 ${CHAIN}`,
      features("fragmentDensityMap", "primitiveFragmentShadingRate"),
    ],
    [
      `VkDeviceCreateInfo-fragmentDensityMap-04483 ${CHAIN}`,
      features("fragmentDensityMap", "attachmentFragmentShadingRate"),
    ],
    [`VkDeviceCreateInfo-None-04896 ${CHAIN}`, features("sparseImageInt64Atomics")],
    [`VkDeviceCreateInfo-None-04897 ${CHAIN}`, features("sparseImageFloat32Atomics")],
    [`VkDeviceCreateInfo-None-04898 ${CHAIN}`, features("sparseImageFloat32AtomicAdd")],
    [`VkDeviceCreateInfo-sparseImageFloat32AtomicMinMax-04975 ${CHAIN}`, features("sparseImageFloat32AtomicMinMax")],
    [
      `VkDeviceCreateInfo-robustBufferAccess-10247 ${CHAIN}`,
      features("robustBufferAccess", "descriptorBindingStorageBufferUpdateAfterBind"),
      withDevice({ limits: { robustBufferAccessUpdateAfterBind: false } }),
    ],
    alone("VkPhysicalDeviceVariablePointersFeatures-variablePointers-01431", "variablePointers"),
    alone("VkPhysicalDeviceMultiviewFeatures-multiviewGeometryShader-00580", "multiviewGeometryShader"),
    alone("VkPhysicalDeviceMultiviewFeatures-multiviewTessellationShader-00581", "multiviewTessellationShader"),
    alone("VkPhysicalDeviceMeshShaderFeaturesEXT-multiviewMeshShader-07032", "multiviewMeshShader"),
    alone(
      "VkPhysicalDeviceMeshShaderFeaturesEXT-primitiveFragmentShadingRateMeshShader-07033",
      "primitiveFragmentShadingRateMeshShader",
    ),
    alone(
      "VkPhysicalDeviceRayTracingPipelineFeaturesKHR-rayTracingPipelineShaderGroupHandleCaptureReplayMixed-03575",
      "rayTracingPipelineShaderGroupHandleCaptureReplayMixed",
    ),
    alone("VkPhysicalDeviceRobustness2FeaturesKHR-robustBufferAccess2-04000", "robustBufferAccess2"),
    [[], features("robustBufferAccess2", "robustBufferAccess")],
    [
      [],
      append({
        vkGetPhysicalDeviceFeatures2: {
          pFeatures: { pNext: link("VkPhysicalDeviceRobustness2FeaturesKHR", { robustBufferAccess2: true }) },
        },
      }),
    ],
  ],
});

Deno.test("a portability device must have its subset enabled", () => {
  const description = { extensions: { VK_KHR_portability_subset: true } };
  assert.deepEqual(vuidsOn(description, vulkan, deviceSetup()), ["VUID-VkDeviceCreateInfo-pProperties-04451"]);
});
