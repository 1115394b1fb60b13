// Keys, and the making of binaries from data, from a pipeline or from the driver's own cache.
import {
  type Chain,
  chained,
  ifKnown,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  type State,
  unknown,
  vk,
  type VkPhysicalDevicePipelineBinaryPropertiesKHR,
  type VkPipelineBinaryCreateInfoKHR,
  type VkPipelineBinaryKHR,
  type VkPipelineCreateInfoKHR,
} from "@vklint/core";
import type { PipelineInfo } from "../vulkan/pipelines/description.ts";

/** One call that returned all the binaries of a pipeline. */
export interface BinarySet {
  /** The create info of that pipeline. */
  readonly source: Chain;
  readonly count: number;
  readonly site: Site;
}

/** Where a binary stands among those of its pipeline; null if it was made from data, which does not tell. */
export const origins: State<VkPipelineBinaryKHR, { readonly set: BinarySet; readonly position: number } | null> =
  objectState("VkPipelineBinaryKHR", () => null);

/** The device facts believe an extension's properties only once a device has enabled it, which is too late here. */
const reported = objectState(
  "VkPhysicalDevice",
  (): VkPhysicalDevicePipelineBinaryPropertiesKHR => unknown("device limits"),
);

const PIPELINE_INFOS = [
  "VkGraphicsPipelineCreateInfo",
  "VkComputePipelineCreateInfo",
  "VkRayTracingPipelineCreateInfoKHR",
  "VkExecutionGraphPipelineCreateInfoAMDX",
] as const;

const SOURCES = ["pKeysAndDataInfo", "pipeline", "pPipelineCreateInfo"] as const;

/** The create info that the struct wraps, unless its chain starts with something else. */
export function pipelineInfoIn(wrapper: VkPipelineCreateInfoKHR): PipelineInfo | null {
  return PIPELINE_INFOS.map((name) => chained(wrapper, name)).find((info) => info === wrapper.pNext) ?? null;
}

function checkNoBinaries(
  { pPipelineCreateInfo }: { readonly pPipelineCreateInfo: VkPipelineCreateInfoKHR | null },
  c: RuleContext,
): void {
  const given = pPipelineCreateInfo && chained(pPipelineCreateInfo, "VkPipelineBinaryInfoKHR");
  if (given?.binaryCount) c.fail("binaryCount", "must be 0, as the create info stands for the pipeline", { at: given });
}

function canControlCache(c: RuleContext): number {
  if (!c.argsOf("vkCreateDevice")?.pCreateInfo.ppEnabledExtensionNames.includes("VK_KHR_pipeline_binary")) {
    unknown("device limits");
  }
  return ifKnown(() => c.gpu.limit("pipelineBinaryInternalCacheControl")) ??
    reported.of(c.physicalDevice).pipelineBinaryInternalCacheControl;
}

function sourceOf({ pipeline, pPipelineCreateInfo }: VkPipelineBinaryCreateInfoKHR): Chain | null {
  return pipeline ? pipeline.info : pPipelineCreateInfo?.pNext ?? null;
}

export const binaries: Parts = [
  rules("VkDevicePipelineBinaryInternalCacheControlKHR", {
    "disableInternalCache-09602": ({ disableInternalCache }, c) =>
      disableInternalCache && !canControlCache(c) &&
      c.fail("disableInternalCache", "needs pipelineBinaryInternalCacheControl, which the device does not have"),
  }),
  rules("vkGetPipelineKeyKHR", { "pNext-09605": checkNoBinaries }),
  rules("VkPipelineCreateInfoKHR", {
    "pNext-09604": (info, c) =>
      !pipelineInfoIn(info) &&
      c.fail(
        "pNext",
        "must start with the create info of a graphics, compute, KHR ray tracing or execution graph pipeline",
      ),
  }),
  rules("VkPipelineBinaryCreateInfoKHR", {
    "pipelineBinaryInternalCache-09609": ({ pPipelineCreateInfo }, c) =>
      pPipelineCreateInfo && !c.gpu.limit("pipelineBinaryInternalCache") &&
      c.fail("pPipelineCreateInfo", "needs pipelineBinaryInternalCache, which the device does not have"),
    "device-09610": ({ pPipelineCreateInfo }, c) =>
      pPipelineCreateInfo &&
      chained(c.device.info, "VkDevicePipelineBinaryInternalCacheControlKHR")?.disableInternalCache &&
      c.fail("pPipelineCreateInfo", `needs the internal cache, which ${c.device} was created without`, {
        related: [[c.device.created, "set disableInternalCache"]],
      }),
    "pKeysAndDataInfo-09619": (info, c) => {
      const given = SOURCES.filter((source) => info[source]);
      if (given.length === 1) return;
      c.fail("", `must give exactly one of ${SOURCES.join(", ")}, but gives ${given.join(" and ") || "none"}`);
    },
    "pPipelineCreateInfo-09606": checkNoBinaries,
  }),
  on("vkGetPhysicalDeviceProperties2", ({ physicalDevice, pProperties }) => {
    const properties = ifKnown(() => chained(pProperties, "VkPhysicalDevicePipelineBinaryPropertiesKHR"));
    if (properties) reported.set(physicalDevice, properties);
  }),
  on("vkCreatePipelineBinariesKHR", (args, c) => {
    const source = ifKnown(() => sourceOf(args.pCreateInfo));
    const made = ifKnown(() => args.pBinaries.pPipelineBinaries);
    if (!source || !made || c.result !== vk.VK_SUCCESS) return;
    const set = { source, count: made.length, site: c.site };
    made.forEach((binary, position) => binary && origins.set(binary, { set, position }));
  }),
];
