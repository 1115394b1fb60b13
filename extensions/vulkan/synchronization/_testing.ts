import assert from "node:assert/strict";
import { mismatches, type Suite } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";

/** Asserts that a suite's cases have exactly their findings. It loads `vulkan` unless the suite names plugins. */
export function holds(suite: Omit<Suite, "plugins"> & Partial<Suite>): void {
  assert.deepEqual(mismatches({ plugins: [vulkan], ...suite }), []);
}
