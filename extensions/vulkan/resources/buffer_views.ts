import {
  add,
  chained,
  type Check,
  flagNames,
  isMultiple,
  multiply,
  on,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkBufferViewCreateInfo,
} from "@vklint/core";
import { blockSize, describedFormat, formatName, texelsPerBlock } from "../formats/facts.ts";
import { needsBoundMemory } from "../memory/binding.ts";
import { bufferUsage, hasUsage, needsUsage, resolvedSize } from "./facts.ts";
import { featureNames } from "./format_features.ts";
import { needs444Feature } from "./members.ts";
import { needsQueueFamily, SHADER_QUEUES } from "./sharing.ts";

type Info = VkBufferViewCreateInfo;

const UNIFORM = vk.VK_BUFFER_USAGE_2_UNIFORM_TEXEL_BUFFER_BIT;
const STORAGE = vk.VK_BUFFER_USAGE_2_STORAGE_TEXEL_BUFFER_BIT;

function checkTexelCount({ buffer, format, offset, range }: Info, c: RuleContext): void {
  const blocks = BigInt(resolvedSize(buffer, offset, range)) / BigInt(blockSize(format));
  const texels = multiply(blocks, texelsPerBlock(format));
  const most = c.gpu.limit("maxTexelBufferElements");
  if (texels > most) c.fail("range", `covers ${texels} texels, more than maxTexelBufferElements (${most})`);
}

function usageNeeds(usage: bigint, features: number): Check<Info> {
  return (info, c) =>
    (chained(info, "VkBufferUsageFlags2CreateInfo")?.usage ?? bufferUsage(info.buffer)) & usage &&
    !c.gpu.formatHas(info.format, "buffer", features) &&
    c.fail("format", `lacks ${featureNames(features)}, which the view's usage needs`);
}

/** What the offset of a texel buffer in this format must be a multiple of. */
export function texelBufferAlignment(c: RuleContext, format: number, kind: "storage" | "uniform"): number {
  if (!c.gpu.enabled("VK_VERSION_1_3") && !c.gpu.feature("texelBufferAlignment")) {
    return Number(c.gpu.limit("minTexelBufferOffsetAlignment"));
  }
  const bytes = Number(c.gpu.limit(`${kind}TexelBufferOffsetAlignmentBytes`));
  if (!c.gpu.limit(`${kind}TexelBufferOffsetSingleTexelAlignment`)) return bytes;
  const texel = describedFormat(format).blockSize;
  return Math.min(bytes, texel % 3 === 0 ? texel / 3 : texel);
}

function alignedFor(usage: bigint, kind: "storage" | "uniform"): Check<Info> {
  return ({ buffer, format, offset }, c) => {
    // No device asks for more than 256 bytes.
    if (isMultiple(offset, 256) || !hasUsage(buffer, usage)) return;
    const unit = texelBufferAlignment(c, format, kind);
    if (!isMultiple(offset, unit)) {
      c.fail("offset", `is not a multiple of ${unit}, the alignment of ${kind} texel buffers in ${formatName(format)}`);
    }
  };
}

function ownUsageWithin(allowed: (info: Info) => bigint, problem: (info: Info) => string): Check<Info> {
  return (info, c) => {
    const at = chained(info, "VkBufferUsageFlags2CreateInfo");
    const extra = at && at.usage & ~allowed(info);
    if (extra) c.fail("usage", `has ${flagNames("VkBufferUsageFlagBits2", extra)}, which ${problem(info)}`, { at });
  };
}

export const bufferViews: Parts = [
  on("vkCreateBufferView", ({ pCreateInfo, pView }) => pView.hold(pCreateInfo.buffer)),
  rules("vkCreateBufferView", { "device-09665": needsQueueFamily(SHADER_QUEUES) }),
  rules("VkBufferViewCreateInfo", {
    "offset-00925": ({ buffer, offset }, c) =>
      offset >= buffer.info.size && c.fail("offset", `is not below the size of ${buffer} (${buffer.info.size})`),
    "range-04059": (info, c) => info.range === vk.VK_WHOLE_SIZE && checkTexelCount(info, c),
    "buffer-00932": needsUsage("buffer", UNIFORM | STORAGE),
    "buffer-00935": needsBoundMemory("buffer"),
    "format-08778": usageNeeds(UNIFORM, vk.VK_FORMAT_FEATURE_UNIFORM_TEXEL_BUFFER_BIT),
    "format-08779": usageNeeds(STORAGE, vk.VK_FORMAT_FEATURE_STORAGE_TEXEL_BUFFER_BIT),
    "buffer-02750": alignedFor(STORAGE, "storage"),
    "buffer-02751": alignedFor(UNIFORM, "uniform"),
    "pNext-08780": ownUsageWithin(() => UNIFORM | STORAGE, () => "is not a usage of texel buffers"),
    "pNext-08781": ownUsageWithin(({ buffer }) => bufferUsage(buffer), ({ buffer }) => `${buffer} lacks`),
    "None-12278": needs444Feature,
  }),
  rules("VkBufferViewCreateInfo", {
    "range-00928": ({ range }, c) => range === 0 && c.fail("range", "must be greater than 0"),
    "range-00929": ({ range, format }, c) =>
      !isMultiple(range, blockSize(format)) &&
      c.fail("range", `is not a multiple of ${blockSize(format)}, the block size of ${formatName(format)}`),
    "range-00930": checkTexelCount,
    "offset-00931": ({ buffer, offset, range }, c) =>
      add(offset, range) > buffer.info.size &&
      c.fail("range", `from offset ${offset} ends past the size of ${buffer} (${buffer.info.size})`),
  }, { when: ({ range }) => range !== vk.VK_WHOLE_SIZE }),
];
