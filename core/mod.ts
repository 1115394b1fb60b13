/**
 * The engine of vklint: the object model, the queue timeline, the implicit rules, and what plugins are written with.
 *
 * @module
 */
export { pendingStory, stateStory } from "./base/stories.ts";
export { Checker, type CheckerOptions, type RecordedHardware } from "./engine/checker.ts";
export {
  alignedTo,
  type Applies,
  atMost,
  below,
  commandNeeds,
  each,
  hasAny,
  isOneOf,
  type MemberOf,
  needsApi,
  needsFeature,
  type NumericLimit,
  positive,
} from "./engine/checks.ts";
export type { CallContext, Details, RuleContext, TrackerContext } from "./engine/context.ts";
export type { Call, Finding, FindingObject, RelatedCall, Severity } from "./engine/finding.ts";
export { messageId } from "./engine/message_id.ts";
export { verifyPlugins } from "./engine/host.ts";
export {
  type Check,
  on,
  onFinish,
  type Part,
  type Parts,
  type Plugin,
  ruleGroup,
  type RuleOptions,
  rules,
  type Subjects,
  undecidable,
  usedWhen,
} from "./engine/plugin.ts";
export { type Answer, type Answers, type Behavior, type Driver, simulation } from "./engine/simulation.ts";
export type { ApiName, DeviceFacts } from "./model/capabilities.ts";
export type { DeviceDescription, FormatDescription } from "./model/device_description.ts";
export type { FormatUse } from "./model/hardware.ts";
export type { Batch, HandleName, Invalidation, Recording, UnmetWait, VulkanObject } from "./model/object.ts";
export { recordingOf } from "./model/recording.ts";
export { memoized } from "./model/memos.ts";
export { objectState, recordingState, type State } from "./model/state.ts";
export {
  type FenceState,
  fenceState,
  type SemaphoreState,
  semaphoreState,
  type TimelineSignal,
} from "./model/sync_objects.ts";
export type { SemaphoreOperation, Work } from "./model/timeline.ts";
export { ifKnown, markUnknown, unknown } from "./model/unknown.ts";
export { invalidateUsers, type PendingUse, pendingUse } from "./model/usage.ts";
export {
  add,
  type Bytes,
  BYTES_NOT_KEPT,
  type Chain,
  chained,
  type Fields,
  type Handle,
  HIDDEN_HANDLE,
  isMultiple,
  multiply,
  type Site,
  subtract,
  toU64,
  type U64,
} from "./model/values.ts";
export { parseProfile } from "./profiles/parse_profile.ts";
export { vk } from "./registry/constants.ts";
export { enumName, flagNames } from "./registry/enums.ts";
export { formatInfo } from "./registry/formats.ts";
export type * from "./registry/generated/name_types.ts";
export type * from "./registry/generated/types.ts";
export type { Format, FormatComponent, FormatPlane } from "./registry/schema.ts";
export { type Access, accessInfo, type Stage, stageInfo, stageOrders } from "./registry/sync.ts";
export { nearestSpelling } from "./script/spelling.ts";
export { parseScriptCall, type ScriptCall } from "./script/script_call.ts";
