import assert from "node:assert/strict";
import { modelDevice } from "@vklint/core/device";
import { COMPUTE_USE, entryType } from "./_fixtures.ts";
import { nvxDeviceGeneratedCommands } from "./mod.ts";

/** Creates a compute table of eight entries before asking about the device. */
function outcome(description) {
  const gpu = modelDevice([nvxDeviceGeneratedCommands], { device: description, onViolation: "collect" });
  const { physicalDevice, device } = gpu.open();
  const pCreateInfo = {
    pObjectEntryTypes: [entryType("PIPELINE")],
    pObjectEntryCounts: [8],
    pObjectEntryUsageFlags: [COMPUTE_USE],
  };
  gpu.vkCreateObjectTableNVX({ device, pCreateInfo });
  const { pFeatures, pLimits } = gpu.vkGetPhysicalDeviceGeneratedCommandsPropertiesNVX({ physicalDevice });
  return [
    pFeatures.computeBindingPointSupport,
    pLimits.maxObjectEntryCounts,
    gpu.findings.map(({ vuid }) => vuid.slice(-5)),
  ];
}

Deno.test("the model device reports the feature and limits of its description, and holds a program to them", () => {
  assert.deepEqual(outcome({}), [1, 2 ** 20, []]);
  assert.deepEqual(outcome({ features: { computeBindingPointSupport: false }, limits: { maxObjectEntryCounts: 7 } }), [
    0,
    7,
    ["01355", "01356"],
  ]);
});
