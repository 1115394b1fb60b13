import assert from "node:assert/strict";
import { before, mismatches, withDevice, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { sampler } from "../resources/_fixtures.ts";
import { binding, bindingFlags, editing, PUSH_LAYOUT, setLayout, ycbcrObjects } from "./_fixtures.ts";

const layout = editing("vkCreateDescriptorSetLayout");
const bindings = (...pBindings) => layout({ pBindings });
const immutable = (type, ...pImmutableSamplers) =>
  bindings(binding(0, type, pImmutableSamplers.length, { pImmutableSamplers }));
const push = layout(PUSH_LAYOUT);
const query = (supported) =>
  before("vkCreateDescriptorSetLayout", {
    vkGetDescriptorSetLayoutSupport: {
      pCreateInfo: { pBindings: [binding(0, "SAMPLER", 4)] },
      pSupport: { supported },
    },
  });
const FIRST = "pCreateInfo->pBindings[0]";

Deno.test("a set layout's bindings must suit their type, the layout and the device", () => {
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: {
        features: ["pushDescriptor", "inlineUniformBlock", "samplerYcbcrConversion"],
        limits: { maxPushDescriptors: 4, maxInlineUniformBlockSize: 64 },
      },
      valid: [sampler("sampler"), ycbcrObjects(), setLayout("layout", [binding(0, "SAMPLER", 4)])],
      cases: [
        ["vkCreateDescriptorSetLayout-support-09582 pCreateInfo", query(false)],
        [[], query(true)],
        [[], query(false), bindings(binding(0, "SAMPLER", 3))],
        [
          "VkDescriptorSetLayoutCreateInfo-binding-00279 pCreateInfo->pBindings[1].binding",
          bindings(binding(3, "SAMPLER"), binding(3, "SAMPLER")),
        ],
        [[], push],
        ["VkDescriptorSetLayoutCreateInfo-flags-10354 pCreateInfo->flags", push, without("pushDescriptor")],
        [[], push, without("pushDescriptor"), withDevice({ extensions: ["VK_KHR_push_descriptor"] })],
        [
          `VkDescriptorSetLayoutCreateInfo-flags-00280 ${FIRST}.descriptorType`,
          push,
          bindings(binding(0, "UNIFORM_BUFFER_DYNAMIC")),
        ],
        [
          `VkDescriptorSetLayoutCreateInfo-flags-02208 ${FIRST}.descriptorType`,
          push,
          bindings(binding(0, "INLINE_UNIFORM_BLOCK", 4)),
        ],
        [
          "VkDescriptorSetLayoutCreateInfo-flags-00281 pCreateInfo->pBindings",
          push,
          bindings(binding(0, "SAMPLER", 5)),
        ],
        [
          `VkDescriptorSetLayoutBinding-descriptorType-00282 ${FIRST}.pImmutableSamplers[1]`,
          immutable("SAMPLER", "sampler", "nothing"),
        ],
        [[], immutable("STORAGE_IMAGE", "nothing")],
        [[], immutable("COMBINED_IMAGE_SAMPLER", "ycbcr sampler", "ycbcr sampler")],
        [
          `VkDescriptorSetLayoutBinding-descriptorType-12200 ${FIRST}.pImmutableSamplers`,
          immutable("COMBINED_IMAGE_SAMPLER", "sampler", "ycbcr sampler"),
        ],
        [
          `VkDescriptorSetLayoutBinding-descriptorType-12215 ${FIRST}.pImmutableSamplers[0]`,
          immutable("SAMPLER", "ycbcr sampler"),
        ],
        [
          `VkDescriptorSetLayoutBinding-descriptorType-04604 ${FIRST}.descriptorType`,
          bindings(binding(0, "INLINE_UNIFORM_BLOCK", 4)),
          without("inlineUniformBlock"),
        ],
        [
          `VkDescriptorSetLayoutBinding-descriptorType-02209 ${FIRST}.descriptorCount`,
          bindings(binding(0, "INLINE_UNIFORM_BLOCK", 6)),
        ],
        [
          `VkDescriptorSetLayoutBinding-descriptorType-08004 ${FIRST}.descriptorCount`,
          bindings(binding(0, "INLINE_UNIFORM_BLOCK", 68)),
        ],
        [
          `VkDescriptorSetLayoutBinding-descriptorCount-09465 ${FIRST}.stageFlags`,
          layout({ "pBindings[0].stageFlags": 1 << 29 }),
        ],
        [[], bindings(binding(0, "SAMPLER", 0, { stageFlags: 1 << 29 }))],
        [
          `VkDescriptorSetLayoutBinding-descriptorType-01510 ${FIRST}.stageFlags`,
          bindings(binding(0, "INPUT_ATTACHMENT", 1, { stageFlags: 0x11 })),
        ],
      ],
    }),
    [],
  );
});

const [AFTER_BIND, WHILE_PENDING, PARTIAL, VARIABLE] = [1, 2, 4, 8];
const AFTER_BIND_FEATURES = [
  ["descriptorBindingUniformBufferUpdateAfterBind-03005", "UNIFORM_BUFFER"],
  ["descriptorBindingSampledImageUpdateAfterBind-03006", "SAMPLER"],
  ["descriptorBindingStorageImageUpdateAfterBind-03007", "STORAGE_IMAGE"],
  ["descriptorBindingStorageBufferUpdateAfterBind-03008", "STORAGE_BUFFER"],
  ["descriptorBindingUniformTexelBufferUpdateAfterBind-03009", "UNIFORM_TEXEL_BUFFER"],
  ["descriptorBindingStorageTexelBufferUpdateAfterBind-03010", "STORAGE_TEXEL_BUFFER"],
  ["descriptorBindingInlineUniformBlockUpdateAfterBind-02211", "INLINE_UNIFORM_BLOCK"],
];
const FLAG_FEATURES = [
  ["descriptorBindingUpdateUnusedWhilePending-03012", WHILE_PENDING],
  ["descriptorBindingPartiallyBound-03013", PARTIAL],
  ["descriptorBindingVariableDescriptorCount-03014", VARIABLE],
];

Deno.test("binding flags need their features, and a binding that can have them", () => {
  const featureOf = (key) => key.split("-")[0];
  const flags = (...each) => layout(bindingFlags(...each));
  const broken = (key, member = "pBindingFlags[0]") =>
    `VkDescriptorSetLayoutBindingFlagsCreateInfo-${key} pCreateInfo->pNext<VkDescriptorSetLayoutBindingFlagsCreateInfo>.${member}`;
  assert.deepEqual(
    mismatches({
      plugins: [vulkan],
      device: {
        features: [
          "pushDescriptor",
          "inlineUniformBlock",
          ...[...AFTER_BIND_FEATURES, ...FLAG_FEATURES].map(([key]) => featureOf(key)),
        ],
      },
      valid: [
        setLayout("layout", [binding(1, "SAMPLER", 4)], bindingFlags(AFTER_BIND | WHILE_PENDING | PARTIAL | VARIABLE)),
      ],
      cases: [
        ...AFTER_BIND_FEATURES.flatMap(([key, type]) => [
          [[], bindings(binding(0, type, 4))],
          [broken(key), bindings(binding(0, type, 4)), without(featureOf(key))],
        ]),
        ...FLAG_FEATURES.map(([key, flag]) => [broken(key), flags(flag), without(featureOf(key))]),
        ["VkDescriptorSetLayoutCreateInfo-flags-03000 pCreateInfo->flags", layout({ flags: 0 })],
        [
          "VkDescriptorSetLayoutCreateInfo-descriptorType-03001 pCreateInfo->pBindings[1].descriptorType",
          flags(AFTER_BIND, 0),
          bindings(binding(0, "SAMPLER"), binding(1, "STORAGE_BUFFER_DYNAMIC")),
        ],
        [broken("bindingCount-03002", "bindingCount"), flags(0, 0)],
        [[], flags()],
        [broken("flags-03003"), flags(WHILE_PENDING), push],
        [[], flags(PARTIAL), push],
        [broken("pBindingFlags-03004"), flags(VARIABLE, 0), bindings(binding(1, "SAMPLER"), binding(2, "SAMPLER"))],
        [[], flags(VARIABLE, 0), bindings(binding(1, "SAMPLER"), binding(0, "SAMPLER"))],
        [broken("None-03011"), bindings(binding(0, "INPUT_ATTACHMENT"))],
        [broken("pBindingFlags-03015"), flags(VARIABLE), bindings(binding(0, "UNIFORM_BUFFER_DYNAMIC"))],
      ],
    }),
    [],
  );
});
