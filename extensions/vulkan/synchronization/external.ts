// What the plugins for external fences and semaphores share, and the rules of theirs that Vulkan 1.1 took over.
import {
  type CallContext,
  type Chain,
  chained,
  type Check,
  fenceState,
  flagNames,
  ifKnown,
  objectState,
  on,
  type Parts,
  pendingStory,
  pendingUse,
  type RuleContext,
  rules,
  semaphoreState,
  type State,
  unknown,
  vk,
  type VkFence,
  type VkPhysicalDevice,
  type VkSemaphore,
} from "@vklint/core";
import { heldBack } from "./semaphore_order.ts";

type SyncObject = VkFence | VkSemaphore;

/** The info of an import or an export. */
export type Transfer =
  & { readonly handleType: number }
  & ({ readonly fence: VkFence } | { readonly semaphore: VkSemaphore });

/** What the program was told of one handle type. */
interface Support {
  readonly exportFromImportedHandleTypes: number;
  readonly compatibleHandleTypes: number;
  readonly exportable: boolean;
}

/** The handle types of the payloads that an object has imported (0 for none), and those that it has exported. */
interface History {
  permanent: number;
  temporary: number;
  exported: number;
}

/** Why the rules on what a handle stands for cannot be decided. */
export const OPAQUE_HANDLE = "only the operating system knows what a handle refers to";

type Kind = "fence" | "binary" | "timeline";

const newHistory = (): History => ({ permanent: 0, temporary: 0, exported: 0 });
const HISTORIES = { VkFence: objectState("VkFence", newHistory), VkSemaphore: objectState("VkSemaphore", newHistory) };
const supports = objectState("VkPhysicalDevice", () => new Map<`${Kind} ${number}`, Support>());

function objectOf(info: Transfer): SyncObject {
  return "fence" in info ? info.fence : info.semaphore;
}

function historyOf(object: SyncObject): History {
  return (HISTORIES[object.type] as State<SyncObject, History>).of(object);
}

function semaphoreKind(info: { readonly pNext: Chain | null }): Kind {
  return chained(info, "VkSemaphoreTypeCreateInfo")?.semaphoreType === vk.VK_SEMAPHORE_TYPE_TIMELINE
    ? "timeline"
    : "binary";
}

function typeNames(kind: Kind | SyncObject["type"], types: number): string {
  const isFence = kind === "fence" || kind === "VkFence";
  return flagNames(isFence ? "VkExternalFenceHandleTypeFlagBits" : "VkExternalSemaphoreHandleTypeFlagBits", types);
}

function supportFor(kind: Kind, handleType: number, c: CallContext): Support {
  return supports.of(c.physicalDevice).get(`${kind} ${handleType}`) ??
    unknown("external handle types that were not queried");
}

function noteSupport(gpu: VkPhysicalDevice, read: () => readonly [Kind, number, Support]): void {
  ifKnown(() => {
    const [kind, handleType, support] = read();
    supports.edit(gpu).set(`${kind} ${handleType}`, support);
  });
}

/** The handle type that the object's current payload was imported from, or 0. */
function importedType(object: SyncObject): number {
  const { temporary } = object.type === "VkFence" ? fenceState(object) : semaphoreState(object);
  return historyOf(object)[temporary ? "temporary" : "permanent"];
}

/** The handle types that a create info allows to export. */
export function exportTypesOf(info: { readonly pNext: Chain | null }): number {
  return (chained(info, "VkExportFenceCreateInfo") ?? chained(info, "VkExportSemaphoreCreateInfo"))?.handleTypes ?? 0;
}

export function noteImport(info: Transfer & { readonly flags: number }): void {
  const history = ifKnown(() => historyOf(objectOf(info)));
  // Fences and semaphores use the same bit.
  if (history) history[info.flags & vk.VK_FENCE_IMPORT_TEMPORARY_BIT ? "temporary" : "permanent"] = info.handleType;
}

export function noteExport(info: Transfer): void {
  const history = ifKnown(() => historyOf(objectOf(info)));
  if (history) history.exported |= info.handleType;
}

/** The rule that the handle type is one of these. `what` completes "is not …". */
export function typeIsOneOf(types: number, what: string): Check<Transfer> {
  return ({ handleType }, c) => !(handleType & types) && c.fail("handleType", `is not ${what}`);
}

export function wasCreatedForExport(info: Transfer, c: RuleContext): void {
  const object = objectOf(info);
  if (exportTypesOf(object.info) & info.handleType || importedType(object)) return;
  c.fail("handleType", `is not among the types that ${object} was created to export`);
}

export function importCanBeExported(info: Transfer, c: RuleContext): void {
  const object = objectOf(info);
  const imported = importedType(object);
  if (!imported) return;
  const kind = object.type === "VkFence" ? "fence" : semaphoreKind(object.info);
  if (supportFor(kind, info.handleType, c).exportFromImportedHandleTypes & imported) return;
  c.fail("handleType", `cannot be exported from the ${typeNames(kind, imported)} payload that ${object} imported`);
}

/** The rule that a handle of these types is exported only once. */
export function exportedOnce(types: number): Check<Transfer> {
  return (info, c) =>
    info.handleType & types & historyOf(objectOf(info)).exported &&
    c.fail("handleType", `is an NT handle, and ${objectOf(info)} has already given one out`);
}

export function fenceHasSignal(
  { fence, handleType }: { readonly fence: VkFence; readonly handleType: number },
  c: RuleContext,
): void {
  if (handleType !== vk.VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT || fenceState(fence).status !== "unsignaled") return;
  c.fail("fence", "has no signal to copy: it is unsignaled, and no submitted work signals it");
}

type SemaphoreTransfer = { readonly semaphore: VkSemaphore; readonly handleType: number };

/** Whether the export takes a copy of the payload. Only sync files do. */
export function copiesPayload({ handleType }: SemaphoreTransfer): boolean {
  return handleType === vk.VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT;
}

function lacksSignal(info: SemaphoreTransfer): boolean {
  const { timeline, signaled } = semaphoreState(info.semaphore);
  return copiesPayload(info) && !timeline && signaled === false;
}

export function semaphoreHasNoWaiter(info: SemaphoreTransfer, c: RuleContext): void {
  const { wait } = semaphoreState(info.semaphore);
  if (lacksSignal(info) && wait && !wait.finished) {
    c.fail("semaphore", `is still awaited on ${wait.queue}`, pendingStory(wait));
  }
}

export function semaphoreHasSignal(info: SemaphoreTransfer, c: RuleContext): void {
  if (lacksSignal(info)) {
    c.fail("semaphore", "has no signal to copy: it is unsignaled, and no submitted work signals it");
  }
}

export function signalCanRun(info: SemaphoreTransfer, c: RuleContext): void {
  semaphoreHasSignal(info, c);
  const { signaled, signal } = semaphoreState(info.semaphore);
  const held = copiesPayload(info) && signaled && signal && heldBack(signal);
  if (held) c.fail("semaphore", ...held);
}

export function isBinary({ semaphore }: SemaphoreTransfer, c: RuleContext): void {
  if (semaphoreState(semaphore).timeline) {
    c.fail("semaphore", "is a timeline semaphore, but this transfer needs a binary one");
  }
}

export function temporaryIsBinary(info: SemaphoreTransfer & { readonly flags: number }, c: RuleContext): void {
  // The exporter is of the same type as the importer, whoever it is.
  if (info.flags & vk.VK_SEMAPHORE_IMPORT_TEMPORARY_BIT) isBinary(info, c);
}

/** The rule that this handle type, which copies a payload, is imported for one use only. */
export function copyIsTemporary(copying: number): Check<{ readonly handleType: number; readonly flags: number }> {
  return ({ handleType, flags }, c) =>
    handleType === copying && !(flags & vk.VK_FENCE_IMPORT_TEMPORARY_BIT) &&
    c.fail("flags", "lacks the temporary bit, without which a sync file cannot be imported");
}

/** Fails at `path` if unfinished work waits for or signals the semaphore. */
export function checkSemaphoreIsFree(c: RuleContext, path: string, semaphore: VkSemaphore): void {
  const use = pendingUse(semaphore);
  if (use) c.fail(path, "is still used by work that nobody waited for", pendingStory(use));
}

type Win32Import = { readonly handleType: number; readonly handle: number | bigint; readonly name: string | null };

/** The rule that only these handle types are imported by name. */
export function namedOnly(types: number): Check<Win32Import> {
  return ({ handleType, name }, c) =>
    name !== null && !(handleType & types) && c.fail("name", "must be NULL for this handle type");
}

export function hasHandleOrName({ handle, name }: Win32Import, c: RuleContext): void {
  if (!handle && name === null) c.fail("handle", "and name are both NULL, so there is nothing to import");
}

export function notHandleAndName({ handle, name }: Win32Import, c: RuleContext): void {
  if (handle && name !== null) c.fail("name", "must be NULL when a handle is given");
}

function checkExportable(kind: Kind, handleTypes: number, c: RuleContext): void {
  for (let rest = handleTypes; rest; rest &= rest - 1) {
    const type = rest & -rest;
    const support = ifKnown(() => supportFor(kind, type, c));
    const others = support && handleTypes & ~(support.compatibleHandleTypes | type);
    if (support?.exportable === false) {
      return c.fail("handleTypes", `has ${typeNames(kind, type)}, which the device cannot export`);
    }
    if (others) {
      return c.fail("handleTypes", `has ${typeNames(kind, type)}, which does not go with ${typeNames(kind, others)}`);
    }
  }
  for (let rest = handleTypes; rest; rest &= rest - 1) supportFor(kind, rest & -rest, c);
}

export const external: Parts = [
  on("vkGetPhysicalDeviceExternalFenceProperties", (args) =>
    noteSupport(args.physicalDevice, () => {
      const { externalFenceFeatures, compatibleHandleTypes, exportFromImportedHandleTypes } =
        args.pExternalFenceProperties;
      const exportable = (externalFenceFeatures & vk.VK_EXTERNAL_FENCE_FEATURE_EXPORTABLE_BIT) !== 0;
      return ["fence", args.pExternalFenceInfo.handleType, {
        exportable,
        compatibleHandleTypes,
        exportFromImportedHandleTypes,
      }];
    })),
  on("vkGetPhysicalDeviceExternalSemaphoreProperties", (args) =>
    noteSupport(args.physicalDevice, () => {
      const { externalSemaphoreFeatures, compatibleHandleTypes, exportFromImportedHandleTypes } =
        args.pExternalSemaphoreProperties;
      const exportable = (externalSemaphoreFeatures & vk.VK_EXTERNAL_SEMAPHORE_FEATURE_EXPORTABLE_BIT) !== 0;
      const info = args.pExternalSemaphoreInfo;
      return [semaphoreKind(info), info.handleType, {
        exportable,
        compatibleHandleTypes,
        exportFromImportedHandleTypes,
      }];
    })),
  rules("VkExportFenceCreateInfo", {
    "handleTypes-01446": ({ handleTypes }, c) => checkExportable("fence", handleTypes, c),
  }),
  rules("VkExportSemaphoreCreateInfo", {
    "handleTypes-01124": ({ handleTypes }, c) => checkExportable(semaphoreKind(c.enclosing as Chain), handleTypes, c),
  }),
];
