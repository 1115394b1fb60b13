import {
  chained,
  type Check,
  type Parts,
  type RuleContext,
  ruleGroup,
  rules,
  usedWhen,
  vk,
  type VkBindImageMemoryInfo,
  type VkBuffer,
} from "@vklint/core";
import { hasUsage, isProtected, isSparse, isSwapchainImage } from "../resources/facts.ts";
import { bitsOf, externalAnswer, handleTypeNames, handleTypesOf } from "../resources/format_queries.ts";
import { always, chains, given, not } from "../resources/terms.ts";
import {
  type Bind,
  type BindArguments,
  type BindCheck,
  checkAlignment,
  checkExportTypes,
  checkImportType,
  checkMemoryType,
  checkOffsetInside,
  checkRoom,
  needsAllocateFlag,
  onBind,
  planeBoundBy,
  reportedAt,
} from "./bind_checks.ts";
import { bindingsOf, isDisjoint, memoryPlaneCount, type Resource } from "./binding.ts";
import { ANDROID_BUFFER, dedicationOf, exportTypesOf, hasProperty, importTypeOf, isTileMemory } from "./facts.ts";
import { checkFormatPlane, disjointImage, reportedRequirements, requiredSize } from "./requirements.ts";

export const BUFFER_BINDS = ["vkBindBufferMemory", "VkBindBufferMemoryInfo"] as const;
export const IMAGE_BINDS = ["vkBindImageMemory", "VkBindImageMemoryInfo"] as const;

const NEEDS_DEDICATION = "VUID-VkMemoryAllocateInfo-pNext-00639";
const NOT_EXPORTABLE = "VUID-VkExportMemoryAllocateInfo-handleTypes-09860";

function resourceOf(args: BindArguments): [member: string, resource: Resource] {
  return "buffer" in args ? ["buffer", args.buffer] : ["image", args.image];
}

function checkUnbound(args: BindArguments, c: RuleContext): void {
  const [member, resource] = resourceOf(args);
  if (resource.type === "VkImage" && isSwapchainImage(resource)) {
    return c.fail(member, `already has the memory of ${resource.parent}`);
  }
  const plane = planeBoundBy(args);
  const earlier = bindingsOf(resource).find((binding) => binding.plane === plane);
  if (!earlier) return;
  c.fail(member, `was already bound to ${earlier.memory ?? "a swapchain's memory"}, and a binding is for life`, {
    related: [[earlier.site, "bound here"]],
  });
}

function checkNotSparse(args: BindArguments, c: RuleContext): void {
  const [member, resource] = resourceOf(args);
  if (isSparse(resource)) c.fail(member, "is sparse", { help: "bind it with vkQueueBindSparse" });
}

/** Checks the ordinary requirements, of a plane or of a whole resource. */
function required(check: BindCheck, of: "plane" | "whole" = "whole"): Check<BindArguments> {
  return onBind((bind, c) =>
    (of === "plane" ? bind.plane !== 0 : bind.plane === 0 && !isTileMemory(c, bind.memory.info)) && check(bind, c)
  );
}

function checkSize(bind: Bind, c: RuleContext): void {
  checkRoom(bind, c, requiredSize(bind.resource, bind.plane));
}

function checkDedicatedIfRequired({ resource, memory, plane }: Bind, c: RuleContext): void {
  const reported = reportedRequirements(resource, plane);
  if (!reported?.mustBeDedicated || dedicationOf(memory.info) === resource) return;
  c.fail("memory", `is not dedicated to ${resource}, which requires that`, reportedAt(reported));
}

/** Checks a bind to memory that is dedicated to a resource of the same kind. */
export function checkDedication({ resource, memory, offset }: Bind, c: RuleContext): void {
  const owner = dedicationOf(memory.info);
  if (owner?.type !== resource.type) return;
  if (owner !== resource) c.fail("memory", `is dedicated to ${owner}, not to ${resource}`);
  else if (offset !== 0) c.fail("memoryOffset", `must be 0, as ${memory} is a dedicated allocation`);
}

function checkDedicatedKind({ resource, memory }: Bind, c: RuleContext): void {
  const owner = dedicationOf(memory.info);
  if (owner && owner.type !== resource.type) c.fail("memory", `is dedicated to ${owner}, not to ${resource}`);
}

function protection(resourceIsProtected: boolean): Check<BindArguments> {
  return onBind(({ resource, memory }, c) =>
    isProtected(resource) === resourceIsProtected &&
    hasProperty(c, memory.info, vk.VK_MEMORY_PROPERTY_PROTECTED_BIT) !== resourceIsProtected &&
    c.fail(
      "memory",
      resourceIsProtected ? `is not protected, but ${resource} is` : `is protected, but ${resource} is not`,
    )
  );
}

const importedAsDeclared = onBind((bind, c) =>
  importTypeOf(bind.memory.info) !== ANDROID_BUFFER && checkImportType(bind, c)
);

/** What may be exported, and how, depends on the resource, so it shows only at the bind. */
function checkExportSupport({ resource, memory }: Bind, c: RuleContext): void {
  const types = exportTypesOf(memory.info);
  if (types === 0) return;
  for (const type of bitsOf(types & handleTypesOf(resource.info))) {
    const answer = externalAnswer(c, resource.info, type);
    if (!answer) continue;
    const fail = (vuid: string, problem: string) =>
      c.fail("memory", `is to be exported as ${handleTypeNames(type)}, which for ${resource} ${problem}`, {
        vuid,
        related: [[answer.site, "answered here"]],
      });
    const { externalMemoryFeatures: features, compatibleHandleTypes } = answer;
    if (!(features & vk.VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT)) return fail(NOT_EXPORTABLE, "is not supported");
    if (types & ~compatibleHandleTypes) {
      return fail(NOT_EXPORTABLE, `does not go with ${handleTypeNames(types & ~compatibleHandleTypes)}`);
    }
    const vendor = chained(memory.info, "VkDedicatedAllocationMemoryAllocateInfoNV");
    const isDedicated = dedicationOf(memory.info) ?? vendor?.image ?? vendor?.buffer;
    if (features & vk.VK_EXTERNAL_MEMORY_FEATURE_DEDICATED_ONLY_BIT && !isDedicated) {
      return fail(NEEDS_DEDICATION, "needs a dedicated allocation");
    }
  }
}

function checkEveryPlaneBound(binds: readonly VkBindImageMemoryInfo[], c: RuleContext): void {
  for (const [image, own] of Map.groupBy(binds, (bind) => bind.image)) {
    const planes = new Set([...own.map(planeBoundBy), ...bindingsOf(image).map(({ plane }) => plane)]);
    if (planes.has(0) || !isDisjoint(image) || planes.size >= memoryPlaneCount(c, image)) continue;
    c.fail("image", `has ${memoryPlaneCount(c, image)} planes, but the call binds only ${planes.size}`, {
      at: own[0]!,
    });
  }
}

function checkNoRepeats(binds: readonly VkBindImageMemoryInfo[], c: RuleContext): void {
  for (const own of Map.groupBy(binds, (bind) => bind.image).values()) {
    own.forEach((at, i) => {
      const first = own.findIndex((other) => planeBoundBy(other) === planeBoundBy(at));
      if (first < i) c.fail("image", `is already bound by pBindInfos[${binds.indexOf(own[first]!)}]`, { at });
    });
  }
}

const namesPlane = chains("VkBindImagePlaneMemoryInfo");
const swapchainLink = (info: VkBindImageMemoryInfo) => chained(info, "VkBindImageMemorySwapchainInfoKHR");

export const bindRules: Parts = [
  usedWhen("VkBindImageMemoryInfo", "memory", (info) => !swapchainLink(info) && info.memory?.alive),
  ruleGroup([...BUFFER_BINDS, ...IMAGE_BINDS], [NEEDS_DEDICATION, NOT_EXPORTABLE], onBind(checkExportSupport)),
  rules(BUFFER_BINDS, {
    "buffer-07459": checkUnbound,
    "buffer-01030": checkNotSparse,
    "memoryOffset-01031": onBind(checkOffsetInside),
    "memory-01035": onBind(checkMemoryType),
    "None-10739": required(checkAlignment),
    "None-10741": required(checkSize),
    "buffer-01444": onBind(checkDedicatedIfRequired),
    "memory-01508": onBind(checkDedication),
    "memory-10925": onBind(checkDedicatedKind),
    "None-01898": protection(true),
    "None-01899": protection(false),
    "memory-02726": onBind(checkExportTypes),
    "memory-02985": importedAsDeclared,
    "bufferDeviceAddress-03339": needsAllocateFlag(
      vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT,
      "has the device address usage",
      (buffer, c) =>
        hasUsage(buffer, vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT) && c.gpu.feature("bufferDeviceAddress"),
    ),
    "bufferDeviceAddressCaptureReplay-09200": needsAllocateFlag(
      vk.VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT,
      "has a replayable address",
      (buffer, c) =>
        (buffer as VkBuffer).info.flags & vk.VK_BUFFER_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT &&
        c.gpu.feature("bufferDeviceAddressCaptureReplay"),
    ),
  }),
  rules(IMAGE_BINDS, {
    "image-07460": checkUnbound,
    "image-01045": checkNotSparse,
    "memoryOffset-01046": onBind(checkOffsetInside),
    "image-01445": onBind(checkDedicatedIfRequired),
    "memory-02628": onBind((bind, c) =>
      dedicationOf(bind.memory.info) && !c.gpu.feature("dedicatedAllocationImageAliasing") && checkDedication(bind, c)
    ),
    "memory-10926": onBind(checkDedicatedKind),
    "None-01901": protection(true),
    "None-01902": protection(false),
    "memory-02728": onBind(checkExportTypes),
    "memory-02989": importedAsDeclared,
  }),
  rules("vkBindImageMemory", {
    "image-01608": always(not(disjointImage)),
    "memory-01047": onBind(checkMemoryType),
    "None-10735": required(checkAlignment),
    "None-10737": required(checkSize),
  }),
  rules("vkBindImageMemory2", {
    "pBindInfos-02858": ({ pBindInfos }, c) => checkEveryPlaneBound(pBindInfos, c),
    "pBindInfos-04006": ({ pBindInfos }, c) => checkNoRepeats(pBindInfos, c),
  }),
  rules("VkBindImageMemoryInfo", {
    "pNext-01615": required(checkMemoryType),
    "pNext-01616": required(checkAlignment),
    "pNext-01617": required(checkSize),
    "pNext-01618": given(namesPlane, disjointImage),
    "image-07736": given(disjointImage, namesPlane),
    "pNext-01619": required(checkMemoryType, "plane"),
    "pNext-01620": required(checkAlignment, "plane"),
    "pNext-01621": required(checkSize, "plane"),
    "image-01630": (info, c) => {
      const swapchain = chained(info.image.info, "VkImageSwapchainCreateInfoKHR")?.swapchain;
      if (!swapchain || swapchainLink(info)?.swapchain === swapchain) return;
      c.fail(
        "pNext",
        `must include a VkBindImageMemorySwapchainInfoKHR for ${swapchain}, as ${info.image} is made for it`,
      );
    },
    "pNext-01631": (info, c) =>
      info.memory && swapchainLink(info) && c.fail("memory", "must be null, as the image gets a swapchain's memory"),
    "pNext-01632": (info, c) =>
      !info.memory?.alive && !swapchainLink(info) && c.fail("memory", "must be a live VkDeviceMemory"),
  }),
  rules("VkBindImagePlaneMemoryInfo", { "planeAspect-02283": checkFormatPlane }),
];
