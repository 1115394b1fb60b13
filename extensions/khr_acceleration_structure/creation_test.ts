import { append, before, replace, set, without } from "@vklint/core/testing";
import { features } from "../vulkan/_fixtures.ts";
import { assertCases, buffer, editor, GROUP } from "../vulkan/resources/_case_fixtures.ts";
import {
  buffers,
  created,
  device,
  freeStorage,
  PLAIN,
  sizeQuery,
  STORAGE,
  structure,
  structureAtAddress,
} from "./_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const ADDRESS = "vkGetAccelerationStructureDeviceAddressKHR";
const plugins = [khrAccelerationStructure];
const canReplay = features("accelerationStructureCaptureReplay");
const partlyResident = [
  features("sparseBinding", "sparseResidencyBuffer"),
  buffer({ flags: 3 }),
  replace("vkBindBufferMemory:storage"),
];

Deno.test("an acceleration structure lies in a buffer that is made for it", () =>
  assertCases({
    plugins,
    device,
    valid: [buffers, structure("structure"), { [ADDRESS]: { pInfo: { accelerationStructure: "structure" } } }],
    cases: [
      [
        [
          "vkCreateAccelerationStructureKHR-accelerationStructure-03611",
          "vkGetAccelerationStructureDeviceAddressKHR-accelerationStructure-08935",
          "vkGetAccelerationStructureBuildSizesKHR-accelerationStructure-08933",
          "vkGetDeviceAccelerationStructureCompatibilityKHR-accelerationStructure-08928",
          "vkDestroyAccelerationStructureKHR-accelerationStructure-08934",
        ],
        without("accelerationStructure"),
        append(
          sizeQuery,
          { vkGetDeviceAccelerationStructureCompatibilityKHR: { pVersionInfo: { pVersionData: Array(32).fill(0) } } },
          { vkDestroyAccelerationStructureKHR: { accelerationStructure: "structure" } },
        ),
      ],
      [[
        "vkCreateAccelerationStructureKHR-deviceAddress-03488 pCreateInfo->deviceAddress",
        "VkAccelerationStructureCreateInfoKHR-createFlags-03613 pCreateInfo->createFlags",
      ], created({ deviceAddress: STORAGE, createFlags: 1 })],
      [
        "VkAccelerationStructureCreateInfoKHR-deviceAddress-03612 pCreateInfo->deviceAddress",
        canReplay,
        created({ deviceAddress: STORAGE }),
      ],
      ["VkAccelerationStructureCreateInfoKHR-buffer-03614 pCreateInfo->buffer", created({ buffer: "plain" })],
      ["VkAccelerationStructureCreateInfoKHR-buffer-03615 pCreateInfo->buffer", ...partlyResident],
      ["VkAccelerationStructureCreateInfoKHR-offset-03616 pCreateInfo->size", created({ offset: 3840 })],
      ["VkAccelerationStructureCreateInfoKHR-offset-03734 pCreateInfo->offset", created({ offset: 128 })],
      [
        "vkGetAccelerationStructureDeviceAddressKHR-pInfo-09541 pInfo->accelerationStructure",
        before(ADDRESS, freeStorage),
      ],
      [
        "vkGetAccelerationStructureDeviceAddressKHR-pInfo-09541 pInfo->accelerationStructure",
        before(ADDRESS, { vkDestroyBuffer: { buffer: "storage" } }),
      ],
      [
        "vkGetAccelerationStructureDeviceAddressKHR-pInfo-09542 pInfo->accelerationStructure",
        buffer({ usage: 0x10_0000 }),
        replace("vkGetBufferDeviceAddress"),
      ],
      [
        [
          "VkAccelerationStructureCreateInfoKHR-createFlags-11673 pCreateInfo",
          "vkGetAccelerationStructureDeviceAddressKHR-device-03504",
          "vkGetAccelerationStructureBuildSizesKHR-device-03618",
        ],
        GROUP,
        canReplay,
        created({ createFlags: 1 }),
        append(sizeQuery),
        { calls: (calls) => calls.filter((call) => !call.vkGetBufferDeviceAddress) },
      ],
    ],
  }));

Deno.test("an acceleration structure at an address fits the buffer there", () => {
  const placed = editor("vkCreateAccelerationStructure2KHR", "pCreateInfo");
  const replayable = [
    features("bufferDeviceAddressCaptureReplay"),
    buffer({ flags: 0x10 }),
    set("vkAllocateMemory", { "pAllocateInfo.pNext.flags": 6 }),
  ];
  assertCases({
    plugins,
    device,
    valid: [buffers, structureAtAddress("structure")],
    cases: [
      ["vkCreateAccelerationStructure2KHR-deviceAddressCommands-13086", without("deviceAddressCommands")],
      [
        "VkAccelerationStructureCreateInfo2KHR-addressRange-11602 pCreateInfo->addressRange.address",
        placed({ "addressRange.address": 0 }),
      ],
      [
        "VkAccelerationStructureCreateInfo2KHR-addressRange-11603 pCreateInfo->addressRange.address",
        placed({ "addressRange.address": PLAIN }),
      ],
      ["VkAccelerationStructureCreateInfo2KHR-addressRange-11604 pCreateInfo->addressRange.address", ...partlyResident],
      [
        "VkAccelerationStructureCreateInfo2KHR-addressRange-11605 pCreateInfo->addressRange.address",
        placed({ "addressRange.address": STORAGE + 128 }),
      ],
      ["VkAccelerationStructureCreateInfo2KHR-createFlags-11606 pCreateInfo->createFlags", ...replayable],
      [[], ...replayable, canReplay, placed({ createFlags: 1 })],
      [
        "VkAccelerationStructureCreateInfo2KHR-createFlags-11607 pCreateInfo->createFlags",
        canReplay,
        placed({ createFlags: 1 }),
      ],
      [
        "VkAccelerationStructureCreateInfo2KHR-addressRange-11608 pCreateInfo->addressRange.size",
        placed({ "addressRange.size": 0 }),
      ],
    ],
  });
});
