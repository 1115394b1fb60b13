// Remembers the memory requirements that the driver reported, and checks the queries for them.
import {
  chained,
  type Check,
  objectState,
  on,
  type Parts,
  type RuleContext,
  rules,
  type Site,
  type TrackerContext,
  type U64,
  unknown,
  vk,
  type VkDeviceImageMemoryRequirements,
  type VkImage,
  type VkImageMemoryRequirementsInfo2,
  type VkMemoryRequirements,
  type VkMemoryRequirements2,
} from "@vklint/core";
import { formatName, planeOf } from "../formats/facts.ts";
import { hasModifier, image, multiPlanar, ofImage } from "../resources/members.ts";
import { always, chains, given, Member, not, type Term } from "../resources/terms.ts";
import type { Resource } from "./binding.ts";

/** What the driver asks of the memory of a resource, or of one plane. */
export interface Requirements extends VkMemoryRequirements {
  readonly plane: number;
  readonly site: Site;
  /** False too if the program did not ask. */
  readonly mustBeDedicated: boolean;
  readonly tile: { readonly size: U64; readonly alignment: U64 } | null;
}

const reported = objectState<Resource["type"], readonly Requirements[]>("VkBuffer", () => []);

export function reportedRequirements(resource: Resource, plane = 0): Requirements | undefined {
  return reported.of(resource).find((each) => each.plane === plane);
}

export function requirementsOf(resource: Resource, plane = 0): Requirements {
  return reportedRequirements(resource, plane) ?? unknown("memory requirements");
}

/** The least that a resource needs. A buffer whose requirements were never asked for still needs its own size. */
export function requiredSize(resource: Resource, plane = 0): U64 {
  return reportedRequirements(resource, plane)?.size ??
    (resource.type === "VkBuffer" ? resource.info.size : unknown("memory requirements"));
}

function keep(
  resource: Resource,
  plane: number,
  answer: Omit<VkMemoryRequirements2, "sType">,
  c: TrackerContext,
): void {
  const { size, alignment, memoryTypeBits } = answer.memoryRequirements;
  const earlier = reportedRequirements(resource, plane);
  const mustBeDedicated = !!chained(answer, "VkMemoryDedicatedRequirements")?.requiresDedicatedAllocation ||
    (earlier?.mustBeDedicated ?? false);
  const tile = chained(answer, "VkTileMemoryRequirementsQCOM") ?? earlier?.tile ?? null;
  const others = reported.of(resource).filter((each) => each !== earlier);
  reported.set(
    resource,
    others.concat({ size, alignment, memoryTypeBits, plane, mustBeDedicated, tile, site: c.site }),
  );
}

/** The rule that the link of a bind or query names one plane of the format of that struct's image. */
export function checkFormatPlane({ planeAspect }: { readonly planeAspect: number }, c: RuleContext): void {
  const { image } = c.enclosing as { readonly image: VkImage };
  const { format, tiling } = image.info;
  if (tiling === vk.VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT || planeOf(format, planeAspect)) return;
  c.fail("planeAspect", `is not one plane of ${image}, whose format is ${formatName(format)}`);
}

const isDisjoint = image.flags.has(vk.VK_IMAGE_CREATE_DISJOINT_BIT);
export const disjointImage: Term<{ readonly image: VkImage }> = ofImage(isDisjoint);
export const namesPlane: Term<VkImageMemoryRequirementsInfo2> = chains("VkImagePlaneMemoryRequirementsInfo");

type Planned = VkDeviceImageMemoryRequirements;
const planeAspect = new Member("planeAspect", (info: Planned) => info.planeAspect, "VkImageAspectFlagBits");

/** A term about the create info in a `VkDeviceImageMemoryRequirements`. */
export function planned(term: Term<Planned["pCreateInfo"]>): Term<Planned> {
  return {
    path: `pCreateInfo.${term.path}`,
    verb: term.verb,
    negated: term.negated ?? false,
    what: (info, c) => term.what(info.pCreateInfo, c),
    holds: (info, c) => term.holds(info.pCreateInfo, c),
  };
}

const isAspect: Check<Planned> = given(
  [planeAspect.isNot(0), not(planned(hasModifier)), not(planned(isDisjoint))],
  planeAspect.isSuch(
    "a single aspect",
    (aspect) => !(aspect & aspect - 1) && aspect <= vk.VK_IMAGE_ASPECT_MEMORY_PLANE_3_BIT_EXT,
  ),
);

export const requirements: Parts = [
  on("vkGetBufferMemoryRequirements", (args, c) => {
    keep(args.buffer, 0, { pNext: null, memoryRequirements: args.pMemoryRequirements }, c);
  }),
  on("vkGetImageMemoryRequirements", (args, c) => {
    keep(args.image, 0, { pNext: null, memoryRequirements: args.pMemoryRequirements }, c);
  }),
  on("vkGetBufferMemoryRequirements2", (args, c) => keep(args.pInfo.buffer, 0, args.pMemoryRequirements, c)),
  on("vkGetImageMemoryRequirements2", ({ pInfo, pMemoryRequirements }, c) => {
    keep(pInfo.image, chained(pInfo, "VkImagePlaneMemoryRequirementsInfo")?.planeAspect ?? 0, pMemoryRequirements, c);
  }),
  rules("vkGetImageMemoryRequirements", { "image-01588": always(not(disjointImage)) }),
  rules("VkImageMemoryRequirementsInfo2", {
    "image-01589": given([disjointImage, ofImage(multiPlanar)], namesPlane),
    "image-01590": given(namesPlane, disjointImage),
    "image-02280": given([namesPlane, not(ofImage(hasModifier))], ofImage(multiPlanar)),
  }),
  rules("VkImagePlaneMemoryRequirementsInfo", { "planeAspect-02281": checkFormatPlane }),
  rules("VkDeviceImageMemoryRequirements", {
    "pCreateInfo-06416": always(not(planned(chains("VkImageSwapchainCreateInfoKHR")))),
    "planeAspect-12399": isAspect,
  }),
  rules("VkDeviceImageMemoryRequirements", {
    "pCreateInfo-06417": given([planned(isDisjoint), planned(multiPlanar)], planeAspect.isNot(0)),
    "pCreateInfo-06419": given(
      [planned(isDisjoint), not(planned(hasModifier)), planeAspect.isNot(0)],
      planeAspect.isSuch("one plane of the format", (aspect, info) => planeOf(info.pCreateInfo.format, aspect)),
    ),
    // The sparse query ignores the plane.
  }, { when: (_, c) => c.command === "vkGetDeviceImageMemoryRequirements" }),
];
