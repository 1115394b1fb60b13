import { set } from "@vklint/core/testing";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { extMetalObjects } from "./mod.ts";

Deno.test("events and semaphores export only Metal's shared events", () => {
  const pCreateInfo = {
    pNext: {
      sType: "VkExportMetalObjectCreateInfoEXT",
      exportObjectType: "VK_EXPORT_METAL_OBJECT_TYPE_METAL_SHARED_EVENT_BIT_EXT",
    },
  };
  const buffer = { "pCreateInfo.pNext.exportObjectType": "VK_EXPORT_METAL_OBJECT_TYPE_METAL_BUFFER_BIT_EXT" };
  const AT = "pCreateInfo->pNext<VkExportMetalObjectCreateInfoEXT>.exportObjectType";
  holds({
    plugins: [extMetalObjects],
    device: { extensions: ["VK_EXT_metal_objects"] },
    valid: [{ vkCreateEvent: { pCreateInfo, pEvent: "event" } }, {
      vkCreateSemaphore: { pCreateInfo, pSemaphore: "semaphore" },
    }],
    cases: [
      [`VkEventCreateInfo-pNext-06790 ${AT}`, set("vkCreateEvent", buffer)],
      [`VkSemaphoreCreateInfo-pNext-06789 ${AT}`, set("vkCreateSemaphore", buffer)],
    ],
  });
});
