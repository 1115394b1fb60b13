// What each acceleration structure or micromap was built with. Builds run in the order of submission, which a later
// command does not know when it is recorded. So it is held to the last build in its own recording, or else it must
// fit one of those that were recorded anywhere.
import {
  type CallContext,
  ifKnown,
  objectState,
  type Recording,
  type RuleContext,
  type Site,
  unknown,
  type VkAccelerationStructureGeometryKHR,
  type VulkanObject,
} from "@vklint/core";
import { atSubmit, type SubmitRules } from "../command_buffers/at_submit.ts";

type Kind = "VkAccelerationStructureKHR" | "VkAccelerationStructureNV" | "VkMicromapEXT";
export type Built = VulkanObject<Kind>;

export interface Build {
  readonly site: Site;
  readonly type: number;
  readonly flags: number;
  /** Only of a KHR acceleration structure. The count is unknown for an indirect build. */
  readonly geometries: readonly {
    readonly geometry: VkAccelerationStructureGeometryKHR;
    readonly count?: number | undefined;
  }[];
}

interface Construction {
  /** None on the host. */
  readonly recording: Recording | null;
  /** The builds that it may stem from, through copies too; null if they are unknown. */
  readonly builds: readonly Build[] | null;
}

const MOST_KEPT = 8;
const UNSEEN = "builds that are out of sight";
const history = objectState<Kind, readonly Construction[]>("VkAccelerationStructureKHR", () => []);
const hostBuildsSeen = objectState("VkDevice", () => false);

function recordingIn(c: CallContext): Recording | null {
  return c.command.startsWith("vkCmd") ? c.recording : null;
}

/** Captures leave these two out. A recording that has one of them has them all. */
function isRarelyRecorded({ command }: CallContext): boolean {
  return command === "vkBuildAccelerationStructuresKHR" || command === "vkCopyAccelerationStructureKHR";
}

/** All constructions that were recorded, which are all that there are. */
function wholeHistory(c: CallContext, object: Built): readonly Construction[] {
  if (object.predatesRecording || !c.sawEverything) unknown(UNSEEN);
  const mayMissHostBuilds = object.type === "VkAccelerationStructureKHR" &&
    c.gpu.feature("accelerationStructureHostCommands") && !isRarelyRecorded(c) && !hostBuildsSeen.of(c.device);
  return mayMissHostBuilds ? unknown(UNSEEN) : history.of(object);
}

function possibleBuilds(c: CallContext, object: Built): readonly Build[] {
  const recording = recordingIn(c);
  const own = recording?.secondaries.length === 0 &&
    history.of(object).findLast((each) => each.recording === recording);
  const builds = (own ? [own] : wholeHistory(c, object)).flatMap((each) => each.builds ?? unknown(UNSEEN));
  return builds.length > 0 ? builds : unknown(UNSEEN);
}

/** Notes that this call gives the object new contents: of a build, of another object, or unknown ones. */
export function construct(c: CallContext, object: Built | null, from: Build | Built | null): void {
  if (!object?.alive) return;
  if (isRarelyRecorded(c)) hostBuildsSeen.set(c.device, true);
  const builds = from && ("site" in from ? [from] : ifKnown(() => [...new Set(possibleBuilds(c, from))]) ?? null);
  const construction = { recording: recordingIn(c), builds: builds && builds.length <= MOST_KEPT ? builds : null };
  ifKnown(() => history.set(object, [...history.of(object), construction].slice(-MOST_KEPT)));
}

/** Fails at `path` if each build that the object may stem from has a problem. */
export function checkBuilds(
  c: RuleContext,
  path: string,
  object: Built | null,
  problem: (build: Build) => string | false | null | undefined,
): void {
  const builds = object?.alive ? possibleBuilds(c, object) : [];
  const problems = builds.map(problem);
  if (builds.length === 0 || !problems.every(Boolean)) return;
  c.fail(path, problems.at(-1) as string, { related: [[builds.at(-1)!.site, "built here"]] });
}

export function checkBuiltWith(c: RuleContext, path: string, object: Built | null, flag: number, name: string): void {
  checkBuilds(c, path, object, ({ flags }) => !(flags & flag) && `was built without ${name}`);
}

/** For host commands, which read the object at once. */
export function checkConstructed(c: RuleContext, path: string, object: Built | null): void {
  if (object && wholeHistory(c, object).length === 0) c.fail(path, "was never built, copied to or deserialized");
}

export interface Read {
  readonly object: Built;
  readonly site: Site;
  readonly vuid: string;
}

/** For recorded commands, whose objects need only have been constructed when they are submitted. */
export function constructedBySubmit(vuids: readonly string[]): SubmitRules<Read> {
  return atSubmit(
    vuids,
    ({ object, site, vuid }: Read, path, c) =>
      object.alive && history.of(object).length === 0 && wholeHistory(c, object).length === 0 &&
      c.fail(path, `reads ${object}, which was never built, copied to or deserialized`, {
        vuid,
        related: [[site, "recorded here"]],
      }),
  );
}
