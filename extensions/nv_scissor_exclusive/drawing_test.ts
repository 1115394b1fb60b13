import { replace, set, without } from "@vklint/core/testing";
import {
  argumentsOf,
  drawSuite,
  inRendering,
  plus,
  SHADER_OBJECTS,
  shadersWith,
  twoViewports,
} from "../vulkan/drawing/_fixtures.ts";
import { chain, unless } from "../vulkan/pipelines/_fixtures.ts";
import { AREA } from "../vulkan/render_pass/_fixtures.ts";
import { nvScissorExclusive } from "./mod.ts";

const SET = "vkCmdSetExclusiveScissorNV";
const ENABLE = "vkCmdSetExclusiveScissorEnableNV";
const device = {
  extensions: ["VK_NV_scissor_exclusive"],
  features: ["exclusiveScissor", "multiViewport"],
  limits: { maxViewports: 2 },
};
const scissors = argumentsOf(SET);
const single = without("multiViewport");
const FAR = 2 ** 31 - 64;

drawSuite("exclusive scissors are set where they are on, and within bounds", {
  plugin: nvScissorExclusive,
  device: plus(device, SHADER_OBJECTS),
  valid: shadersWith({ [ENABLE]: { pExclusiveScissorEnables: [true] } }, { [SET]: { pExclusiveScissors: [AREA] } }),
}, [
  [[`${SET}-None-02031`, `${ENABLE}-exclusiveScissor-07853`], without("exclusiveScissor")],
  scissors("firstExclusiveScissor-02034", "exclusiveScissorCount", { firstExclusiveScissor: 2 }),
  scissors("firstExclusiveScissor-02035", "firstExclusiveScissor", { firstExclusiveScissor: 1 }, single),
  scissors("exclusiveScissorCount-02036", "exclusiveScissorCount", { "pExclusiveScissors[1]": AREA }, single),
  scissors("x-02037", "pExclusiveScissors[0].offset.x", { "pExclusiveScissors[0].offset.x": -1 }),
  scissors("offset-02038", "pExclusiveScissors[0].extent.width", { "pExclusiveScissors[0].offset.x": FAR }),
  scissors("offset-02039", "pExclusiveScissors[0].extent.height", { "pExclusiveScissors[0].offset.y": FAR }),
  ["None-07878", replace(ENABLE)],
  ...unless("None-07879", set(ENABLE, { pExclusiveScissorEnables: [false] }), replace(SET)),
]);

const excluding = (count) =>
  chain("pViewportState", "VkPipelineViewportExclusiveScissorStateCreateInfoNV", {
    pExclusiveScissors: Array(count).fill(AREA),
  });

drawSuite("a pipeline has an exclusive scissor for every viewport, or none", {
  plugin: nvScissorExclusive,
  device,
  valid: inRendering,
}, [
  ...unless("VkPipelineVieportCreateInfo-04142", excluding(2), twoViewports(), excluding(1)),
  [[], twoViewports(), excluding(0)],
]);
