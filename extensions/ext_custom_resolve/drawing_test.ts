import { replace } from "@vklint/core/testing";
import { together } from "../vulkan/_fixtures.ts";
import {
  bindShaders,
  createShader,
  creating,
  DRAW,
  drawSuite,
  first,
  having,
  instance,
  leastState,
  plus,
  setSamples,
  SHADER_OBJECTS,
} from "../vulkan/drawing/_fixtures.ts";
import {
  bindPipeline,
  graphicsPipeline,
  info,
  pipelineObjects,
  rendering,
  samples,
  unless,
} from "../vulkan/pipelines/_fixtures.ts";
import {
  attachmentView,
  beginCommands,
  beginRendering,
  COLOR_FORMAT,
  DEPTH_STENCIL_FORMAT,
  GENERAL,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { extCustomResolve } from "./mod.ts";

const STRUCT = "VkCustomResolveCreateInfoEXT";
const BEGIN = "vkCmdBeginCustomResolveEXT";
const FORMATS = {
  pColorAttachmentFormats: [COLOR_FORMAT],
  depthAttachmentFormat: DEPTH_STENCIL_FORMAT,
  stencilAttachmentFormat: DEPTH_STENCIL_FORMAT,
};
const resolved = (view) =>
  renderingAttachment(view, {
    resolveMode: "VK_RESOLVE_MODE_CUSTOM_BIT_EXT",
    resolveImageView: `resolved ${view}`,
    resolveImageLayout: GENERAL,
  });
const views = (
  name,
  format,
) => [attachmentView(name, { format, samples: 4 }), attachmentView(`resolved ${name}`, { format })];
const opening = [
  [views("color", COLOR_FORMAT), views("depth", DEPTH_STENCIL_FORMAT), beginCommands],
  beginRendering([], {
    flags: "VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT",
    pColorAttachments: [resolved("color")],
    pDepthAttachment: resolved("depth"),
    pStencilAttachment: resolved("depth"),
  }),
  { [BEGIN]: {} },
];
const device = { extensions: ["VK_EXT_custom_resolve"], features: ["customResolve", "sampleRateShading"] };
const pNext = [...rendering(FORMATS).pNext, { sType: STRUCT, customResolve: true, ...FORMATS }];
const scene = {
  plugin: extCustomResolve,
  device,
  valid: [pipelineObjects, graphicsPipeline("pipeline", { renderPass: null, pNext }), opening, bindPipeline(), DRAW],
};
const stated = (members) => info({ "pNext[1]": { ...pNext[1], ...members } });
const beforeResolve = together(replace(BEGIN), samples(4), stated({ customResolve: false }));
const unused = having("VK_EXT_dynamic_rendering_unused_attachments", "dynamicRenderingUnusedAttachments");
const unresolved = (...names) =>
  instance(
    Object.fromEntries(names.flatMap((name) => [[`${name}.resolveMode`, 0], [`${name}.resolveImageView`, null]])),
  );
const plain = together(
  unresolved("pColorAttachments[0]", "pDepthAttachment", "pStencilAttachment"),
  instance({ flags: 0 }),
);
const OTHER_DEPTH = "VK_FORMAT_D32_SFLOAT_S8_UINT";
const otherColor = stated({ pColorAttachmentFormats: ["VK_FORMAT_B8G8R8A8_UNORM"] });
const otherDepth = stated({ depthAttachmentFormat: OTHER_DEPTH, stencilAttachmentFormat: OTHER_DEPTH });
const testing = (member) => info({ [`pDepthStencilState.${member}`]: true });
const withUnused = (...numbers) => numbers.map((number) => `dynamicRenderingUnusedAttachments${number}`);

drawSuite("a pipeline is made for the phase of the custom resolve that it draws in", scene, [
  [[], beforeResolve],
  ...unless("None-11522", unused, beforeResolve, info({ pNext: [pNext[0]] })),
  ...unless("None-11523", unused, beforeResolve, plain),
  ["customResolve-11524", stated({ customResolve: false })],
  ["customResolve-11525", beforeResolve, stated({})],
  [
    "flags-11521",
    instance({ flags: "VK_RENDERING_CUSTOM_RESOLVE_BIT_EXT|VK_RENDERING_FRAGMENT_REGION_BIT_EXT" }),
    info({ "pMultisampleState.sampleShadingEnable": true, "pMultisampleState.minSampleShading": 1 }),
  ],
]);

drawSuite("a pipeline has the formats and samples of the resolve attachments", scene, [
  [["None-11861", "colorAttachmentCount-06179"], instance({ pColorAttachments: [] })],
  ["None-11862", otherColor],
  ...unless("None-11863", unused, unresolved("pColorAttachments[0]")),
  [withUnused("-11864"), otherColor, unused],
  ...unless(["None-11865", "None-11868"], unused, unresolved("pDepthAttachment", "pStencilAttachment")),
  [["None-11866", "None-11869"], otherDepth],
  [withUnused("-11867", "-11870"), otherDepth, unused],
  ["pDepthAttachment-11540", unused, stated({ depthAttachmentFormat: 0 }), testing("depthTestEnable")],
  ["pStencilAttachment-11860", unused, stated({ stencilAttachmentFormat: 0 }), testing("stencilTestEnable")],
  [["colorAttachmentCount-11871", "pDepthAttachment-11872", "pStencilAttachment-11873"], samples(4)],
]);

const DENSITY_MAP = {
  sType: "VkRenderingFragmentDensityMapAttachmentInfoEXT",
  imageView: "density",
  imageLayout: GENERAL,
};
const densityMap = together(
  having("VK_EXT_fragment_density_map", "fragmentDensityMap", "fragmentDensityMapNonSubsampledImages"),
  creating(attachmentView("density", { usage: "VK_IMAGE_USAGE_FRAGMENT_DENSITY_MAP_BIT_EXT" })),
  instance({ pNext: DENSITY_MAP }),
);
const forResolve = info({ pNext: { sType: STRUCT, customResolve: true } }, "vkCreateShadersEXT");

drawSuite("with a density map, a fragment shader is made for its phase", {
  ...scene,
  device: plus(device, SHADER_OBJECTS),
  valid: [
    [createShader("VERTEX", "FRAGMENT"), createShader("FRAGMENT")],
    [opening, bindShaders(["VERTEX", "FRAGMENT"]), leastState, DRAW],
  ],
}, [
  ...unless("customResolve-11529", forResolve, densityMap),
  ["customResolve-11530", densityMap, forResolve, replace(BEGIN), first(setSamples(4))],
]);
