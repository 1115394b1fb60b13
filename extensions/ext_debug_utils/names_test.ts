import assert from "node:assert/strict";
import { enumName, vk } from "@vklint/core";
import { append, before, deviceSetup, findingsOf, mismatches, set, without } from "@vklint/core/testing";
import { handleOfObjectType } from "../../core/registry/lookup.ts";
import { extDebugUtils } from "./mod.ts";
import { hasType } from "../vulkan/debugging/typed_handles.ts";

const plugins = [extDebugUtils];
const device = { extensions: ["VK_EXT_debug_utils"] };
const name = (pObjectName, objectType = "VK_OBJECT_TYPE_FENCE") => (
  { vkSetDebugUtilsObjectNameEXT: { pNameInfo: { objectType, objectHandle: "fence", pObjectName } } }
);
const target = (command, info) => (type, objectHandle) =>
  set(command, { [`${info}.objectType`]: `VK_OBJECT_TYPE_${type}`, [`${info}.objectHandle`]: objectHandle });
const naming = target("vkSetDebugUtilsObjectNameEXT", "pNameInfo");
const tagging = target("vkSetDebugUtilsObjectTagEXT", "pTagInfo");
const queues = { pQueueCreateInfos: [{ pQueuePriorities: [1] }] };

Deno.test("names and tags go to a live object of the stated type, through a related device", () => {
  const group = set("vkCreateDevice#0", {
    "pCreateInfo.pNext": { sType: "VkDeviceGroupDeviceCreateInfo", pPhysicalDevices: ["gpu", "gpu2"] },
  });
  const groupQuery = before("vkCreateDevice#0", {
    vkEnumeratePhysicalDeviceGroups: { pPhysicalDeviceGroupProperties: [{ physicalDevices: ["gpu", "gpu2"] }] },
  });
  assert.deepEqual(
    mismatches({
      plugins,
      device,
      valid: [
        { vkCreateInstance: { pCreateInfo: {}, pInstance: "instance2" } },
        { vkEnumeratePhysicalDevices: { pPhysicalDevices: ["gpu", "gpu2"] } },
        { vkCreateDevice: { pCreateInfo: queues, pDevice: "device2" } },
        { vkCreateFence: { device: "device2", pCreateInfo: {}, pFence: "foreign" } },
        { vkCreateFence: { pCreateInfo: {}, pFence: "dead" } },
        { vkDestroyFence: { fence: "dead" } },
        name("upload"),
        {
          vkSetDebugUtilsObjectTagEXT: {
            pTagInfo: { objectType: "VK_OBJECT_TYPE_FENCE", objectHandle: "fence", pTag: [1] },
          },
        },
      ],
      cases: [
        [[], naming("INSTANCE", "instance"), tagging("PHYSICAL_DEVICE", "gpu")],
        [[], naming("DEVICE", "device"), tagging("COMMAND_BUFFER", "cb")],
        [[], naming("PHYSICAL_DEVICE", "gpu2"), group, groupQuery],
        ["vkSetDebugUtilsObjectNameEXT-pNameInfo-02587 pNameInfo->objectType", naming("UNKNOWN", "fence")],
        ["vkSetDebugUtilsObjectNameEXT-pNameInfo-02588 pNameInfo->objectHandle", naming("FENCE", null)],
        ["vkSetDebugUtilsObjectNameEXT-pNameInfo-07872 pNameInfo->objectHandle", naming("INSTANCE", "instance2")],
        ["vkSetDebugUtilsObjectNameEXT-pNameInfo-07873 pNameInfo->objectHandle", naming("PHYSICAL_DEVICE", "gpu2")],
        ["vkSetDebugUtilsObjectNameEXT-pNameInfo-07874 pNameInfo->objectHandle", naming("FENCE", "foreign")],
        ["vkSetDebugUtilsObjectNameEXT-pNameInfo-07874 pNameInfo->objectHandle", naming("DEVICE", "device2")],
        ["VkDebugUtilsObjectNameInfoEXT-objectType-02590 pNameInfo->objectHandle", naming("EVENT", "fence")],
        ["VkDebugUtilsObjectNameInfoEXT-objectType-02590 pNameInfo->objectHandle", naming("FENCE", "dead")],
        ["VkDebugUtilsObjectNameInfoEXT-objectType-02590 pNameInfo->objectHandle", naming("FENCE", "invented")],
        [[
          "vkSetDebugUtilsObjectNameEXT-pNameInfo-02587 pNameInfo->objectType",
          "vkSetDebugUtilsObjectNameEXT-pNameInfo-02588 pNameInfo->objectHandle",
          "VkDebugUtilsObjectNameInfoEXT-objectType-02589 pNameInfo->objectHandle",
        ], naming("UNKNOWN", null)],
        ["vkSetDebugUtilsObjectTagEXT-pNameInfo-07875 pTagInfo->objectHandle", tagging("INSTANCE", "instance2")],
        ["vkSetDebugUtilsObjectTagEXT-pNameInfo-07876 pTagInfo->objectHandle", tagging("PHYSICAL_DEVICE", "gpu2")],
        ["vkSetDebugUtilsObjectTagEXT-pNameInfo-07877 pTagInfo->objectHandle", tagging("FENCE", "foreign")],
        ["VkDebugUtilsObjectTagInfoEXT-objectType-01908 pTagInfo->objectType", tagging("UNKNOWN", "fence")],
        ["VkDebugUtilsObjectTagInfoEXT-objectHandle-01910 pTagInfo->objectHandle", tagging("EVENT", "fence")],
        ["VkDebugUtilsObjectTagInfoEXT-objectHandle-01910 pTagInfo->objectHandle", tagging("FENCE", null)],
      ],
    }),
    [],
  );
});

Deno.test("findings show an object's latest name, and none once it is removed", () => {
  const destroy = { vkDestroyFence: { fence: "fence" } };
  const shown = (...calls) =>
    findingsOf(plugins, [deviceSetup(device), calls, destroy, destroy]).at(-1).objects[0].name;
  assert.equal(shown(name("old"), name("größe 影 🎮")), "größe 影 🎮");
  assert.equal(shown(name("old"), name("")), null);
  assert.equal(shown(name("old"), name(null)), null);
  assert.equal(shown(name("old"), name("wrong type", "VK_OBJECT_TYPE_EVENT")), "old");
  assert.equal(shown(name("old"), { ...name("failed"), return: "VK_ERROR_OUT_OF_HOST_MEMORY" }), "old");
});

Deno.test("every value of both type enums stands for the handle type that the registry gives it", () => {
  for (
    const [prefix, typeEnum] of [["VK_OBJECT_TYPE_", "VkObjectType"], [
      "VK_DEBUG_REPORT_OBJECT_TYPE_",
      "VkDebugReportObjectTypeEXT",
    ]]
  ) {
    const values = Object.entries(vk).filter(([key, value]) => key.startsWith(prefix) && value !== 0);
    assert.ok(values.length > 30);
    const unmatched = values.filter(([, value]) => {
      const type = handleOfObjectType(value, typeEnum);
      return type && !hasType({ type }, typeEnum, value);
    });
    assert.deepEqual(unmatched.map(([, value]) => enumName(typeEnum, value)), []);
  }
});

Deno.test("messengers need their extension, and messages state the types of their objects", () => {
  const messenger = {
    sType: "VkDebugUtilsMessengerCreateInfoEXT",
    messageSeverity: 1,
    messageType: 1,
    pfnUserCallback: 1,
  };
  const chainIt = set("vkCreateInstance", { "pCreateInfo.pNext": messenger });
  const message = (objectType) =>
    append({
      vkSubmitDebugUtilsMessageEXT: {
        messageSeverity: 1,
        messageTypes: 1,
        pCallbackData: { pMessage: "hello", pObjects: [{ objectType, objectHandle: "fence" }] },
      },
    });
  assert.deepEqual(
    mismatches({
      plugins,
      device,
      valid: [],
      cases: [
        [[], chainIt, message("VK_OBJECT_TYPE_FENCE")],
        [
          "VkInstanceCreateInfo-pNext-04926 pCreateInfo->pNext",
          chainIt,
          without("VK_EXT_debug_utils"),
        ],
        ["vkSubmitDebugUtilsMessageEXT-objectType-02591 pCallbackData->pObjects[0].objectType", message(0)],
      ],
    }),
    [],
  );
});

Deno.test("the label of a descriptor has no object type", () => {
  const pNext = { sType: "VkDebugUtilsObjectNameInfoEXT", objectHandle: 1, pObjectName: "albedo" };
  const typed = (command, path) =>
    set(command, { [`${path}.pNext.objectType`]: "VK_OBJECT_TYPE_FENCE", [`${path}.pNext.objectHandle`]: "fence" });
  const pDescriptors = [{ address: [0], size: 1 }];
  const mapping = {
    sType: "VkShaderDescriptorSetAndBindingMappingInfoEXT",
    pMappings: [{ bindingCount: 1, resourceMask: 1, sourceData: { constantOffset: { pEmbeddedSampler: { pNext } } } }],
  };
  const embedded = "pMappings[0].sourceData.constantOffset.pEmbeddedSampler";
  const label = "pNext<VkDebugUtilsObjectNameInfoEXT>.objectType";
  assert.deepEqual(
    mismatches({
      plugins,
      device: { extensions: ["VK_EXT_debug_utils", "VK_EXT_descriptor_heap"], features: ["descriptorHeap"] },
      valid: [
        { vkWriteSamplerDescriptorsEXT: { pSamplers: [{ pNext }], pDescriptors } },
        {
          vkWriteResourceDescriptorsEXT: {
            pResources: [{ pNext, type: "VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER" }],
            pDescriptors,
          },
        },
        { vkCreateShaderModule: { pCreateInfo: { codeSize: 4, pCode: "[Binary data]" }, pShaderModule: "shader" } },
        {
          vkCreateComputePipelines: {
            pCreateInfos: [{
              pNext: {
                sType: "VkPipelineCreateFlags2CreateInfo",
                flags: "VK_PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT",
              },
              stage: { pNext: mapping, stage: "VK_SHADER_STAGE_COMPUTE_BIT", module: "shader", pName: "main" },
            }],
            pPipelines: ["pipeline"],
          },
        },
      ],
      cases: [
        [
          `vkWriteSamplerDescriptorsEXT-pNext-11400 pSamplers[0].${label}`,
          typed("vkWriteSamplerDescriptorsEXT", "pSamplers[0]"),
        ],
        [
          `VkResourceDescriptorInfoEXT-pNext-11401 pResources[0].${label}`,
          typed("vkWriteResourceDescriptorsEXT", "pResources[0]"),
        ],
        [
          `VkDescriptorMappingSourceConstantOffsetEXT-pEmbeddedSampler-11415 pCreateInfos[0].stage.pNext<${mapping.sType}>.${embedded}->${label}`,
          typed("vkCreateComputePipelines", `pCreateInfos[0].stage.pNext.${embedded}`),
        ],
      ],
    }),
    [],
  );
});
