import { binding, pipelineLayout, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import { DRAW, drawSuite, inRenderPass, setter } from "../vulkan/drawing/_fixtures.ts";
import { bindPipeline, graphicsPipeline, info } from "../vulkan/pipelines/_fixtures.ts";
import { addressableBuffer } from "../vulkan/resources/_fixtures.ts";
import { extDescriptorBuffer } from "./mod.ts";

const flags = "VK_DESCRIPTOR_SET_LAYOUT_CREATE_DESCRIPTOR_BUFFER_BIT_EXT";
const usage = "VK_BUFFER_USAGE_RESOURCE_DESCRIPTOR_BUFFER_BIT_EXT";

drawSuite("a pipeline that is drawn with descriptor buffers was made for them", {
  plugin: extDescriptorBuffer,
  device: { extensions: ["VK_EXT_descriptor_buffer"], features: ["descriptorBuffer", "bufferDeviceAddress"] },
  valid: [
    [
      inRenderPass,
      setLayout("set layout", [binding(0, "UNIFORM_BUFFER")], { flags }),
      pipelineLayout("own", ["set layout"]),
    ],
    addressableBuffer("descriptors", { usage: [usage, "VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT"] }),
    { vkGetBufferDeviceAddress: { pInfo: { buffer: "descriptors" } }, return: 4096 },
    graphicsPipeline("reading", { layout: "own", flags: "VK_PIPELINE_CREATE_DESCRIPTOR_BUFFER_BIT_EXT" }),
    [bindPipeline("reading"), { vkCmdBindDescriptorBuffersEXT: { pBindingInfos: [{ address: 4096, usage }] } }],
    [setter("DescriptorBufferOffsetsEXT", { layout: "own", pBufferIndices: [0], pOffsets: [0] }), DRAW],
  ],
}, [["None-08117", info({ flags: 0 })]]);
