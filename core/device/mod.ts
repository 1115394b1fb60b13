/**
 * A Vulkan device with no GPU or driver behind it, for tests. Pick plugins, call their commands, and get handles,
 * results and findings.
 *
 * @module
 */
export type { EnumNames, ModelCommands, PluginCommands, StructInputs } from "./generated/commands.ts";
export type {
  BytesInput,
  CallbackInput,
  Callbacks,
  ChainInput,
  FlagsInput,
  NumberInput,
  Output,
  Returned,
} from "./inputs.ts";
export {
  type CommandsOf,
  externallySynchronized,
  type ModelControls,
  type ModelDevice,
  modelDevice,
  type ModelOptions,
  type Opened,
  type OpenOptions,
  ViolationError,
} from "./model_device.ts";
export { registryPlugin } from "./plugin_set.ts";
export { DeadlockError } from "./waits.ts";
export { describeWebGpu } from "./webgpu.ts";
