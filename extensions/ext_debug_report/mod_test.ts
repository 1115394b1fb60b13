import assert from "node:assert/strict";
import { mismatches, replace, set, without } from "@vklint/core/testing";
import { extDebugReport } from "./mod.ts";

const message = (values) => set("vkDebugReportMessageEXT", values);
const chainCallback = set("vkCreateInstance", {
  "pCreateInfo.pNext": { sType: "VkDebugReportCallbackCreateInfoEXT", pfnCallback: 1 },
});

Deno.test("a report is about a live object of the stated type, and a callback needs its extension", () => {
  assert.deepEqual(
    mismatches({
      plugins: [extDebugReport],
      device: { extensions: ["VK_EXT_debug_report"] },
      valid: [{
        vkDebugReportMessageEXT: {
          flags: 1,
          objectType: "VK_DEBUG_REPORT_OBJECT_TYPE_FENCE_EXT",
          object: "fence",
          pLayerPrefix: "app",
          pMessage: "hello",
        },
      }],
      cases: [
        [[], chainCallback, message({ object: null })],
        [[], message({ objectType: 0, object: 0x7f001000 })],
        ["vkDebugReportMessageEXT-object-01241 object", message({ object: "invented" })],
        ["vkDebugReportMessageEXT-objectType-01498 object", message({ object: "pool" })],
        [
          "VkInstanceCreateInfo-pNext-04925 pCreateInfo->pNext",
          chainCallback,
          without("VK_EXT_debug_report"),
          replace("vkDebugReportMessageEXT"),
        ],
      ],
    }),
    [],
  );
});
