// On the model device, messengers hear of findings and of the program's own messages.
import {
  type Chain,
  chained,
  type Driver,
  type Finding,
  type FindingObject,
  type Handle,
  ifKnown,
  messageId,
  type Part,
  simulation,
  toU64,
  vk,
  type VkDebugUtilsLabelEXT,
  type VkDebugUtilsMessengerCallbackDataEXT,
  type VkDebugUtilsMessengerCreateInfoEXT,
  type VkDebugUtilsMessengerEXT,
  type VkInstance,
} from "@vklint/core";
import { handleNamed, structNamed } from "@vklint/core/registry";

type Messenger = VkDebugUtilsMessengerCreateInfoEXT;
type Label = Pick<VkDebugUtilsLabelEXT, "pLabelName" | "color">;

/** A `VkDebugUtilsMessengerCallbackDataEXT` as the program gets it: with handles, and without its counts yet. */
interface Message
  extends Pick<VkDebugUtilsMessengerCallbackDataEXT, "pMessageIdName" | "messageIdNumber" | "pMessage"> {
  readonly pQueueLabels: readonly Label[];
  readonly pCmdBufLabels: readonly Label[];
  readonly pObjects: readonly { objectType: number; objectHandle: Handle; pObjectName: string | null }[];
}

function chainedMessengers(head: { readonly pNext: Chain | null } | null | undefined): Messenger[] {
  const found = head && chained(head, "VkDebugUtilsMessengerCreateInfoEXT");
  return found ? [found, ...chainedMessengers(found)] : [];
}

/** Those chained to the creation of an instance listen only while it is created and destroyed. */
function listeners(driver: Driver): Messenger[] {
  const creation = driver.argsOf("vkCreateInstance");
  if (creation) return chainedMessengers(creation.pCreateInfo);
  const instance = (driver.argsOf(driver.command) as { instance?: VkInstance | null }).instance ??
    ifKnown(() => driver.physicalDevice.parent as VkInstance | null);
  if (!instance?.alive) return [];
  const created = [...instance.children].filter(({ type }) => type === "VkDebugUtilsMessengerEXT")
    .flatMap((messenger) => ifKnown(() => (messenger as VkDebugUtilsMessengerEXT).info) ?? []);
  return driver.command === "vkDestroyInstance"
    ? [...created, ...chainedMessengers(ifKnown(() => instance.info))]
    : created;
}

/** Calls every messenger that wants the message, and returns whether any of them returned true. */
function deliver(severity: number, types: number, message: Message, driver: Driver): boolean {
  const data = {
    ...message,
    sType: structNamed("VkDebugUtilsMessengerCallbackDataEXT")!.sType,
    pNext: [],
    flags: 0,
    queueLabelCount: message.pQueueLabels.length,
    cmdBufLabelCount: message.pCmdBufLabels.length,
    objectCount: message.pObjects.length,
  };
  return listeners(driver)
    .filter(({ messageSeverity, messageType }) => messageSeverity & severity && messageType & types)
    .map(({ pfnUserCallback, pUserData }) => {
      const callback = driver.pointee(pfnUserCallback);
      return typeof callback === "function" && callback(severity, types, data, driver.pointee(pUserData));
    })
    .some(Boolean);
}

function objectOf({ type, handle, name }: FindingObject): Message["pObjects"][number] {
  const objectHandle = /^0x[\da-f]+$/.test(handle) ? toU64(BigInt(handle)) : handle;
  return { objectType: handleNamed(type)!.objectType, objectHandle, pObjectName: name };
}

function messageOf({ vuid, command, message, labels, objects }: Finding): Message {
  const open = labels.map((pLabelName) => ({ pLabelName, color: [0, 0, 0, 0] }));
  const isOnQueue = command.startsWith("vkQueue");
  return {
    pMessageIdName: vuid,
    messageIdNumber: messageId(vuid) | 0,
    pMessage: `${command}(): ${message}`,
    pQueueLabels: isOnQueue ? open : [],
    pCmdBufLabels: isOnQueue ? [] : open,
    pObjects: objects.map(objectOf),
  };
}

function plainLabel({ pLabelName, color }: Label): Label {
  return { pLabelName, color };
}

export const modelDevice: Part = simulation({
  onFinding(finding, driver) {
    const severity = finding.severity === "error"
      ? vk.VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT
      : vk.VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT;
    return deliver(severity, vk.VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT, messageOf(finding), driver);
  },
  answers: {
    vkSubmitDebugUtilsMessageEXT({ messageSeverity, messageTypes, pCallbackData: data }, driver) {
      deliver(messageSeverity, messageTypes, {
        pMessageIdName: data.pMessageIdName,
        messageIdNumber: data.messageIdNumber,
        pMessage: data.pMessage,
        pQueueLabels: data.pQueueLabels.map(plainLabel),
        pCmdBufLabels: data.pCmdBufLabels.map(plainLabel),
        pObjects: data.pObjects.map(({ objectType, objectHandle, pObjectName }) => (
          { objectType, objectHandle: objectHandle?.handle ?? 0, pObjectName }
        )),
      }, driver);
    },
  },
});
