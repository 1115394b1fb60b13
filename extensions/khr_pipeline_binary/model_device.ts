import {
  type Answer,
  type CallContext,
  chained,
  type Driver,
  type Handle,
  ifKnown,
  objectState,
  on,
  type Part,
  simulation,
  unknown,
  type VkPipeline,
  type VkPipelineBinaryCreateInfoKHR,
  type VkPipelineBinaryKHR,
} from "@vklint/core";
import { type PipelineInfo, usesBinaries } from "../vulkan/pipelines/description.ts";
import { pipelineInfoIn } from "./binaries.ts";
import { capturesData } from "./captured_data.ts";
import { compile, type Content, globalKey, isLoadable, pipelineKey } from "./keys.ts";

type Failure = "VK_ERROR_INITIALIZATION_FAILED" | "VK_PIPELINE_BINARY_MISSING_KHR";

const CREATIONS = ["vkCreateGraphicsPipelines", "vkCreateComputePipelines", "vkCreateRayTracingPipelinesKHR"] as const;

/** Of a device. By handle, as a binary is not yet an object when its content is chosen. */
const contents = objectState("VkDevice", () => new Map<Handle, Content>());
/** Of a physical device: the keys of the pipelines in the driver's own cache. */
const internalCache = objectState("VkPhysicalDevice", () => new Set<string>());
/** The contents of the binaries that a pipeline was made from, which may be destroyed before it. */
const loadedContents = new WeakMap<VkPipeline, readonly Content[]>();
/** How to free captured data: under the create info during the call, and under the pipeline after it. */
const capturedMemory = new WeakMap<PipelineInfo | VkPipeline, () => void>();

function contentOf(binary: VkPipelineBinaryKHR, c: CallContext): Content {
  return contents.of(c.device).get(binary.handle) ?? unknown("objects whose creation is missing or faulty");
}

function keyOutput(key: readonly number[]): Answer {
  return { keySize: key.length, key: [...key] };
}

function contentsFor(info: VkPipelineBinaryCreateInfoKHR, driver: Driver): readonly Content[] | Failure {
  const { pKeysAndDataInfo: saved, pipeline, pPipelineCreateInfo } = info;
  if (pipeline) return loadedContents.get(pipeline) ?? compile(pipeline.info, driver.description);
  if (saved) {
    const restored = saved.pPipelineBinaryKeys.map(({ key, keySize }, i) => {
      const { pData } = saved.pPipelineBinaryData[i]!;
      return { key: key.slice(0, keySize), data: typeof pData === "string" ? new Uint8Array() : pData };
    });
    return restored.every((content) => isLoadable(content, driver.description))
      ? restored
      : "VK_ERROR_INITIALIZATION_FAILED";
  }
  const wanted = pPipelineCreateInfo && pipelineInfoIn(pPipelineCreateInfo);
  const isCached = wanted && internalCache.of(driver.physicalDevice).has(String(pipelineKey(wanted)));
  return isCached ? compile(wanted, driver.description) : "VK_PIPELINE_BINARY_MISSING_KHR";
}

/** The two-call idiom, whose count and array are here inside a struct. */
function returnBinaries(found: readonly Content[], driver: Driver): Answer {
  const { pipelineBinaryCount, pPipelineBinaries: given } = (driver.written.pBinaries ?? {}) as {
    pipelineBinaryCount?: number;
    pPipelineBinaries?: readonly (Handle | null)[] | null;
  };
  if (given === null) return { pBinaries: { pipelineBinaryCount: found.length, pPipelineBinaries: null } };
  const room = Number(pipelineBinaryCount ?? given?.length ?? found.length);
  const pPipelineBinaries = found.slice(0, room).map((content, i) => {
    const handle = given?.[i] || driver.newHandle();
    contents.edit(driver.device).set(handle, content);
    return handle;
  });
  return {
    pBinaries: { pipelineBinaryCount: pPipelineBinaries.length, pPipelineBinaries },
    ...room < found.length && { return: "VK_INCOMPLETE" },
  };
}

function returnData({ key, data }: Content, { written }: Driver): Answer {
  const sizeOnly = { pPipelineBinaryDataSize: data.length, pPipelineBinaryData: null };
  const given = written.pPipelineBinaryData as { length: number } | null | undefined;
  if (given === null) return { ...sizeOnly, pPipelineBinaryKey: keyOutput(key) };
  const room = Number(written.pPipelineBinaryDataSize ?? given?.length ?? data.length);
  if (room < data.length) return { ...sizeOnly, return: "VK_ERROR_NOT_ENOUGH_SPACE_KHR" };
  return { ...sizeOnly, pPipelineBinaryKey: keyOutput(key), pPipelineBinaryData: data.slice() };
}

function allocateCapturedData(
  { pCreateInfos }: { readonly pCreateInfos: readonly PipelineInfo[] },
  driver: Driver,
): Answer | void {
  for (const info of pCreateInfos.filter(capturesData)) {
    const free = driver.allocate();
    if (!free) return { return: "VK_ERROR_OUT_OF_HOST_MEMORY" };
    capturedMemory.set(info, free);
  }
}

function freeCapturedData(pipeline: VkPipeline | null): void {
  if (pipeline) capturedMemory.get(pipeline)?.();
}

function notePipeline(info: PipelineInfo, pipeline: VkPipeline | null | undefined, c: CallContext): void {
  const free = capturedMemory.get(info);
  if (!pipeline) return free?.();
  if (free) capturedMemory.set(pipeline, free);
  if (usesBinaries(info)) {
    const { pPipelineBinaries } = chained(info, "VkPipelineBinaryInfoKHR")!;
    loadedContents.set(pipeline, pPipelineBinaries.map((binary) => contentOf(binary, c)));
  } else if (!chained(c.device.info, "VkDevicePipelineBinaryInternalCacheControlKHR")?.disableInternalCache) {
    internalCache.edit(c.physicalDevice).add(String(pipelineKey(info)));
  }
}

export const modelDevice: Part = simulation({
  limits: {
    pipelineBinaryInternalCache: 1,
    pipelineBinaryInternalCacheControl: 1,
    pipelineBinaryPrefersInternalCache: 0,
    pipelineBinaryPrecompiledInternalCache: 0,
    pipelineBinaryCompressedData: 0,
  },
  answers: {
    vkGetPipelineKeyKHR({ pPipelineCreateInfo }, { description }) {
      const info = pPipelineCreateInfo && pipelineInfoIn(pPipelineCreateInfo);
      return { pPipelineKey: keyOutput(info ? pipelineKey(info) : globalKey(description)) };
    },
    vkCreatePipelineBinariesKHR({ pCreateInfo }, driver) {
      const found = contentsFor(pCreateInfo, driver);
      if (typeof found !== "string") return returnBinaries(found, driver);
      return { return: found, pBinaries: { pipelineBinaryCount: 0, pPipelineBinaries: null } };
    },
    vkGetPipelineBinaryDataKHR: ({ pInfo }, driver) => returnData(contentOf(pInfo.pipelineBinary, driver), driver),
    vkCreateGraphicsPipelines: allocateCapturedData,
    vkCreateComputePipelines: allocateCapturedData,
    vkCreateRayTracingPipelinesKHR: allocateCapturedData,
    vkReleaseCapturedPipelineDataKHR: ({ pInfo }) => freeCapturedData(pInfo.pipeline),
    vkDestroyPipeline: ({ pipeline }) => freeCapturedData(pipeline),
  },
  trackers: [
    on(CREATIONS, (args, c) => {
      args.pCreateInfos.forEach((info, i) => ifKnown(() => notePipeline(info, args.pPipelines[i], c)));
    }, { evenOnError: true }),
    on("vkDestroyPipelineBinaryKHR", ({ device, pipelineBinary }) => {
      if (pipelineBinary) contents.edit(device).delete(pipelineBinary.handle);
    }),
  ],
});
