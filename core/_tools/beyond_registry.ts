// Facts about types that vk.xml leaves to C headers or to prose.
import type { Kind, Member, Shape, Struct } from "../registry/schema.ts";

export const PRIMITIVES: Record<string, Kind> = {
  uint8_t: "u8",
  int8_t: "i8",
  uint16_t: "u16",
  int16_t: "i16",
  uint32_t: "u32",
  int32_t: "i32",
  int: "i32",
  uint64_t: "u64",
  int64_t: "i64",
  size_t: "u64",
  float: "f32",
  double: "f64",
  VkBool32: "bool",
  VkSampleMask: "u32",
  VkDeviceSize: "u64",
  VkDeviceAddress: "u64",
  DWORD: "u32",
  xcb_window_t: "u32",
  xcb_visualid_t: "u32",
  zx_handle_t: "u32",
  Window: "u64",
  VisualID: "u64",
  RROutput: "u64",
  GgpStreamDescriptor: "u64",
  GgpFrameToken: "u64",
  LPCWSTR: "wideString",
};

/** The struct behind each `VkObjectTableEntryNVX`, by `VkObjectEntryTypeNVX`. */
export const NVX_ENTRY_STRUCTS: Record<number, string> = {
  0: "VkObjectTableDescriptorSetEntryNVX",
  1: "VkObjectTablePipelineEntryNVX",
  2: "VkObjectTableIndexBufferEntryNVX",
  3: "VkObjectTableVertexBufferEntryNVX",
  4: "VkObjectTablePushConstantEntryNVX",
};

/** Stands for the untyped `pData` of an update template: the descriptors of each kind, in the order of its entries. */
export const TEMPLATE_DATA = "DescriptorTemplateData";

export const EXTRA_STRUCTS: Struct[] = [
  struct(TEMPLATE_DATA, [
    ["imageInfos", "VkDescriptorImageInfo", "struct", "array"],
    ["bufferInfos", "VkDescriptorBufferInfo", "struct", "array"],
    ["bufferViews", "VkBufferView", "handle", "array"],
    ["accelStructViews", "VkAccelerationStructureKHR", "handle", "array"],
  ]),
  struct("SECURITY_ATTRIBUTES", [
    ["nLength", "DWORD", "u32", "value"],
    ["lpSecurityDescriptor", "void", "address", "value"],
    ["bInheritHandle", "int", "i32", "value"],
  ]),
];

function struct(name: string, members: [string, string, Kind, Shape][]): Struct {
  return {
    name,
    providers: ["VK_VERSION_1_0"],
    implicit: [],
    members: members.map(([name, type, kind, shape]): Member => ({
      name,
      type,
      kind,
      shape,
      optional: true,
      optionalElements: true,
      unchecked: true,
      output: false,
      hasParameterRule: false,
      hasParentRule: false,
      mustNotBeZero: false,
      mustBeZero: false,
      mustBePositive: false,
    })),
  };
}
