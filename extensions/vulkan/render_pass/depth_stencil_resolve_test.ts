import assert from "node:assert/strict";
import { mismatches, withDevice } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { casesOf, change, UNUSED } from "./_cases.ts";
import {
  attachmentDescription,
  COLOR_FORMAT,
  createRenderPass2,
  DEPTH_STENCIL_FORMAT,
  reference,
} from "./_fixtures.ts";

const LINK = "pNext<VkSubpassDescriptionDepthStencilResolve>";
const RESOLVE = `${LINK}.pDepthStencilResolveAttachment->attachment`;
const [DEPTH_MODE, STENCIL_MODE] = [`${LINK}.depthResolveMode`, `${LINK}.stencilResolveMode`];
const subpass = casesOf("vkCreateRenderPass2", "pCreateInfo->pSubpasses[0].");
const attachment = (index, values) => change("vkCreateRenderPass2", `pCreateInfo.pAttachments[${index}].`, values);
const limits = (limits) => withDevice({ limits });

Deno.test("a depth/stencil resolve needs matching attachments and modes that the device has", () => {
  const suite = {
    plugins: [vulkan],
    device: {
      limits: {
        supportedDepthResolveModes: 5,
        supportedStencilResolveModes: 5,
        independentResolve: true,
        independentResolveNone: true,
      },
    },
    valid: [createRenderPass2({
      pAttachments: [4, 1].map((samples) => attachmentDescription(DEPTH_STENCIL_FORMAT, { samples })),
      pSubpasses: [{
        pDepthStencilAttachment: reference(0),
        pNext: {
          sType: "VkSubpassDescriptionDepthStencilResolve",
          depthResolveMode: 1,
          stencilResolveMode: 1,
          pDepthStencilResolveAttachment: reference(1),
        },
      }],
    })],
    cases: [
      subpass("VkRenderPassCreateInfo2-pSubpasses-06473", { [RESOLVE]: 2 }),
      subpass("VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03177", {
        [RESOLVE]: 1,
        pDepthStencilAttachment: null,
      }),
      subpass(
        "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03179 pDepthStencilAttachment->attachment",
        {},
        attachment(0, { samples: 1 }),
      ),
      subpass(
        "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03180",
        { [RESOLVE]: 1 },
        attachment(1, { samples: 2 }),
      ),
      subpass(
        "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-02651",
        { [RESOLVE]: 1 },
        attachment(1, { format: COLOR_FORMAT }),
      ),
      subpass(
        "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03181",
        { [RESOLVE]: 1 },
        attachment(1, { format: "VK_FORMAT_D32_SFLOAT" }),
      ),
      subpass(
        "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03182",
        { [RESOLVE]: 1 },
        attachment(0, { format: "VK_FORMAT_X8_D24_UNORM_PACK32" }),
      ),
      subpass([], {}, attachment(1, { format: "VK_FORMAT_X8_D24_UNORM_PACK32" })),
      subpass("VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03178", {
        [DEPTH_MODE]: 0,
        [STENCIL_MODE]: 0,
      }),
      subpass([], { [DEPTH_MODE]: 0, [STENCIL_MODE]: 0, [RESOLVE]: UNUSED }),
      subpass("VkSubpassDescriptionDepthStencilResolve-depthResolveMode-03183", { [DEPTH_MODE]: 2 }),
      subpass("VkSubpassDescriptionDepthStencilResolve-stencilResolveMode-03184", { [STENCIL_MODE]: 8 }),
      subpass(
        "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03185",
        { [STENCIL_MODE]: 0 },
        limits({ independentResolve: false, independentResolveNone: false }),
      ),
      subpass(
        "VkSubpassDescriptionDepthStencilResolve-pDepthStencilResolveAttachment-03186",
        { [STENCIL_MODE]: 4 },
        limits({ independentResolve: false }),
      ),
      subpass([], { [STENCIL_MODE]: 0 }, limits({ independentResolve: false })),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
