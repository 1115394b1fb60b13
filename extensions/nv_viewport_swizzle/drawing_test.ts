import {
  allowing,
  drawSuite,
  first,
  inRendering,
  needs,
  plus,
  setter,
  SHADER_OBJECTS,
  shadersWith,
  twoViewports,
  viewportCounts,
} from "../vulkan/drawing/_fixtures.ts";
import { chain, unless } from "../vulkan/pipelines/_fixtures.ts";
import { nvViewportSwizzle } from "./mod.ts";

const STATE = "VIEWPORT_SWIZZLE_NV";
const device = { extensions: ["VK_NV_viewport_swizzle"], features: ["multiViewport"] };
const swizzles = (count) => ({ pViewportSwizzles: Array(count).fill({}) });
const swizzle = (count) => setter("ViewportSwizzleNV", swizzles(count));
const swizzling = (count) => chain("pViewportState", "VkPipelineViewportSwizzleStateCreateInfoNV", swizzles(count));

drawSuite("a pipeline has a swizzle for every viewport", { plugin: nvViewportSwizzle, device, valid: inRendering }, [
  [[], twoViewports()],
  ...unless(["VkPipelineVieportCreateInfo-04141", "viewportCount-07492"], swizzling(2), twoViewports(), swizzling(1)),
  ...needs("viewportCount-07493", swizzle(2), allowing(STATE), twoViewports(STATE), first(swizzle(1))),
]);

drawSuite("shader objects have a swizzle for every viewport", {
  plugin: nvViewportSwizzle,
  device: plus(device, SHADER_OBJECTS),
  valid: shadersWith(swizzle(1)),
}, needs("viewportCount-09421", swizzle(2), first(viewportCounts(2))));
