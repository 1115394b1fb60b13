import assert from "node:assert/strict";
import { vk } from "@vklint/core";
import { append, withDevice, without } from "@vklint/core/testing";
import { boundBuffer, boundImage } from "../resources/_fixtures.ts";
import { begin, bufferBarrier, imageBarrier, onComputeQueue, onTransferQueue, stage } from "./_fixtures.ts";
import { holds } from "./_testing.ts";
import { firstScope, secondScope } from "./stages.ts";

const stageBit = (name) => vk[`VK_PIPELINE_STAGE_2_${name}`];
const barrier = (members) => ({
  vkCmdPipelineBarrier: { srcStageMask: stage.ALL, dstStageMask: stage.ALL, ...members },
});
const barrier2 = (members) => ({ vkCmdPipelineBarrier2: { pDependencyInfo: { pMemoryBarriers: [members] } } });
const GLOBAL = "pDependencyInfo->pMemoryBarriers[0]";
const MESH = "VkPhysicalDeviceMeshShaderFeaturesEXT";
const MICROMAP = "VkPhysicalDeviceOpacityMicromapFeaturesEXT.micromap";

/** A stage, its feature, and its rule in a 32-bit mask, in a 64-bit mask and in vkCmdWriteTimestamp. */
const GATED = [
  ["GEOMETRY_SHADER_BIT", "geometryShader", "-04090", "-03929", "pipelineStage-04075"],
  ["TESSELLATION_CONTROL_SHADER_BIT", "tessellationShader", "-04091", "-03930", "pipelineStage-04076"],
  ["CONDITIONAL_RENDERING_BIT_EXT", "conditionalRendering", "-04092", "-03931", "pipelineStage-04077"],
  ["FRAGMENT_DENSITY_PROCESS_BIT_EXT", "fragmentDensityMap", "-04093", "-03932", "pipelineStage-04078"],
  ["TRANSFORM_FEEDBACK_BIT_EXT", "transformFeedback", "-04094", "-03933", "pipelineStage-04079"],
  ["MESH_SHADER_BIT_EXT", `${MESH}.meshShader`, "-04095", "-03934", "pipelineStage-04080"],
  ["TASK_SHADER_BIT_EXT", `${MESH}.taskShader`, "-04096", "-03935", "pipelineStage-07077"],
  [
    "FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR",
    "attachmentFragmentShadingRate",
    "-07318",
    "-07316",
    "shadingRateImage-07314",
  ],
  ["RAY_TRACING_SHADER_BIT_KHR", "rayTracingPipeline", "-07949", "-07946", "rayTracingPipeline-07943"],
  ["ACCELERATION_STRUCTURE_BUILD_BIT_KHR", "accelerationStructure", "-10754", "-10751"],
  ["ACCELERATION_STRUCTURE_COPY_BIT_KHR", "rayTracingMaintenance1", null, "-10752"],
  ["MICROMAP_BUILD_BIT_EXT", MICROMAP, null, "-11541"],
  ["SUBPASS_SHADER_BIT_HUAWEI", "subpassShading", null, "-04957"],
  ["INVOCATION_MASK_BIT_HUAWEI", "invocationMask", null, "-04995"],
];

/** An access, the rule that it needs a stage, and a stage that will do if a graphics queue has one. */
const ACCESSES = [
  ["INDIRECT_COMMAND_READ_BIT", "-03900", "DRAW_INDIRECT_BIT"],
  ["INDEX_READ_BIT", "-03901", "INDEX_INPUT_BIT"],
  ["VERTEX_ATTRIBUTE_READ_BIT", "-03902", "VERTEX_ATTRIBUTE_INPUT_BIT"],
  ["INPUT_ATTACHMENT_READ_BIT", "-03903", "FRAGMENT_SHADER_BIT"],
  ["UNIFORM_READ_BIT", "-03904", "VERTEX_SHADER_BIT"],
  ["SHADER_SAMPLED_READ_BIT", "-03905", "VERTEX_SHADER_BIT"],
  ["SHADER_STORAGE_READ_BIT", "-03906", "VERTEX_SHADER_BIT"],
  ["SHADER_STORAGE_WRITE_BIT", "-03907", "VERTEX_SHADER_BIT"],
  ["SHADER_READ_BIT", "-07454", "VERTEX_SHADER_BIT"],
  ["SHADER_WRITE_BIT", "-03909", "VERTEX_SHADER_BIT"],
  ["COLOR_ATTACHMENT_READ_BIT", "-03910", "COLOR_ATTACHMENT_OUTPUT_BIT"],
  ["COLOR_ATTACHMENT_WRITE_BIT", "-03911", "COLOR_ATTACHMENT_OUTPUT_BIT"],
  ["DEPTH_STENCIL_ATTACHMENT_READ_BIT", "-03912", "EARLY_FRAGMENT_TESTS_BIT"],
  ["DEPTH_STENCIL_ATTACHMENT_WRITE_BIT", "-03913", "EARLY_FRAGMENT_TESTS_BIT"],
  ["TRANSFER_READ_BIT", "-03914", "COPY_BIT"],
  ["TRANSFER_WRITE_BIT", "-03915", "COPY_BIT"],
  ["HOST_READ_BIT", "-03916", "HOST_BIT"],
  ["HOST_WRITE_BIT", "-03917", "HOST_BIT"],
  ["CONDITIONAL_RENDERING_READ_BIT_EXT", "-03918", "CONDITIONAL_RENDERING_BIT_EXT"],
  ["FRAGMENT_DENSITY_MAP_READ_BIT_EXT", "-03919", "FRAGMENT_DENSITY_PROCESS_BIT_EXT"],
  ["TRANSFORM_FEEDBACK_WRITE_BIT_EXT", "-03920", "TRANSFORM_FEEDBACK_BIT_EXT"],
  ["TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT", "-04747", "DRAW_INDIRECT_BIT"],
  ["TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT", "-03922", "TRANSFORM_FEEDBACK_BIT_EXT"],
  ["SHADING_RATE_IMAGE_READ_BIT_NV", "-03923", "FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR"],
  ["INVOCATION_MASK_READ_BIT_HUAWEI", "-04994", "INVOCATION_MASK_BIT_HUAWEI"],
  ["COMMAND_PREPROCESS_READ_BIT_NV", "-03924", "COMMAND_PREPROCESS_BIT_EXT"],
  ["COMMAND_PREPROCESS_WRITE_BIT_NV", "-03925", "COMMAND_PREPROCESS_BIT_EXT"],
  ["COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT", "-03926", "COLOR_ATTACHMENT_OUTPUT_BIT"],
  ["ACCELERATION_STRUCTURE_READ_BIT_KHR", "-03927", "RAY_TRACING_SHADER_BIT_KHR"],
  ["ACCELERATION_STRUCTURE_WRITE_BIT_KHR", "-03928", "ACCELERATION_STRUCTURE_COPY_BIT_KHR"],
  ["SHADER_BINDING_TABLE_READ_BIT_KHR", "-07272", "RAY_TRACING_SHADER_BIT_KHR"],
  ["VIDEO_DECODE_READ_BIT_KHR", "-04858"],
  ["VIDEO_DECODE_WRITE_BIT_KHR", "-04859"],
  ["VIDEO_ENCODE_READ_BIT_KHR", "-04860"],
  ["VIDEO_ENCODE_WRITE_BIT_KHR", "-04861"],
  ["OPTICAL_FLOW_READ_BIT_NV", "-07455"],
  ["OPTICAL_FLOW_WRITE_BIT_NV", "-07456"],
  ["MICROMAP_WRITE_BIT_EXT", "-07457", "MICROMAP_BUILD_BIT_EXT"],
  ["MICROMAP_READ_BIT_EXT", "-07458", "MICROMAP_BUILD_BIT_EXT"],
  ["DESCRIPTOR_BUFFER_READ_BIT_EXT", "-08118", "VERTEX_SHADER_BIT"],
  ["SHADER_TILE_ATTACHMENT_READ_BIT_QCOM", "-10670", "FRAGMENT_SHADER_BIT"],
  ["SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM", "-10671", "FRAGMENT_SHADER_BIT"],
  ["MEMORY_DECOMPRESSION_READ_BIT_EXT", "-11771", "MEMORY_DECOMPRESSION_BIT_EXT"],
  ["MEMORY_DECOMPRESSION_WRITE_BIT_EXT", "-11772", "MEMORY_DECOMPRESSION_BIT_EXT"],
  ["SAMPLER_HEAP_READ_BIT_EXT", "-11294", "VERTEX_SHADER_BIT"],
];

const extensions = [
  "EXT_conditional_rendering",
  "EXT_fragment_density_map",
  "EXT_transform_feedback",
  "EXT_mesh_shader",
  "KHR_fragment_shading_rate",
  "KHR_deferred_host_operations",
  "KHR_acceleration_structure",
  "KHR_ray_tracing_pipeline",
  "KHR_ray_tracing_maintenance1",
  "KHR_ray_query",
  "EXT_opacity_micromap",
  "HUAWEI_subpass_shading",
  "HUAWEI_invocation_mask",
  "NV_device_generated_commands",
  "EXT_blend_operation_advanced",
  "KHR_video_queue",
  "KHR_video_decode_queue",
  "KHR_video_encode_queue",
  "NV_optical_flow",
  "EXT_descriptor_buffer",
  "QCOM_tile_properties",
  "QCOM_tile_shading",
  "EXT_memory_decompression",
  "EXT_descriptor_heap",
].map((name) => `VK_${name}`);
const device = { extensions, features: ["synchronization2", "rayQuery"] };
const allowing = (name) =>
  withDevice({ features: GATED.filter(([gated]) => gated === name).map(([, feature]) => feature) });
const pool = {
  vkCreateQueryPool: { pCreateInfo: { queryType: "VK_QUERY_TYPE_TIMESTAMP", queryCount: 1 }, pQueryPool: "queries" },
};
const valid = [pool, boundBuffer("buffer"), boundImage("image"), begin()];
const timestamp = (pipelineStage) => ({ vkCmdWriteTimestamp: { pipelineStage, queryPool: "queries" } });

Deno.test("a stage needs its feature", () => {
  const cases = GATED.flatMap(([name, , first, second, single]) => {
    const bit = stageBit(name);
    return [
      [[], allowing(name), append(barrier2({ srcStageMask: bit }))],
      ...["srcStageMask", "dstStageMask"].flatMap((mask) => [
        [`VkMemoryBarrier2-${mask}${second} ${GLOBAL}.${mask}`, append(barrier2({ [mask]: bit }))],
        first && [`vkCmdPipelineBarrier-${mask}${first} ${mask}`, append(barrier({ [mask]: Number(bit) }))],
      ]),
      single && [`vkCmdWriteTimestamp-${single} pipelineStage`, append(timestamp(Number(bit)))],
    ].filter(Boolean);
  });
  holds({
    device,
    valid,
    cases: [
      ...cases,
      [
        [],
        withDevice({ extensions: ["VK_NV_ray_tracing"] }),
        append(barrier2({ srcStageMask: stageBit("RAY_TRACING_SHADER_BIT_KHR") })),
      ],
      [[], append(barrier({ srcStageMask: 0 }), timestamp(0))],
      [
        "vkCmdPipelineBarrier-srcStageMask-03937 srcStageMask",
        without("synchronization2"),
        append(barrier({ srcStageMask: 0 })),
      ],
      ["vkCmdWriteTimestamp-synchronization2-06489 pipelineStage", without("synchronization2"), append(timestamp(0))],
      ["vkCmdWriteTimestamp-pipelineStage-04074 pipelineStage", onComputeQueue, append(timestamp(stage.VERTEX))],
      [
        "vkCmdWriteTimestamp2-stage-03860 stage",
        onComputeQueue,
        append({ vkCmdWriteTimestamp2: { stage: stage.VERTEX, queryPool: "queries" } }),
      ],
    ],
  });
});

Deno.test("an access of a second-form barrier needs a stage that performs it", () => {
  const structures = { srcAccessMask: "VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR", srcStageMask: stage.FRAGMENT };
  holds({
    device,
    valid,
    cases: [
      ...ACCESSES.flatMap(([name, rule, performer]) =>
        ["src", "dst"].flatMap((side) => {
          const masks = (stages) =>
            append(barrier2({ [`${side}AccessMask`]: `VK_ACCESS_2_${name}`, [`${side}StageMask`]: stages }));
          const broken = [`VkMemoryBarrier2-${side}AccessMask${rule} ${GLOBAL}.${side}AccessMask`, masks(stage.TOP)];
          return performer ? [broken, [[], allowing(performer), masks(stageBit(performer))]] : [broken];
        })
      ),
      [
        [],
        append(
          barrier2({
            srcAccessMask: "VK_ACCESS_2_INDEX_READ_BIT|VK_ACCESS_2_MEMORY_WRITE_BIT",
            srcStageMask: stage.ALL_GRAPHICS,
          }),
        ),
      ],
      [
        `VkMemoryBarrier2-srcAccessMask-03916 ${GLOBAL}.srcAccessMask`,
        append(barrier2({ srcAccessMask: "VK_ACCESS_2_HOST_READ_BIT", srcStageMask: stage.ALL })),
      ],
      [[], append(barrier2(structures))],
      [
        `VkMemoryBarrier2-srcAccessMask-06256 ${GLOBAL}.srcAccessMask`,
        without("rayQuery"),
        append(barrier2(structures)),
      ],
    ],
  });
});

Deno.test("an access of a first-form barrier needs a stage of the command that performs it", () => {
  const READ = "VK_ACCESS_SHADER_READ_BIT";
  const STRUCTURES = "VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR";
  const between = (stages, members) => append(barrier({ srcStageMask: stages, dstStageMask: stages, ...members }));
  const cases = [
    ["srcAccessMask-02815", "pMemoryBarriers", "srcAccessMask", (members) => members],
    ["dstAccessMask-02816", "pMemoryBarriers", "dstAccessMask", (members) => members],
    ["pBufferMemoryBarriers-02817", "pBufferMemoryBarriers", "srcAccessMask", bufferBarrier],
    ["pBufferMemoryBarriers-02818", "pBufferMemoryBarriers", "dstAccessMask", bufferBarrier],
    ["pImageMemoryBarriers-02819", "pImageMemoryBarriers", "srcAccessMask", imageBarrier],
    ["pImageMemoryBarriers-02820", "pImageMemoryBarriers", "dstAccessMask", imageBarrier],
  ].flatMap(([rule, list, mask, make]) => {
    const [finding, members] = [`vkCmdPipelineBarrier-${rule} ${list}[0].${mask}`, {
      [list]: [make({ [mask]: READ })],
    }];
    return [[finding, between(stage.TRANSFER, members)], [[], between(stage.ALL, members)], [
      finding,
      onTransferQueue,
      between(stage.ALL, members),
    ]];
  });
  const release = bufferBarrier({ srcQueueFamilyIndex: 0, dstQueueFamilyIndex: 1, dstAccessMask: READ });
  holds({
    device,
    valid,
    cases: [
      ...cases,
      [[], between(stage.TRANSFER, { pBufferMemoryBarriers: [release] })],
      [
        "vkCmdPipelineBarrier-dstAccessMask-06257 pMemoryBarriers[0].dstAccessMask",
        without("rayQuery"),
        between(stage.FRAGMENT, { pMemoryBarriers: [{ dstAccessMask: STRUCTURES }] }),
      ],
    ],
  });
});

Deno.test("a scope reaches logically earlier or later stages, and none of another pipeline", () => {
  const reaches = (scope, from, to) => (scope(BigInt(from)) & BigInt(to)) !== 0n;
  const { VERTEX, FRAGMENT, COMPUTE, HOST, TOP, BOTTOM } = stage;
  assert.deepEqual([VERTEX, COMPUTE].map((to) => reaches(firstScope, FRAGMENT, to)), [true, false]);
  assert.deepEqual([VERTEX, BOTTOM].map((to) => reaches(secondScope, FRAGMENT, to)), [false, true]);
  assert.deepEqual([COMPUTE, HOST].map((to) => reaches(secondScope, TOP, to)), [true, false]);
});
