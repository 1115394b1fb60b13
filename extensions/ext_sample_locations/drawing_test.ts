import { append, replace, set } from "@vklint/core/testing";
import { together } from "../vulkan/_fixtures.ts";
import {
  drawSuite,
  first,
  inRendering,
  inRenderPass,
  needs,
  setSamples,
  setter,
  states3,
} from "../vulkan/drawing/_fixtures.ts";
import { chain, limits, states, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extSampleLocations } from "./mod.ts";

const [LOCATIONS, ENABLE, SAMPLES] = [
  "SAMPLE_LOCATIONS_EXT",
  "SAMPLE_LOCATIONS_ENABLE_EXT",
  "RASTERIZATION_SAMPLES_EXT",
];
const device = { extensions: ["VK_EXT_sample_locations"] };
const grid = (width = 1, height = 1, perPixel = 1) => ({
  sampleLocationsPerPixel: perPixel,
  sampleLocationGridSize: { width, height },
  pSampleLocations: Array(width * height * perPixel).fill({}),
});
const locate = (...size) => setter("SampleLocationsEXT", { pSampleLocationsInfo: grid(...size) });
const compatible = set("vkCreateImage:depth image", {
  "pCreateInfo.flags": "VK_IMAGE_CREATE_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT",
});
const placing = (...size) =>
  chain("pMultisampleState", "VkPipelineSampleLocationsStateCreateInfoEXT", {
    sampleLocationsEnable: true,
    sampleLocationsInfo: grid(...size),
  });
const placed = (...size) => together(compatible, placing(...size));
const largest = {
  vkGetPhysicalDeviceMultisamplePropertiesEXT: {
    samples: 1,
    pMultisampleProperties: { maxSampleLocationGridSize: { width: 4, height: 4 } },
  },
};
const allDynamic = together(
  states3(ENABLE, LOCATIONS),
  first(setter("SampleLocationsEnableEXT", { sampleLocationsEnable: true })),
);
const dynamicSamples = (...more) => together(states3(SAMPLES, ...more), first(setSamples(1)));

drawSuite("sample locations suit the sample count, the device's grid and the depth attachment", {
  plugin: extSampleLocations,
  device,
  valid: [largest, inRendering],
}, [
  [[], states(LOCATIONS)],
  ...needs("None-06666", locate(), placed(), states(LOCATIONS)),
  ...unless("sampleLocationsEnable-02689", compatible, placing()),
  ...unless("sampleLocationsEnable-07484", compatible, allDynamic, first(locate(2, 4))),
  ["sampleLocationsPerPixel-07482", placed(), states(LOCATIONS), first(locate(1, 1, 2))],
  ["sampleLocationsPerPixel-07483", placed(), dynamicSamples(LOCATIONS), first(locate(1, 1, 2))],
  ["sampleLocationsEnable-07485", compatible, allDynamic, first(locate(3, 1))],
  ["sampleLocationsEnable-07486", compatible, allDynamic, first(locate(1, 3))],
  [[], compatible, allDynamic, first(locate(3, 3)), replace("vkGetPhysicalDeviceMultisamplePropertiesEXT")],
  ["sampleLocationsEnable-07936", placed(3, 1), dynamicSamples()],
  ["sampleLocationsEnable-07937", placed(1, 3), dynamicSamples()],
  ["sampleLocationsEnable-07938", placed(1, 1, 2), dynamicSamples()],
]);

const begunWith = set("vkCmdBeginRenderPass", {
  "pRenderPassBegin.pNext": {
    sType: "VkRenderPassSampleLocationsBeginInfoEXT",
    pPostSubpassSampleLocations: [{ sampleLocationsInfo: grid() }],
  },
});

drawSuite("on some devices, a subpass keeps the locations that it began with", {
  plugin: extSampleLocations,
  device: { ...device, limits: { variableSampleLocations: false } },
  valid: inRenderPass,
}, [
  ...unless(
    "vkCmdSetSampleLocationsEXT-variableSampleLocations-01530 pSampleLocationsInfo",
    begunWith,
    append(locate()),
  ),
  [[], append(locate()), limits({ variableSampleLocations: true })],
]);
