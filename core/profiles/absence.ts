// Decides what it means that a profile is silent on a feature, an extension or a format.
import { featureHolders, IMPLIED_FEATURES, minorOf } from "../model/capabilities.ts";
import type { DeviceDescription, FormatDescription } from "../model/device_description.ts";
import { enumerantsOf } from "../registry/enums.ts";
import type { FeatureName } from "../registry/generated/name_types.ts";
import { allNames, extensionNamed, structNamed } from "../registry/lookup.ts";
import type { Stated } from "./capabilities.ts";

/** The features that every device of a minor version has, which profiles need not repeat. */
const REQUIRED_BY_VERSION = [
  `robustBufferAccess`,
  `multiview`,
  `hostQueryReset imagelessFramebuffer separateDepthStencilLayouts shaderSubgroupExtendedTypes
   subgroupBroadcastDynamicId timelineSemaphore uniformBufferStandardLayout`,
  `bufferDeviceAddress computeFullSubgroups dynamicRendering inlineUniformBlock maintenance4
   pipelineCreationCacheControl privateData robustImageAccess shaderDemoteToHelperInvocation shaderIntegerDotProduct
   shaderTerminateInvocation shaderZeroInitializeWorkgroupMemory subgroupSizeControl synchronization2
   vulkanMemoryModel vulkanMemoryModelDeviceScope`,
  `bresenhamLines depthBiasClamp depthClamp drawIndirectFirstInstance dynamicRenderingLocalRead
   fragmentStoresAndAtomics fullDrawIndexUint32 globalPriorityQuery imageCubeArray independentBlend indexTypeUint8
   largePoints maintenance5 maintenance6 pipelineRobustness pushDescriptor sampleRateShading samplerAnisotropy
   samplerMirrorClampToEdge samplerYcbcrConversion scalarBlockLayout shaderExpectAssume shaderFloatControls2
   shaderImageGatherExtended shaderInt16 shaderInt8 shaderSampledImageArrayDynamicIndexing
   shaderStorageBufferArrayDynamicIndexing shaderStorageImageArrayDynamicIndexing shaderStorageImageExtendedFormats
   shaderStorageTexelBufferArrayDynamicIndexing shaderSubgroupRotate shaderSubgroupRotateClustered
   shaderUniformBufferArrayDynamicIndexing shaderUniformTexelBufferArrayDynamicIndexing storageBuffer16BitAccess
   storageBuffer8BitAccess variablePointers variablePointersStorageBuffer vertexAttributeInstanceRateDivisor`,
];

/** A report lists all that one device has. Any other profile lists the least that many devices have. */
export function isReport({ properties, features }: Stated): boolean {
  return "deviceName" in properties &&
    structNamed("VkPhysicalDeviceFeatures")!.members.every(({ name }) => features.has(name));
}

function inVersion(provider: string | undefined, apiVersion: number): boolean {
  return !!provider?.startsWith("VK_VERSION_1_") && Number(provider.at(-1)) <= minorOf(apiVersion);
}

/** The extensions that are listed, and those that they may depend on. */
function possibleExtensions({ extensions }: Stated): Set<string> {
  const possible = new Set(extensions.keys());
  for (const name of possible) {
    for (const needed of extensionNamed(name)?.depends?.match(/VK_(?!VERSION)\w+/g) ?? []) possible.add(needed);
  }
  return possible;
}

export function extensionsOf(stated: Stated, apiVersion: number): Record<string, boolean> {
  const report = isReport(stated);
  const possible = possibleExtensions(stated);
  // Drivers keep listing what a core version took over, though no profile obliges them to.
  const isLacking = (name: string, { level, promotedTo } = extensionNamed(name)!) =>
    level === "device" && (report || !possible.has(name) && !inVersion(promotedTo, apiVersion));
  return Object.fromEntries([
    ...allNames("extensions").filter((name) => isLacking(name)).map((name) => [name, false]),
    ...[...stated.extensions].filter(([, presence]) => presence === true),
  ]);
}

export function featuresOf(stated: Stated, apiVersion: number): NonNullable<DeviceDescription["features"]> {
  const report = isReport(stated);
  const possible = report ? stated.extensions : possibleExtensions(stated);
  const required = new Set(REQUIRED_BY_VERSION.slice(0, minorOf(apiVersion) + 1).join(" ").split(/\s+/));
  const decide = (name: FeatureName): boolean | undefined => {
    const presence = stated.features.get(name);
    if (presence === true || report && presence === false) return presence;
    if (required.has(name) || stated.extensions.get(IMPLIED_FEATURES[name] ?? "") === true) return true;
    // An extension requires some of its features, and the writer of a report may not have known a struct.
    const mayHaveIt = featureHolders.get(name)!.flatMap((struct) => structNamed(struct)!.providers)
      .some((provider) => possible.has(provider) || report && inVersion(provider, apiVersion));
    return presence === "maybe" || mayHaveIt ? undefined : false;
  };
  const decided = (featureHolders.names() as FeatureName[]).map((name) => [name, decide(name)]);
  return Object.fromEntries(decided.filter(([, has]) => has !== undefined));
}

export function formatsOf(stated: Stated): Record<string, FormatDescription> {
  // Vulkan itself requires many format features, which a profile does not repeat.
  if (!isReport(stated)) {
    return Object.fromEntries([...stated.formats].map(([name, format]) => [name, { ...format, knownBits: 0n }]));
  }
  const unusable = stated.formats.size === 0 ? [] : [...enumerantsOf("VkFormat").values()]
    .filter(({ providers }) => !providers.some((provider) => stated.extensions.has(provider)))
    .map(({ names }) => [names[0]!, { linear: 0n, optimal: 0n, buffer: 0n }]);
  return Object.fromEntries([...unusable, ...stated.formats]);
}
