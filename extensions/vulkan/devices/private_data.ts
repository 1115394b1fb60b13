import { type Check, commandNeeds, enumName, type Parts, rules, unknown, vk, type VulkanObject } from "@vklint/core";
import { handleOfObjectType } from "@vklint/core/registry";

type Rule = Check<{ readonly objectType: number; readonly objectHandle: VulkanObject | null }>;

const OUTSIDE_DEVICES =
  /^Vk(Instance|PhysicalDevice|SurfaceKHR|Display(Mode)?KHR|DebugReportCallbackEXT|DebugUtilsMessengerEXT)$/;

const ofThisDevice: Rule = ({ objectType, objectHandle }, c) => {
  if (objectType === vk.VK_OBJECT_TYPE_UNKNOWN) c.fail("objectType", "must name a type of object that a device has");
  else if (
    OUTSIDE_DEVICES.test(handleOfObjectType(objectType) ?? "") || objectHandle?.alive && c.isForeign(objectHandle)
  ) {
    c.fail("objectHandle", `is neither ${c.device} nor one of its objects`);
  }
};

const ofStatedType: Rule = ({ objectType, objectHandle }, c) => {
  if (objectType === vk.VK_OBJECT_TYPE_UNKNOWN) return;
  const type = handleOfObjectType(objectType) ?? unknown("object types that the registry lacks");
  if (OUTSIDE_DEVICES.test(type) || objectHandle?.alive && objectHandle.type === type) return;
  const cause = objectHandle?.destroyed ? "has been destroyed" : "is not a live object of the stated type";
  c.fail("objectHandle", `${cause} (${enumName("VkObjectType", objectType)})`);
};

export const privateData: Parts = [
  rules("vkCreatePrivateDataSlot", { "privateData-04564": commandNeeds("privateData") }),
  rules("vkSetPrivateData", { "objectHandle-04016": ofThisDevice, "objectHandle-04017": ofStatedType }),
  rules("vkGetPrivateData", { "objectType-04018": ofThisDevice, "objectHandle-09498": ofStatedType }),
];
