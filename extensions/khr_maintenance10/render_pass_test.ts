import assert from "node:assert/strict";
import { mismatches, withDevice, without } from "@vklint/core/testing";
import { casesOf, imageOf, mismatchesInBothForms, remade } from "../vulkan/render_pass/_cases.ts";
import {
  attachmentDescription,
  attachmentView,
  beginCommands,
  beginRendering,
  COLOR_FORMAT,
  createRenderPass,
  GENERAL,
  renderingAttachment,
} from "../vulkan/render_pass/_fixtures.ts";
import { khrMaintenance10 } from "./mod.ts";

const info = casesOf("vkCmdBeginRendering", "pRenderingInfo->");
const color = casesOf("vkCmdBeginRendering", "pRenderingInfo->pColorAttachments[0].");

const described = casesOf("vkCreateRenderPass", "pCreateInfo->pAttachments[0].");
const device = {
  extensions: ["VK_KHR_maintenance10"],
  features: ["maintenance10", "dynamicRendering", "dynamicRenderingLocalRead"],
  limits: { resolveSrgbFormatSupportsTransferFunctionControl: true },
};
const FLAGS = "pNext<VkRenderingAttachmentFlagsInfoKHR>.flags";
const format = "VK_FORMAT_R8G8B8A8_SRGB";
const [FEEDBACK, SKIP, ENABLE] = [1, 2, 4];
const noControl = withDevice({ limits: { resolveSrgbFormatSupportsTransferFunctionControl: false } });
const attachment = renderingAttachment("color", {
  resolveMode: 2,
  resolveImageView: "resolved",
  resolveImageLayout: GENERAL,
  pNext: { sType: "VkRenderingAttachmentFlagsInfoKHR", flags: FEEDBACK | SKIP },
});

Deno.test("only the resolve of an sRGB attachment has a transfer function to choose", () => {
  const suite = {
    plugins: [khrMaintenance10],
    device,
    valid: [createRenderPass("pass", { pAttachments: [attachmentDescription(format, { flags: SKIP })] })],
    cases: [
      described("VkAttachmentDescription-flags-11773", { flags: SKIP | ENABLE }),
      described("VkAttachmentDescription-flags-11774 flags", {}, noControl),
      described("VkAttachmentDescription-flags-11775 flags", {}, without("maintenance10")),
      described("VkAttachmentDescription-flags-11776", { format: COLOR_FORMAT }),
      described("VkAttachmentDescription-flags-11777", { samples: 4 }),
    ],
  };
  assert.deepEqual(mismatchesInBothForms(suite), []);
});

Deno.test("the flags of a dynamic attachment must suit it and its instance", () => {
  const suite = {
    plugins: [khrMaintenance10],
    device,
    valid: [
      attachmentView("color", { format, samples: 4, usage: 0x90 }),
      attachmentView("resolved", { format }),
      beginCommands,
      beginRendering([], {
        flags: "VK_RENDERING_LOCAL_READ_CONCURRENT_ACCESS_CONTROL_BIT_KHR",
        pColorAttachments: [attachment],
      }),
    ],
    cases: [
      color(`VkRenderingAttachmentFlagsInfoKHR-flags-11755 ${FLAGS}`, {}, without("dynamicRenderingLocalRead")),
      color("VkRenderingAttachmentFlagsInfoKHR-flags-11756", { [FLAGS]: SKIP | ENABLE }),
      color(`VkRenderingAttachmentFlagsInfoKHR-flags-11757 ${FLAGS}`, {}, noControl),
      color(
        "VkRenderingAttachmentInfo-pNext-11752 imageView",
        {},
        remade("color", { samples: 4, usage: 0x90 }),
        remade("resolved", {}),
      ),
      color("VkRenderingAttachmentInfo-pNext-11753", { resolveMode: 0 }),
      color("VkRenderingAttachmentInfo-pNext-11754 imageView", {}, imageOf("color", { usage: 0x10 })),
      info("vkCmdBeginRendering-pRenderingInfo-11750 flags", {}, without("maintenance10")),
      info("vkCmdBeginRendering-pRenderingInfo-11751", { flags: 0 }),
    ],
  };
  assert.deepEqual(mismatches(suite), []);
});
