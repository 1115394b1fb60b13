// One form for the writes of updates, pushes and templates, so that each rule about a write is written once.
import {
  type CallContext,
  type Chain,
  chained,
  type DescriptorTemplateData,
  type Details,
  ifKnown,
  memoized,
  type Part,
  type RuleContext,
  ruleGroup,
  unknown,
  type VkBufferView,
  type VkDescriptorBufferInfo,
  type VkDescriptorImageInfo,
  type VkDescriptorSet,
  type VkDescriptorUpdateTemplate,
  type VkWriteDescriptorSet,
  type VulkanObject,
} from "@vklint/core";
import { layoutIn, layoutName, type WithLayout } from "./bind_points.ts";
import { SetContents, setContents, type Span } from "./contents.ts";
import { type Binding, isPushLayout, type SetLayout } from "./layouts.ts";
import * as T from "./types.ts";

export const WRITING_COMMANDS = [
  "vkUpdateDescriptorSets",
  "vkUpdateDescriptorSetWithTemplate",
  "vkCmdPushDescriptorSet",
  "vkCmdPushDescriptorSet2",
  "vkCmdPushDescriptorSetWithTemplate",
  "vkCmdPushDescriptorSetWithTemplate2",
] as const;

/** The arguments or info struct of a push. */
export interface Push extends WithLayout {
  readonly set: number;
}

interface Templated {
  readonly descriptorUpdateTemplate: VkDescriptorUpdateTemplate;
  readonly pData: DescriptorTemplateData | null;
}

type Place = Pick<VkWriteDescriptorSet, "dstBinding" | "dstArrayElement" | "descriptorCount" | "descriptorType">;

/** What is wrong, and where: a path from one of the call's structs. */
export interface Fault extends Details {
  readonly at: object;
  readonly path: string;
  readonly problem: string;
}

const NO_SPANS: readonly Span[] = [];
const emptyContents = memoized((layout: SetLayout) => new SetContents(layout));

/** A `VkWriteDescriptorSet`, or an entry of a template with its data. */
export class Write {
  readonly type: number;
  // At most one of these is not null. All are if the recording left the data out.
  images: readonly VkDescriptorImageInfo[] | null = null;
  buffers: readonly VkDescriptorBufferInfo[] | null = null;
  /** Buffer views, acceleration structures or tensor views. */
  handles: readonly (VulkanObject | null)[] | null = null;
  /** The array that `handles` is a part of. */
  handlesAt: { readonly at: object; readonly member: string; readonly first: number } | null = null;
  #spans: readonly Span[] | undefined;

  /** `entry` is its index in the template of `source`, or -1 if `source` is the write itself. */
  constructor(
    readonly place: Place,
    readonly source: VkWriteDescriptorSet | Templated,
    readonly entry: number,
    readonly set: VkDescriptorSet | null,
    readonly push: Push | null,
  ) {
    this.type = place.descriptorType;
  }

  /** The struct, unless it comes from a template. */
  get struct(): VkWriteDescriptorSet | null {
    return this.entry < 0 ? this.source as VkWriteDescriptorSet : null;
  }

  /** What it writes to; null if that is so wrong that another rule reports it. */
  get target(): SetContents | null {
    if (!this.push) return this.set?.alive ? setContents.of(this.set) : null;
    const layout = layoutIn(this.push).sets[this.push.set];
    return layout && isPushLayout(layout) ? emptyContents(layout) : null;
  }

  get targetName(): string {
    return this.push ? `set ${this.push.set} of ${layoutName(this.push)}` : `${this.set}`;
  }

  get binding(): Binding | undefined {
    return this.target?.layout.byNumber.get(this.place.dstBinding);
  }

  get spans(): readonly Span[] {
    const { dstBinding, dstArrayElement, descriptorCount } = this.place;
    return this.#spans ??= this.target?.spans(dstBinding, dstArrayElement, descriptorCount) ?? NO_SPANS;
  }

  fault(member: keyof VkWriteDescriptorSet, problem: string, details?: Details): Fault {
    if (this.entry < 0) return { ...details, at: this.source, path: member, problem };
    const value = member === "descriptorType" ? T.typeName(this.type) : this.place[member as keyof Place];
    return {
      ...details,
      at: this.source,
      path: "descriptorUpdateTemplate",
      problem: `has an entry ${this.entry} whose ${member} (${value}) ${problem}`,
    };
  }
}

function takeHandles(write: Write, at: object | null, member: string, first: number, count: number): void {
  const all = (at as Record<string, readonly (VkBufferView | null)[] | null> | null)?.[member];
  if (!at || !all) return;
  write.handles = all.slice(first, first + count);
  write.handlesAt = { at, member, first };
}

function chainedHandles(struct: { readonly pNext: Chain | null }, type: number): [object | null, string] {
  if (type === T.TENSOR) return [chained(struct, "VkWriteDescriptorSetTensorARM"), "pTensorViews"];
  const vendor = type === T.ACCELERATION ? "KHR" : "NV";
  return [chained(struct, `VkWriteDescriptorSetAccelerationStructure${vendor}`), "pAccelerationStructures"];
}

function fromStructs(structs: readonly VkWriteDescriptorSet[], push: Push | null): Write[] {
  return structs.map((struct) => {
    const write = new Write(struct, struct, -1, push ? null : struct.dstSet, push);
    const { type } = write;
    ifKnown(() => {
      if (T.BUFFER_TYPES.includes(type)) write.buffers = struct.pBufferInfo;
      else if (T.IMAGE_INFO_TYPES.includes(type)) write.images = struct.pImageInfo;
      else if (T.TEXEL_TYPES.includes(type)) takeHandles(write, struct, "pTexelBufferView", 0, struct.descriptorCount);
      else if (type === T.ACCELERATION || type === T.ACCELERATION_NV || type === T.TENSOR) {
        takeHandles(write, ...chainedHandles(struct, type), 0, struct.descriptorCount);
      }
    });
    return write;
  });
}

/** The list of a template's data that has the descriptors of this type. */
export function templateListOf(type: number): keyof DescriptorTemplateData | null {
  if (T.BUFFER_TYPES.includes(type)) return "bufferInfos";
  // Recorders keep nothing for the image types of extensions.
  if (T.IMAGE_INFO_TYPES.includes(type)) return type <= T.INPUT_ATTACHMENT ? "imageInfos" : null;
  return T.TEXEL_TYPES.includes(type) ? "bufferViews" : type === T.ACCELERATION ? "accelStructViews" : null;
}

function fromTemplate(source: Templated, set: VkDescriptorSet | null, push: Push | null): Write[] {
  const data = ifKnown(() => source.pData);
  const next = { imageInfos: 0, bufferInfos: 0, bufferViews: 0, accelStructViews: 0 };
  return source.descriptorUpdateTemplate.info.pDescriptorUpdateEntries.map((entry, i) => {
    const write = new Write(entry, source, i, set, push);
    const list = templateListOf(write.type);
    if (!list || !data) return write;
    const first = next[list];
    const end = next[list] += entry.descriptorCount;
    if (list === "imageInfos") write.images = data.imageInfos?.slice(first, end) ?? null;
    else if (list === "bufferInfos") write.buffers = data.bufferInfos?.slice(first, end) ?? null;
    else takeHandles(write, data, list, first, end - first);
    return write;
  });
}

function collectWrites(c: CallContext): readonly Write[] {
  const update = c.argsOf("vkUpdateDescriptorSets");
  if (update) return fromStructs(update.pDescriptorWrites, null);
  const templated = c.argsOf("vkUpdateDescriptorSetWithTemplate");
  if (templated) return fromTemplate(templated, templated.descriptorSet, null);
  const push = c.argsOf("vkCmdPushDescriptorSet") ?? c.argsOf("vkCmdPushDescriptorSet2")?.pPushDescriptorSetInfo;
  if (push) return fromStructs(push.pDescriptorWrites, push);
  const templatedPush = c.argsOf("vkCmdPushDescriptorSetWithTemplate") ??
    c.argsOf("vkCmdPushDescriptorSetWithTemplate2")!.pPushDescriptorSetWithTemplateInfo;
  return fromTemplate(templatedPush, null, templatedPush);
}

/** The writes of the current call, which is one of {@link WRITING_COMMANDS}. */
export function writesOf(c: CallContext): readonly Write[] {
  return c.once(collectWrites);
}

type Verdict = Fault | false | 0 | null | undefined;

/** A rule for writes of these descriptor types, or of any. It reports the first fault of each write. */
export type WriteRule = readonly [types: readonly number[] | "any", check: (write: Write, c: RuleContext) => Verdict];

/** Declares rules of `owner` that are judged for each write of these commands. */
export function writeRules(
  owner: string,
  table: Readonly<Record<string, WriteRule>>,
  commands: readonly typeof WRITING_COMMANDS[number][] = WRITING_COMMANDS,
): Part {
  const all = Object.entries(table).map(([key, [types, check]]) => ({ vuid: `VUID-${owner}-${key}`, types, check }));
  const byType = new Map<number, typeof all>();
  const rulesFor = (type: number) =>
    byType.get(type) ?? byType.set(type, all.filter(({ types }) => types === "any" || types.includes(type))).get(type)!;
  return ruleGroup(commands, all.map(({ vuid }) => vuid), (_, c) => {
    // One undecided rule must not hide the others, so what it threw waits until they have run.
    let undecided: unknown;
    for (const write of writesOf(c)) {
      for (const { vuid, check } of rulesFor(write.type)) {
        try {
          const fault = check(write, c);
          if (fault) c.fail(fault.path, fault.problem, { ...fault, vuid });
        } catch (thrown) {
          if (undecided === undefined || thrown instanceof Error) undecided = thrown;
        }
      }
    }
    if (undecided !== undefined) throw undecided;
  });
}

/** A problem as the end of a sentence, or nothing. */
export type Problem = string | false | 0 | null | undefined;

function firstFault<Info>(infos: readonly Info[] | null, faultOf: (info: Info, index: number) => Verdict): Verdict {
  if (!infos) unknown("values that the recording leaves out");
  for (let i = 0; i < infos.length; i++) {
    const fault = faultOf(infos[i]!, i);
    if (fault) return fault;
  }
}

export function eachImageInfo(
  member: keyof VkDescriptorImageInfo,
  problemOf: (info: VkDescriptorImageInfo, c: RuleContext, write: Write, index: number) => Problem,
): WriteRule[1] {
  return (write, c) =>
    firstFault(write.images, (info, i) => {
      const problem = problemOf(info, c, write, i);
      return !!problem && { at: info, path: member, problem };
    });
}

export function eachBufferInfo(
  member: keyof VkDescriptorBufferInfo,
  problemOf: (info: VkDescriptorBufferInfo, c: RuleContext) => Problem,
): WriteRule[1] {
  return (write, c) =>
    firstFault(write.buffers, (info) => {
      const problem = problemOf(info, c);
      return !!problem && { at: info, path: member, problem };
    });
}

export function eachHandle<Handle extends VulkanObject>(
  problemOf: (handle: Handle | null, c: RuleContext) => Problem,
): WriteRule[1] {
  return ({ handles, handlesAt }, c) =>
    firstFault(handles, (handle, i) => {
      const problem = problemOf(handle as Handle | null, c);
      return !!problem && { at: handlesAt!.at, path: `${handlesAt!.member}[${handlesAt!.first + i}]`, problem };
    });
}

/** The problem with a null handle in a descriptor, if it is one. */
export function nullProblem(handle: unknown, c: RuleContext): Problem {
  return !handle && !c.gpu.feature("nullDescriptor") &&
    "needs the nullDescriptor feature, which is not enabled (a capture also shows a destroyed handle as null)";
}

/** The problem with an object of another device, if it is one. */
export function foreignProblem(object: VulkanObject | null, c: RuleContext): Problem {
  return object?.alive && c.isForeign(object) && `comes from ${object.device}, not from ${c.device}`;
}
