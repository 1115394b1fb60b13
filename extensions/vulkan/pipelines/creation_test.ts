import assert from "node:assert/strict";
import { before, replace, set, withDevice } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { binding, setLayout } from "../descriptors/_fixtures.ts";
import { vulkan } from "../mod.ts";
import {
  computePipeline,
  failing,
  flags2,
  graphicsInfo,
  graphicsPipeline,
  info,
  rendering,
  stage,
  unless,
} from "./_fixtures.ts";

const COMPUTE = "vkCreateComputePipelines";
const compute = (members) => info(members, COMPUTE);
const both = [computePipeline(), graphicsPipeline()];
const flags = (...names) => names.map((name) => `VK_PIPELINE_CREATE_${name}`);
const wide = (name) => ({ pNext: flags2(name) });
const feedback = (count) => ({
  pNext: {
    sType: "VkPipelineCreationFeedbackCreateInfo",
    pPipelineCreationFeedback: {},
    pPipelineStageCreationFeedbacks: Array(count).fill({}),
  },
});
const onlyQueues = (queueFlags) =>
  set("vkGetPhysicalDeviceQueueFamilyProperties", {
    "pQueueFamilyProperties[0].queueFlags": queueFlags,
    "pQueueFamilyProperties[1].queueFlags": queueFlags,
  });
const resources = (count, more) => [
  before("vkCreatePipelineLayout", setLayout("set", [binding(0, "SAMPLED_IMAGE", count), binding(1, "SAMPLER")], more)),
  set("vkCreatePipelineLayout", { "pCreateInfo.pSetLayouts": ["set"] }),
];

Deno.test("create flags must exist, be enabled and suit the kind of pipeline", () => {
  assert.deepEqual(
    failing(vulkan, { extensions: ["VK_KHR_pipeline_library"] }, [
      ["VkGraphicsPipelineCreateInfo-None-09497 .flags", info({ flags: 0x8000_0000 })],
      ["VkGraphicsPipelineCreateInfo-None-09497 .flags", info({ flags: flags("CAPTURE_STATISTICS_BIT_KHR") })],
      [[], info({ flags: 0x8000_0000, ...wide("DISABLE_OPTIMIZATION_BIT") })],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pipelineCreationCacheControl-02878 .flags",
        features("pipelineCreationCacheControl"),
        info({ flags: flags("EARLY_RETURN_ON_FAILURE_BIT") }),
      ),
      [
        "VkComputePipelineCreateInfo-pipelineCreationCacheControl-02878 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        compute(wide("FAIL_ON_PIPELINE_COMPILE_REQUIRED_BIT")),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pipelineProtectedAccess-07368 .flags",
        info({ flags: flags("NO_PROTECTED_ACCESS_BIT") }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-07369 .flags",
        features("pipelineProtectedAccess"),
        info({ flags: flags("NO_PROTECTED_ACCESS_BIT", "PROTECTED_ACCESS_ONLY_BIT") }),
      ],
      ["VkGraphicsPipelineCreateInfo-flags-00764 .flags", info({ flags: flags("DISPATCH_BASE_BIT") })],
      [[], compute({ flags: flags("DISPATCH_BASE_BIT") })],
      ["VkComputePipelineCreateInfo-shaderEnqueue-09177 .flags", compute({ flags: flags("LIBRARY_BIT_KHR") })],
      [
        "VkGraphicsPipelineCreateInfo-flags-11798 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        info(wide("64_BIT_INDEXING_BIT_EXT")),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-11595 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        info(wide("OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR")),
      ],
      [
        "VkComputePipelineCreateInfo-flags-11593 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        compute(wide("OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR")),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-11000 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        info(wide("INDIRECT_BINDABLE_BIT_EXT")),
      ],
      [
        "VkComputePipelineCreateInfo-flags-11007 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        compute(wide("INDIRECT_BINDABLE_BIT_EXT")),
      ],
    ], both),
    [],
  );
});

Deno.test("a pipeline needs a fitting layout, stage, queue and feedback", () => {
  assert.deepEqual(
    failing(vulkan, { limits: { maxPerStageResources: 4 } }, [
      ...unless(
        "VkComputePipelineCreateInfo-flags-11311 .layout",
        compute({ layout: null }),
        compute(wide("DESCRIPTOR_HEAP_BIT_EXT")),
      ),
      ["VkComputePipelineCreateInfo-None-11367 .layout", compute({ layout: null })],
      [
        "VkComputePipelineCreateInfo-layout-12396 .layout",
        withDevice({
          extensions: ["VK_KHR_pipeline_library", "VK_EXT_graphics_pipeline_library"],
          features: ["graphicsPipelineLibrary"],
        }),
        set("vkCreatePipelineLayout", { "pCreateInfo.flags": "VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT" }),
      ],
      [
        ["VkComputePipelineCreateInfo-layout-01687 .layout", "VkGraphicsPipelineCreateInfo-layout-01688 .layout"],
        ...resources(5),
      ],
      ["VkGraphicsPipelineCreateInfo-layout-01688 .layout", ...resources(4)],
      [[], ...resources(3)],
      [[], ...resources(5, { flags: "VK_DESCRIPTOR_SET_LAYOUT_CREATE_UPDATE_AFTER_BIND_POOL_BIT" })],
      ["VkComputePipelineCreateInfo-stage-00701 .stage.stage", compute({ stage: stage("VERTEX") })],
      ["vkCreateComputePipelines-device-09661 device", onlyQueues("VK_QUEUE_GRAPHICS_BIT")],
      [
        "vkCreateGraphicsPipelines-device-09662 device",
        onlyQueues("VK_QUEUE_COMPUTE_BIT"),
        replace("vkCreateRenderPass"),
        info(rendering()),
        features("dynamicRendering"),
      ],
      [
        "VkComputePipelineCreateInfo-pipelineStageCreationFeedbackCount-06566 .pNext<VkPipelineCreationFeedbackCreateInfo>.pipelineStageCreationFeedbackCount",
        compute(feedback(2)),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pipelineStageCreationFeedbackCount-06594 .pNext<VkPipelineCreationFeedbackCreateInfo>.pipelineStageCreationFeedbackCount",
        info(feedback(1)),
      ],
      [[], info(feedback(2)), compute(feedback(0))],
    ], both),
    [],
  );
});

const derived = { flags: flags("DERIVATIVE_BIT"), basePipelineIndex: -1 };
const base = { flags: flags("ALLOW_DERIVATIVES_BIT") };
const batch = (...infos) =>
  set("vkCreateGraphicsPipelines", { pCreateInfos: infos.map(graphicsInfo), pPipelines: ["a", "b"] });

Deno.test("a derivative names one earlier base of its kind that allows it", () => {
  assert.deepEqual(
    failing(vulkan, {}, [
      ["vkCreateGraphicsPipelines-flags-00721 .basePipelineHandle", info({ flags: 0 }, "vkCreateGraphicsPipelines#0")],
      ["vkCreateComputePipelines-flags-00696 .basePipelineHandle", info({ flags: 0 }, `${COMPUTE}#0`)],
      ["VkGraphicsPipelineCreateInfo-flags-07984 .basePipelineHandle", info({ basePipelineHandle: "compute base" })],
      ["VkGraphicsPipelineCreateInfo-flags-07984 .basePipelineHandle", info({ basePipelineHandle: null })],
      ["VkGraphicsPipelineCreateInfo-flags-07984 .basePipelineHandle", info({ basePipelineHandle: "never made" })],
      [[], info({ flags: 0, basePipelineHandle: "never made", basePipelineIndex: 9 })],
      [
        "VkGraphicsPipelineCreateInfo-flags-07985 .basePipelineIndex",
        info({ basePipelineHandle: null, basePipelineIndex: -2 }),
      ],
      [
        "vkCreateComputePipelines-flags-00695 .basePipelineIndex",
        compute({ basePipelineHandle: null, basePipelineIndex: 0 }),
      ],
      [[], batch(base, { ...derived, basePipelineIndex: 0 })],
      ["vkCreateGraphicsPipelines-flags-00720 .basePipelineIndex", batch({ ...derived, basePipelineIndex: 1 }, base)],
      [
        "vkCreateGraphicsPipelines-flags-00721 pCreateInfos[1].basePipelineIndex",
        batch({}, { ...derived, basePipelineIndex: 0 }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-07986 pCreateInfos[1].basePipelineIndex",
        batch(base, { ...derived, basePipelineIndex: 0, basePipelineHandle: "base" }),
      ],
    ], [
      computePipeline("compute base", base),
      graphicsPipeline("base", base),
      computePipeline("compute", { ...derived, basePipelineHandle: "compute base" }),
      graphicsPipeline("pipeline", { ...derived, basePipelineHandle: "base" }),
    ]),
    [],
  );
});
