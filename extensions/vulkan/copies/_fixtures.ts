// Valid transfers between the images `src` and `dst` and the buffers `from` and `to`, and the edits that tests share.
import assert from "node:assert/strict";
import { type Plugin, type ScriptCall, vk } from "@vklint/core";
import {
  type Calls,
  type Case,
  type Edit,
  mismatches,
  replace,
  set,
  type TestDevice,
  withDevice,
} from "@vklint/core/testing";
import { onQueueFamily, together } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { addressableBuffer, boundBuffer, boundImage } from "../resources/_fixtures.ts";

type Members = Readonly<Record<string, unknown>>;

export const GENERAL = "VK_IMAGE_LAYOUT_GENERAL";
export const READ_ONLY = "VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL";
export const [COLOR, DEPTH, STENCIL, PLANE_0, PLANE_1] = [1, 2, 4, 0x10, 0x20];
export const REMAINING = 2 ** 32 - 1;
export const FIRST_LAYER = { aspectMask: COLOR, layerCount: 1 };
export const EXTENT = { width: 16, height: 16, depth: 1 };
export const PAIR = { srcSubresource: FIRST_LAYER, dstSubresource: FIRST_LAYER };
export const IMAGES = { srcImage: "src", srcImageLayout: GENERAL, dstImage: "dst", dstImageLayout: GENERAL };

/** Creation members of images of each kind. */
export const kind = {
  line: { imageType: "VK_IMAGE_TYPE_1D", "extent.height": 1 },
  solid: { imageType: "VK_IMAGE_TYPE_3D", "extent.depth": 8 },
  compressed: { format: "VK_FORMAT_BC1_RGBA_UNORM_BLOCK" },
  solidBlocks: { imageType: "VK_IMAGE_TYPE_3D", "extent.depth": 8, format: "VK_FORMAT_ASTC_4x4x4_UNORM_BLOCK_EXT" },
  planar: { format: "VK_FORMAT_G8_B8R8_2PLANE_420_UNORM" },
  depth: { format: "VK_FORMAT_D32_SFLOAT" },
  depthStencil: { format: "VK_FORMAT_D24_UNORM_S8_UINT" },
  subsampled: { flags: "VK_IMAGE_CREATE_SUBSAMPLED_BIT_EXT" },
};

export const TRANSFER_DEVICE: TestDevice = {
  extensions: ["VK_EXT_fragment_density_map", "VK_EXT_texture_compression_astc_3d"],
  features: ["samplerYcbcrConversion", "protectedMemory", "sparseBinding"],
  limits: { protectedNoFault: false },
};

export function transferObjects(usage = 3): ScriptCall[] {
  return [
    ...boundImage("src", { usage }),
    ...boundImage("dst", { usage }),
    ...boundBuffer("from", { size: 4096, usage: 3 }),
    ...boundBuffer("to", { size: 4096, usage: 3 }),
    { vkBeginCommandBuffer: { pBeginInfo: {} } },
  ];
}

function prefixed(prefix: string, members: Members): Members {
  return Object.fromEntries(Object.entries(members).map(([path, value]) => [prefix + path, value]));
}

/** Changes how an image or buffer is created. */
export function create(name: string, ...members: readonly Members[]): Edit {
  const command = name === "from" || name === "to" ? "vkCreateBuffer" : "vkCreateImage";
  return set(`${command}:${name}`, prefixed("pCreateInfo.", Object.assign({}, ...members)));
}

export function both(...members: readonly Members[]): Edit {
  return together(create("src", ...members), create("dst", ...members));
}

export function unbound(name: string): Edit {
  return replace(`vkBind${name === "from" || name === "to" ? "Buffer" : "Image"}Memory:${name}`);
}

export function enabling(...features: readonly string[]): Edit {
  return withDevice({ features });
}

/** Gives a format every feature but these. */
export function lacking(features: number | bigint, format = "VK_FORMAT_R8G8B8A8_UNORM"): Edit {
  return withDevice({ formats: { [format]: 2n ** 60n - 1n & ~BigInt(features) } });
}

export const onVulkan10: Edit = { device: () => ({ version: 0 }) };

/** Records on the transfer-only family, with this granularity in every direction. */
export function withGranularity(texels: number): Edit {
  const granularity = { width: texels, height: texels, depth: texels };
  return together(
    onQueueFamily(2),
    set("vkGetPhysicalDeviceQueueFamilyProperties", {
      "pQueueFamilyProperties[2].minImageTransferGranularity": granularity,
    }),
  );
}

/** Adds a protected memory type, with the index 2. */
const protectedType = set("vkGetPhysicalDeviceMemoryProperties", {
  "pMemoryProperties.memoryTypes[2]": { propertyFlags: 0x21, heapIndex: 0 },
});

export function protect(name: string): Edit {
  const isBuffer = name === "from" || name === "to";
  return together(
    protectedType,
    create(name, { flags: isBuffer ? vk.VK_BUFFER_CREATE_PROTECTED_BIT : vk.VK_IMAGE_CREATE_PROTECTED_BIT }),
    set(`vkAllocateMemory:${name.replace(/ image$/, "")} memory`, { "pAllocateInfo.memoryTypeIndex": 2 }),
  );
}

export const protectedCommands: Edit = set("vkCreateCommandPool", {
  "pCreateInfo.flags": "VK_COMMAND_POOL_CREATE_PROTECTED_BIT",
});

/** Makes edits of the arguments of a command, or of the struct `info` that it takes. */
export function editsOf(command: string, info = ""): { args(members: Members): Edit; region(members: Members): Edit } {
  const args = (members: Members) => set(command, prefixed(info && `${info}.`, members));
  return { args, region: (members) => args(prefixed("pRegions[0].", members)) };
}

export function aspects(src: number, dst = src): Members {
  return { "srcSubresource.aspectMask": src, "dstSubresource.aspectMask": dst };
}

export function assertTransfers(
  valid: Calls,
  cases: readonly Case[],
  device: TestDevice = {},
  plugins: readonly Plugin[] = [vulkan],
): void {
  assert.deepEqual(mismatches({ plugins, device: withDevice(device).device!(TRANSFER_DEVICE), valid, cases }), []);
}

/**
 * Runs the cases of a first-form command, and again with the call made in the second form. There, paths start at the
 * info struct, which owns all rules but those about the command buffer.
 */
export function assertBothForms(
  command: string,
  objects: Calls,
  args: Members,
  cases: readonly Case[],
  device: TestDevice = {},
): void {
  const valid = [objects, { [command]: args }];
  assertTransfers(valid, cases, device);
  const name = command.replace("vkCmd", "");
  const toSecondForm: Edit = {
    calls: (calls) =>
      calls.map((call) => command in call ? { [`${command}2`]: { [`p${name}Info`]: call[command] } } : call),
  };
  const translate = (finding: string) => {
    const [, owner = "", rule = "", path] = /^(\w+)-(\S+) (.+)$/.exec(finding)!;
    const staysWithCommand = /^commandBuffer-|^imageOffset-077/.test(rule);
    const second = owner === command && !staysWithCommand
      ? `Vk${name}Info2`
      : owner === "VkImageSubresourceLayers"
      ? owner
      : `${owner}2`;
    return `${second}-${SECOND_FORM_RULES[`${owner}-${rule}`] ?? rule} p${name}Info->${path}`;
  };
  const onVulkan13 = cases.filter(([, ...edits]) => !edits.includes(onVulkan10));
  assertTransfers(
    valid,
    onVulkan13.map(([expected, ...edits]) => [[expected].flat().map(translate), ...edits, toSecondForm]),
    device,
  );
}

const SECOND_FORM_RULES: Readonly<Record<string, string>> = {
  "vkCmdCopyBufferToImage-imageSubresource-07971": "pRegions-06223",
  "vkCmdCopyBufferToImage-imageSubresource-07972": "pRegions-06224",
  "vkCmdCopyImageToBuffer-imageSubresource-07971": "imageOffset-00197",
  "vkCmdCopyImageToBuffer-imageSubresource-07972": "imageOffset-00198",
};

/** The image `dst`, with the buffer `from` at the device address 4096 and `to` at 8192. Both also hold indirect commands. */
export function addressedObjects(): ScriptCall[] {
  const addressed = (buffer: string, address: number) => [
    ...addressableBuffer(buffer, { size: 4096, usage: 0x20103 }),
    { vkGetBufferDeviceAddress: { pInfo: { buffer } }, return: address },
  ];
  return [...boundImage("dst", { usage: 3 }), ...addressed("from", 4096), ...addressed("to", 8192), {
    vkBeginCommandBuffer: { pBeginInfo: {} },
  }];
}
