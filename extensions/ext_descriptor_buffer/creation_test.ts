import assert from "node:assert/strict";
import { append, before, mismatches, set, withDevice, without } from "@vklint/core/testing";
import {
  binding,
  descriptorPool,
  descriptorSet,
  editing,
  pipelineLayout,
  setLayout,
} from "../vulkan/descriptors/_fixtures.ts";
import {
  boundBuffer,
  boundImage,
  createBuffer,
  createImage,
  imageView,
  sampler,
} from "../vulkan/resources/_fixtures.ts";
import { DEVICE, EMBEDDED, FOR_BUFFERS, PUSH_LAYOUT, PUSHES, RESOURCES, SAMPLERS } from "./_fixtures.ts";
import { extDescriptorBuffer } from "./mod.ts";

const suite = { plugins: [extDescriptorBuffer], device: DEVICE };

Deno.test("layouts for descriptor buffers keep apart from those for sets", () => {
  const layout = editing("vkCreateDescriptorSetLayout");
  const embedded = layout({ flags: FOR_BUFFERS | EMBEDDED });
  const at = "pCreateInfo->pBindings[0]";
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        sampler("sampler"),
        setLayout("plain"),
        setLayout("layout", [binding(0, "SAMPLER", 1, { pImmutableSamplers: ["sampler"] })], { flags: FOR_BUFFERS }),
      ],
      cases: [
        [
          `VkDescriptorSetLayoutCreateInfo-flags-08000 ${at}.descriptorType`,
          layout({ pBindings: [binding(0, "UNIFORM_BUFFER_DYNAMIC")] }),
        ],
        ["VkDescriptorSetLayoutCreateInfo-flags-08001 pCreateInfo->flags", layout({ flags: EMBEDDED })],
        ["VkDescriptorSetLayoutCreateInfo-flags-08002 pCreateInfo->flags", layout({ flags: FOR_BUFFERS | 2 })],
        [
          "VkDescriptorSetLayoutCreateInfo-flags-08003 pCreateInfo->flags",
          layout({ flags: FOR_BUFFERS | 4 }),
          withDevice({ extensions: ["VK_EXT_mutable_descriptor_type"], features: ["mutableDescriptorType"] }),
        ],
        [[], embedded],
        [
          `VkDescriptorSetLayoutBinding-flags-08005 ${at}.descriptorType`,
          embedded,
          layout({ "pBindings[0].descriptorType": 1 }),
        ],
        [
          `VkDescriptorSetLayoutBinding-flags-08006 ${at}.descriptorCount`,
          embedded,
          layout({ pBindings: [binding(0, "SAMPLER", 2)] }),
        ],
        [
          `VkDescriptorSetLayoutBinding-flags-08007 ${at}.pImmutableSamplers`,
          embedded,
          layout({ pBindings: [binding(0, "SAMPLER")] }),
        ],
        [
          "VkPipelineLayoutCreateInfo-pSetLayouts-08008 pCreateInfo->pSetLayouts[0]",
          append(pipelineLayout("mixed", ["plain", "layout"])),
        ],
        [
          "VkDescriptorSetAllocateInfo-pSetLayouts-08009 pAllocateInfo->pSetLayouts[0]",
          append(descriptorPool(), descriptorSet("set", "layout")),
        ],
      ],
    }),
    [],
  );
});

Deno.test("only a layout whose descriptors are in a buffer has a size and offsets", () => {
  const flags = (flags) => set("vkCreateDescriptorSetLayout", { "pCreateInfo.flags": flags });
  const both = (
    size,
    offset,
  ) => [`vkGetDescriptorSetLayoutSizeEXT-${size}`, `vkGetDescriptorSetLayoutBindingOffsetEXT-${offset}`];
  assert.deepEqual(
    mismatches({
      ...suite,
      valid: [
        setLayout("layout", [binding(0, "SAMPLER", 0)], { flags: FOR_BUFFERS }),
        { vkGetDescriptorSetLayoutSizeEXT: { layout: "layout" } },
        { vkGetDescriptorSetLayoutBindingOffsetEXT: { layout: "layout" } },
      ],
      cases: [
        [both("None-08011", "None-08013"), without("descriptorBuffer")],
        [both("layout-08012 layout", "layout-08014 layout"), flags(0)],
        [both("layout-11811 layout", "layout-11813 layout"), flags(FOR_BUFFERS | PUSH_LAYOUT)],
        [both("layout-11812 layout", "layout-11814 layout"), flags(FOR_BUFFERS | EMBEDDED)],
      ],
    }),
    [],
  );
});

Deno.test("descriptor buffers must fit the device's address spaces and way of pushing", () => {
  const buffer = editing("vkCreateBuffer");
  const limit = (name, value) => withDevice({ limits: { [name]: value } });
  const usage = SAMPLERS | RESOURCES | PUSHES;
  assert.deepEqual(
    mismatches({
      ...suite,
      device: {
        ...DEVICE,
        limits: {
          samplerDescriptorBufferAddressSpaceSize: 2048,
          resourceDescriptorBufferAddressSpaceSize: 2048,
          descriptorBufferAddressSpaceSize: 2048,
          bufferlessPushDescriptors: false,
        },
      },
      valid: [createBuffer("first", { usage: SAMPLERS | RESOURCES }), createBuffer("second", { usage })],
      cases: [
        ["VkBufferCreateInfo-usage-08097 pCreateInfo->size", limit("samplerDescriptorBufferAddressSpaceSize", 2047)],
        [
          "VkBufferCreateInfo-usage-08098 pCreateInfo->size",
          limit("descriptorBufferAddressSpaceSize", 2047),
          buffer({ usage: RESOURCES }),
        ],
        [
          [],
          limit("descriptorBufferAddressSpaceSize", 2047),
          before("vkCreateBuffer", { vkDestroyBuffer: { buffer: "first" } }),
        ],
        ["VkBufferCreateInfo-usage-08101 pCreateInfo->usage", without("descriptorBufferPushDescriptors")],
        ["VkBufferCreateInfo-usage-08102 pCreateInfo->usage", limit("bufferlessPushDescriptors", true)],
        ["VkBufferCreateInfo-usage-08103 pCreateInfo->usage", buffer({ usage: PUSHES })],
      ],
    }),
    [],
  );
});

const structure = (info) => [
  boundBuffer("storage", { usage: 0x10_0000 }),
  {
    vkCreateAccelerationStructureKHR: {
      pCreateInfo: { buffer: "storage", size: 256, ...info },
      pAccelerationStructure: "object",
    },
  },
];
const REPLAYED = [
  ["Buffer", 0x20, (info) => createBuffer("object", info), ["flags-08099", "pNext-08100"], [
    "None-08072",
    "device-08074",
    "buffer-08075",
  ]],
  ["Image", 0x10000, (info) => createImage("object", info), ["flags-08104", "pNext-08105"], [
    "None-08076",
    "device-08078",
    "image-08079",
  ]],
  ["ImageView", 0x4, (info) => [boundImage("image"), imageView("object", "image", info)], [
    "flags-08106",
    "pNext-08107",
  ], ["None-08080", "device-08082", "imageView-08083"]],
  ["Sampler", 0x8, (info) => sampler("object", info), ["flags-08110", "pNext-08111"], [
    "None-08084",
    "device-08086",
    "sampler-08087",
  ]],
  ["AccelerationStructure", 0x8, structure, ["createFlags-08108", "pNext-08109"], [
    "None-08088",
    "device-08090",
    "accelerationStructure-08091",
  ]],
];
const rayTracing = {
  ...DEVICE,
  extensions: [
    ...DEVICE.extensions,
    "VK_KHR_deferred_host_operations",
    "VK_KHR_acceleration_structure",
    "VK_NV_ray_tracing",
  ],
  features: [...DEVICE.features, "accelerationStructure"],
};
const twoGpus = [
  set("vkEnumeratePhysicalDevices", { pPhysicalDevices: ["gpu", "gpu2"] }),
  {
    calls: (calls) =>
      calls.map((call) => {
        if (!call.vkCreateDevice) return call;
        const { pCreateInfo } = call.vkCreateDevice;
        const pNext = [...pCreateInfo.pNext, {
          sType: "VkDeviceGroupDeviceCreateInfo",
          pPhysicalDevices: ["gpu", "gpu2"],
        }];
        return { vkCreateDevice: { ...call.vkCreateDevice, pCreateInfo: { ...pCreateInfo, pNext } } };
      }),
  },
];

for (const [kind, flag, create, [flagRule, chainRule], [featureRule, groupRule, objectRule]] of REPLAYED) {
  Deno.test(`capture and replay of a Vk${kind} needs its flag and the feature`, () => {
    const suffix = kind === "AccelerationStructure" ? "KHR" : "";
    const [flags, member] = [flagRule, objectRule].map((key) => key.split("-")[0]);
    const command = `vkGet${kind}OpaqueCaptureDescriptorDataEXT`;
    const edit = editing(`vkCreate${kind}${suffix}`);
    const pNext = { sType: "VkOpaqueCaptureDescriptorDataCreateInfoEXT", opaqueCaptureDescriptorData: "[Binary data]" };
    assert.deepEqual(
      mismatches({
        ...suite,
        device: rayTracing,
        valid: [create({ [flags]: flag, pNext }), { [command]: { pInfo: { [member]: "object" }, pData: 1 } }],
        cases: [
          [
            [`Vk${kind}CreateInfo${suffix}-${flagRule} pCreateInfo->${flags}`, `${command}-${featureRule}`],
            without("descriptorBufferCaptureReplay"),
          ],
          [`Vk${kind}CreateInfo${suffix}-${chainRule} pCreateInfo->${flags}`, edit({ [flags]: 0 })],
          [`Vk${kind}CaptureDescriptorDataInfoEXT-${objectRule} pInfo->${member}`, edit({ [flags]: 0, pNext: null })],
          [`${command}-${groupRule} device`, ...twoGpus],
        ],
      }),
      [],
    );
  });
}

Deno.test("capture data is of one acceleration structure, of a kind that is enabled", () => {
  const COMMAND = "vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT";
  const broken = (key, member) => `VkAccelerationStructureCaptureDescriptorDataInfoEXT-${key} pInfo->${member}`;
  const old = (flags) =>
    before(COMMAND, {
      vkCreateAccelerationStructureNV: { pCreateInfo: { info: { flags } }, pAccelerationStructure: "old" },
    });
  const asking = (pInfo) => set(COMMAND, { pInfo });
  assert.deepEqual(
    mismatches({
      ...suite,
      device: rayTracing,
      valid: [structure({ createFlags: 0x8 }), { [COMMAND]: { pInfo: { accelerationStructure: "object" }, pData: 1 } }],
      cases: [
        [
          broken("accelerationStructureNV-08092", "accelerationStructureNV"),
          old(0),
          asking({ accelerationStructureNV: "old" }),
        ],
        [
          [
            broken("accelerationStructure-08093", "accelerationStructureNV"),
            broken("accelerationStructureNV-08094", "accelerationStructure"),
          ],
          old(0x8),
          asking({ accelerationStructure: "object", accelerationStructureNV: "old" }),
        ],
        [broken("None-12430", "accelerationStructure"), without("accelerationStructure")],
        [
          [broken("accelerationStructureNV-12431", "accelerationStructureNV"), "vklint-command-not-enabled"],
          old(0x8),
          asking({ accelerationStructureNV: "old" }),
          without("VK_NV_ray_tracing"),
        ],
      ],
    }),
    [],
  );
});

Deno.test("a resource for capture and replay needs memory whose address can be replayed", () => {
  const allocation = { pNext: { sType: "VkMemoryAllocateFlagsInfo", flags: 0x6 } };
  const memory = (name, value) => set(`vkAllocateMemory:${name} memory`, { "pAllocateInfo.pNext.flags": value });
  assert.deepEqual(
    mismatches({
      ...suite,
      device: { ...DEVICE, features: [...DEVICE.features, "bufferDeviceAddressCaptureReplay"] },
      valid: [boundBuffer("buffer", { flags: 0x20 }, allocation), boundImage("image", { flags: 0x10000 }, allocation)],
      cases: [
        ["vkBindBufferMemory-descriptorBufferCaptureReplay-08112 memory", memory("buffer", 0x4)],
        ["vkBindBufferMemory-buffer-09201 memory", memory("buffer", 0x2)],
        ["vkBindImageMemory-image-08113 memory", memory("image", 0x4)],
        ["vkBindImageMemory-image-09202 memory", memory("image", 0x2)],
      ],
    }),
    [],
  );
});
