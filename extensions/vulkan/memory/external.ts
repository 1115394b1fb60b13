// What the extensions for external memory have in common.
import {
  chained,
  type Details,
  ifKnown,
  objectState,
  type Part,
  type RuleContext,
  ruleGroup,
  type Site,
  type TrackerContext,
  type U64,
  unknown,
  vk,
  type VkDeviceMemory,
  type VkMemoryAllocateInfo,
} from "@vklint/core";
import { formatName } from "../formats/facts.ts";
import { externalAnswer, handleTypeNames, handleTypesOf } from "../resources/format_queries.ts";
import { Member } from "../resources/terms.ts";
import { onBind } from "./bind_checks.ts";
import { BUFFER_BINDS, IMAGE_BINDS } from "./bind_rules.ts";
import { dedicationOf, exportTypesOf, type TypedImport } from "./facts.ts";

const PAYLOADS = "external memory properties";

export const handleType = new Member(
  "handleType",
  (subject: { readonly handleType: number }) => subject.handleType,
  "VkExternalMemoryHandleTypeFlagBits",
);

export function checkExportedAs(
  info: { readonly memory: VkDeviceMemory; readonly handleType: number },
  c: RuleContext,
): void {
  const types = exportTypesOf(info.memory.info);
  if (types & info.handleType) return;
  c.fail("handleType", `is not among the types that ${info.memory} was allocated for (${handleTypeNames(types)})`);
}

/** The rule that an import is supported. That depends on the resource, so it shows only at the bind. */
export function importSupport(vuid: string, link: TypedImport): Part {
  return ruleGroup(
    [...BUFFER_BINDS, ...IMAGE_BINDS],
    [vuid],
    onBind(({ resource, memory }, c) => {
      const type = chained(memory.info, link)?.handleType ?? 0;
      const answer = type !== 0 && type & handleTypesOf(resource.info) && externalAnswer(c, resource.info, type);
      if (!answer || answer.externalMemoryFeatures & vk.VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT) return;
      c.fail("memory", `was imported from ${handleTypeNames(type)}, which is not supported for ${resource}`, {
        related: [[answer.site, "answered here"]],
      });
    }),
  );
}

/** What the driver said of one handle from outside. */
interface Payload {
  readonly memoryTypeBits: number;
  readonly allocationSize?: U64;
  readonly format?: number | undefined;
}

/** What the driver said of each outside handle that the program asked about. */
export class PayloadAnswers {
  readonly #answers = objectState("VkDevice", () => new Map<U64, Payload & { readonly site: Site }>());

  keep(c: TrackerContext, handle: U64, read: () => Payload): void {
    this.drop(c, handle);
    this.#answers.edit(c.device).set(handle, { ...read(), site: c.site });
  }

  /** After an import the value of a handle may come to stand for another payload. */
  drop(c: TrackerContext, handle: U64 | undefined): void {
    if (handle !== undefined) ifKnown(() => this.#answers.edit(c.device).delete(handle));
  }

  #of(c: RuleContext, handle: U64): [Payload, Details] {
    const answer = this.#answers.of(c.device).get(handle) ?? unknown(PAYLOADS);
    return [answer, { related: [[answer.site, "answered here"]] }];
  }

  checkType(c: RuleContext, handle: U64, { memoryTypeIndex }: VkMemoryAllocateInfo): void {
    const [{ memoryTypeBits: bits }, story] = this.#of(c, handle);
    if (bits >>> memoryTypeIndex & 1) return;
    c.fail("memoryTypeIndex", `is not in the memoryTypeBits of what is imported (0x${bits.toString(16)})`, story);
  }

  checkSize(c: RuleContext, handle: U64, info: VkMemoryAllocateInfo): void {
    const [{ allocationSize = unknown(PAYLOADS) }, story] = this.#of(c, handle);
    if (allocationSize !== info.allocationSize) {
      c.fail("allocationSize", `is not the size of what is imported (${allocationSize})`, story);
    }
  }

  /** The image that the allocation is dedicated to has the payload's format, or an external one. */
  checkFormat(c: RuleContext, handle: U64, info: VkMemoryAllocateInfo): void {
    const image = dedicationOf(info);
    if (image?.type !== "VkImage" || image.info.format === vk.VK_FORMAT_UNDEFINED) return;
    const [{ format = unknown(PAYLOADS) }, story] = this.#of(c, handle);
    if (format === image.info.format) return;
    c.fail(
      "pNext",
      `imports a buffer of ${formatName(format)} for ${image}, which is ${formatName(image.info.format)}`,
      story,
    );
  }
}
