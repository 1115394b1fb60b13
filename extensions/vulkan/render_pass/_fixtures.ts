// Valid sequences that open render pass instances. Attachments are 64 by 64 and stay in the general layout.
import type { ScriptCall } from "@vklint/core";

export const COLOR_FORMAT = "VK_FORMAT_R8G8B8A8_UNORM";
export const DEPTH_STENCIL_FORMAT = "VK_FORMAT_D24_UNORM_S8_UINT";
export const GENERAL = "VK_IMAGE_LAYOUT_GENERAL";
export const AREA = { offset: { x: 0, y: 0 }, extent: { width: 64, height: 64 } };

type Members = Record<string, unknown>;

/** A description that discards what the attachment held, so its image needs no earlier transition. */
export function attachmentDescription(format = COLOR_FORMAT, members: Members = {}): Members {
  const discard = "VK_ATTACHMENT_LOAD_OP_DONT_CARE";
  return { format, samples: 1, loadOp: discard, stencilLoadOp: discard, finalLayout: GENERAL, ...members };
}

export function reference(attachment: number, members: Members = {}): Members {
  return { attachment, layout: GENERAL, ...members };
}

/** Creates a render pass with one subpass and one color attachment, unless `members` say otherwise. */
export function createRenderPass(name = "render pass", members: Members = {}): ScriptCall {
  const pCreateInfo = { pAttachments: [attachmentDescription()], pSubpasses: [{ pColorAttachments: [reference(0)] }] };
  return { vkCreateRenderPass: { pCreateInfo: { ...pCreateInfo, ...members }, pRenderPass: name } };
}

/** Creates the image `NAME image`, its memory, and the view `NAME`. It is a color attachment by default. */
export function attachmentView(name: string, image: Members = {}, view: Members = {}): ScriptCall[] {
  const format = image.format as string ?? COLOR_FORMAT;
  const aspectMask = (/_D\d/.test(format) ? 2 : 0) | (/_S8/.test(format) ? 4 : 0) || 1;
  const arrayLayers = image.arrayLayers as number ?? 1;
  const usage = `VK_IMAGE_USAGE_${aspectMask === 1 ? "COLOR" : "DEPTH_STENCIL"}_ATTACHMENT_BIT`;
  const extent = { ...AREA.extent, depth: 1 };
  return [
    {
      vkCreateImage: {
        pCreateInfo: {
          imageType: "VK_IMAGE_TYPE_2D",
          format,
          extent,
          mipLevels: 1,
          arrayLayers,
          samples: 1,
          usage,
          ...image,
        },
        pImage: `${name} image`,
      },
    },
    { vkAllocateMemory: { pAllocateInfo: { allocationSize: 1 << 20 }, pMemory: `${name} memory` } },
    { vkBindImageMemory: { image: `${name} image`, memory: `${name} memory` } },
    {
      vkCreateImageView: {
        pCreateInfo: {
          image: `${name} image`,
          viewType: arrayLayers > 1 ? "VK_IMAGE_VIEW_TYPE_2D_ARRAY" : "VK_IMAGE_VIEW_TYPE_2D",
          format,
          subresourceRange: { aspectMask, levelCount: 1, layerCount: arrayLayers },
          ...view,
        },
        pView: name,
      },
    },
  ];
}

/** Creates `framebuffer` for `render pass`. */
export function createFramebuffer(pAttachments: readonly string[] = ["color"], members: Members = {}): ScriptCall {
  const pCreateInfo = { renderPass: "render pass", pAttachments, ...AREA.extent, layers: 1, ...members };
  return { vkCreateFramebuffer: { pCreateInfo, pFramebuffer: "framebuffer" } };
}

/** Creates `render pass`, the view `color`, and `framebuffer`. */
export const renderPassObjects: readonly ScriptCall[] = [
  createRenderPass(),
  ...attachmentView("color"),
  createFramebuffer(),
];

/** Begins `render pass` on `framebuffer`. */
export function beginRenderPass(contents = "VK_SUBPASS_CONTENTS_INLINE", members: Members = {}): ScriptCall {
  const pRenderPassBegin = { renderPass: "render pass", framebuffer: "framebuffer", renderArea: AREA, ...members };
  return { vkCmdBeginRenderPass: { pRenderPassBegin, contents } };
}

export const endRenderPass: ScriptCall = { vkCmdEndRenderPass: {} };

export function renderingAttachment(imageView: string | null, members: Members = {}): Members {
  return { imageView, imageLayout: GENERAL, ...members };
}

/** Begins dynamic rendering to these color views. It needs the `dynamicRendering` feature. */
export function beginRendering(colors: readonly string[] = ["color"], members: Members = {}): ScriptCall {
  const pColorAttachments = colors.map((view) => renderingAttachment(view));
  return {
    vkCmdBeginRendering: { pRenderingInfo: { renderArea: AREA, layerCount: 1, pColorAttachments, ...members } },
  };
}

export const endRendering: ScriptCall = { vkCmdEndRendering: {} };

/** Begins `secondary` inside a render pass instance: by default, the first subpass of `render pass`. */
export function beginInheriting(pInheritanceInfo: Members = { renderPass: "render pass" }): ScriptCall {
  const pBeginInfo = { flags: "VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT", pInheritanceInfo };
  return { vkBeginCommandBuffer: { commandBuffer: "secondary", pBeginInfo } };
}

/** Like {@link createRenderPass}, in the second form. */
export function createRenderPass2(members: Members = {}): ScriptCall {
  return { vkCreateRenderPass2: createRenderPass("render pass", members).vkCreateRenderPass };
}

/** Creates an imageless `framebuffer`. Each description is of a color attachment unless it says otherwise. */
export function imagelessFramebuffer(descriptions: readonly Members[]): ScriptCall {
  const color = {
    usage: "VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT",
    ...AREA.extent,
    layerCount: 1,
    pViewFormats: [COLOR_FORMAT],
  };
  const pAttachmentImageInfos = descriptions.map((members) => ({ ...color, ...members }));
  return createFramebuffer([], {
    flags: "VK_FRAMEBUFFER_CREATE_IMAGELESS_BIT",
    attachmentCount: descriptions.length,
    pAttachments: null,
    pNext: { sType: "VkFramebufferAttachmentsCreateInfo", pAttachmentImageInfos },
  });
}

export function beginImageless(pAttachments: readonly string[]): ScriptCall {
  return beginRenderPass(undefined, { pNext: { sType: "VkRenderPassAttachmentBeginInfo", pAttachments } });
}

/** A link that gives the one device of a group its own render area. */
export function deviceArea(width = 64, height = 64): Members {
  return {
    sType: "VkDeviceGroupRenderPassBeginInfo",
    deviceMask: 1,
    pDeviceRenderAreas: [{ extent: { width, height } }],
  };
}

/** The inheritance info of a dynamic instance, without attachments unless `members` give them. */
export function inheritedRendering(members: Members = {}): Members {
  return { pNext: [{ sType: "VkCommandBufferInheritanceRenderingInfo", rasterizationSamples: 1, ...members }] };
}

function withArguments(call: ScriptCall, more: Members): ScriptCall {
  return Object.fromEntries(Object.entries(call).map(([command, args]) => [command, { ...args as Members, ...more }]));
}

/** The same call, made on another command buffer. */
export function into(commandBuffer: string, call: ScriptCall): ScriptCall {
  return withArguments(call, { commandBuffer });
}

/** Creates a second device, and on it the view `foreign`. */
export const foreignView: readonly ScriptCall[] = [
  { vkCreateDevice: { pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }] }, pDevice: "other device" } },
  ...attachmentView("foreign").map((call) => withArguments(call, { device: "other device" })),
];

export const beginCommands: ScriptCall = { vkBeginCommandBuffer: { pBeginInfo: {} } };
export const beginSecondary: ScriptCall = into("secondary", {
  vkBeginCommandBuffer: { pBeginInfo: { pInheritanceInfo: {} } },
});
export const endSecondary: ScriptCall = into("secondary", { vkEndCommandBuffer: {} });
export const executeSecondary: ScriptCall = { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } };

/** Reports the sample counts of color attachments in the usual format. */
export function sampleCountQuery(sampleCounts: number): ScriptCall {
  const pImageFormatProperties = {
    maxExtent: { width: 64, height: 64, depth: 1 },
    maxMipLevels: 1,
    maxArrayLayers: 1,
    sampleCounts,
  };
  return {
    vkGetPhysicalDeviceImageFormatProperties: { format: COLOR_FORMAT, type: 1, usage: 0x10, pImageFormatProperties },
  };
}
