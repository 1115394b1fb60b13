import { append } from "@vklint/core/testing";
import { together } from "../vulkan/_fixtures.ts";
import { creating, DRAW, drawSuite, first, inRendering, needs } from "../vulkan/drawing/_fixtures.ts";
import { beginQuery, createQueryPool, endQuery, ofType } from "../vulkan/queries/_fixtures.ts";
import { extMeshShader } from "./mod.ts";

const counting = together(creating(createQueryPool()), ofType("MESH_PRIMITIVES_GENERATED_EXT"));

drawSuite("a vertex shader does not run while mesh primitives are counted", {
  plugin: extMeshShader,
  device: {
    extensions: ["VK_EXT_mesh_shader"],
    features: ["VkPhysicalDeviceMeshShaderFeaturesEXT.meshShader", "meshShaderQueries"],
  },
  valid: inRendering,
}, [
  ...needs("stage-07073", endQuery(), counting, first(beginQuery())),
  ["stage-07073", counting, append(beginQuery(), DRAW)],
]);
