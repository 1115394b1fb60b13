// Rules of the core API that never give a finding of their own, each with the reason.
import { type Parts, undecidable } from "@vklint/core";

export const OVERLAP = "a recording does not show whether calls of two threads overlapped";
const BAD_POINTER =
  "a recording shows no bad pointer here, and faults inside the struct are reported under its own rules";
const PART_OF_STATE = "each part of the state that is missing is reported under its own rule";
const NO_IMAGE = "a render pass names no image, so the tiling is not known where the rule applies";
const NO_MEMORY = "a render pass names no memory; attachments that alias are reported where an instance begins";
export const EARLIER_RUN = "the data may come from an earlier run, which the recording does not show";
export const REVISION = "no recorder keeps the list of extensions, which has their revisions";
const CACHE_HEADER = "the struct is part of the data that the driver writes";
const NO_TRANSFORM = "the regions of this copy cannot carry a transform, so nothing can break it";

function repeats(rules: string): string {
  return `it repeats ${rules}, under which the fault is reported`;
}

/** The rules on rotated regions, which the spec lists under every copy of an image. */
function rotationRules(...offsets: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    offsets.flatMap((offset) => Array.from({ length: 8 }, (_, i) => [`${offset}-${10051 + i}`, NO_TRANSFORM])),
  );
}

export const beyondRecordings: Parts = [
  undecidable("VkDeviceCreateInfo", {
    "ppEnabledLayerNames-12385": "a recording keeps no pointer to 0 layers, and any other count breaks 12384",
  }),
  undecidable(["VkSubpassDescription", "VkSubpassDescription2"], {
    "linearColorAttachment-06496": NO_IMAGE,
    "linearColorAttachment-06497": NO_IMAGE,
    "linearColorAttachment-06498": NO_IMAGE,
    "linearColorAttachment-06499": NO_IMAGE,
    "linearColorAttachment-06500": NO_IMAGE,
    "linearColorAttachment-06501": NO_IMAGE,
  }),
  undecidable("VkRenderPassCreateInfo2", { "None-03049": NO_MEMORY, "attachment-03050": NO_MEMORY }),
  undecidable("vkCreateFramebuffer", { "pCreateInfo-02777": repeats("VUID-VkFramebufferCreateInfo-commonparent") }),
  undecidable("vkCmdBeginRenderPass2", { "framebuffer-02779": repeats("VUID-VkRenderPassBeginInfo-commonparent") }),
  undecidable("vkCreateComputePipelines", { "pipelineCache-02873": OVERLAP }),
  undecidable("vkCreateGraphicsPipelines", { "pipelineCache-02876": OVERLAP }),
  undecidable("vkMergePipelineCaches", { "dstCache-10202": OVERLAP }),
  undecidable("vkResetQueryPool", { "firstQuery-02742": OVERLAP }),
  undecidable("VkGraphicsPipelineCreateInfo", {
    "pTessellationState-09023": BAD_POINTER,
    "pViewportState-09025": BAD_POINTER,
    "pMultisampleState-09027": BAD_POINTER,
    "pDepthStencilState-09029": BAD_POINTER,
    "pInputAssemblyState-09032": BAD_POINTER,
    "pDepthStencilState-09034": BAD_POINTER,
    "pDepthStencilState-09036": BAD_POINTER,
    "pColorBlendState-09038": BAD_POINTER,
    "pRasterizationState-09040": BAD_POINTER,
    "flags-08900": PART_OF_STATE,
    "flags-08903": PART_OF_STATE,
    "flags-08904": PART_OF_STATE,
    "flags-08906": PART_OF_STATE,
    "flags-08907": PART_OF_STATE,
  }),
  undecidable("VkPipelineCacheCreateInfo", {
    "initialDataSize-00768": EARLIER_RUN,
    "initialDataSize-00769": EARLIER_RUN,
  }),
  undecidable("VkPipelineCacheHeaderVersionOne", {
    "headerSize-04967": CACHE_HEADER,
    "headerVersion-04968": CACHE_HEADER,
    "headerSize-08990": CACHE_HEADER,
  }),
  undecidable(
    ["vkCmdCopyBufferToImage", "vkCmdCopyImageToBuffer", "VkCopyMemoryToImageInfo", "VkCopyImageToMemoryInfo"],
    rotationRules("imageOffset"),
  ),
  undecidable("VkCopyImageToImageInfo", rotationRules("srcOffset", "dstOffset")),
  undecidable("VkCopyBufferToImageInfo2", { "pRegions-04565": repeats("06223, 06224 and 09104") }),
  undecidable("VkCopyImageToBufferInfo2", { "pRegions-04566": repeats("00197, 00198 and 09104") }),
];
