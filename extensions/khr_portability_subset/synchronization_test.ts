import { without } from "@vklint/core/testing";
import { vulkan } from "../vulkan/mod.ts";
import { holds } from "../vulkan/synchronization/_testing.ts";
import { synchronization } from "./synchronization.ts";

Deno.test("a device of the subset has events only with their feature", () => {
  holds({
    plugins: [{ name: "VK_KHR_portability_subset", requires: [vulkan], parts: synchronization }],
    device: { extensions: ["VK_KHR_portability_subset"], features: ["events"] },
    valid: [{ vkCreateEvent: { pCreateInfo: {}, pEvent: "event" } }],
    cases: [["vkCreateEvent-events-04468", without("events")], [[], without("events", "VK_KHR_portability_subset")]],
  });
});
