import { drawSuite, inRendering, instance } from "../vulkan/drawing/_fixtures.ts";
import { flags2, info, unless } from "../vulkan/pipelines/_fixtures.ts";
import { extLegacyDithering } from "./mod.ts";

const instanceDithers = instance({ flags: "VK_RENDERING_ENABLE_LEGACY_DITHERING_BIT_EXT" });
const pipelineDithers = info({ "pNext[1]": flags2("ENABLE_LEGACY_DITHERING_BIT_EXT") });

drawSuite("a pipeline dithers if its instance does", {
  plugin: extLegacyDithering,
  device: { extensions: ["VK_EXT_legacy_dithering"], features: ["legacyDithering", "maintenance5"] },
  valid: inRendering,
}, [
  ...unless("None-09642", pipelineDithers, instanceDithers),
  ["None-09643", pipelineDithers],
]);
