import { vk } from "@vklint/core";
import { without } from "@vklint/core/testing";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { sampler } from "../vulkan/resources/_fixtures.ts";
import { extNonSeamlessCubeMap } from "./mod.ts";

const NON_SEAMLESS_CUBE_MAP = vk.VK_SAMPLER_CREATE_NON_SEAMLESS_CUBE_MAP_BIT_EXT;

Deno.test("seams need their feature", () =>
  assertCases({
    plugins: [extNonSeamlessCubeMap],
    device: { extensions: ["VK_EXT_non_seamless_cube_map"], features: ["nonSeamlessCubeMap"] },
    valid: [sampler("sampler", { flags: NON_SEAMLESS_CUBE_MAP })],
    cases: [
      ["VkSamplerCreateInfo-nonSeamlessCubeMap-06788 pCreateInfo->flags", without("nonSeamlessCubeMap")],
    ],
  }));
