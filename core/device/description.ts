import { featureHolders, limitHolders } from "../model/capabilities.ts";
import type { DeviceDescription, FormatDescription } from "../model/device_description.ts";
import { vk } from "../registry/constants.ts";
import { enumName } from "../registry/enums.ts";
import { formatInfo } from "../registry/formats.ts";
import { structNamed } from "../registry/lookup.ts";
import type { Format } from "../registry/schema.ts";
import type { Table } from "../registry/table.ts";
import { misspelled } from "../script/spelling.ts";
import { defaultLimits } from "./default_limits.ts";

const GIB = 2 ** 30;
const UNSUPPORTED: FormatDescription = { linear: 0n, optimal: 0n, buffer: 0n };

/** A description with all but its features, extensions and formats filled in. Those are supported unless it says not. */
export type FullDescription =
  & DeviceDescription
  & Required<Pick<DeviceDescription, "apiVersion" | "limits" | "queueFamilies" | "memoryTypes" | "memoryHeaps">>;

/** A misspelled name would leave the default in force, and the test would pass for the wrong reason. */
function checkNames(what: string, given: object | undefined, holders: Table<string[]>, nvxStruct: string): void {
  const others = structNamed(nvxStruct)!.members.map(({ name }) => name);
  const stray = Object.keys(given ?? {}).find((name) => !holders.get(name) && !others.includes(name));
  if (stray !== undefined) throw misspelled(what, stray, holders.names());
}

export function withDefaults(
  given: DeviceDescription,
  pluginLimits: readonly DeviceDescription["limits"][],
): FullDescription {
  checkNames("limit", given.limits, limitHolders, "VkDeviceGeneratedCommandsLimitsNVX");
  checkNames("feature", given.features, featureHolders, "VkDeviceGeneratedCommandsFeaturesNVX");
  const { VK_QUEUE_GRAPHICS_BIT: graphics, VK_QUEUE_COMPUTE_BIT: compute, VK_QUEUE_TRANSFER_BIT: transfer } = vk;
  const host = vk.VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | vk.VK_MEMORY_PROPERTY_HOST_COHERENT_BIT;
  return {
    apiVersion: 1 << 22 | 4 << 12,
    queueFamilies: [graphics | compute | transfer | vk.VK_QUEUE_SPARSE_BINDING_BIT, compute | transfer, transfer].map((
      queueFlags,
    ) => (
      {
        queueFlags,
        queueCount: 4,
        timestampValidBits: 64,
        minImageTransferGranularity: { width: 1, height: 1, depth: 1 },
      }
    )),
    memoryTypes: [
      { propertyFlags: vk.VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, heapIndex: 0 },
      { propertyFlags: host, heapIndex: 1 },
      { propertyFlags: host | vk.VK_MEMORY_PROPERTY_HOST_CACHED_BIT, heapIndex: 1 },
    ],
    memoryHeaps: [{ size: 8 * GIB, flags: vk.VK_MEMORY_HEAP_DEVICE_LOCAL_BIT }, { size: 16 * GIB, flags: 0 }],
    ...given,
    properties: {
      deviceName: "vklint model device",
      deviceType: vk.VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU,
      vendorID: 0,
      deviceID: 0,
      driverVersion: 1,
      pipelineCacheUUID: Array(vk.VK_UUID_SIZE).fill(0),
      ...given.properties,
    },
    limits: Object.assign(defaultLimits(), ...pluginLimits, given.limits),
  };
}

export function formatSupport({ formats }: DeviceDescription, format: number): FormatDescription {
  const info = formatInfo(format);
  const usual = info ? usualSupport(info) : UNSUPPORTED;
  const given = formats?.[enumName("VkFormat", format)];
  if (!given) return usual;
  const fill = (use: "linear" | "optimal" | "buffer") => given[use] | usual[use] & ~(given.knownBits ?? -1n);
  return { linear: fill("linear"), optimal: fill("optimal"), buffer: fill("buffer") };
}

/** Whatever a format of this kind can sensibly do. */
function usualSupport({ components, compressed, chroma, planes }: Format): FormatDescription {
  const transfer = vk.VK_FORMAT_FEATURE_2_TRANSFER_SRC_BIT | vk.VK_FORMAT_FEATURE_2_TRANSFER_DST_BIT;
  const isInteger = components.every(({ numericFormat }) => numericFormat.endsWith("INT"));
  const filter = vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_LINEAR_BIT |
    vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_FILTER_MINMAX_BIT;
  const sampled = transfer | vk.VK_FORMAT_FEATURE_2_HOST_IMAGE_TRANSFER_BIT | vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_BIT |
    (isInteger ? 0n : filter);
  const blit = vk.VK_FORMAT_FEATURE_2_BLIT_SRC_BIT | vk.VK_FORMAT_FEATURE_2_BLIT_DST_BIT;
  if (compressed) return { ...UNSUPPORTED, optimal: sampled | vk.VK_FORMAT_FEATURE_2_BLIT_SRC_BIT };
  if (chroma) {
    const siting = vk.VK_FORMAT_FEATURE_2_MIDPOINT_CHROMA_SAMPLES_BIT |
      vk.VK_FORMAT_FEATURE_2_COSITED_CHROMA_SAMPLES_BIT;
    const optimal = sampled | siting | vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_BIT |
      (planes.length > 0 ? vk.VK_FORMAT_FEATURE_2_DISJOINT_BIT : 0n);
    return { linear: optimal, optimal, buffer: 0n };
  }
  if (components.some(({ name }) => name === "D" || name === "S")) {
    const depth = vk.VK_FORMAT_FEATURE_2_DEPTH_STENCIL_ATTACHMENT_BIT |
      vk.VK_FORMAT_FEATURE_2_SAMPLED_IMAGE_DEPTH_COMPARISON_BIT;
    return { ...UNSUPPORTED, optimal: sampled | blit | depth };
  }
  const isSrgb = components.some(({ numericFormat }) => numericFormat === "SRGB");
  const storage = vk.VK_FORMAT_FEATURE_2_STORAGE_IMAGE_BIT | vk.VK_FORMAT_FEATURE_2_STORAGE_READ_WITHOUT_FORMAT_BIT |
    vk.VK_FORMAT_FEATURE_2_STORAGE_WRITE_WITHOUT_FORMAT_BIT;
  const buffer = vk.VK_FORMAT_FEATURE_2_VERTEX_BUFFER_BIT | vk.VK_FORMAT_FEATURE_2_UNIFORM_TEXEL_BUFFER_BIT |
    vk.VK_FORMAT_FEATURE_2_STORAGE_TEXEL_BUFFER_BIT;
  return {
    linear: sampled | blit,
    optimal: sampled | blit | vk.VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BIT | (isSrgb ? 0n : storage) |
      (isInteger ? 0n : vk.VK_FORMAT_FEATURE_2_COLOR_ATTACHMENT_BLEND_BIT),
    buffer: isSrgb ? 0n : buffer,
  };
}
