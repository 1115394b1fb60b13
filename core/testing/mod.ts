/**
 * Tests rules with tables: one valid sequence of script calls, and cases that each change one thing in it.
 *
 * @module
 */
export { deviceSetup, type TestDevice } from "./device_setup.ts";
export { after, append, before, type Calls, type Edit, repeat, replace, set, withDevice, without } from "./edits.ts";
export { type Case, findingsOf, type Mismatch, mismatches, type Suite } from "./rule_tester.ts";
