// What draws read from vertex buffers. The rules are about the attributes that the shader uses, and a program may
// describe more than those. So these are warnings.
import {
  type Commands,
  memoized,
  objectState,
  on,
  type Parts,
  recordingState,
  type RuleContext,
  rules,
  type Site,
  type TrackerContext,
  type U64,
  vk,
  type VkBuffer,
  type VkPipeline,
  type VkVertexInputAttributeDescription,
  type VkVertexInputBindingDescription,
} from "@vklint/core";
import { boundStages, drawPipeline, dynamicSetting, GRAPHICS } from "../dynamic_state/current.ts";
import { describedFormat, formatName } from "../formats/facts.ts";
import { pipelineBinding } from "../pipelines/bound.ts";
import { linkOf } from "../pipelines/checks.ts";
import { graphicsPipelineOf } from "../pipelines/description.ts";
import { VERTEX_STAGE } from "../pipelines/subsets.ts";
import { onStateLoss } from "../render_pass/state_loss.ts";
import { doubtIfInherited, whatIsBound } from "./checks.ts";
import { type DrawCheck, GENERATED, stateWarnings, VERTEX_DRAWS } from "./commands.ts";

type Attribute = Pick<VkVertexInputAttributeDescription, "location" | "binding" | "format" | "offset">;
type VertexInput = Commands["vkCmdSetVertexInputEXT"];
type DirectDraw = Commands["vkCmdDraw" | "vkCmdDrawIndexed"];

/** What one binding number has. Cached rules may read only whether it has a `site`, and the low bits of the rest. */
interface Source {
  /** Null if only its stride was set. */
  site: Site | null;
  /** Null if it was bound by address, or to nothing. */
  buffer: VkBuffer | null;
  /** The offset in the buffer, or the address. */
  start: U64;
  /** 0 if it was bound to nothing. */
  size: U64;
  /** 0 until a command sets it. */
  stride: number;
}

/** The attributes that come from one binding. */
interface Fetch {
  readonly binding: number;
  /** Null if commands set it. */
  readonly stride: number | null;
  /** Null if it advances by vertex. */
  readonly divisor: number | null;
  readonly attributes: readonly Attribute[];
  /** The attribute that ends last, and where. */
  readonly last: Attribute;
  readonly extent: number;
}

const WHOLE_SIZE = vk.VK_WHOLE_SIZE;
const NO_FETCHES: readonly Fetch[] = [];
/** No format asks for more. */
const LARGEST_ALIGNMENT = 8;
/** Far above any device's limit. It keeps a faulty binding number from making a huge array. */
const MOST_BINDINGS = 1024;

const sources = recordingState((): (Source | undefined)[] => []);

function lowBits(value: U64): number {
  return typeof value === "number" ? value & LARGEST_ALIGNMENT - 1 : Number(value % BigInt(LARGEST_ALIGNMENT));
}

function sourceAt({ recording }: TrackerContext, binding: number): Source | undefined {
  const all = binding < MOST_BINDINGS ? sources.known(recording) : undefined;
  return all && (all[binding] ??= { site: null, buffer: null, start: 0, size: 0, stride: 0 });
}

function bind(c: TrackerContext, binding: number, buffer: VkBuffer | null, start: U64, size: U64): void {
  const source = sourceAt(c, binding);
  if (!source) return;
  if (!source.site || !source.size !== !size || lowBits(source.start) !== lowBits(start)) sources.edit(c.recording);
  source.site = c.site;
  source.buffer = buffer;
  source.start = start;
  source.size = size;
}

function setStride(c: TrackerContext, binding: number, stride: U64): void {
  const source = sourceAt(c, binding);
  if (!source) return;
  if (lowBits(source.stride) !== lowBits(stride)) sources.edit(c.recording);
  source.stride = Number(stride);
}

function endOf({ offset, format }: Attribute): number {
  return offset + describedFormat(format).blockSize;
}

function fetchesFrom<Binding extends Pick<VkVertexInputBindingDescription, "binding" | "inputRate">>(
  bindings: readonly Binding[],
  all: readonly Attribute[],
  strideOf: (binding: Binding) => number | null,
  divisorOf: (binding: Binding) => number,
): readonly Fetch[] {
  return bindings.flatMap((description) => {
    const { binding, inputRate } = description;
    const attributes = all.filter((attribute) => attribute.binding === binding);
    if (attributes.length === 0) return [];
    const last = attributes.reduce((a, b) => endOf(b) > endOf(a) ? b : a);
    const divisor = inputRate === vk.VK_VERTEX_INPUT_RATE_INSTANCE ? divisorOf(description) : null;
    return [{ binding, stride: strideOf(description), divisor, attributes, last, extent: endOf(last) }];
  });
}

/** Null if the pipeline has no vertex input state. */
function staticFetches(pipeline: VkPipeline): readonly Fetch[] | null {
  const { vertexInput, dynamic } = graphicsPipelineOf(pipeline);
  if (!vertexInput) return null;
  const divisors = linkOf(vertexInput, "VkPipelineVertexInputDivisorStateCreateInfo")?.pVertexBindingDivisors;
  return fetchesFrom(
    vertexInput.pVertexBindingDescriptions ?? [],
    vertexInput.pVertexAttributeDescriptions ?? [],
    ({ stride }) => dynamic.has(vk.VK_DYNAMIC_STATE_VERTEX_INPUT_BINDING_STRIDE) ? null : stride,
    ({ binding }) => divisors?.find((each) => each.binding === binding)?.divisor ?? 1,
  );
}

const fetchesOfPipeline = objectState("VkPipeline", staticFetches);

const dynamicFetches = memoized((args: VertexInput) =>
  fetchesFrom(args.pVertexBindingDescriptions, args.pVertexAttributeDescriptions, () => null, ({ divisor }) => divisor)
);

function currentFetches(c: RuleContext): readonly Fetch[] {
  const { pipeline, site } = pipelineBinding(c.recording, GRAPHICS);
  const known = pipeline && fetchesOfPipeline.known(pipeline);
  const fetches = pipeline && known === undefined ? staticFetches(pipeline) : known;
  // A shader group brings vertex input state of its own.
  if (fetches) return site?.command === "vkCmdBindPipelineShaderGroupNV" ? NO_FETCHES : fetches;
  const setting = boundStages(c) & VERTEX_STAGE && dynamicSetting(c, "VERTEX_INPUT_EXT");
  return setting ? dynamicFetches(setting.args as unknown as VertexInput) : NO_FETCHES;
}

function warn(c: RuleContext, problem: string, attribute: Attribute, source?: Source): void {
  const setting = dynamicSetting(c, "VERTEX_INPUT_EXT");
  c.fail("", `${problem}. That is valid only if the vertex shader does not use location ${attribute.location}`, {
    related: [
      [pipelineBinding(c.recording, GRAPHICS).site, `${whatIsBound(c).replace("the bound ", "")} bound here`],
      [setting?.site, "the attribute was described here"],
      [source?.site, `binding ${attribute.binding} bound here`],
    ],
  });
}

function checkBound(c: RuleContext): void {
  for (const { binding, last } of currentFetches(c)) {
    if (sources.of(c.recording)[binding]?.site) continue;
    doubtIfInherited(c);
    return warn(c, `An attribute comes from binding ${binding}, but no vertex buffer is bound there`, last);
  }
}

function isAligned(packed: boolean): DrawCheck {
  return (c) => {
    for (const { binding, stride, attributes } of currentFetches(c)) {
      const source = sources.of(c.recording)[binding];
      if (!source?.size) continue;
      const step = stride ?? source.stride;
      for (const attribute of attributes) {
        const format = describedFormat(attribute.format);
        const unit = packed ? format.blockSize : format.components[0]!.bits / 8;
        if (!!format.packed !== packed || ((lowBits(source.start) + attribute.offset | step) & unit - 1) === 0) {
          continue;
        }
        if (unit < LARGEST_ALIGNMENT && c.gpu.feature("legacyVertexAttributes")) continue;
        const where =
          `offset ${attribute.offset} of binding ${binding}, which starts at ${source.start} with stride ${step}`;
        return warn(
          c,
          `${formatName(attribute.format)} at ${where}, is not aligned to ${unit} bytes`,
          attribute,
          source,
        );
      }
    }
  };
}

/** The highest element of a binding that a draw is sure to read. */
function lastElement(draw: DirectDraw, divisor: number | null): number {
  if (divisor === null) return "vertexCount" in draw ? draw.firstVertex + draw.vertexCount - 1 : 0;
  return draw.firstInstance + (divisor && Math.floor((draw.instanceCount - 1) / divisor));
}

/** A pipeline can ask for robust access in several places, and a library can ask for it too. */
function mayBeRobust(c: RuleContext): boolean {
  const pipeline = drawPipeline(c);
  return c.gpu.feature("robustBufferAccess") ||
    !!pipeline &&
      [...pipeline.parts.map(({ source }) => source), ...pipeline.stages].some((head) =>
        linkOf(head, "VkPipelineRobustnessCreateInfo")
      );
}

function checkInRange(draw: DirectDraw, c: RuleContext): void {
  if (draw.instanceCount === 0 || ("vertexCount" in draw ? draw.vertexCount : draw.indexCount) === 0) return;
  const fetches = currentFetches(c);
  for (let i = 0; i < fetches.length; i++) {
    const { binding, stride, divisor, last, extent } = fetches[i]!;
    const source = sources.of(c.recording)[binding];
    if (!source?.size) continue;
    const { buffer, start, size } = source;
    const room = buffer && size === WHOLE_SIZE ? Number(buffer.info.size) - Number(start) : size;
    const element = lastElement(draw, divisor);
    const end = element * (stride ?? source.stride) + extent;
    if (end <= room || room <= 0 || mayBeRobust(c)) continue;
    const which = `${divisor === null ? "Vertex" : "Instance"} ${element} of binding ${binding}`;
    return warn(c, `${which} ends at byte ${end}, but only ${room} bytes of ${buffer ?? "it"} are bound`, last, source);
  }
}

export const vertexFetchRules: Parts = [
  on(["vkCmdBindVertexBuffers", "vkCmdBindVertexBuffers2"], (args, c) => {
    const { firstBinding, pBuffers, pOffsets, pSizes, pStrides } = args as Commands["vkCmdBindVertexBuffers2"];
    for (let i = 0; i < pBuffers.length; i++) {
      const buffer = pBuffers[i] ?? null;
      bind(c, firstBinding + i, buffer, pOffsets[i] ?? 0, buffer ? pSizes?.[i] ?? WHOLE_SIZE : 0);
      if (pStrides) setStride(c, firstBinding + i, pStrides[i] ?? 0);
    }
  }),
  on("vkCmdBindVertexBuffers3KHR", ({ firstBinding, pBindingInfos }, c) => {
    for (let i = 0; i < pBindingInfos.length; i++) {
      const { address, size, stride } = pBindingInfos[i]!.addressRange;
      bind(c, firstBinding + i, null, address, size);
      if (pBindingInfos[i]!.setStride) setStride(c, firstBinding + i, stride);
    }
  }),
  on("vkCmdSetVertexInputEXT", ({ pVertexBindingDescriptions }, c) => {
    for (const { binding, stride } of pVertexBindingDescriptions) setStride(c, binding, stride);
  }),
  onStateLoss((c) => sources.set(c.recording, [])),
  on(GENERATED, (_, c) => sources.forget(c.recording)),
  stateWarnings(VERTEX_DRAWS, {
    "None-04007": checkBound,
    "format-10389": isAligned(true),
    "format-10390": isAligned(false),
  }),
  rules(["vkCmdDraw", "vkCmdDrawIndexed"], { "None-02721": checkInRange }, { severity: "warning" }),
];
