import {
  add,
  alignedTo,
  atMost,
  below,
  type Check,
  commandNeeds,
  type Commands,
  ifKnown,
  isMultiple,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  rules,
  vk,
  type VkBuffer,
} from "@vklint/core";
import { drawTargets } from "../vulkan/drawing/attachments.ts";
import { bufferPath, eachBuffer, offsetInBuffer, sizeInBuffer } from "../vulkan/drawing/buffers.ts";
import { doubtIfInherited, failDraw } from "../vulkan/drawing/checks.ts";
import { unprotected } from "../vulkan/drawing/indirect.ts";
import { activeTransformFeedback, BEGIN_FEEDBACK, END_FEEDBACK } from "../vulkan/drawing/transform_feedback.ts";
import { rangeWithin } from "../vulkan/dynamic_state/checks.ts";
import { GRAPHICS } from "../vulkan/dynamic_state/current.ts";
import { checkBoundMemory, needsBoundMemory } from "../vulkan/memory/binding.ts";
import { boundPipeline } from "../vulkan/pipelines/bound.ts";
import { counted } from "../vulkan/render_pass/checks.ts";
import { checkUsage, needsUsage } from "../vulkan/resources/facts.ts";

type Bind = Commands["vkCmdBindTransformFeedbackBuffersEXT"];
type Counters = Commands["vkCmdBeginTransformFeedbackEXT"];
type AnyCounters = Commands[typeof BEGIN_FEEDBACK[number]];

const BINDS = ["vkCmdBindTransformFeedbackBuffersEXT", "vkCmdBindTransformFeedbackBuffers2EXT"] as const;
const LIMIT = "maxTransformFeedbackBuffers";
const needsFeedback = commandNeeds("transformFeedback");

/** One more than the highest binding that has a buffer. */
const bindingsEnd = recordingState(() => 0);

function inactive(_args: unknown, c: RuleContext): void {
  const begun = activeTransformFeedback(c.recording);
  if (!begun) return;
  c.fail("", "Transform feedback is active", {
    related: [[begun, "it began here"]],
    help: "call vkCmdEndTransformFeedbackEXT first",
  });
}

function countersOf(args: AnyCounters): readonly [firstName: string, first: number, countName: string, count: number] {
  return "firstCounterBuffer" in args
    ? ["firstCounterBuffer", args.firstCounterBuffer, "counterBufferCount", args.counterBufferCount]
    : ["firstCounterRange", args.firstCounterRange, "counterRangeCount", args.counterRangeCount];
}

function firstCounterFits(args: AnyCounters, c: RuleContext): void {
  const [name, first] = countersOf(args);
  if (first > 0 && first >= c.gpu.limit(LIMIT)) c.fail(name, `is not below ${LIMIT} (${c.gpu.limit(LIMIT)})`);
}

function countersFit(args: AnyCounters, c: RuleContext): void {
  const [firstName, first, name, count] = countersOf(args);
  if (count > 0 && first + count > c.gpu.limit(LIMIT)) {
    c.fail(name, `from ${firstName} (${first}) ends past ${LIMIT} (${c.gpu.limit(LIMIT)})`);
  }
}

function eachCounter(
  check: (buffer: VkBuffer, c: RuleContext, index: number, args: Counters) => unknown,
): Check<Counters> {
  return (args, c) => args.pCounterBuffers?.forEach((buffer, i) => buffer?.alive && check(buffer, c, i, args));
}

function counterChecks(
  keys: readonly [live: string, room: string, offsets: string, usage: string],
): Record<string, Check<Counters>> {
  return {
    [keys[0]]: ({ pCounterBuffers }, c) =>
      pCounterBuffers?.forEach((buffer, i) =>
        buffer && !buffer.alive && c.fail(`pCounterBuffers[${i}]`, "is not a live buffer")
      ),
    [keys[1]]: eachCounter((buffer, c, i, { pCounterBufferOffsets }) =>
      add(pCounterBufferOffsets?.[i] ?? 0, 4) > buffer.info.size &&
      c.fail(
        `pCounterBuffers[${i}]`,
        `has ${buffer.info.size} bytes, which leaves no room for a counter at offset ${
          pCounterBufferOffsets?.[i] ?? 0
        }`,
      )
    ),
    [keys[2]]: ({ pCounterBuffers, pCounterBufferOffsets }, c) =>
      !pCounterBuffers && pCounterBufferOffsets &&
      c.fail("pCounterBufferOffsets", "must be NULL, as pCounterBuffers is"),
    [keys[3]]: eachCounter((buffer, c, i) =>
      checkUsage(c, `pCounterBuffers[${i}]`, buffer, vk.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_COUNTER_BUFFER_BIT_EXT)
    ),
  };
}

export const drawingRules: Parts = [
  on(BINDS, ({ firstBinding, bindingCount }, { recording }) => {
    ifKnown(() => bindingsEnd.set(recording, Math.max(bindingsEnd.of(recording), firstBinding + bindingCount)));
  }),
  on("vkCmdExecuteCommands", (_, c) => bindingsEnd.set(c.recording, 0)),
  on(["vkCmdBeginTransformFeedbackEXT", "vkCmdEndTransformFeedbackEXT"], ({ pCounterBuffers }, c) => {
    for (const buffer of pCounterBuffers ?? []) if (buffer?.alive) c.recording.use(buffer, c.site);
  }),
  rules(BINDS, {
    "transformFeedback-02355": needsFeedback,
    "firstBinding-02356": (args, c) => args.firstBinding > 0 && below<typeof args>("firstBinding", LIMIT)(args, c),
    "firstBinding-02357": rangeWithin("firstBinding", "bindingCount", LIMIT),
    "None-02365": inactive,
  }),
  rules("vkCmdBindTransformFeedbackBuffersEXT", {
    "pOffsets-02358": eachBuffer<Bind>(offsetInBuffer),
    "pOffsets-02359": ({ pOffsets }, c) =>
      pOffsets.forEach((offset, i) => isMultiple(offset, 4) || c.fail(`pOffsets[${i}]`, "is not a multiple of 4")),
    "pBuffers-02360": eachBuffer((buffer, c, i) =>
      checkUsage(c, bufferPath(i), buffer, vk.VK_BUFFER_USAGE_TRANSFORM_FEEDBACK_BUFFER_BIT_EXT)
    ),
    "pOffsets-02363": eachBuffer<Bind>(sizeInBuffer),
    "pBuffers-02364": eachBuffer((buffer, c, i) => checkBoundMemory(c, bufferPath(i), buffer)),
  }),
  rules(BEGIN_FEEDBACK, {
    "transformFeedback-02366": needsFeedback,
    "None-02367": inactive,
    "firstCounter-02368": firstCounterFits,
    "firstCounter-02369": countersFit,
    "firstCounter-09630": (args, c) => {
      const [firstName, first, name, count] = countersOf(args);
      const bound = bindingsEnd.of(c.recording);
      if (first + count <= bound) return;
      doubtIfInherited(c);
      c.fail(name, `from ${firstName} (${first}) ends past the ${counted(bound, "bound transform feedback buffer")}`);
    },
    "None-06233": (_, c) => {
      if (boundPipeline(c.recording, GRAPHICS) || c.gpu.feature("shaderObject")) return;
      doubtIfInherited(c);
      c.fail("", "No graphics pipeline is bound");
    },
    "None-02373": (_, c) =>
      drawTargets(c)?.viewMask &&
      failDraw(c, "transform feedback cannot begin in a render pass instance with multiview"),
  }),
  rules(END_FEEDBACK, {
    "transformFeedback-02374": needsFeedback,
    "None-02375": (_, c) => !activeTransformFeedback(c.recording) && c.fail("", "Transform feedback is not active"),
    "firstCounterBuffer-02376": firstCounterFits,
    "firstCounterBuffer-02377": countersFit,
  }),
  rules(
    "vkCmdBeginTransformFeedbackEXT",
    counterChecks([
      "counterBufferCount-02607",
      "pCounterBufferOffsets-02370",
      "pCounterBuffer-02371",
      "pCounterBuffers-02372",
    ]),
  ),
  rules(
    "vkCmdEndTransformFeedbackEXT",
    counterChecks([
      "counterBufferCount-02608",
      "pCounterBufferOffsets-02378",
      "pCounterBuffer-02379",
      "pCounterBuffers-02380",
    ]),
  ),
  rules([
    "vkCmdExecuteCommands",
    "vkCmdEndRendering",
    "vkCmdEndRendering2KHR",
    "vkCmdNextSubpass",
    "vkCmdNextSubpass2",
    "vkCmdEndRenderPass",
    "vkCmdEndRenderPass2",
    "vkCmdBindPipeline",
  ], {
    "None-02286": inactive,
    "None-02323": inactive,
    "None-02349": inactive,
    "None-02350": inactive,
    "None-02351": inactive,
    "None-02352": inactive,
    "None-06781": inactive,
    "None-10612": inactive,
  }),
  rules(["vkCmdDrawIndirectByteCountEXT", "vkCmdDrawIndirectByteCount2EXT"], {
    "transformFeedback-02287": needsFeedback,
    "transformFeedbackDraw-02288": (_, c) =>
      !c.gpu.limit("transformFeedbackDraw") && c.fail("", "The device lacks transformFeedbackDraw"),
    "vertexStride-02289": (args, c) =>
      args.vertexStride === 0
        ? c.fail("vertexStride", "must be greater than 0")
        : atMost<typeof args>("vertexStride", "maxTransformFeedbackBufferDataStride")(args, c),
    "counterOffset-09474": alignedTo("counterOffset", 4),
    "vertexStride-09475": alignedTo("vertexStride", 4),
    "commandBuffer-02646": unprotected,
  }),
  rules("vkCmdDrawIndirectByteCountEXT", {
    "counterBuffer-04567": needsBoundMemory("counterBuffer"),
    "counterBuffer-02290": needsUsage("counterBuffer", vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT),
    "counterBufferOffset-04568": alignedTo("counterBufferOffset", 4),
  }),
];
