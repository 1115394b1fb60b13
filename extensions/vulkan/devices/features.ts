// The features and extensions of a new device, and which of them need or exclude each other.
import {
  type Chain,
  chained,
  type Check,
  type ExtensionName,
  type FeatureName,
  type Fields,
  type Parts,
  type RuleContext,
  rules,
  type Structs,
  type VkDeviceCreateInfo,
} from "@vklint/core";
import { type Struct, structNamed, structOfType } from "@vklint/core/registry";

type Rule = Check<VkDeviceCreateInfo>;
type VersionStruct = `VkPhysicalDeviceVulkan1${1 | 2 | 3 | 4}Features`;

function linksOf(info: VkDeviceCreateInfo): [Struct, Fields][] {
  const links: [Struct, Fields][] = [];
  for (let link: Chain | null = info.pNext; link; link = link.pNext) {
    const struct = structOfType(link.sType);
    if (struct?.extends?.includes("VkPhysicalDeviceFeatures2")) links.push([struct, link as unknown as Fields]);
  }
  return links;
}

/** Whether a device that is being created asks for a feature. */
export function asksFor(info: VkDeviceCreateInfo, feature: FeatureName): boolean {
  const core = [info.pEnabledFeatures, chained(info, "VkPhysicalDeviceFeatures2")?.features] as unknown as Fields[];
  return core.some((features) => features?.[feature]) || linksOf(info).some(([, link]) => link[feature]);
}

/** The create info that a feature struct is part of; null in a query, where the driver fills the struct. */
function creation(c: RuleContext): VkDeviceCreateInfo | null {
  return c.argsOf("vkCreateDevice")?.pCreateInfo ?? null;
}

function dependsOn(feature: FeatureName, needed: FeatureName): Rule {
  return (info, c) =>
    asksFor(info, feature) && !asksFor(info, needed) && c.fail("pNext", `enables ${feature} without ${needed}`);
}

function memberDependsOn<Subject>(member: keyof Subject & string, needed: FeatureName): Check<Subject> {
  return (subject, c) => {
    const info = creation(c);
    if (info && subject[member] && !asksFor(info, needed)) c.fail(member, `needs ${needed}, which is not enabled`);
  };
}

function excludes(feature: FeatureName, other: FeatureName): Rule {
  return (info, c) =>
    asksFor(info, feature) && asksFor(info, other) && c.fail("pNext", `must not enable both ${feature} and ${other}`);
}

/** `conflict` gives what the extension cannot go with, if that is present. */
function extensionExcludes(
  extension: ExtensionName,
  conflict: (info: VkDeviceCreateInfo, c: RuleContext) => string | false | 0 | undefined,
): Rule {
  return (info, c) => {
    const index = info.ppEnabledExtensionNames.indexOf(extension);
    const what = index >= 0 && conflict(info, c);
    if (what) c.fail(`ppEnabledExtensionNames[${index}]`, `cannot be enabled together with ${what}`);
  };
}

function listed(extension: ExtensionName): (info: VkDeviceCreateInfo) => string | false {
  return (info) => info.ppEnabledExtensionNames.includes(extension) && extension;
}

/** A version's struct must agree with an enabled extension that the version took over. */
function agreesWith<Name extends VersionStruct>(
  extension: ExtensionName,
  struct: Name,
  ...members: (keyof Structs[Name] & string)[]
): Rule {
  return (info, c) => {
    const features = info.ppEnabledExtensionNames.includes(extension) && chained(info, struct);
    const off = features && members.find((member) => !features[member]);
    if (off) c.fail(off, `must be VK_TRUE, as ${extension} is enabled`, { at: features });
  };
}

/** A version's struct stands in for the smaller structs of that version whose members it repeats. */
function replacesItsParts(name: VersionStruct): Rule {
  return (info, c) => {
    if (!chained(info, name)) return;
    const { members, providers } = structNamed(name)!;
    for (const [struct] of linksOf(info)) {
      const isPart = struct.name !== name && struct.providers[0]!.startsWith("VK_VERSION") &&
        struct.providers[0]! <= providers[0]! && members.some((member) => member.name === struct.members[2]!.name);
      if (isPart) c.fail("pNext", `must not hold both ${name} and ${struct.name}`);
    }
  };
}

const V12 = "VkPhysicalDeviceVulkan12Features";

const UPDATE_AFTER_BIND = [
  "descriptorBindingUniformBufferUpdateAfterBind",
  "descriptorBindingStorageBufferUpdateAfterBind",
  "descriptorBindingUniformTexelBufferUpdateAfterBind",
  "descriptorBindingStorageTexelBufferUpdateAfterBind",
] as const;

export const features: Parts = [
  rules("VkDeviceCreateInfo", {
    "pNext-00373": (info, c) =>
      info.pEnabledFeatures && chained(info, "VkPhysicalDeviceFeatures2") &&
      c.fail("pEnabledFeatures", "must be NULL, as the chain holds a VkPhysicalDeviceFeatures2"),
    "ppEnabledExtensionNames-01840": extensionExcludes(
      "VK_AMD_negative_viewport_height",
      (_, c) => c.gpu.enabled("VK_VERSION_1_1") && "Vulkan 1.1 or later",
    ),
    "ppEnabledExtensionNames-00374": extensionExcludes(
      "VK_AMD_negative_viewport_height",
      listed("VK_KHR_maintenance1"),
    ),
    "ppEnabledExtensionNames-03328": extensionExcludes(
      "VK_EXT_buffer_device_address",
      listed("VK_KHR_buffer_device_address"),
    ),
    "pNext-04748": extensionExcludes(
      "VK_EXT_buffer_device_address",
      (info) => chained(info, V12)?.bufferDeviceAddress && `${V12}::bufferDeviceAddress`,
    ),
    "None-08095": extensionExcludes(
      "VK_AMD_shader_fragment_mask",
      (info) => asksFor(info, "descriptorBuffer") && "the descriptorBuffer feature",
    ),
    "pNext-02829": replacesItsParts("VkPhysicalDeviceVulkan11Features"),
    "pNext-02830": replacesItsParts(V12),
    "pNext-06532": replacesItsParts("VkPhysicalDeviceVulkan13Features"),
    "pNext-10360": replacesItsParts("VkPhysicalDeviceVulkan14Features"),
    "ppEnabledExtensionNames-04476": agreesWith(
      "VK_KHR_shader_draw_parameters",
      "VkPhysicalDeviceVulkan11Features",
      "shaderDrawParameters",
    ),
    "ppEnabledExtensionNames-02831": agreesWith("VK_KHR_draw_indirect_count", V12, "drawIndirectCount"),
    "ppEnabledExtensionNames-02832": agreesWith("VK_KHR_sampler_mirror_clamp_to_edge", V12, "samplerMirrorClampToEdge"),
    "ppEnabledExtensionNames-02833": agreesWith("VK_EXT_descriptor_indexing", V12, "descriptorIndexing"),
    "ppEnabledExtensionNames-02834": agreesWith("VK_EXT_sampler_filter_minmax", V12, "samplerFilterMinmax"),
    "ppEnabledExtensionNames-02835": agreesWith(
      "VK_EXT_shader_viewport_index_layer",
      V12,
      "shaderOutputViewportIndex",
      "shaderOutputLayer",
    ),
    "ppEnabledExtensionNames-10858": agreesWith(
      "VK_KHR_push_descriptor",
      "VkPhysicalDeviceVulkan14Features",
      "pushDescriptor",
    ),
    "enabledLayerCount-12384": ({ enabledLayerCount }, c) =>
      enabledLayerCount !== 0 &&
      c.fail("enabledLayerCount", "must be 0", {
        help: "enable layers on the instance, as devices no longer have their own",
      }),
    "pProperties-04451": ({ ppEnabledExtensionNames }, c) =>
      !ppEnabledExtensionNames.includes("VK_KHR_portability_subset") &&
      c.gpu.supportsExtension("VK_KHR_portability_subset") &&
      c.fail("ppEnabledExtensionNames", "must include VK_KHR_portability_subset, as the physical device has it"),
    "shadingRateImage-04478": excludes("shadingRateImage", "pipelineFragmentShadingRate"),
    "shadingRateImage-04479": excludes("shadingRateImage", "primitiveFragmentShadingRate"),
    "shadingRateImage-04480": excludes("shadingRateImage", "attachmentFragmentShadingRate"),
    "fragmentDensityMap-04481": excludes("fragmentDensityMap", "pipelineFragmentShadingRate"),
    "fragmentDensityMap-04482": excludes("fragmentDensityMap", "primitiveFragmentShadingRate"),
    "fragmentDensityMap-04483": excludes("fragmentDensityMap", "attachmentFragmentShadingRate"),
    "None-04896": dependsOn("sparseImageInt64Atomics", "shaderImageInt64Atomics"),
    "None-04897": dependsOn("sparseImageFloat32Atomics", "shaderImageFloat32Atomics"),
    "None-04898": dependsOn("sparseImageFloat32AtomicAdd", "shaderImageFloat32AtomicAdd"),
    "sparseImageFloat32AtomicMinMax-04975": dependsOn(
      "sparseImageFloat32AtomicMinMax",
      "shaderImageFloat32AtomicMinMax",
    ),
    "robustBufferAccess-10247": (info, c) => {
      const feature = asksFor(info, "robustBufferAccess") && UPDATE_AFTER_BIND.find((name) => asksFor(info, name));
      if (feature && !c.gpu.limit("robustBufferAccessUpdateAfterBind")) {
        c.fail(
          "pNext",
          `enables ${feature} with robustBufferAccess, but robustBufferAccessUpdateAfterBind is VK_FALSE`,
        );
      }
    },
  }),
  rules("VkPhysicalDeviceVariablePointersFeatures", {
    "variablePointers-01431": memberDependsOn("variablePointers", "variablePointersStorageBuffer"),
  }),
  rules("VkPhysicalDeviceMultiviewFeatures", {
    "multiviewGeometryShader-00580": memberDependsOn("multiviewGeometryShader", "multiview"),
    "multiviewTessellationShader-00581": memberDependsOn("multiviewTessellationShader", "multiview"),
  }),
  rules("VkPhysicalDeviceMeshShaderFeaturesEXT", {
    "multiviewMeshShader-07032": memberDependsOn("multiviewMeshShader", "multiview"),
    "primitiveFragmentShadingRateMeshShader-07033": memberDependsOn(
      "primitiveFragmentShadingRateMeshShader",
      "primitiveFragmentShadingRate",
    ),
  }),
  rules("VkPhysicalDeviceRayTracingPipelineFeaturesKHR", {
    "rayTracingPipelineShaderGroupHandleCaptureReplayMixed-03575": memberDependsOn(
      "rayTracingPipelineShaderGroupHandleCaptureReplayMixed",
      "rayTracingPipelineShaderGroupHandleCaptureReplay",
    ),
  }),
  rules("VkPhysicalDeviceRobustness2FeaturesKHR", {
    "robustBufferAccess2-04000": memberDependsOn("robustBufferAccess2", "robustBufferAccess"),
  }),
];
