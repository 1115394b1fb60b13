import {
  type Check,
  ifKnown,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  type VkDebugMarkerObjectNameInfoEXT,
} from "@vklint/core";
import { balancedRegions, beginRegion } from "../vulkan/debugging/regions.ts";
import { checkTyped, checkTypeStated, NULL_PROBLEM, rename } from "../vulkan/debugging/typed_handles.ts";

type Target = Pick<VkDebugMarkerObjectNameInfoEXT, "object" | "objectType">;

const END = "vkCmdDebugMarkerEndEXT";
const TYPES = "VkDebugReportObjectTypeEXT";

const typeIsStated: Check<Target> = ({ objectType }, c) => checkTypeStated(objectType, "objectType", c);
const objectIsGiven: Check<Target> = ({ object }, c) => !object && c.fail("object", NULL_PROBLEM);
// A null breaks this rule too, and in a capture it may well be the only one that the program broke.
const objectHasType: Check<Target> = ({ object, objectType }, c) => checkTyped(object, TYPES, objectType, "object", c);

const perTileExecution = recordingState<Site | null>(() => null);

function checkNotPerTile(_args: unknown, c: RuleContext): void {
  const begun = perTileExecution.of(c.recording);
  if (begun) c.fail("", "is recorded during per-tile execution", { related: [[begun, "began here"]] });
}

export const markers: Parts = [
  rules("VkDebugMarkerObjectNameInfoEXT", {
    "objectType-01490": typeIsStated,
    "object-01491": objectIsGiven,
    "object-01492": objectHasType,
  }),
  rules("VkDebugMarkerObjectTagInfoEXT", {
    "objectType-01493": typeIsStated,
    "object-01494": objectIsGiven,
    "object-01495": objectHasType,
  }),
  rules("vkCmdDebugMarkerBeginEXT", { "None-10614": checkNotPerTile }),
  rules(END, { "None-10615": checkNotPerTile }),
  balancedRegions({
    begin: "vkCmdDebugMarkerBeginEXT",
    end: END,
    strayEndOnQueue: "commandBuffer-01239",
    strayEndInSecondary: "commandBuffer-01240",
    leftOpenInSecondary: "commandBuffer-00062",
  }),
  on(
    "vkDebugMarkerSetObjectNameEXT",
    ({ pNameInfo: info }) => ifKnown(() => rename(info.object, TYPES, info.objectType, info.pObjectName)),
  ),
  on(
    "vkCmdDebugMarkerBeginEXT",
    ({ pMarkerInfo }, c) => beginRegion(c.recording, END, ifKnown(() => pMarkerInfo.pMarkerName) ?? "?", c.site),
  ),
  on("vkCmdBeginPerTileExecutionQCOM", (_, c) => perTileExecution.set(c.recording, c.site)),
  on("vkCmdEndPerTileExecutionQCOM", (_, c) => perTileExecution.set(c.recording, null)),
];
