// The tables that describe what a device can do: features, limits, formats, stages and accesses.
import type { Format, Member, Struct } from "../registry/schema.ts";
import { tableModule } from "./output.ts";
import type { Api } from "./parse_api.ts";
import { type Element, listOf, nameOf, select } from "./xml.ts";

/** For each feature or limit, the structs that hold it. */
export type Holders = Map<string, { member: Member; structs: string[] }>;

export function featureHolders(api: Api): Holders {
  return holders(api, "VkPhysicalDeviceFeatures2", ["VkPhysicalDeviceFeatures"]);
}

export function limitHolders(api: Api): Holders {
  return holders(api, "VkPhysicalDeviceProperties2", ["VkPhysicalDeviceLimits", "VkPhysicalDeviceSparseProperties"]);
}

/** A name that unrelated extensions share is qualified by its struct; one that a core version took over is not. */
function holders({ structs }: Api, base: string, plain: string[]): Holders {
  const byName = new Map<string, [Struct, Member][]>();
  for (const struct of structs.values()) {
    if (!plain.includes(struct.name) && !struct.extends?.includes(base)) continue;
    for (const member of struct.members.slice(struct.sType === undefined ? 0 : 2)) {
      byName.set(member.name, [...byName.get(member.name) ?? [], [struct, member]]);
    }
  }
  const result: Holders = new Map();
  for (const [name, found] of byName) {
    const core = found.filter(([struct]) => struct.providers[0]!.startsWith("VK_VERSION"));
    const unqualified = core.length ? core : found.length === 1 ? found : [];
    if (unqualified[0]) result.set(name, { member: unqualified[0][1], structs: unqualified.map(([s]) => s.name) });
    for (const [struct, member] of found.filter((entry) => !unqualified.includes(entry))) {
      result.set(`${struct.name}.${name}`, { member, structs: [struct.name] });
    }
  }
  return result;
}

export function emitCapabilities(api: Api): string {
  const rows = (found: Holders) => [...found].map(([name, { structs }]) => [name, structs] as const);
  return tableModule("FEATURES", rows(featureHolders(api))) + tableModule("LIMITS", rows(limitHolders(api)));
}

export function emitFormats({ sources, enums }: Api): string {
  const formats = select(sources.root, "formats/format").filter((format) => enums.values.has(nameOf(format)));
  return tableModule(
    "FORMATS",
    formats.map((element) => {
      const { blockSize, blockExtent = "1,1,1", packed, compressed, chroma } = element.attributes;
      const format: Format = {
        class: element.attributes.class!,
        blockSize: Number(blockSize),
        blockExtent: blockExtent.split(",").map(Number) as [number, number, number],
        ...packed && { packed: Number(packed) },
        ...compressed && { compressed },
        ...chroma && { chroma: Number(chroma) },
        components: select(element, "component").map(({ attributes }) => ({
          name: attributes.name!,
          bits: Number(attributes.bits) || 0,
          numericFormat: attributes.numericFormat!,
        })),
        planes: select(element, "plane").map(({ attributes }) => ({
          widthDivisor: Number(attributes.widthDivisor),
          heightDivisor: Number(attributes.heightDivisor),
          compatible: Number(enums.values.get(attributes.compatible!)),
        })),
      };
      return [Number(enums.values.get(nameOf(element))), format];
    }),
  );
}

export function emitSync({ sources, enums }: Api): string {
  const bit = (name: string) => BigInt(enums.values.get(name) ?? 0);
  const mask = (element: Element, tag: string, attribute: string) =>
    select(element, tag).flatMap((child) => listOf(child, attribute)).reduce((all, name) => all | bit(name), 0n);
  const known = (tag: string) => select(sources.root, `sync/${tag}`).filter((element) => bit(nameOf(element)));
  const stages = known("syncstage").map((stage) =>
    [
      String(bit(nameOf(stage))),
      [Number(mask(stage, "syncsupport", "queues")), String(mask(stage, "syncequivalent", "stage"))],
    ] as const
  );
  const accesses = known("syncaccess").map((access) =>
    [
      String(bit(nameOf(access))),
      [String(mask(access, "syncsupport", "stage")), String(mask(access, "syncequivalent", "access"))],
    ] as const
  );
  const pipelines = select(sources.root, "sync/syncpipeline").map((pipeline) =>
    [
      nameOf(pipeline),
      select(pipeline, "syncpipelinestage").filter((stage) => stage.attributes.order !== "None")
        .map((stage) => String(bit(stage.text))),
    ] as const
  );
  return tableModule("STAGES", stages) + tableModule("ACCESSES", accesses) + tableModule("STAGE_ORDERS", pipelines);
}
