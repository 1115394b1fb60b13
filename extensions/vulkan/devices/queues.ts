// The queues that a device is created with, and fetching them.
import {
  chained,
  type Check,
  enumName,
  type FeatureName,
  flagNames,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkDeviceCreateInfo,
  type VkDeviceQueueCreateInfo,
} from "@vklint/core";
import { counted } from "../render_pass/checks.ts";
import { checkFamilyOfDevice, checkQueueFamily } from "./facts.ts";
import { asksFor } from "./features.ts";

const PROTECTED = vk.VK_DEVICE_QUEUE_CREATE_PROTECTED_BIT;
const CORE_CONTROL = "VkDeviceQueueShaderCoreControlCreateInfoARM";

/** Compares each queue create info with the earlier ones of its family. */
function withEarlier(
  check: (info: VkDeviceQueueCreateInfo, earlier: VkDeviceQueueCreateInfo[], c: RuleContext) => unknown,
): Check<VkDeviceCreateInfo> {
  return ({ pQueueCreateInfos }, c) => {
    for (const [first, ...others] of Map.groupBy(pQueueCreateInfos, (info) => info.queueFamilyIndex).values()) {
      const earlier = [first!];
      for (const info of others) {
        let failed;
        c.within(info, () => failed = check(info, earlier, c));
        if (failed) break;
        earlier.push(info);
      }
    }
  };
}

/** Reports, and tells {@link withEarlier} that the family needs no further finding. */
function refuse(c: RuleContext, path: string, problem: string): true {
  c.fail(path, problem);
  return true;
}

function priorityOf(info: VkDeviceQueueCreateInfo): number {
  return chained(info, "VkDeviceQueueGlobalPriorityCreateInfo")?.globalPriority ?? vk.VK_QUEUE_GLOBAL_PRIORITY_MEDIUM;
}

function flagNeeds(bit: number, feature: FeatureName): Check<VkDeviceQueueCreateInfo> {
  return ({ flags }, c) =>
    flags & bit && !asksFor(c.enclosing as VkDeviceCreateInfo, feature) &&
    c.fail("flags", `needs the ${feature} feature, which is not enabled`);
}

function checkCoreControl(info: VkDeviceCreateInfo | VkDeviceQueueCreateInfo, c: RuleContext): void {
  if (!chained(info, CORE_CONTROL)) return;
  if (c.gpu.limit("schedulingControlsFlags") & vk.VK_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_SHADER_CORE_COUNT_ARM) return;
  c.fail("pNext", `holds a ${CORE_CONTROL}, but the device cannot control its shader core count`);
}

function createdFor(family: number, c: RuleContext): VkDeviceQueueCreateInfo[] {
  return c.device.info.pQueueCreateInfos.filter(({ queueFamilyIndex }) => queueFamilyIndex === family);
}

function checkFlags(path: string, family: number, flags: number, c: RuleContext): void {
  const created = createdFor(family, c);
  if (created.length === 0 || created.some((info) => info.flags === flags)) return;
  const names = created.map((info) => flagNames("VkDeviceQueueCreateFlagBits", info.flags)).join(" or ");
  c.fail(path, `asks for a queue of family ${family} with other flags than ${c.device} created them with (${names})`);
}

function checkIndex(family: number, flags: number, index: number, c: RuleContext): void {
  const count = createdFor(family, c).find((info) => info.flags === flags)?.queueCount;
  if (count !== undefined && index >= count) {
    c.fail(
      "queueIndex",
      `is not below the ${counted(count, "queue")} of family ${family} that ${c.device} was created with`,
    );
  }
}

export const queues: Parts = [
  rules("VkDeviceCreateInfo", {
    "queueFamilyIndex-02802": withEarlier((info, earlier, c) =>
      earlier.some(({ flags }) => flags === info.flags) &&
      refuse(c, "queueFamilyIndex", "is already given with the same flags in an earlier element")
    ),
    "pQueueCreateInfos-06755": withEarlier((info, earlier, c) => {
      const total = earlier.reduce((sum, { queueCount }) => sum + queueCount, info.queueCount);
      const { queueCount } = c.gpu.queueFamily(info.queueFamilyIndex);
      return total > queueCount &&
        refuse(c, "queueCount", `makes ${total} queues of family ${info.queueFamilyIndex}, which has ${queueCount}`);
    }),
    "pQueueCreateInfos-06654": withEarlier((info, [first], c) => {
      const [own, other] = [info, first!].map((each) => enumName("VkQueueGlobalPriority", priorityOf(each)));
      return own !== other && refuse(c, "", `has ${own}, but an earlier element of its family has ${other}`);
    }),
    "None-10778": ({ queueCreateInfoCount }, c) =>
      queueCreateInfoCount === 0 && !c.gpu.supportsFeature("maintenance9") &&
      c.fail("queueCreateInfoCount", "must be greater than 0 on a device without the maintenance9 feature"),
    "pNext-09396": (info, c) =>
      chained(info, CORE_CONTROL) && info.pQueueCreateInfos.some((queue) => chained(queue, CORE_CONTROL)) &&
      c.fail("pNext", `holds a ${CORE_CONTROL}, and so does the chain of one of its queues`),
    "pNext-09397": checkCoreControl,
  }),
  rules("VkDeviceQueueCreateInfo", {
    "queueFamilyIndex-00381": ({ queueFamilyIndex }, c) => checkQueueFamily(c, "queueFamilyIndex", queueFamilyIndex),
    "queueCount-00382": ({ queueCount, queueFamilyIndex }, c) => {
      const most = queueCount > 1 ? c.gpu.queueFamily(queueFamilyIndex).queueCount : 1;
      if (queueCount > most) {
        c.fail("queueCount", `is above the ${counted(most, "queue")} that family ${queueFamilyIndex} has`);
      }
    },
    "pQueuePriorities-00383": ({ pQueuePriorities }, c) =>
      pQueuePriorities.forEach((priority, i) =>
        !(priority >= 0 && priority <= 1) && c.fail(`pQueuePriorities[${i}]`, "is not between 0 and 1")
      ),
    "flags-02861": flagNeeds(PROTECTED, "protectedMemory"),
    "flags-06449": ({ flags, queueFamilyIndex }, c) =>
      flags & PROTECTED && !(c.gpu.queueFamily(queueFamilyIndex).queueFlags & vk.VK_QUEUE_PROTECTED_BIT) &&
      c.fail("flags", `asks for protected queues, which family ${queueFamilyIndex} does not have`),
    "internallySynchronizedQueues-12348": flagNeeds(
      vk.VK_DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR,
      "internallySynchronizedQueues",
    ),
    "pNext-09398": checkCoreControl,
  }),
  rules(CORE_CONTROL, {
    "shaderCoreCount-09399": ({ shaderCoreCount }, c) => {
      if (shaderCoreCount === 0) return c.fail("shaderCoreCount", "must be greater than 0");
      const most = c.gpu.limit("shaderCoreCount");
      if (shaderCoreCount > most) c.fail("shaderCoreCount", `is above the device's shaderCoreCount (${most})`);
    },
  }),
  rules("vkGetDeviceQueue", {
    "queueFamilyIndex-00384": (args, c) => checkFamilyOfDevice(c, "queueFamilyIndex", args.queueFamilyIndex),
    "queueIndex-00385": (args, c) => checkIndex(args.queueFamilyIndex, 0, args.queueIndex, c),
    "flags-01841": (args, c) => checkFlags("", args.queueFamilyIndex, 0, c),
  }),
  rules("VkDeviceQueueInfo2", {
    "queueFamilyIndex-01842": (info, c) => checkFamilyOfDevice(c, "queueFamilyIndex", info.queueFamilyIndex),
    "flags-06225": (info, c) => checkFlags("flags", info.queueFamilyIndex, info.flags, c),
    "queueIndex-01843": (info, c) => checkIndex(info.queueFamilyIndex, info.flags, info.queueIndex, c),
  }),
];
