import { before, replace, set, without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import {
  at,
  atAddress,
  BUILD,
  build,
  built,
  device,
  freeStorage,
  inDeviceMemory,
  inHostMemory,
  INPUT,
  NOWHERE,
  oneBuild,
  onGroup,
  queryPool,
  submit,
} from "./_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const plugins = [khrAccelerationStructure];
const [COMPACTED, SERIALIZED, SIZE, POINTERS] = [
  "COMPACTED_SIZE",
  "SERIALIZATION_SIZE",
  "SIZE",
  "SERIALIZATION_BOTTOM_LEVEL_POINTERS",
]
  .map((name) => `VK_QUERY_TYPE_ACCELERATION_STRUCTURE_${name}_KHR`);
const commands = (prefix) =>
  [
    "CopyAccelerationStructure",
    "CopyAccelerationStructureToMemory",
    "CopyMemoryToAccelerationStructure",
    "WriteAccelerationStructuresProperties",
  ].map((name) => `${prefix}${name}KHR`);
const sequence = ([copy, save, load, write], results) => [
  { [copy]: { pInfo: { src: "structure", dst: "other", mode: 1 } } },
  { [save]: { pInfo: { src: "structure", dst: at(INPUT), mode: 2 } } },
  { [load]: { pInfo: { src: at(INPUT), dst: "other", mode: 3 } } },
  { [write]: { pAccelerationStructures: ["structure"], queryType: COMPACTED, ...results } },
];

Deno.test("recorded copies and queries read structures that were built for them", () => {
  const names = commands("vkCmd");
  const [copy, save, load] = names.map((name) => editor(name, "pInfo"));
  const WRITE = names[3];
  const ofType = (
    queryType,
  ) => [set(WRITE, { queryType }), set("vkCreateQueryPool", { "pCreateInfo.queryType": queryType })];
  assertCases({
    plugins,
    device,
    valid: [oneBuild, queryPool(COMPACTED), sequence(names, { queryPool: "queries" }), submit],
    cases: [
      [[
        "vkCreateAccelerationStructureKHR-accelerationStructure-03611",
        "vkCreateAccelerationStructureKHR-accelerationStructure-03611",
        "vkCmdBuildAccelerationStructuresKHR-accelerationStructure-08923",
        "vkCmdWriteAccelerationStructuresPropertiesKHR-accelerationStructure-08924",
        "vkCmdCopyAccelerationStructureKHR-accelerationStructure-08925",
        "vkCmdCopyAccelerationStructureToMemoryKHR-accelerationStructure-08926",
        "vkCmdCopyMemoryToAccelerationStructureKHR-accelerationStructure-08927",
      ], without("accelerationStructure")],
      ["VkCopyAccelerationStructureInfoKHR-mode-03410 pInfo->mode", copy({ mode: 2 })],
      ["VkCopyAccelerationStructureToMemoryInfoKHR-mode-03412 pInfo->mode", save({ mode: 0 })],
      ["VkCopyMemoryToAccelerationStructureInfoKHR-mode-03413 pInfo->mode", load({ mode: 0 })],
      [[
        "VkCopyAccelerationStructureInfoKHR-src-03411 pInfo->src",
        "vkCmdWriteAccelerationStructuresPropertiesKHR-accelerationStructures-03431 pAccelerationStructures[0]",
      ], built({ flags: 0 })],
      [
        [
          "VkCopyAccelerationStructureInfoKHR-buffer-03718 pInfo->src",
          "VkCopyAccelerationStructureInfoKHR-buffer-03719 pInfo->dst",
          "VkCopyAccelerationStructureToMemoryInfoKHR-mode-11714 pInfo->src",
          "VkCopyMemoryToAccelerationStructureInfoKHR-dst-11717 pInfo->dst",
          "vkCmdWriteAccelerationStructuresPropertiesKHR-buffer-03736 pAccelerationStructures[0]",
        ],
        replace(BUILD, freeStorage),
        replace("vkQueueSubmit"),
      ],
      ["VkCopyAccelerationStructureInfoKHR-dst-07791 pInfo->dst", copy({ dst: "structure" })],
      [
        ["VkCopyAccelerationStructureToMemoryInfoKHR-mode-11715 pInfo->dst", "VkDeviceAddress-size-11364 pInfo->dst"],
        save({ dst: at(NOWHERE) }),
      ],
      [
        ["VkCopyMemoryToAccelerationStructureInfoKHR-dst-11716 pInfo->src", "VkDeviceAddress-size-11364 pInfo->src"],
        load({ src: at(NOWHERE) }),
      ],
      ["vkCmdCopyAccelerationStructureToMemoryKHR-pInfo-03739 pInfo->dst", save({ dst: at(0) })],
      ["vkCmdCopyAccelerationStructureToMemoryKHR-pInfo-03740 pInfo->dst", save({ dst: at(INPUT + 16) })],
      ["vkCmdCopyMemoryToAccelerationStructureKHR-pInfo-03742 pInfo->src", load({ src: at(0) })],
      ["vkCmdCopyMemoryToAccelerationStructureKHR-pInfo-03743 pInfo->src", load({ src: at(INPUT + 16) })],
      [[
        "vkCmdCopyAccelerationStructureKHR-src-11633 pSubmits[0].pCommandBuffers[0]",
        "VkCopyAccelerationStructureToMemoryInfoKHR-src-04959 pSubmits[0].pCommandBuffers[0]",
        "vkCmdWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-11684 pSubmits[0].pCommandBuffers[0]",
      ], replace(BUILD)],
      [[], replace(BUILD), features("accelerationStructureHostCommands")],
      [
        [],
        replace(BUILD),
        before("vkQueueSubmit", { vkBeginCommandBuffer: { commandBuffer: "cb2", pBeginInfo: {} } }, {
          [BUILD]: { ...build({})[BUILD], commandBuffer: "cb2" },
        }),
      ],
      ["vkCmdWriteAccelerationStructuresPropertiesKHR-queryType-06742 queryType", ...ofType("VK_QUERY_TYPE_OCCLUSION")],
      [
        "vkCmdWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-12425 pAccelerationStructures[0]",
        ...ofType(POINTERS),
      ],
      ["vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-02493 queryPool", set(WRITE, { queryType: SIZE })],
      ["vkCmdWriteAccelerationStructuresPropertiesKHR-query-04880 firstQuery", set(WRITE, { firstQuery: 2 })],
      [
        "vkCmdWriteAccelerationStructuresPropertiesKHR-queryPool-02494 pSubmits[0].pCommandBuffers[0]",
        replace("vkCmdResetQueryPool"),
      ],
    ],
  });
});

Deno.test("copies and queries on the host have memory that the host can reach", () => {
  const names = commands("vk");
  const [, save, load] = names.map((name) => editor(name, "pInfo"));
  const results = (queryType, size) =>
    set(names[3], { queryType, dataSize: size, stride: size, pData: new Uint8Array(size) });
  assertCases({
    plugins,
    device: { ...device, features: [...device.features, "accelerationStructureHostCommands"] },
    valid: inHostMemory([oneBuild, sequence(names, { pData: new Uint8Array(8), stride: 8 })]),
    cases: [
      [[
        "vkCopyAccelerationStructureKHR-accelerationStructureHostCommands-03582",
        "vkCopyMemoryToAccelerationStructureKHR-accelerationStructureHostCommands-03583",
        "vkCopyAccelerationStructureToMemoryKHR-accelerationStructureHostCommands-03584",
        "vkWriteAccelerationStructuresPropertiesKHR-accelerationStructureHostCommands-03585",
      ], without("accelerationStructureHostCommands")],
      [[
        "vkCopyAccelerationStructureKHR-buffer-03727 pInfo->src",
        "vkCopyAccelerationStructureKHR-buffer-03728 pInfo->dst",
        "vkCopyMemoryToAccelerationStructureKHR-buffer-03730 pInfo->dst",
        "vkCopyAccelerationStructureToMemoryKHR-pInfo-03731 pInfo->src",
        "vkWriteAccelerationStructuresPropertiesKHR-buffer-03733 pAccelerationStructures[0]",
      ], inDeviceMemory],
      [[
        "vkCopyAccelerationStructureKHR-buffer-03780 pInfo->src",
        "vkCopyAccelerationStructureKHR-buffer-03781 pInfo->dst",
        "vkCopyMemoryToAccelerationStructureKHR-buffer-03782 pInfo->dst",
        "vkCopyAccelerationStructureToMemoryKHR-buffer-03783 pInfo->src",
        "vkWriteAccelerationStructuresPropertiesKHR-buffer-03784 pAccelerationStructures[0]",
      ], ...onGroup],
      [[
        "vkCopyAccelerationStructureKHR-src-11588 pInfo->src",
        "vkCopyAccelerationStructureToMemoryKHR-src-11678 pInfo->src",
        "vkWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-11592 pAccelerationStructures[0]",
      ], atAddress("structure")],
      [[
        "vkCopyAccelerationStructureKHR-dst-11589 pInfo->dst",
        "vkCopyMemoryToAccelerationStructureKHR-dst-11677 pInfo->dst",
      ], atAddress("other", 1024)],
      [[
        "vkCopyAccelerationStructureKHR-src-11586 pInfo->src",
        "VkCopyAccelerationStructureToMemoryInfoKHR-src-04959 pInfo->src",
        "vkWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-11591 pAccelerationStructures[0]",
      ], replace(BUILD)],
      ["vkCopyAccelerationStructureToMemoryKHR-pInfo-03732 pInfo->dst", save({ dst: at(0) })],
      ["vkCopyAccelerationStructureToMemoryKHR-pInfo-03751 pInfo->dst", save({ dst: at(8) })],
      ["vkCopyMemoryToAccelerationStructureKHR-pInfo-03729 pInfo->src", load({ src: at(0) })],
      ["vkCopyMemoryToAccelerationStructureKHR-pInfo-03750 pInfo->src", load({ src: at(8) })],
      [[
        "vkWriteAccelerationStructuresPropertiesKHR-queryType-03448 stride",
        "vkWriteAccelerationStructuresPropertiesKHR-queryType-03449 dataSize",
      ], results(COMPACTED, 4)],
      [[
        "vkWriteAccelerationStructuresPropertiesKHR-queryType-03450 stride",
        "vkWriteAccelerationStructuresPropertiesKHR-queryType-03451 dataSize",
      ], results(SERIALIZED, 4)],
      [[
        "vkWriteAccelerationStructuresPropertiesKHR-queryType-06731 stride",
        "vkWriteAccelerationStructuresPropertiesKHR-queryType-06732 dataSize",
      ], results(SIZE, 4)],
      [[
        "vkWriteAccelerationStructuresPropertiesKHR-queryType-06733 stride",
        "vkWriteAccelerationStructuresPropertiesKHR-queryType-06734 dataSize",
        "vkWriteAccelerationStructuresPropertiesKHR-pAccelerationStructures-12425 pAccelerationStructures[0]",
      ], results(POINTERS, 4)],
      ["vkWriteAccelerationStructuresPropertiesKHR-dataSize-03452 dataSize", set(names[3], { stride: 16 })],
    ],
  });
});
