import { append, before, replace, set, withDevice } from "@vklint/core/testing";
import { together } from "../_fixtures.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginImageless,
  beginRendering,
  beginRenderPass,
  createFramebuffer,
  createRenderPass,
  createRenderPass2,
  endRendering,
  endRenderPass,
  imagelessFramebuffer,
  reference,
  renderingAttachment,
} from "../render_pass/_fixtures.ts";
import { submit } from "../synchronization/_fixtures.ts";
import { assertLayouts, clear, layout, move } from "./_fixtures.ts";

const CLEAR = "vkCmdClearColorImage-imageLayout-00004";
const BARRIER = "VkImageMemoryBarrier-oldLayout-01197";
const DEPTH_FORMAT = "VK_FORMAT_D24_UNORM_S8_UINT";
const COLOR_IMAGE = { usage: 0x93 };
const moved = (name, to, part = {}, from = "UNDEFINED") => move(from, to, part, { image: `${name} image` });
const cleared = (name, part) => clear(name, part, "color image");
const pass = (members) => set("vkCreateRenderPass", members);

Deno.test("a render pass finds its attachments in their initial layouts, and leaves them in their final ones", () => {
  const initial = pass({ "pCreateInfo.pAttachments[0].initialLayout": layout("TRANSFER_DST") });
  const prepared = (name) => before("vkCmdBeginRenderPass", moved("color", name));
  const end = append({ vkEndCommandBuffer: {} }, submit());
  const layered = together(
    set("vkCreateImage", { "pCreateInfo.arrayLayers": 2 }),
    set("vkCreateImageView", {
      "pCreateInfo.viewType": "VK_IMAGE_VIEW_TYPE_2D_ARRAY",
      "pCreateInfo.subresourceRange.layerCount": 2,
    }),
  );
  const solid = set("vkCreateImage", {
    "pCreateInfo.imageType": "VK_IMAGE_TYPE_3D",
    "pCreateInfo.extent.depth": 2,
    "pCreateInfo.flags": "VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT",
  });
  const secondForm = replace("vkCmdBeginRenderPass", {
    vkCmdBeginRenderPass2: {
      pRenderPassBegin: beginRenderPass().vkCmdBeginRenderPass.pRenderPassBegin,
      pSubpassBeginInfo: {},
    },
  });
  const imageless = together(
    withDevice({ features: ["imagelessFramebuffer"] }),
    replace("vkCreateFramebuffer", imagelessFramebuffer([COLOR_IMAGE])),
    replace("vkCmdBeginRenderPass", beginImageless(["color"])),
  );
  const readingItself = pass({
    "pCreateInfo.pAttachments[0].finalLayout": layout("TRANSFER_DST"),
    "pCreateInfo.pSubpasses[0].pInputAttachments": [reference(0)],
    "pCreateInfo.pDependencies": [{ srcStageMask: 0x400, dstStageMask: 0x400, dependencyFlags: 1 }],
  });
  const inside = (name) =>
    before("vkCmdEndRenderPass", {
      vkCmdPipelineBarrier: {
        ...moved("color", name, {}, name).vkCmdPipelineBarrier,
        srcStageMask: 0x400,
        dstStageMask: 0x400,
        dependencyFlags: 1,
      },
    });
  assertLayouts([
    createRenderPass(),
    attachmentView("color", COLOR_IMAGE),
    createFramebuffer(),
    beginCommands,
    beginRenderPass(),
    endRenderPass,
  ], [
    [[], append(cleared("GENERAL")), end],
    [`${CLEAR} imageLayout`, append(cleared("TRANSFER_DST"))],
    [`${CLEAR} imageLayout`, imageless, append(cleared("TRANSFER_DST"))],
    [[], initial, prepared("TRANSFER_DST"), end],
    ["vkCmdBeginRenderPass-initialLayout-00900 pRenderPassBegin->renderPass", initial, prepared("GENERAL"), end],
    [
      "vkCmdBeginRenderPass2-initialLayout-03100 pRenderPassBegin->renderPass",
      initial,
      prepared("GENERAL"),
      secondForm,
    ],
    ["vkCmdBeginRenderPass-initialLayout-00900 pSubmits[0].pCommandBuffers[0]", initial, end],
    [
      [],
      layered,
      initial,
      before("vkCmdBeginRenderPass", moved("color", "TRANSFER_DST", { layerCount: 1 })),
      append(cleared("GENERAL")),
      end,
    ],
    [[], solid, prepared("TRANSFER_DST"), append(cleared("GENERAL"))],
    [
      `${CLEAR} imageLayout`,
      solid,
      withDevice({ extensions: ["VK_KHR_maintenance9"], features: ["maintenance9"] }),
      prepared("TRANSFER_DST"),
      append(cleared("GENERAL")),
    ],
    [[], readingItself, inside("GENERAL"), append(cleared("TRANSFER_DST")), end],
    // A view that nothing is known of may be of any image.
    [
      "VkImageSubresourceRange-levelCount-01720 pCreateInfo->subresourceRange.levelCount",
      set("vkCreateImageView", { "pCreateInfo.subresourceRange.levelCount": 0 }),
      prepared("TRANSFER_DST"),
      append(cleared("GENERAL")),
      end,
    ],
  ]);
});

Deno.test("a render pass gives depth and stencil their own layouts, whichever the view names", () => {
  const pNext = {
    sType: "VkAttachmentDescriptionStencilLayout",
    stencilInitialLayout: layout("TRANSFER_DST"),
    stencilFinalLayout: layout("STENCIL_READ_ONLY"),
  };
  const [depth, stencil] = [{ aspectMask: 2 }, { aspectMask: 4 }];
  assertLayouts([
    createRenderPass2({
      pAttachments: [attachmentDescription(DEPTH_FORMAT, { pNext })],
      pSubpasses: [{ pDepthStencilAttachment: reference(0) }],
    }),
    attachmentView("depth", { format: DEPTH_FORMAT, usage: 0x23 }, {
      subresourceRange: { ...depth, levelCount: 1, layerCount: 1 },
    }),
    createFramebuffer(["depth"]),
    beginCommands,
    moved("depth", "TRANSFER_DST", stencil),
    beginRenderPass(),
    endRenderPass,
    moved("depth", "TRANSFER_SRC", depth, "GENERAL"),
    moved("depth", "TRANSFER_SRC", stencil, "STENCIL_READ_ONLY"),
  ], [
    [
      "vkCmdBeginRenderPass-initialLayout-00900 pRenderPassBegin->renderPass",
      replace("vkCmdPipelineBarrier#0", moved("depth", "GENERAL", stencil)),
    ],
    [
      `${BARRIER} pImageMemoryBarriers[0].oldLayout`,
      replace("vkCmdPipelineBarrier", moved("depth", "TRANSFER_SRC", stencil, "GENERAL")),
    ],
  ], ["separateDepthStencilLayouts"]);
});

Deno.test("dynamic rendering finds each attachment in the layout that it names", () => {
  const resolving = (view, resolveMode) =>
    renderingAttachment(view, {
      resolveMode,
      resolveImageView: `${view} target`,
      resolveImageLayout: layout("GENERAL"),
    });
  const astray = (name, aspectMask = 1) => before("vkCmdBeginRendering", moved(name, "TRANSFER_DST", { aspectMask }));
  const at = (rule, path) => `vkCmdBeginRendering-${rule} pRenderingInfo->${path}`;
  const reading = (sType, format, usage, members) =>
    together(
      withDevice({ extensions: ["VK_EXT_fragment_density_map", "VK_KHR_fragment_shading_rate"] }),
      before("vkBeginCommandBuffer", attachmentView("map", { format, usage: usage | 2 })),
      set("vkCmdBeginRendering", {
        "pRenderingInfo.pNext": { sType, imageView: "map", imageLayout: layout("GENERAL"), ...members },
      }),
      astray("map"),
    );
  const [DENSITY, RATE] = [
    "VkRenderingFragmentDensityMapAttachmentInfoEXT",
    "VkRenderingFragmentShadingRateAttachmentInfoKHR",
  ];
  const depth = { format: DEPTH_FORMAT, usage: 0x23 };
  const unaccessed = set("vkCmdBeginRendering", {
    "pRenderingInfo.pColorAttachments[0].loadOp": "VK_ATTACHMENT_LOAD_OP_NONE",
    "pRenderingInfo.pColorAttachments[0].storeOp": "VK_ATTACHMENT_STORE_OP_NONE",
  });
  assertLayouts([
    attachmentView("color", { ...COLOR_IMAGE, samples: 4 }),
    attachmentView("color target", COLOR_IMAGE),
    attachmentView("depth", { ...depth, samples: 4 }),
    attachmentView("depth target", depth),
    beginCommands,
    beginRendering([], {
      pColorAttachments: [resolving("color", 2)],
      pDepthAttachment: resolving("depth", 1),
      pStencilAttachment: resolving("depth", 1),
    }),
    endRendering,
  ], [
    [at("pRenderingInfo-09592", "pColorAttachments[0].imageLayout"), astray("color")],
    [[], astray("color"), unaccessed],
    [at("pRenderingInfo-09593", "pColorAttachments[0].resolveImageLayout"), astray("color target")],
    [at("pRenderingInfo-09588", "pDepthAttachment->imageLayout"), astray("depth", 2)],
    [at("pRenderingInfo-09589", "pDepthAttachment->resolveImageLayout"), astray("depth target", 2)],
    [at("pRenderingInfo-09590", "pStencilAttachment->imageLayout"), astray("depth", 4)],
    [at("pRenderingInfo-09591", "pStencilAttachment->resolveImageLayout"), astray("depth target", 4)],
    [at("imageView-12276", `pNext<${DENSITY}>.imageLayout`), reading(DENSITY, "VK_FORMAT_R8G8_UNORM", 0x200)],
    [
      at("imageView-12277", `pNext<${RATE}>.imageLayout`),
      reading(RATE, "VK_FORMAT_R8_UINT", 0x100, { shadingRateAttachmentTexelSize: { width: 8, height: 8 } }),
    ],
    [`${CLEAR} imageLayout`, append(cleared("TRANSFER_DST"))],
  ], ["dynamicRendering", "separateDepthStencilLayouts"]);
});
