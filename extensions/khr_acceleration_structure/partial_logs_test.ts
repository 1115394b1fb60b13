import assert from "node:assert/strict";
import { Checker, markUnknown, parseScriptCall } from "@vklint/core";
import { deviceSetup, findingsOf } from "@vklint/core/testing";
import {
  at,
  BUILD,
  build,
  built,
  device,
  NOWHERE,
  oneBuild,
  sizeQuery,
  SIZES,
  submit,
  TRIANGLES,
  UPDATE,
} from "./_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const plugins = [khrAccelerationStructure];

/** The rules that the calls break, after `hide` took from the first build what a log may lack. */
function brokenWithout(hide, calls) {
  const found = [];
  const checker = new Checker({ plugins, onFinding: ({ vuid }) => found.push(vuid) });
  const all = [deviceSetup(device), calls].flat(Infinity);
  all.forEach((call, index) => {
    const name = Object.keys(call)[0];
    const first = name.startsWith("vkCmd") || name.endsWith("CommandBuffer")
      ? { commandBuffer: "cb" }
      : name.startsWith("vkQueue")
      ? { queue: "queue" }
      : { device: "device" };
    const parsed = parseScriptCall(
      index < deviceSetup(device).length ? call : { ...call, [name]: { ...first, ...call[name] } },
      { index, line: null },
    );
    if (call === all.find((each) => each[BUILD])) hide(parsed.args);
    checker.call(parsed);
  });
  assert.deepEqual(checker.crashes, []);
  return found;
}

Deno.test("a build whose ranges or geometries a log leaves out still counts as a build", () => {
  const copy = { vkCmdCopyAccelerationStructureKHR: { pInfo: { src: "structure", dst: "other", mode: 1 } } };
  const pointed = built({ pGeometries: null, ppGeometries: [[TRIANGLES]] }).calls(oneBuild.flat(Infinity));
  const calls = [
    pointed,
    submit,
    { vkQueueWaitIdle: {} },
    { vkBeginCommandBuffer: { pBeginInfo: {} } },
    build(UPDATE),
    copy,
    submit,
  ];
  assert.deepEqual(brokenWithout((args) => markUnknown(args, "ppBuildRangeInfos"), calls), []);
  assert.deepEqual(brokenWithout((args) => markUnknown(args.pInfos[0], "ppGeometries"), calls), []);
});

Deno.test("a query of sizes without its answer leaves the addresses of the device known", () => {
  const { pSizeInfo: _, ...unanswered } = sizeQuery[SIZES];
  const calls = [deviceSetup(device), oneBuild, { [SIZES]: unanswered }, {
    vkCmdCopyMemoryToAccelerationStructureKHR: { pInfo: { src: at(NOWHERE), dst: "other", mode: 3 } },
  }];
  assert.deepEqual(
    findingsOf(plugins, calls).map(({ message }) => message),
    Array(2).fill("pInfo->src (0x90000) is not in any live buffer whose address was asked for"),
  );
});
