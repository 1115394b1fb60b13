// What the extensions for external memory have in common.
import {
  chained,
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
import { externalAnswer, handleTypeNames, handleTypesOf } from "../resources/format_queries.ts";
import { Member } from "../resources/terms.ts";
import { onBind } from "./bind_checks.ts";
import { BUFFER_BINDS, IMAGE_BINDS } from "./bind_rules.ts";
import { exportTypesOf, type TypedImport } from "./facts.ts";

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

/** The memory types that the driver allows for each outside handle that the program asked about. */
export class AllowedTypes {
  readonly #answers = objectState("VkDevice", () => new Map<U64, { readonly bits: number; readonly site: Site }>());

  keep(c: TrackerContext, handle: U64, bits: () => number): void {
    this.drop(c, handle);
    this.#answers.edit(c.device).set(handle, { bits: bits(), site: c.site });
  }

  drop(c: TrackerContext, handle: U64 | undefined): void {
    if (handle !== undefined) ifKnown(() => this.#answers.edit(c.device).delete(handle));
  }

  check(c: RuleContext, handle: U64, { memoryTypeIndex }: VkMemoryAllocateInfo): void {
    const { bits, site } = this.#answers.of(c.device).get(handle) ?? unknown("external memory properties");
    if (bits >>> memoryTypeIndex & 1) return;
    c.fail("memoryTypeIndex", `is not in the memoryTypeBits of what is imported (0x${bits.toString(16)})`, {
      related: [[site, "answered here"]],
    });
  }
}
