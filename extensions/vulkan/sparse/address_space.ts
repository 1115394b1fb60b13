// The address space that sparse resources share. The driver's padding is not known, so each counts at its least.
import {
  add,
  type Check,
  formatInfo,
  ifKnown,
  multiply,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  subtract,
  type U64,
  vk,
  type VkBufferCreateInfo,
  type VkImageCreateInfo,
} from "@vklint/core";
import { isMultiPlanar } from "../formats/facts.ts";
import type { Resource } from "../memory/binding.ts";
import { bufferUsageOf, imageFlagsOf, imageUsageOf } from "../resources/facts.ts";

type Info = VkBufferCreateInfo | VkImageCreateInfo;

interface Space {
  readonly resources: Map<Resource, { readonly info: Info; readonly bytes: U64 }>;
  /** Of all of them, so that they need not be gone through while there is room. */
  bytes: U64;
}

const spaces = objectState("VkDevice", (): Space => ({ resources: new Map(), bytes: 0 }));

function asksForSparse(info: Info): boolean {
  return ("size" in info
    ? info.flags & vk.VK_BUFFER_CREATE_SPARSE_BINDING_BIT
    : imageFlagsOf(info) & vk.VK_IMAGE_CREATE_SPARSE_BINDING_BIT) !== 0;
}

function leastBytes(info: Info): U64 {
  if ("size" in info) return info.size;
  const format = formatInfo(info.format);
  if (!format || isMultiPlanar(info.format)) return 0;
  const { width, height, depth } = info.extent;
  const blocks = [width, height, depth].map((texels, i) => Math.ceil(texels / format.blockExtent[i]!));
  return [...blocks, info.arrayLayers, info.samples].reduce(multiply, format.blockSize);
}

/** Whether the resource has only usages that may lie in the extended address space. */
function mayBeExtended(info: Info, c: RuleContext): boolean {
  return "size" in info
    ? !(bufferUsageOf(info) & ~BigInt(c.gpu.limit("extendedSparseBufferUsageFlags")))
    : !(imageUsageOf(info) & ~c.gpu.limit("extendedSparseImageUsageFlags"));
}

function fits(
  extended: boolean,
  limit: "sparseAddressSpaceSize" | "extendedSparseAddressSpaceSize",
  counts: (info: Info, c: RuleContext) => boolean = () => true,
): Check<Subjects["vkCreateBuffer" | "vkCreateImage"]> {
  return ({ pCreateInfo }, c) => {
    if (c.gpu.feature("extendedSparseAddressSpace") !== extended || !counts(pCreateInfo, c)) return;
    const space = spaces.of(c.device);
    let total = leastBytes(pCreateInfo);
    if (add(total, space.bytes) <= c.gpu.limit(limit)) return;
    for (const [{ alive }, { info, bytes }] of space.resources) {
      if (alive && counts(info, c)) total = add(total, bytes);
    }
    if (total <= c.gpu.limit(limit)) return;
    c.fail(
      "pCreateInfo",
      `brings the sparse resources of ${c.device} to at least ${total} bytes, above ${limit} (${c.gpu.limit(limit)})`,
    );
  };
}

const inPlainSpace = fits(false, "sparseAddressSpaceSize");
const inPlainPart = fits(true, "sparseAddressSpaceSize", (info, c) => !mayBeExtended(info, c));
const inExtendedSpace = fits(true, "extendedSparseAddressSpaceSize");

export const addressSpace: Parts = [
  on(["vkCreateBuffer", "vkCreateImage"], (args) =>
    ifKnown(() => {
      const [resource, info] = ["pBuffer" in args ? args.pBuffer : args.pImage, args.pCreateInfo];
      if (!asksForSparse(info)) return;
      const [space, bytes] = [spaces.edit(args.device), leastBytes(info)];
      space.resources.set(resource, { info, bytes });
      space.bytes = add(space.bytes, bytes);
    })),
  on(["vkDestroyBuffer", "vkDestroyImage"], (args) => {
    const resource = "buffer" in args ? args.buffer : args.image;
    const space = resource && ifKnown(() => spaces.edit(args.device));
    if (!space) return;
    space.bytes = subtract(space.bytes, space.resources.get(resource)?.bytes ?? 0);
    space.resources.delete(resource);
  }),
  rules(["vkCreateBuffer", "vkCreateImage"], {
    "flags-00911": inPlainSpace,
    "flags-00939": inPlainSpace,
    "flags-09383": inPlainPart,
    "flags-09385": inPlainPart,
    "flags-09384": inExtendedSpace,
    "flags-09386": inExtendedSpace,
  }, { when: ({ pCreateInfo }) => asksForSparse(pCreateInfo) }),
];
