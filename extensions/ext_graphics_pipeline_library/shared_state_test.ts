import assert from "node:assert/strict";
import { after, replace } from "@vklint/core/testing";
import { failing, info, rendering, unless } from "../vulkan/pipelines/_fixtures.ts";
import { attachmentDescription, COLOR_FORMAT, createRenderPass, reference } from "../vulkan/render_pass/_fixtures.ts";
import { DEVICE, LINKED, nested, ofLibrary } from "./_fixtures.ts";
import { extGraphicsPipelineLibrary } from "./mod.ts";

const subpass = { pColorAttachments: [reference(0)] };
const twoSubpasses = replace("vkCreateRenderPass", createRenderPass("render pass", { pSubpasses: [subpass, subpass] }));
const otherPass = (format) =>
  after("vkCreateRenderPass", createRenderPass("other", { pAttachments: [attachmentDescription(format)] }));
const dynamically = (viewMask = 0) => ({ renderPass: null, "pNext[2]": rendering({ viewMask }).pNext[0] });
const allDynamically = (count) => Array.from({ length: count }, (_, i) => ofLibrary(i, dynamically()));
const perView = (perViewAttributesPositionXOnly) => ({
  "pNext[2]": { sType: "VkMultiviewPerViewAttributesInfoNVX", perViewAttributes: true, perViewAttributesPositionXOnly },
});
const rate = (width) => ({
  "pNext[2]": { sType: "VkPipelineFragmentShadingRateStateCreateInfoKHR", fragmentSize: { width, height: 1 } },
});
const resolve = { "pNext[2]": { sType: "VkCustomResolveCreateInfoEXT", customResolve: true } };
const mask = { "pMultisampleState.pSampleMask": [1] };
const shading = { "pMultisampleState.sampleShadingEnable": true };
const noSamples = { pMultisampleState: null };

Deno.test("two libraries agree in the state that they share", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06623 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3]",
        twoSubpasses,
        ofLibrary(3, { subpass: 1 }),
      ],
      [[], otherPass(COLOR_FORMAT), ofLibrary(2, { renderPass: "other" })],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06628 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        otherPass("VK_FORMAT_R8_UNORM"),
        ofLibrary(2, { renderPass: "other" }),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pLibraries-06628 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3]",
        allDynamically(4),
        ofLibrary(3, dynamically()),
      ),
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06627 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ...allDynamically(4),
        ofLibrary(2, dynamically(1)),
      ],
      [[], ...allDynamically(4), ofLibrary(3, dynamically(1))],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06597 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ofLibrary(1, perView(false)),
      ],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06599 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ofLibrary(1, perView(false)),
        ofLibrary(2, perView(true)),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pLibraries-06639 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[2]",
        ofLibrary(1, rate(1)),
        ofLibrary(1, rate(2)),
      ),
      [
        "VkGraphicsPipelineCreateInfo-customResolve-11858 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3]",
        ofLibrary(2, resolve),
      ],
      [
        "VkGraphicsPipelineCreateInfo-customResolve-11859 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3]",
        ofLibrary(3, resolve),
      ],
      ...unless(
        "VkGraphicsPipelineCreateInfo-pLibraries-06635 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3]",
        ofLibrary(3, mask),
        ofLibrary(2, mask),
      ),
      ...unless(
        "VkGraphicsPipelineCreateInfo-pLibraries-06636 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[3]",
        ofLibrary(3, { "pMultisampleState.sampleShadingEnable": false }),
        ...allDynamically(4),
        ofLibrary(2, noSamples),
        ofLibrary(3, shading),
      ),
    ], LINKED),
    [],
  );
});

Deno.test("a create info agrees with a shader library in the state that they share", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      [
        "VkGraphicsPipelineCreateInfo-flags-06684 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        twoSubpasses,
        info({ subpass: 1 }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderpass-06624 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        otherPass("VK_FORMAT_R8_UNORM"),
        info({ renderPass: "other" }),
      ],
      [
        "VkGraphicsPipelineCreateInfo-renderpass-06625 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        info(dynamically()),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06626 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...allDynamically(2),
        info(dynamically(1)),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06596 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        info(perView(false)),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06598 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ofLibrary(0, perView(false)),
        info(perView(true)),
      ],
      ["VkGraphicsPipelineCreateInfo-flags-06638 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]", info(rate(2))],
    ], nested("shaders", "fragment")),
    [],
  );
});

Deno.test("fragment shader state agrees with the output state that it links", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      ["VkGraphicsPipelineCreateInfo-flags-11856 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]", info(resolve)],
      [
        "VkGraphicsPipelineCreateInfo-flags-11857 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ofLibrary(0, resolve),
      ],
      ["VkGraphicsPipelineCreateInfo-flags-06633 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]", info(mask)],
      [[], info(noSamples)],
      [[], ...allDynamically(2), info({ pDepthStencilState: null })],
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-09567 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        info(noSamples),
        ofLibrary(0, shading),
      ],
    ], nested("output", "fragment")),
    [],
  );
});

Deno.test("output state agrees with the fragment shader state that it links", () => {
  assert.deepEqual(
    failing(extGraphicsPipelineLibrary, DEVICE, [
      [
        "VkGraphicsPipelineCreateInfo-pLibraries-06634 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        info(mask),
      ],
      [
        "VkGraphicsPipelineCreateInfo-flags-06637 .pNext<VkPipelineLibraryCreateInfoKHR>.pLibraries[0]",
        ...allDynamically(2),
        ofLibrary(0, noSamples),
        info(shading),
      ],
    ], nested("fragment", "output")),
    [],
  );
});
