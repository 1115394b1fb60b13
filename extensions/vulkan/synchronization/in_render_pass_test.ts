import { append, before, replace, set, withDevice, without } from "@vklint/core/testing";
import {
  attachmentDescription,
  attachmentView,
  beginInheriting,
  beginRendering,
  beginRenderPass,
  createFramebuffer,
  createRenderPass,
  GENERAL,
  reference,
} from "../render_pass/_fixtures.ts";
import { boundBuffer, boundImage } from "../resources/_fixtures.ts";
import { begin, bufferBarrier, imageBarrier, stage } from "./_fixtures.ts";
import { holds } from "./_testing.ts";

const [BY_REGION, VIEW_LOCAL] = [1, 2];
const ATTACHED = "VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL";
const stages = { srcStageMask: stage.COLOR_OUTPUT, dstStageMask: stage.FRAGMENT };
const accesses = {
  srcAccessMask: "VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT",
  dstAccessMask: "VK_ACCESS_INPUT_ATTACHMENT_READ_BIT",
};
const onColor = (members = {}) => imageBarrier({ image: "color image", oldLayout: GENERAL, ...accesses, ...members });
const barrier = { vkCmdPipelineBarrier: { ...stages, dependencyFlags: BY_REGION, pImageMemoryBarriers: [onColor()] } };
const edit = (values) => set("vkCmdPipelineBarrier", values);
const image = (members) => edit({ pImageMemoryBarriers: [onColor(members)] });
const rule = (name, path = "") => `vkCmdPipelineBarrier-${name} ${path}`.trim();
const IMAGE = "pImageMemoryBarriers[0]";
const resources = [attachmentView("color", { usage: 0x90 }), boundBuffer("buffer"), boundImage("image"), {
  vkCreateEvent: { pCreateInfo: {}, pEvent: "event" },
}];

Deno.test("a barrier in a subpass stays within the subpass's dependency on itself", () => {
  const BEYOND = rule("None-07889");
  const pass = (values) => set("vkCreateRenderPass", values);
  const wide = pass({
    "pCreateInfo.pDependencies[0].srcStageMask": stage.ALL_GRAPHICS,
    "pCreateInfo.pDependencies[0].dstStageMask": stage.ALL_GRAPHICS,
  });
  const subpass = { pColorAttachments: [reference(0)], pInputAttachments: [reference(0)] };
  const inSecondary = (members) => [
    replace("vkCmdPipelineBarrier", { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } }),
    set("vkCmdBeginRenderPass", { contents: "VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS" }),
    before("vkBeginCommandBuffer", beginInheriting(), {
      vkCmdPipelineBarrier: {
        ...barrier.vkCmdPipelineBarrier,
        commandBuffer: "secondary",
        pImageMemoryBarriers: [onColor(members)],
      },
    }, { vkEndCommandBuffer: { commandBuffer: "secondary" } }),
  ];
  const resolving = [
    pass({
      "pCreateInfo.pAttachments[1]": attachmentDescription(undefined, { samples: 4 }),
      "pCreateInfo.pSubpasses[0]": { pColorAttachments: [reference(1)], pResolveAttachments: [reference(0)] },
    }),
    replace("vkCreateFramebuffer", attachmentView("samples", { samples: 4 }), createFramebuffer(["color", "samples"])),
    replace("vkCmdPipelineBarrier", {
      vkCmdWaitEvents: { pEvents: ["event"], ...stages, pImageMemoryBarriers: [onColor()] },
    }),
  ];
  const second = (members) =>
    replace("vkCmdPipelineBarrier", {
      vkCmdPipelineBarrier2: {
        pDependencyInfo: { dependencyFlags: BY_REGION, pMemoryBarriers: [{ ...stages, ...members }] },
      },
    });
  const sync2 = withDevice({ features: ["synchronization2"] });
  holds({
    valid: [
      resources,
      createRenderPass("render pass", {
        pSubpasses: [subpass],
        pDependencies: [{ ...stages, ...accesses, dependencyFlags: BY_REGION }],
      }),
      createFramebuffer(),
      begin(),
      beginRenderPass(),
      barrier,
    ],
    cases: [
      [BEYOND, pass({ "pCreateInfo.pDependencies": [] })],
      [BEYOND, image({ dstAccessMask: "VK_ACCESS_SHADER_READ_BIT" })],
      [
        [],
        image({ dstAccessMask: "VK_ACCESS_SHADER_READ_BIT" }),
        pass({ "pCreateInfo.pDependencies[0].dstAccessMask": "VK_ACCESS_MEMORY_READ_BIT" }),
      ],
      [BEYOND, edit({ dstStageMask: stage.FRAGMENT | 0x100 })],
      [[], edit({ srcStageMask: stage.COLOR_OUTPUT | stage.VERTEX })],
      [[BEYOND, rule("dependencyFlags-07891", "dependencyFlags")], edit({ dependencyFlags: 0 })],
      [rule("None-07890", "dstStageMask"), wide, edit({ dstStageMask: stage.FRAGMENT | stage.VERTEX })],
      [rule("None-07892", "srcStageMask"), edit({ srcStageMask: stage.COLOR_OUTPUT | stage.COMPUTE })],
      [
        rule("bufferMemoryBarrierCount-01178", "pBufferMemoryBarriers[0]"),
        edit({ pBufferMemoryBarriers: [bufferBarrier()] }),
      ],
      [rule("oldLayout-01181", `${IMAGE}.newLayout`), image({ newLayout: ATTACHED })],
      [
        rule("srcQueueFamilyIndex-01182", `${IMAGE}.srcQueueFamilyIndex`),
        image({ srcQueueFamilyIndex: 0, dstQueueFamilyIndex: 1 }),
      ],
      [rule("oldLayout-10758", `${IMAGE}.oldLayout`), image({ oldLayout: ATTACHED, newLayout: ATTACHED })],
      [rule("image-04073", `${IMAGE}.image`), image({ image: "image" })],
      [rule("image-04073", `${IMAGE}.image`), pass({ "pCreateInfo.pSubpasses[0].pInputAttachments": [] })],
      [[], ...inSecondary({})],
      [rule("image-04073", "pCommandBuffers[0]"), ...inSecondary({ image: "image" })],
      [[`vkCmdWaitEvents-image-09373 ${IMAGE}.image`, `vkCmdWaitEvents-image-09374 ${IMAGE}.image`], ...resolving],
      [
        rule("dependencyFlags-01186", "dependencyFlags"),
        replace("vkCmdBeginRenderPass"),
        edit({ dependencyFlags: VIEW_LOCAL }),
      ],
      [[], sync2, second({})],
      ["vkCmdPipelineBarrier2-None-07889", sync2, second({ dstAccessMask: "VK_ACCESS_2_UNIFORM_READ_BIT" })],
      [
        "vkCmdWaitEvents-srcStageMask-07308 srcStageMask",
        append({ vkCmdWaitEvents: { pEvents: ["event"], ...stages, srcStageMask: stage.HOST } }),
      ],
      [
        "vkCmdWaitEvents2-dependencyFlags-03844 pDependencyInfos[0].pMemoryBarriers[0].srcStageMask",
        sync2,
        append({
          vkCmdWaitEvents2: {
            pEvents: ["event"],
            pDependencyInfos: [{ pMemoryBarriers: [{ srcStageMask: stage.HOST }] }],
          },
        }),
      ],
    ],
  });
});

Deno.test("a barrier in dynamic rendering is for local reads or tile images", () => {
  const tileImages = [
    without("dynamicRenderingLocalRead"),
    withDevice({ extensions: ["VK_EXT_shader_tile_image"], features: ["shaderTileImageColorReadAccess"] }),
  ];
  const global = (members) => edit({ pImageMemoryBarriers: [], pMemoryBarriers: [members] });
  const views = [
    set("vkCmdBeginRendering", { "pRenderingInfo.viewMask": 3, "pRenderingInfo.pColorAttachments": [] }),
    global({}),
  ];
  holds({
    device: { features: ["dynamicRendering", "dynamicRenderingLocalRead", "multiview"] },
    valid: [resources, begin(), beginRendering(), barrier],
    cases: [
      [rule("None-09553"), without("dynamicRenderingLocalRead"), global({})],
      [[], ...tileImages, global({ srcAccessMask: accesses.srcAccessMask })],
      [rule("None-09554", IMAGE), ...tileImages, image({ dstAccessMask: 0 })],
      [rule("None-09586", "pMemoryBarriers[0].dstAccessMask"), ...tileImages, global(accesses)],
      [rule("srcStageMask-09556", "srcStageMask"), edit({ srcStageMask: stage.COLOR_OUTPUT | stage.VERTEX })],
      [
        rule("image-09555", `${IMAGE}.image`),
        set("vkCmdBeginRendering", { "pRenderingInfo.pColorAttachments[0].imageLayout": ATTACHED }),
        image({ oldLayout: ATTACHED, newLayout: ATTACHED }),
      ],
      [rule("oldLayout-10759", `${IMAGE}.oldLayout`), image({ oldLayout: ATTACHED, newLayout: ATTACHED })],
      [rule("None-07893", "dependencyFlags"), ...views],
      [[], ...views, edit({ dependencyFlags: BY_REGION | VIEW_LOCAL })],
    ],
  });
});
