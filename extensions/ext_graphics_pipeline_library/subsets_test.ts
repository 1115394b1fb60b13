import assert from "node:assert/strict";
import { without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { failing, flags2, info, stage, unless } from "../vulkan/pipelines/_fixtures.ts";
import { DEVICE, LIBRARY_BIT, LINKED, nested, ofLibrary } from "./_fixtures.ts";
import { extGraphicsPipelineLibrary } from "./mod.ts";

const libraries = (...pLibraries) => info({ "pNext[0].pLibraries": pLibraries });
const wide = (...names) => ({ "pNext[2]": flags2("LIBRARY_BIT_KHR", ...names) });
const RETAIN = "RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT";
const CAPTURE = "CAPTURE_INTERNAL_REPRESENTATIONS_BIT_KHR";
const noInput = { pVertexInputState: null, pInputAssemblyState: null };
const MISSING_INPUT = [
  "VkGraphicsPipelineCreateInfo-pStages-02097 .pVertexInputState",
  "VkGraphicsPipelineCreateInfo-dynamicPrimitiveTopologyUnrestricted-09031 .pInputAssemblyState",
];
const discard = ofLibrary(1, { "pRasterizationState.rasterizerDiscardEnable": true });
const patches = ofLibrary(0, { "pInputAssemblyState.topology": "VK_PRIMITIVE_TOPOLOGY_PATCH_LIST" });

Deno.test("a linked pipeline has each subset that it needs, once", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      ["VkGraphicsPipelineCreateInfo-flags-08899 pCreateInfos[0]", libraries("shaders", "fragment", "output")],
      ["VkGraphicsPipelineCreateInfo-flags-08901 pCreateInfos[0]", libraries("input", "fragment", "output")],
      ...unless(
        "VkGraphicsPipelineCreateInfo-flags-08909 pCreateInfos[0]",
        discard,
        libraries("input", "shaders", "fragment"),
      ),
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06611 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[4]",
        libraries("input", "shaders", "fragment", "output", "input"),
      ],
      ["VkGraphicsPipelineCreateInfo-flags-06608 .flags", info({ flags: LIBRARY_BIT })],
      ["VkGraphicsPipelineCreateInfo-stageCount-09587 .stageCount", info({ pStages: [stage("VERTEX")] })],
      [
        "VkGraphicsPipelineCreateInfo-flags-09245 .pNext<VkPipelineCreateFlags2CreateInfo>.flags",
        info({ "pNext[1]": flags2(RETAIN) }),
        ...[0, 1, 2, 3].map((i) => ofLibrary(i, wide(RETAIN))),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06609 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3]",
        info({ "pNext[1]": flags2("LINK_TIME_OPTIMIZATION_BIT_EXT") }),
        ...[0, 1, 2].map((i) => ofLibrary(i, wide(RETAIN))),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06646 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ofLibrary(2, wide(CAPTURE)),
      ],
      ["VkGraphicsPipelineCreateInfo-topology-08889 pCreateInfos[0]", features("tessellationShader"), patches],
    ], LINKED),
    [],
  );
});

Deno.test("a library gives the state of its subset, and the rest is ignored", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      [[], ofLibrary(0, { layout: "garbage", renderPass: "garbage", pRasterizationState: { polygonMode: 99 } })],
      [[], ofLibrary(1, { pVertexInputState: null, pMultisampleState: {}, pColorBlendState: null })],
      [[], ofLibrary(2, { pStages: [], pViewportState: {} })],
      [[], ofLibrary(3, { layout: null, pDepthStencilState: { depthCompareOp: 99 } })],
      [["VkGraphicsPipelineCreateInfo-flags-08898 pCreateInfos[0]", ...MISSING_INPUT], ofLibrary(0, noInput)],
      ["VkGraphicsPipelineCreateInfo-flags-06640 .pStages", ofLibrary(2, { stageCount: 1, pStages: null })],
      ["VkGraphicsPipelineCreateInfo-flags-06642 .layout", ofLibrary(1, { layout: null })],
      ["VkGraphicsPipelineCreateInfo-flags-06643 .renderPass", ofLibrary(3, { renderPass: "garbage" })],
      [
        ["VkGraphicsPipelineCreateInfo-flags-06644 .stageCount", "VkGraphicsPipelineCreateInfo-stage-02096 .pStages"],
        ofLibrary(1, { pStages: [] }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pStages-06894 .pStages[1].stage",
        ofLibrary(1, { "pStages[1]": stage("FRAGMENT") }),
      ],
      ["VkGraphicsPipelineCreateInfo-pStages-06895 .pStages[1].stage", ofLibrary(2, { "pStages[1]": stage("VERTEX") })],
      ["VkGraphicsPipelineCreateInfo-renderpass-06631 .pMultisampleState", ofLibrary(2, { pMultisampleState: null })],
      [
        "VkGraphicsPipelineCreateInfo-renderPass-09035 .pDepthStencilState",
        ofLibrary(2, { renderPass: null, pDepthStencilState: null }),
      ],
    ], LINKED),
    [],
  );
});

const here = (name) => info(wide(name));
const there = (name) => ofLibrary(0, wide(name));
const HEAP = "DESCRIPTOR_HEAP_BIT_EXT";
const MICROMAP = "VkPhysicalDeviceOpacityMicromapFeaturesKHR.micromap";

Deno.test("a pipeline and its libraries agree in their flags", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, { ...DEVICE, features: [...DEVICE.features, "pipelineProtectedAccess"] }, [
      [[
        "VkGraphicsPipelineCreateInfo-graphicsPipelineLibrary-06606 .flags",
        "VkGraphicsPipelineCreateInfo-graphicsPipelineLibrary-06606 .flags",
      ], without("graphicsPipelineLibrary")],
      [["VkGraphicsPipelineCreateInfo-flags-08897 pCreateInfos[0]", ...MISSING_INPUT], info(noInput)],
      ...unless(
        "VkGraphicsPipelineCreateInfo-flags-06610 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        there(RETAIN),
        here(RETAIN),
      ),
      ["VkGraphicsPipelineCreateInfo-flags-06645 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]", here(CAPTURE)],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06647 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        there(CAPTURE),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-11594 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        features(MICROMAP),
        here("OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_KHR"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-10191 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        here("EXECUTION_GRAPH_BIT_AMDX"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-11273 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        here(HEAP),
        info({ layout: null }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-11274 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        there(HEAP),
        ofLibrary(0, { layout: null }),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-flags-12355 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        there("DESCRIPTOR_BUFFER_BIT_EXT"),
        here("DESCRIPTOR_BUFFER_BIT_EXT"),
      ),
      [
        "VkGraphicsPipelineCreateInfo-flags-12356 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        there("DESCRIPTOR_BUFFER_BIT_EXT"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-12357 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        here("NO_PROTECTED_ACCESS_BIT"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-12358 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        there("NO_PROTECTED_ACCESS_BIT"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-12359 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        here("PROTECTED_ACCESS_ONLY_BIT"),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-12360 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        there("PROTECTED_ACCESS_ONLY_BIT"),
      ],
    ], nested("shaders", "input")),
    [],
  );
});
