import { type Parts, vk } from "@vklint/core";
import { failDraw, whatIsBound, withExtension } from "../vulkan/drawing/checks.ts";
import { drawRules } from "../vulkan/drawing/commands.ts";
import { drawPipeline } from "../vulkan/dynamic_state/current.ts";
import { linkOf } from "../vulkan/pipelines/checks.ts";
import { sourceOf } from "../vulkan/pipelines/description.ts";
import { PRE_RASTERIZATION } from "../vulkan/pipelines/subsets.ts";
import { currentInstance, type Instance } from "../vulkan/render_pass/current.ts";

/** The layers of an instance that has a density map for each of them. */
function layersOf(instance: Instance | null): number | undefined {
  if (instance?.kind === "rendering") {
    return instance.flags & vk.VK_RENDERING_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE
      ? instance.info?.layerCount
      : undefined;
  }
  const flags = instance?.renderPass.info.flags ?? 0;
  return flags & vk.VK_RENDER_PASS_CREATE_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE
    ? instance?.framebuffer?.info.layers
    : undefined;
}

export const drawingRules: Parts = drawRules({
  "layers-10831": (c) => {
    const layers = layersOf(currentInstance(c.recording));
    const pipeline = layers && drawPipeline(c);
    if (!pipeline || !(pipeline.flags & vk.VK_PIPELINE_CREATE_2_PER_LAYER_FRAGMENT_DENSITY_BIT_VALVE)) return;
    const most = linkOf(sourceOf(pipeline, PRE_RASTERIZATION), "VkPipelineFragmentDensityMapLayeredCreateInfoVALVE")
      ?.maxFragmentDensityMapLayers;
    if (most !== undefined && layers > most) {
      failDraw(c, `the render pass instance has ${layers} layers, but ${whatIsBound(c)} is for at most ${most}`);
    }
  },
}, withExtension("VK_VALVE_fragment_density_map_layered"));
