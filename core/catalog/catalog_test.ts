import assert from "node:assert/strict";
import { rules, undecidable } from "../mod.ts";
import { describeRule, ruleCatalog } from "./mod.ts";

Deno.test("the catalog derives each status from the loaded rules", () => {
  const parts = [
    rules("vkSetEvent", { "event-03941": () => {} }),
    undecidable("vkResetEvent", { "event-03823": "a reason" }),
  ];
  const entries = new Map(
    ruleCatalog([{ name: "mine", parts }]).map(({ vuid, ...rest }) => [vuid.slice(5), Object.values(rest)]),
  );
  assert.deepEqual(entries.get("vkSetEvent-event-03941"), ["mine", "checked", null]);
  assert.deepEqual(entries.get("vkResetEvent-event-03823"), ["mine", "undecidable", "a reason"]);
  assert.deepEqual(entries.get("vkSetEvent-event-09543"), ["vulkan", "todo", null]);
  assert.deepEqual(entries.get("vkDestroyEvent-event-01145"), ["vulkan", "checked", null]);
  assert.deepEqual(entries.get("vkDestroyObjectTableNVX-objectTable-parent"), [
    "VK_NVX_device_generated_commands",
    "checked",
    null,
  ]);
  assert.equal(entries.get("vkDestroyEvent-pAllocator-parameter")[1], "undecidable");
});

Deno.test("derived rules describe themselves", () => {
  assert.deepEqual(describeRule("VUID-vkDestroyEvent-event-parameter"), {
    description: "event has to be a live VkEvent, unless it is null or 0.",
    url:
      "https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyEvent.html#VUID-vkDestroyEvent-event-parameter",
  });
  assert.equal(describeRule("VUID-vkSetEvent-event-03941").description, null);
});
