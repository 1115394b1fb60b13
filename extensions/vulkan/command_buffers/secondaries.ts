// The rules of vkCmdExecuteCommands that concern neither render passes nor queries.
import {
  type CallContext,
  type Check,
  memoized,
  type Parts,
  pendingStory,
  type Recording,
  recordingOf,
  type RuleContext,
  rules,
  stateStory,
  vk,
  type VkCmdExecuteCommandsArgs,
  type VkCommandBuffer,
} from "@vklint/core";
import { familyOf, isProtectedCommandBuffer, isSecondary, isSimultaneous, NOT_SIMULTANEOUS } from "./facts.ts";

type Rule = Check<VkCmdExecuteCommandsArgs>;
type Problem = string | false | 0 | null | undefined;

/** `problemOf` gives what is wrong with one element, if anything. */
function eachBuffer(
  problemOf: (buffer: VkCommandBuffer, c: RuleContext, index: number) => Problem,
): Rule {
  return ({ pCommandBuffers }, c) =>
    pCommandBuffers.forEach((buffer, i) => {
      const problem = problemOf(buffer, c, i);
      if (problem) c.fail(`pCommandBuffers[${i}]`, problem);
    });
}

/** Like {@link eachBuffer}, for the elements that are finished secondary recordings. */
export function eachSecondary(
  problemOf: (recording: Recording, c: RuleContext, index: number) => Problem,
): Rule {
  return eachBuffer((buffer, c, i) => {
    const recording = recordingOf(buffer);
    return recording?.state === "executable" && isSecondary(buffer) && problemOf(recording, c, i);
  });
}

function sameProtection(primaryIsProtected: boolean): Rule {
  const [own, other] = primaryIsProtected ? ["protected", "unprotected"] : ["unprotected", "protected"];
  return eachBuffer((buffer, c) =>
    isProtectedCommandBuffer(buffer) !== primaryIsProtected &&
    isProtectedCommandBuffer(c.recording.commandBuffer) === primaryIsProtected && !c.gpu.limit("protectedNoFault") &&
    `is ${other}, but ${c.recording.commandBuffer} is ${own}`
  );
}

/** How deep a finished recording nests: 0 if it executes no other. */
const nestingLevel: (recording: Recording) => number = memoized(({ secondaries }: Recording) =>
  secondaries.reduce((deepest, each) => Math.max(deepest, nestingLevel(each) + 1), 0)
);

const firstPositions = (c: CallContext): Map<VkCommandBuffer, number> =>
  new Map(c.argsOf("vkCmdExecuteCommands")!.pCommandBuffers.map((buffer, i) => [buffer, i] as const).reverse());

export const secondaries: Parts = [
  rules("vkCmdExecuteCommands", {
    "pCommandBuffers-00088": eachBuffer((buffer) => !isSecondary(buffer) && "is a primary command buffer"),
    "pCommandBuffers-00089": ({ pCommandBuffers }, c) =>
      pCommandBuffers.forEach((buffer, i) => {
        const recording = recordingOf(buffer);
        if (recording?.state === "executable" || !isSecondary(buffer)) return;
        c.fail(`pCommandBuffers[${i}]`, ...stateStory(recording));
      }),
    "pCommandBuffers-00091": ({ pCommandBuffers }, c) =>
      pCommandBuffers.forEach((buffer, i) => {
        const recording = recordingOf(buffer);
        if (!recording?.pending || isSimultaneous(recording)) return;
        c.fail(`pCommandBuffers[${i}]`, `is still pending, and ${NOT_SIMULTANEOUS}`, pendingStory(recording.pending));
      }),
    "pCommandBuffers-00092": eachSecondary((recording, c) =>
      !isSimultaneous(recording) && c.recording.secondaries.includes(recording) &&
      `is already recorded into ${c.recording.commandBuffer}, and ${NOT_SIMULTANEOUS}`
    ),
    "pCommandBuffers-00093": eachSecondary((recording, c, i) => {
      const first = i > 0 && !isSimultaneous(recording) ? c.once(firstPositions).get(recording.commandBuffer)! : i;
      return first < i && `repeats element ${first}, and ${NOT_SIMULTANEOUS}`;
    }),
    "pCommandBuffers-00094": eachBuffer((buffer, c) =>
      familyOf(buffer) !== c.queueFamily &&
      `is for queue family ${familyOf(buffer)}, but ${c.recording.commandBuffer} is for family ${c.queueFamily}`
    ),
    "commandBuffer-01820": sameProtection(true),
    "commandBuffer-01821": sameProtection(false),
  }),
  rules("vkCmdExecuteCommands", {
    "commandBuffer-09375": (_, c) =>
      !c.gpu.feature("nestedCommandBuffer") &&
      c.fail("commandBuffer", "is a secondary command buffer, which needs the nestedCommandBuffer feature here"),
    "nestedCommandBuffer-09376": eachSecondary((recording, c) => {
      if (!c.gpu.feature("nestedCommandBuffer")) return;
      const most = c.gpu.limit("maxCommandBufferNestingLevel");
      return nestingLevel(recording) >= most &&
        `has nesting level ${nestingLevel(recording)}, which is not below maxCommandBufferNestingLevel (${most})`;
    }),
    "nestedCommandBufferRendering-09377": (_, c) =>
      c.recording.flags & vk.VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT &&
      c.gpu.feature("nestedCommandBuffer") && !c.gpu.feature("nestedCommandBufferRendering") &&
      c.fail("commandBuffer", "continues a render pass, which needs the nestedCommandBufferRendering feature here"),
    "nestedCommandBufferSimultaneousUse-09378": eachSecondary((recording, c) =>
      isSimultaneous(recording) && c.gpu.feature("nestedCommandBuffer") &&
      !c.gpu.feature("nestedCommandBufferSimultaneousUse") &&
      "is for simultaneous use, which needs the nestedCommandBufferSimultaneousUse feature here"
    ),
  }, { when: ({ commandBuffer }) => isSecondary(commandBuffer) }),
];
