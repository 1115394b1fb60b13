import { before, replace, set, without } from "@vklint/core/testing";
import { assertCases, editor, features } from "../vulkan/resources/_case_fixtures.ts";
import { at, atAddress, BUILD, built, device, freeStorage, inDeviceMemory, inHostMemory, INPUT, NOWHERE, oneBuild, onGroup, queryPool, submit, build } from "./_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const plugins = [khrAccelerationStructure];
const [COMPACTED, SERIALIZED, SIZE, POINTERS] = ["COMPACTED_SIZE", "SERIALIZATION_SIZE", "SIZE", "SERIALIZATION_BOTTOM_LEVEL_POINTERS"]
  .map((name) => `VK_QUERY_TYPE_ACCELERATION_STRUCTURE_${name}_KHR`);
const commands = (prefix) => ["CopyAccelerationStructure", "CopyAccelerationStructureToMemory", "CopyMemoryToAccelerationStructure", "WriteAccelerationStructuresProperties"].map((name) => `${prefix}${name}KHR`);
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
  const ofType = (queryType) => [set(WRITE, { queryType }), set("vkCreateQueryPool", { "pCreateInfo.queryType": queryType })];
  assertCases({
    plugins,
    device,
    valid: [oneBuild, queryPool(COMPACTED), sequence(names, { queryPool: "queries" }), submit],
    cases: [
      [["#03611", "#03611", "#08923", "#08924", "#08925", "#08926", "#08927"], without("accelerationStructure")],
      ["#03410", copy({ mode: 2 })],
      ["#03412", save({ mode: 0 })],
      ["#03413", load({ mode: 0 })],
      [["#03411", "#03431"], built({ flags: 0 })],
      [["#03718", "#03719", "#11714", "#11717", "#03736"], replace(BUILD, freeStorage), replace("vkQueueSubmit")],
      ["#07791", copy({ dst: "structure" })],
      [["#11715", "#11364"], save({ dst: at(NOWHERE) })],
      [["#11716", "#11364"], load({ src: at(NOWHERE) })],
      ["#03739", save({ dst: at(0) })],
      ["#03740", save({ dst: at(INPUT + 16) })],
      ["#03742", load({ src: at(0) })],
      ["#03743", load({ src: at(INPUT + 16) })],
      [["#11633", "#04959", "#11684"], replace(BUILD)],
      [[], replace(BUILD), features("accelerationStructureHostCommands")],
      [[], replace(BUILD), before("vkQueueSubmit", { vkBeginCommandBuffer: { commandBuffer: "cb2", pBeginInfo: {} } }, { [BUILD]: { ...build({})[BUILD], commandBuffer: "cb2" } })],
      ["#06742", ...ofType("VK_QUERY_TYPE_OCCLUSION")],
      ["#12425", ...ofType(POINTERS)],
      ["#02493", set(WRITE, { queryType: SIZE })],
      ["#04880", set(WRITE, { firstQuery: 2 })],
      ["#02494", replace("vkCmdResetQueryPool")],
    ],
  });
});

Deno.test("copies and queries on the host have memory that the host can reach", () => {
  const names = commands("vk");
  const [, save, load] = names.map((name) => editor(name, "pInfo"));
  const results = (queryType, size) => set(names[3], { queryType, dataSize: size, stride: size, pData: new Uint8Array(size) });
  assertCases({
    plugins,
    device: { ...device, features: [...device.features, "accelerationStructureHostCommands"] },
    valid: inHostMemory([oneBuild, sequence(names, { pData: new Uint8Array(8), stride: 8 })]),
    cases: [
      [["#03582", "#03583", "#03584", "#03585"], without("accelerationStructureHostCommands")],
      [["#03727", "#03728", "#03730", "#03731", "#03733"], inDeviceMemory],
      [["#03780", "#03781", "#03782", "#03783", "#03784"], ...onGroup],
      [["#11588", "#11678", "#11592"], atAddress("structure")],
      [["#11589", "#11677"], atAddress("other", 1024)],
      [["#11586", "#04959", "#11591"], replace(BUILD)],
      ["#03732", save({ dst: at(0) })],
      ["#03751", save({ dst: at(8) })],
      ["#03729", load({ src: at(0) })],
      ["#03750", load({ src: at(8) })],
      [["#03448", "#03449"], results(COMPACTED, 4)],
      [["#03450", "#03451"], results(SERIALIZED, 4)],
      [["#06731", "#06732"], results(SIZE, 4)],
      [["#06733", "#06734", "#12425"], results(POINTERS, 4)],
      ["#03452", set(names[3], { stride: 16 })],
    ],
  });
});
