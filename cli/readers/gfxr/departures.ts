// The members whose bytes in a capture are not what their declaration in vk.xml suggests.
import { BYTES_NOT_KEPT, type Fields, vk } from "@vklint/core";
import { enumValue, type Member, type Owner, structNamed } from "@vklint/core/registry";
import type { Cursor } from "./cursor.ts";
import {
  arrayOf,
  elements,
  HAS_ADDRESS,
  HAS_DATA,
  IS_COUNTED,
  IS_NULL,
  pointerTo,
  type Read,
  readBytes,
  readString,
  skipping,
} from "./pointers.ts";

/** Decodes one member, given the members before it. */
export type ReadMember = (cursor: Cursor, earlier: Fields) => unknown;

interface Decoders {
  memberReader(member: Member): Read;
  structReader(name: string): Read;
}

const readId: Read = (cursor) => cursor.u64();
const readWords = arrayOf((cursor) => cursor.u32());
const skipBytes = skipping(1, BYTES_NOT_KEPT);
const skipAcl = pointerTo((cursor) => cursor.skip(8));
const skipSecurityDescriptor = pointerTo((cursor) => {
  cursor.skip(4);
  for (const skip of [skipBytes, skipBytes, skipAcl, skipAcl]) skip(cursor);
  return 1;
});
/** By `VkLayerSettingTypeEXT`. */
const SETTING_VALUES = [...[4, 4, 8, 4, 8, 4, 8].map((size) => skipping(size, 1)), arrayOf(readString)];

/** Union members that the registry selects, but for which the writer has no case. */
const UNWRITTEN_VARIANTS: Record<string, [type: string, names: string[]]> = {
  VkDescriptorDataEXT: ["VkDescriptorType", ["VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_NV"]],
  VkIndirectCommandsTokenDataEXT: ["VkIndirectCommandsTokenTypeEXT", [
    "VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_EXT",
    "VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_SEQUENCE_INDEX_EXT",
  ]],
};

export function departureOf(owner: Owner, member: Member, usual: Read, decoders: Decoders): ReadMember | undefined {
  return byType(member, decoders) ?? byPlace(`${owner.name}.${member.name}`, usual);
}

function byType(member: Member, decoders: Decoders): ReadMember | undefined {
  switch (member.type) {
    case "VkClearColorValue":
    case "VkClearValue": {
      const read: Read = member.type === "VkClearValue" ? readClearValue : (cursor) => readClearValue(cursor).color;
      return member.shape === "value" ? read : member.shape === "pointer" ? pointerTo(read) : arrayOf(read);
    }
    case "VkDeviceOrHostAddressKHR":
    case "VkDeviceOrHostAddressConstKHR":
      return (cursor) => {
        const address = cursor.u64();
        return { deviceAddress: address, hostAddress: address };
      };
    case "VkPipelineExecutableStatisticValueKHR":
      return (cursor) => ({ u64: cursor.u64() });
    case "VkPerformanceValueDataINTEL":
      return (cursor, { type }) =>
        type === vk.VK_PERFORMANCE_VALUE_TYPE_STRING_INTEL
          ? { valueString: readString(cursor) }
          : { value64: cursor.u64() };
    case "DescriptorTemplateData":
      return (cursor) => cursor.legacy && cursor.left === 8 ? void cursor.skip(8) : readTemplateData(cursor, decoders);
  }
  if (member.variants) return arrayOf(pointerTo(variantReader(member.variants, decoders)));
  return member.kind === "struct" && member.selector ? unionReader(member, decoders) : undefined;
}

function byPlace(place: string, usual: Read): ReadMember | undefined {
  switch (place) {
    case "vkCmdPushConstants.pValues":
    case "VkPushConstantsInfo.pValues":
      return skipBytes;
    case "VkShaderModuleCreateInfo.pCode":
      return skipping(4, undefined);
    case "SECURITY_ATTRIBUTES.lpSecurityDescriptor":
      return (cursor) => skipSecurityDescriptor(cursor) ?? 0;
    case "VkMemoryToImageCopy.pHostPointer":
    case "VkImageToMemoryCopy.pHostPointer":
      return (cursor) => cursor.legacy ? cursor.u64() === 0 ? null : BYTES_NOT_KEPT : skipBytes(cursor);
    case "VkLayerSettingEXT.pValues":
      return (cursor, { type }) => {
        const values = (cursor.legacy ? skipBytes : SETTING_VALUES[type as number])?.(cursor);
        return values === null ? null : BYTES_NOT_KEPT;
      };
    case "VkDataGraphPipelineConstantARM.pConstantData":
      return (cursor, constant) => describesTensor(constant) ? readBytes(cursor) : BYTES_NOT_KEPT;
    case "vkCmdDispatchTileQCOM.pDispatchTileInfo":
    case "VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI.indirectBufferOffsetAlignment":
      return (cursor) => cursor.legacy ? undefined : usual(cursor);
    default:
      return undefined;
  }
}

function describesTensor(constant: Fields): boolean {
  const { sType } = structNamed("VkTensorDescriptionARM")!;
  for (let link = constant.pNext as Fields | null; link; link = link.pNext as Fields | null) {
    if (link.sType === sType) return true;
  }
  return false;
}

function readClearValue(cursor: Cursor): { color: Fields; depthStencil: Fields } {
  const read = readWords(cursor);
  if (!Array.isArray(read)) throw new RangeError("it has a clear value without data");
  const words = Uint32Array.from(read);
  const float32 = [...new Float32Array(words.buffer)];
  return {
    color: { float32, int32: [...new Int32Array(words.buffer)], uint32: [...words] },
    depthStencil: { depth: float32[0], stencil: words[1] },
  };
}

function unionReader({ type, selector }: Member, decoders: Decoders): ReadMember {
  const [enumType, unwritten] = UNWRITTEN_VARIANTS[type] ?? ["", []];
  const readers = new Map(
    structNamed(type)!.members.flatMap((variant) =>
      (variant.selection ?? []).map((value) => [value, [variant.name, decoders.memberReader(variant)]] as const)
    ),
  );
  for (const name of unwritten) readers.delete(enumValue(enumType, name) as number);
  return (cursor, earlier) => {
    const [name, read] = readers.get(earlier[selector!] as number) ?? [];
    return read && { [name!]: read(cursor) };
  };
}

function variantReader(variants: NonNullable<Member["variants"]>, decoders: Decoders): Read {
  return (cursor) => {
    const type = cursor.view.getUint32(cursor.at, true);
    if (!variants[type]) throw new RangeError(`it has an object table entry of the unknown type ${type}`);
    return decoders.structReader(variants[type])(cursor);
  };
}

/** The payload of an update template is always the last thing in its call. */
function readTemplateData(cursor: Cursor, decoders: Decoders): Fields | null | undefined {
  const word = cursor.u32();
  if (word & IS_NULL) return null;
  if (word & HAS_ADDRESS) cursor.skip(8);
  // This is how the writer marks a template that it does not know.
  if (word & IS_COUNTED) return void cursor.skip(8);
  if (!(word & HAS_DATA)) return undefined;
  const [images, buffers, views] = [cursor.size(), cursor.size(), cursor.size()];
  const data = {
    imageInfos: elements(cursor, images, decoders.structReader("VkDescriptorImageInfo")),
    bufferInfos: elements(cursor, buffers, decoders.structReader("VkDescriptorBufferInfo")),
    bufferViews: elements(cursor, views, readId),
    accelStructViews: [] as unknown[],
  };
  while (cursor.left > 0) {
    const count = cursor.size();
    if (cursor.i32() === vk.VK_DESCRIPTOR_TYPE_INLINE_UNIFORM_BLOCK) cursor.take(count);
    else data.accelStructViews = elements(cursor, count, readId);
  }
  return data;
}
