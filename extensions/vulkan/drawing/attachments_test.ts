import { before, withDevice } from "@vklint/core/testing";
import { features, together } from "../_fixtures.ts";
import { vulkan } from "../mod.ts";
import { bindPipeline, info, passWith, rendering, samples, states, unless } from "../pipelines/_fixtures.ts";
import {
  attachmentDescription,
  beginInheriting,
  COLOR_FORMAT,
  createRenderPass,
  DEPTH_STENCIL_FORMAT,
  inheritedRendering,
  into,
  reference,
} from "../render_pass/_fixtures.ts";
import {
  discarding,
  DRAW,
  drawSuite,
  first,
  inRendering,
  inRenderPass,
  instance,
  instead,
  needs,
  setSamples,
  setter,
  states3,
  viewSamples,
} from "./_fixtures.ts";

const OTHER_COLOR = "VK_FORMAT_B8G8R8A8_UNORM";
const OTHER_DEPTH = "VK_FORMAT_D32_SFLOAT_S8_UINT";
const beforePipeline = (...calls) => before("vkCreateGraphicsPipelines", calls);
const forPass = (members) =>
  together(beforePipeline(createRenderPass("other", members)), info({ renderPass: "other" }));
const subpass = { pColorAttachments: [reference(0)] };
const twoSubpasses = together(passWith([{}], {}, { pSubpasses: [subpass, subpass] }), info({ subpass: 1 }));
const inSecondary = (inheritance) =>
  instead(beginInheriting(inheritance), [bindPipeline(), DRAW].map((call) => into("secondary", call)));

drawSuite("a pipeline draws in the subpass of a compatible render pass", { plugin: vulkan, valid: inRenderPass }, [
  [[], forPass()],
  ["renderPass-02684", forPass({ pAttachments: [attachmentDescription(OTHER_COLOR)] })],
  ["renderPass-02684", info(rendering())],
  ...needs("subpass-02685", { vkCmdNextSubpass: {} }, twoSubpasses),
  ["subpass-02685", twoSubpasses, inSecondary()],
  [[], twoSubpasses, inSecondary({ renderPass: "render pass", subpass: 1 })],
  ...needs("None-08644", setSamples(1), states3("RASTERIZATION_SAMPLES_EXT"), first(setSamples(4))),
]);

const scene = { plugin: vulkan, valid: inRendering };
const formats = (members) =>
  info(Object.fromEntries(Object.entries(members).map(([key, value]) => [`pNext[0].${key}`, value])));
const unused = withDevice({
  extensions: ["VK_EXT_dynamic_rendering_unused_attachments"],
  features: ["dynamicRenderingUnusedAttachments"],
});
const key = (number) => `dynamicRenderingUnusedAttachments${number}`;
const noView = (attachment) => instance({ [`${attachment}.imageView`]: null });
const otherColor = formats({ pColorAttachmentFormats: [OTHER_COLOR] });
const otherDepth = formats({ depthAttachmentFormat: OTHER_DEPTH, stencilAttachmentFormat: OTHER_DEPTH });
const on = (...members) => info(Object.fromEntries(members.map((member) => [`pDepthStencilState.${member}`, true])));
const inherited = (members) =>
  inSecondary(inheritedRendering({
    pColorAttachmentFormats: [COLOR_FORMAT],
    depthAttachmentFormat: DEPTH_STENCIL_FORMAT,
    stencilAttachmentFormat: DEPTH_STENCIL_FORMAT,
    ...members,
  }));

drawSuite("a pipeline has the formats and views of its dynamic instance", scene, [
  ["renderPass-06198", beforePipeline(createRenderPass()), info({ renderPass: "render pass", pNext: null })],
  ...unless("colorAttachmentCount-06179", unused, instance({ pColorAttachments: [] })),
  ...unless(key("-08912"), unused, noView("pColorAttachments[0]")),
  ...unless(key("-08913"), unused, noView("pDepthAttachment")),
  ...unless(key("-08916"), unused, noView("pStencilAttachment")),
  ...unless(key("-08910"), unused, formats({ pColorAttachmentFormats: [0] })),
  [key("-08911"), otherColor, unused],
  [[key("-08914"), key("-08917")], otherDepth],
  [[key("-08915"), key("-08918")], otherDepth, unused],
  [[], otherColor, otherDepth, discarding, info({ pStages: [{ stage: 1, module: "shader", pName: "main" }] })],
  ["pDepthAttachment-08964", unused, formats({ depthAttachmentFormat: 0 }), on("depthTestEnable")],
  ["pStencilAttachment-08965", unused, formats({ stencilAttachmentFormat: 0 }), on("stencilTestEnable")],
  ...unless("viewMask-06178", formats({ viewMask: 1 }), features("multiview"), instance({ viewMask: 1 })),
  [[], inherited()],
  [key("-08910"), inherited(), otherColor],
  [[], features("multiview"), inherited({ viewMask: 1 })],
  ...unless(
    "flags-10582",
    [
      withDevice({ extensions: ["VK_KHR_maintenance7"], features: ["maintenance7"] }),
      instance({ flags: "VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT|VK_RENDERING_CONTENTS_INLINE_BIT_KHR" }),
    ],
    instance({ flags: "VK_RENDERING_CONTENTS_SECONDARY_COMMAND_BUFFERS_BIT" }),
  ),
]);

const SAMPLE_RULES = ["-07285", "-07286", "-07287"].map((number) => `multisampledRenderToSingleSampled${number}`);
const imageLayout = "VK_IMAGE_LAYOUT_DEPTH_STENCIL_READ_ONLY_OPTIMAL";
const readOnly = instance({
  "pDepthAttachment.imageLayout": imageLayout,
  "pStencilAttachment.imageLayout": imageLayout,
});
const face = { writeMask: 1, passOp: "VK_STENCIL_OP_ZERO" };
const stencilWrites = info({ pDepthStencilState: { stencilTestEnable: true, front: face, back: face } });

drawSuite("a draw has the samples of its attachments, and writes none that is read-only", scene, [
  ...unless(SAMPLE_RULES, [viewSamples("color", 4), viewSamples("depth", 4)], samples(4)),
  ...unless(SAMPLE_RULES, samples(4), inherited({ rasterizationSamples: 4 })),
  [[], on("depthTestEnable", "depthWriteEnable")],
  ["None-06886", readOnly, on("depthTestEnable", "depthWriteEnable")],
  [[], readOnly, on("depthWriteEnable")],
  ["None-06887", readOnly, stencilWrites],
  ...needs(
    "None-06887",
    setter("StencilWriteMask", { faceMask: 3 }),
    together(readOnly, stencilWrites, states("STENCIL_WRITE_MASK")),
    first(setter("StencilWriteMask", { faceMask: 3, writeMask: 0xff })),
  ),
]);

const remap = (command, member, sType, key, members) =>
  unless(
    key,
    info({ "pNext[1]": { sType, ...members } }),
    first({ [command]: { [member]: members } }),
  );
const inputs = (key, members) =>
  remap(
    "vkCmdSetRenderingInputAttachmentIndices",
    "pInputAttachmentIndexInfo",
    "VkRenderingInputAttachmentIndexInfo",
    key,
    {
      pColorAttachmentInputIndices: [0],
      ...members,
    },
  );

drawSuite("a pipeline maps attachments as the instance does", {
  ...scene,
  device: { features: ["dynamicRenderingLocalRead"] },
}, [
  ...remap("vkCmdSetRenderingAttachmentLocations", "pLocationInfo", "VkRenderingAttachmentLocationInfo", "None-09548", {
    pColorAttachmentLocations: [1],
  }),
  ...inputs("None-09549", { pColorAttachmentInputIndices: [1] }),
  ...inputs("None-10927", { pDepthInputAttachmentIndex: 1 }),
  ...inputs("None-10928", { pStencilInputAttachmentIndex: 1 }),
]);
