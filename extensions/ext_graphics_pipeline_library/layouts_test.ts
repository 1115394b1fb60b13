import assert from "node:assert/strict";
import { before } from "@vklint/core/testing";
import { binding, setLayout } from "../vulkan/descriptors/_fixtures.ts";
import { failing, info, unless } from "../vulkan/pipelines/_fixtures.ts";
import { DEVICE, library, LIBRARY_BIT, LINKED, nested, ofLibrary, SUBSETS } from "./_fixtures.ts";
import { extGraphicsPipelineLibrary } from "./mod.ts";

const INDEPENDENT = "VK_PIPELINE_LAYOUT_CREATE_INDEPENDENT_SETS_BIT_EXT";
const sets = ["VERTEX", "FRAGMENT"].map((name) =>
  setLayout(name, [binding(0, "SAMPLER", 1, { stageFlags: `VK_SHADER_STAGE_${name}_BIT` })])
);
const range = (name) => ({ pPushConstantRanges: [{ stageFlags: `VK_SHADER_STAGE_${name}_BIT`, size: 4 }] });

/** Gives the create info at `position` a layout of its own. */
const layout = (position, pSetLayouts, more = {}) => [
  before(`vkCreateGraphicsPipelines#${position}`, {
    vkCreatePipelineLayout: { pCreateInfo: { pSetLayouts, ...more }, pPipelineLayout: `layout ${position}` },
  }),
  ofLibrary(position, { layout: `layout ${position}` }),
];
const independent = (position, pSetLayouts) => layout(position, pSetLayouts, { flags: INDEPENDENT });
const halves = [...independent(1, ["VERTEX", null]), ...independent(2, [null, "FRAGMENT"])];
const optimized = [0, 1, 2, 3].map((i) =>
  ofLibrary(i, { flags: [LIBRARY_BIT, "VK_PIPELINE_CREATE_RETAIN_LINK_TIME_OPTIMIZATION_INFO_BIT_EXT"] })
).concat(info({ flags: "VK_PIPELINE_CREATE_LINK_TIME_OPTIMIZATION_BIT_EXT" }));

Deno.test("the layouts of linked libraries fit each other and that of the pipeline", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      [[], ...halves, ...independent(4, ["VERTEX", "FRAGMENT"])],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06613 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ...layout(1, ["VERTEX"]),
        ...layout(2, ["FRAGMENT"]),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06615 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ...independent(2, []),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06617 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ...independent(1, ["VERTEX"]),
        ...independent(2, ["FRAGMENT"]),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06621 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ...layout(1, [], range("FRAGMENT")),
      ],
      [[], ...layout(1, [], range("VERTEX")), ...layout(4, [], range("VERTEX"))],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06681 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ...layout(1, [null]),
        ...layout(2, [null]),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06758 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ...independent(1, [null]),
        ...independent(2, ["VERTEX"]),
        ...independent(4, ["VERTEX"]),
      ],
      ["VkGraphicsPipelineCreateInfo-layout-07827 .layout", ...layout(1, ["VERTEX"]), ...layout(2, ["VERTEX"])],
      ["VkGraphicsPipelineCreateInfo-layout-07827 .layout", ...layout(1, [], range("VERTEX"))],
      ["VkGraphicsPipelineCreateInfo-layout-07827 .layout", info({ layout: null })],
      ...unless(
        "VkGraphicsPipelineCreateInfo-flags-06730 .layout",
        optimized,
        ...halves,
        ...layout(4, ["VERTEX", "FRAGMENT"]),
      ),
      [
        "VkGraphicsPipelineCreateInfo-flags-06729 .layout",
        ...optimized,
        ...halves,
        ...layout(4, ["FRAGMENT", "VERTEX"]),
      ],
    ], [sets, LINKED]),
    [],
  );
});

Deno.test("the layout of a create info fits that of the shader library that it links", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      [
        "VkGraphicsPipelineCreateInfo-flags-06612 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...layout(1, ["FRAGMENT"]),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06614 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...independent(1, []),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06616 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...independent(0, ["VERTEX"]),
        ...independent(1, ["FRAGMENT"]),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06620 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...layout(1, [], range("VERTEX")),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06679 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...layout(0, [null]),
        ...layout(1, [null]),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06756 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...independent(0, ["FRAGMENT"]),
        ...independent(1, [null]),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06757 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...independent(0, [null]),
        ...independent(1, ["VERTEX"]),
      ],
    ], [sets, nested("shaders", "fragment")]),
    [],
  );
});

Deno.test("a library that no other shaders can join has all its sets", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      [[], ...independent(0, [null])],
      [
        "VkGraphicsPipelineCreateInfo-flags-06682 .layout",
        ...independent(0, [null]),
        info({ "pNext[0].flags": SUBSETS.shaders | SUBSETS.fragment }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06683 .layout",
        ...independent(0, [null]),
        info({ "pRasterizationState.rasterizerDiscardEnable": true }),
      ],
    ], [library("shaders")]),
    [],
  );
});
