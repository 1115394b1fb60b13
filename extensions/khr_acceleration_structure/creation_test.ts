import { append, before, replace, set, without } from "@vklint/core/testing";
import { assertCases, buffer, editor, features, GROUP } from "../vulkan/resources/_case_fixtures.ts";
import { buffers, created, device, freeStorage, PLAIN, sizeQuery, STORAGE, structure, structureAtAddress } from "./_fixtures.ts";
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
        ["#03611", "#08935", "#08933", "#08928", "#08934"],
        without("accelerationStructure"),
        append(
          sizeQuery,
          { vkGetDeviceAccelerationStructureCompatibilityKHR: { pVersionInfo: { pVersionData: Array(32).fill(0) } } },
          { vkDestroyAccelerationStructureKHR: { accelerationStructure: "structure" } },
        ),
      ],
      [["#03488", "#03613"], created({ deviceAddress: STORAGE, createFlags: 1 })],
      ["#03612", canReplay, created({ deviceAddress: STORAGE })],
      ["#03614", created({ buffer: "plain" })],
      ["#03615", ...partlyResident],
      ["#03616", created({ offset: 3840 })],
      ["#03734", created({ offset: 128 })],
      ["#09541", before(ADDRESS, freeStorage)],
      ["#09541", before(ADDRESS, { vkDestroyBuffer: { buffer: "storage" } })],
      ["#09542", buffer({ usage: 0x10_0000 }), replace("vkGetBufferDeviceAddress")],
      [
        ["#11673", "#03504", "#03618"],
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
      ["#13086", without("deviceAddressCommands")],
      ["#11602", placed({ "addressRange.address": 0 })],
      ["#11603", placed({ "addressRange.address": PLAIN })],
      ["#11604", ...partlyResident],
      ["#11605", placed({ "addressRange.address": STORAGE + 128 })],
      ["#11606", ...replayable],
      [[], ...replayable, canReplay, placed({ createFlags: 1 })],
      ["#11607", canReplay, placed({ createFlags: 1 })],
      ["#11608", placed({ "addressRange.size": 0 })],
    ],
  });
});
