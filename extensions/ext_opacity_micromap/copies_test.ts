import { replace, set, without } from "@vklint/core/testing";
import {
  at,
  freeStorage,
  inDeviceMemory,
  inHostMemory,
  INPUT,
  onGroup,
  queryPool,
  submit,
} from "../khr_acceleration_structure/_fixtures.ts";
import { assertCases, editor } from "../vulkan/resources/_case_fixtures.ts";
import { BUILD_MICROMAPS, micromapDevice, oneMicromap } from "./_fixtures.ts";
import { extOpacityMicromap } from "./mod.ts";

const suite = { plugins: [extOpacityMicromap], device: micromapDevice };
const COMPACTED = "VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT";
const commands = (prefix) =>
  ["CopyMicromap", "CopyMicromapToMemory", "CopyMemoryToMicromap", "WriteMicromapsProperties"].map((name) =>
    `${prefix}${name}EXT`
  );
const sequence = ([copy, save, load, write], results) => [
  { [copy]: { pInfo: { src: "micromap", dst: "spare", mode: "VK_COPY_MICROMAP_MODE_COMPACT_EXT" } } },
  { [save]: { pInfo: { src: "micromap", dst: at(INPUT), mode: "VK_COPY_MICROMAP_MODE_SERIALIZE_EXT" } } },
  { [load]: { pInfo: { src: at(INPUT), dst: "spare", mode: "VK_COPY_MICROMAP_MODE_DESERIALIZE_EXT" } } },
  { [write]: { pMicromaps: ["micromap"], queryType: COMPACTED, ...results } },
];

Deno.test("recorded copies and queries read micromaps that were built for them", () => {
  const names = commands("vkCmd");
  const [copy, save, load] = names.map((name) => editor(name, "pInfo"));
  const queryType = "VK_QUERY_TYPE_OCCLUSION";
  assertCases({
    ...suite,
    valid: [oneMicromap, queryPool(COMPACTED), sequence(names, { queryPool: "queries" }), submit],
    cases: [
      ["VkCopyMicromapInfoEXT-mode-07531 pInfo->mode", copy({ mode: 1 })],
      ["VkCopyMicromapToMemoryInfoEXT-mode-07542 pInfo->mode", save({ mode: 0 })],
      ["VkCopyMemoryToMicromapInfoEXT-mode-07548 pInfo->mode", load({ mode: 0 })],
      [[
        "VkCopyMicromapInfoEXT-mode-07533 pInfo->src",
        "vkCmdWriteMicromapsPropertiesEXT-pMicromaps-07502 pMicromaps[0]",
      ], set(BUILD_MICROMAPS, { "pInfos[0].flags": 0 })],
      [
        [
          "vkCmdCopyMicromapEXT-buffer-07529 pInfo->src",
          "vkCmdCopyMicromapEXT-buffer-07530 pInfo->dst",
          "vkCmdCopyMicromapToMemoryEXT-buffer-07539 pInfo->src",
          "vkCmdCopyMemoryToMicromapEXT-buffer-07546 pInfo->dst",
          "vkCmdWriteMicromapsPropertiesEXT-buffer-07527 pMicromaps[0]",
        ],
        replace(BUILD_MICROMAPS, freeStorage),
        replace("vkQueueSubmit"),
      ],
      ["vkCmdCopyMicromapToMemoryEXT-pInfo-07536 pInfo->dst", save({ dst: at(0) })],
      ["vkCmdCopyMicromapToMemoryEXT-pInfo-07537 pInfo->dst", save({ dst: at(INPUT + 16) })],
      ["vkCmdCopyMemoryToMicromapEXT-pInfo-07543 pInfo->src", load({ src: at(0) })],
      ["vkCmdCopyMemoryToMicromapEXT-pInfo-07544 pInfo->src", load({ src: at(INPUT + 16) })],
      [[
        "vkCmdCopyMicromapEXT-src-07532 pSubmits[0].pCommandBuffers[0]",
        "VkCopyMicromapToMemoryInfoEXT-src-07540 pSubmits[0].pCommandBuffers[0]",
        "vkCmdWriteMicromapsPropertiesEXT-pMicromaps-11662 pSubmits[0].pCommandBuffers[0]",
      ], replace(BUILD_MICROMAPS)],
      [
        "vkCmdWriteMicromapsPropertiesEXT-queryType-07503 queryType",
        set(names[3], { queryType }),
        set("vkCreateQueryPool", { "pCreateInfo.queryType": queryType }),
      ],
      [
        "vkCmdWriteMicromapsPropertiesEXT-queryPool-07525 queryPool",
        set(names[3], { queryType: "VK_QUERY_TYPE_MICROMAP_SERIALIZATION_SIZE_EXT" }),
      ],
      ["vkCmdWriteMicromapsPropertiesEXT-query-07528 firstQuery", set(names[3], { firstQuery: 2 })],
      ["vkCmdWriteMicromapsPropertiesEXT-None-12417 pSubmits[0].pCommandBuffers[0]", replace("vkCmdResetQueryPool")],
    ],
  });
});

Deno.test("copies and queries of micromaps on the host have memory that the host can reach", () => {
  const names = commands("vk");
  const [, save, load] = names.map((name) => editor(name, "pInfo"));
  assertCases({
    ...suite,
    valid: inHostMemory([oneMicromap, sequence(names, { pData: new Uint8Array(8), stride: 8 })]),
    cases: [
      [[
        "vkCopyMicromapEXT-micromapHostCommands-07560",
        "vkCopyMicromapToMemoryEXT-micromapHostCommands-07571",
        "vkCopyMemoryToMicromapEXT-micromapHostCommands-07566",
        "vkWriteMicromapsPropertiesEXT-micromapHostCommands-07578",
      ], without("micromapHostCommands")],
      [[
        "vkCopyMicromapEXT-buffer-07558 pInfo->src",
        "vkCopyMicromapEXT-buffer-07559 pInfo->dst",
        "vkCopyMicromapToMemoryEXT-buffer-07568 pInfo->src",
        "vkCopyMemoryToMicromapEXT-buffer-07565 pInfo->dst",
        "vkWriteMicromapsPropertiesEXT-buffer-07577 pMicromaps[0]",
      ], inDeviceMemory],
      [[
        "vkCopyMicromapEXT-buffer-07561 pInfo->src",
        "vkCopyMicromapEXT-buffer-07562 pInfo->dst",
        "vkCopyMicromapToMemoryEXT-buffer-07572 pInfo->src",
        "vkCopyMemoryToMicromapEXT-buffer-07567 pInfo->dst",
        "vkWriteMicromapsPropertiesEXT-buffer-07579 pMicromaps[0]",
      ], ...onGroup],
      [[
        "vkCopyMicromapEXT-src-11670 pInfo->src",
        "VkCopyMicromapToMemoryInfoEXT-src-07540 pInfo->src",
        "vkWriteMicromapsPropertiesEXT-pMicromaps-11671 pMicromaps[0]",
      ], replace(BUILD_MICROMAPS)],
      ["vkCopyMicromapToMemoryEXT-pInfo-07569 pInfo->dst", save({ dst: at(0) })],
      ["vkCopyMicromapToMemoryEXT-pInfo-07570 pInfo->dst", save({ dst: at(8) })],
      ["vkCopyMemoryToMicromapEXT-pInfo-07563 pInfo->src", load({ src: at(0) })],
      ["vkCopyMemoryToMicromapEXT-pInfo-07564 pInfo->src", load({ src: at(8) })],
      [[
        "vkWriteMicromapsPropertiesEXT-queryType-10071 stride",
        "vkWriteMicromapsPropertiesEXT-queryType-10072 dataSize",
      ], set(names[3], { stride: 4, pData: new Uint8Array(4) })],
      ["vkWriteMicromapsPropertiesEXT-dataSize-07576 dataSize", set(names[3], { stride: 16 })],
    ],
  });
});
