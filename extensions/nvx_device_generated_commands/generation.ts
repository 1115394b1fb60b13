import {
  enumName,
  ifKnown,
  on,
  type Parts,
  recordingOf,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  unknown,
  vk,
  type VkCmdProcessCommandsInfoNVX,
  type VkCmdReserveSpaceForCommandsInfoNVX,
  type VkIndirectCommandsLayoutNVX,
} from "@vklint/core";
import { boundPipeline } from "../vulkan/pipelines/bound.ts";
import { needsUsage } from "../vulkan/resources/facts.ts";
import { tokenName } from "./layouts.ts";
import { emptyTypes, entryTypeName } from "./object_tables.ts";
import { checkAligned } from "./properties.ts";

interface Reservation {
  readonly info: VkCmdReserveSpaceForCommandsInfoNVX;
  /** The entry types of which the table then held nothing, if known. */
  readonly emptyTypes: readonly number[] | undefined;
  readonly site: Site;
}

const INDIRECT = vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
const PIPELINE_TOKEN = vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NVX;

/** By token type, the entries that its data indexes. */
const ENTRY_TYPES: Readonly<Record<number, number>> = {
  [PIPELINE_TOKEN]: vk.VK_OBJECT_ENTRY_TYPE_PIPELINE_NVX,
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_DESCRIPTOR_SET_NVX]: vk.VK_OBJECT_ENTRY_TYPE_DESCRIPTOR_SET_NVX,
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_NVX]: vk.VK_OBJECT_ENTRY_TYPE_INDEX_BUFFER_NVX,
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_NVX]: vk.VK_OBJECT_ENTRY_TYPE_VERTEX_BUFFER_NVX,
  [vk.VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_NVX]: vk.VK_OBJECT_ENTRY_TYPE_PUSH_CONSTANT_NVX,
};

const reservations = recordingState<Reservation | null>(() => null);

function reservationOf({ targetCommandBuffer }: VkCmdProcessCommandsInfoNVX): Reservation | null {
  const recording = targetCommandBuffer && recordingOf(targetCommandBuffer);
  return recording && reservations.of(recording);
}

/** The indexes are in GPU memory, but whatever they are, none is right for a type that has no entries. */
function missingType(info: VkCmdProcessCommandsInfoNVX, empty: readonly number[]): number | undefined {
  if (info.maxSequencesCount === 0) return undefined;
  const missing = info.indirectCommandsLayout.info.pTokens.map(({ tokenType }) => ENTRY_TYPES[tokenType])
    .find((type) => type !== undefined && empty.includes(type));
  return missing !== undefined && info.sequencesCountBuffer ? unknown("sequence counts in GPU memory") : missing;
}

function failAgainst({ site }: Reservation, path: string, problem: string, c: RuleContext): void {
  c.fail(path, problem, { related: [[site, "space reserved here"]] });
}

function checkReservedTable(info: VkCmdProcessCommandsInfoNVX, c: RuleContext): void {
  const reservation = reservationOf(info);
  if (!reservation) return;
  const { objectTable } = reservation.info;
  if (objectTable !== info.objectTable) {
    return failAgainst(reservation, "objectTable", `is not ${objectTable}, which the space was reserved for`, c);
  }
  const emptyThen = reservation.emptyTypes ?? unknown("registrations from before the recording");
  const emptyNow = emptyTypes(objectTable);
  const late = missingType(info, emptyThen.filter((type) => !emptyNow.includes(type)));
  if (late !== undefined) {
    failAgainst(reservation, "objectTable", `held no ${entryTypeName(late)} yet when the space was reserved`, c);
  }
}

/** The sequences inherit the state that their tokens do not set. */
function checkInheritedState(layout: VkIndirectCommandsLayoutNVX, c: RuleContext): void {
  const { pipelineBindPoint, pTokens } = layout.info;
  const path = "pReserveSpaceInfo.indirectCommandsLayout";
  const bindPoint = enumName("VkPipelineBindPoint", pipelineBindPoint);
  const queue = pipelineBindPoint === vk.VK_PIPELINE_BIND_POINT_COMPUTE
    ? vk.VK_QUEUE_COMPUTE_BIT
    : vk.VK_QUEUE_GRAPHICS_BIT;
  if (
    !pTokens.some(({ tokenType }) => tokenType === PIPELINE_TOKEN) && !boundPipeline(c.recording, pipelineBindPoint)
  ) {
    c.fail(path, `has no pipeline token, and no pipeline is bound to ${bindPoint}`);
  } else if (!(c.queueFlags & queue)) {
    c.fail(path, `is for ${bindPoint}, which queue family ${c.queueFamily} cannot run`);
  }
}

export const generation: Parts = [
  rules("vkCmdReserveSpaceForCommandsNVX", {
    "commandBuffer-01329": (_, c) => {
      const reservation = reservations.of(c.recording);
      if (reservation) failAgainst(reservation, "commandBuffer", "already has space reserved", c);
    },
    "commandBuffer-01330": ({ pReserveSpaceInfo }, c) =>
      checkInheritedState(pReserveSpaceInfo.indirectCommandsLayout, c),
  }),
  rules("VkIndirectCommandsTokenNVX", {
    "buffer-01345": needsUsage("buffer", INDIRECT),
    "offset-01346": ({ offset }, c) => checkAligned(c, "offset", offset, "minCommandsTokenBufferOffsetAlignment"),
  }),
  rules("VkCmdProcessCommandsInfoNVX", {
    "objectTable-01331": (info, c) => {
      const type = missingType(info, emptyTypes(info.objectTable));
      if (type !== undefined) {
        c.fail("objectTable", `holds no ${entryTypeName(type)} for the tokens of ${info.indirectCommandsLayout}`);
      }
    },
    "indirectCommandsTokenCount-01332": ({ indirectCommandsTokenCount, indirectCommandsLayout: layout }, c) =>
      indirectCommandsTokenCount !== layout.info.tokenCount &&
      c.fail("indirectCommandsTokenCount", `is not the tokenCount of ${layout} (${layout.info.tokenCount})`),
    "tokenType-01333": ({ pIndirectCommandsTokens, indirectCommandsLayout: layout }, c) => {
      const { pTokens } = layout.info;
      // With a token too few or too many, all after it would differ.
      if (pIndirectCommandsTokens.length !== pTokens.length) return;
      pTokens.forEach(({ tokenType }, i) =>
        pIndirectCommandsTokens[i]!.tokenType !== tokenType &&
        c.fail(`pIndirectCommandsTokens[${i}].tokenType`, `is not the ${tokenName(tokenType)} that ${layout} has there`)
      );
    },
    "targetCommandBuffer-01334": (info, c) =>
      info.targetCommandBuffer && !reservationOf(info) &&
      c.fail("targetCommandBuffer", "has no space reserved", {
        help: "record vkCmdReserveSpaceForCommandsNVX into it",
      }),
    "targetCommandBuffer-01335": checkReservedTable,
    "targetCommandBuffer-01336": (info, c) => {
      const reservation = reservationOf(info);
      const layout = reservation?.info.indirectCommandsLayout;
      if (reservation && layout !== info.indirectCommandsLayout) {
        failAgainst(reservation, "indirectCommandsLayout", `is not ${layout}, which the space was reserved for`, c);
      }
    },
    "targetCommandBuffer-01337": (info, c) => {
      const reservation = reservationOf(info);
      if (reservation && info.maxSequencesCount > reservation.info.maxSequencesCount) {
        failAgainst(reservation, "maxSequencesCount", `is above the ${reservation.info.maxSequencesCount} reserved`, c);
      }
    },
    "sequencesCountBuffer-01338": needsUsage("sequencesCountBuffer", INDIRECT),
    "sequencesCountBuffer-01339": (info, c) =>
      info.sequencesCountBuffer &&
      checkAligned(c, "sequencesCountOffset", info.sequencesCountOffset, "minSequenceCountBufferOffsetAlignment"),
    "sequencesIndexBuffer-01340": needsUsage("sequencesIndexBuffer", INDIRECT),
    "sequencesIndexBuffer-01341": (info, c) =>
      info.sequencesIndexBuffer &&
      checkAligned(c, "sequencesIndexOffset", info.sequencesIndexOffset, "minSequenceIndexBufferOffsetAlignment"),
  }),
  on("vkCmdReserveSpaceForCommandsNVX", ({ pReserveSpaceInfo: info }, c) => {
    reservations.set(c.recording, { info, emptyTypes: ifKnown(() => emptyTypes(info.objectTable)), site: c.site });
  }),
];
