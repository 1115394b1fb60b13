import { append, without } from "@vklint/core/testing";
import { together } from "../vulkan/_fixtures.ts";
import { drawSuite, inRendering, needs, setter } from "../vulkan/drawing/_fixtures.ts";
import { info, states, TESSELLATION } from "../vulkan/pipelines/_fixtures.ts";
import { extExtendedDynamicState2 } from "./mod.ts";

const POINTS = "vkCmdSetPatchControlPointsEXT";
const points = (patchControlPoints) => ({ [POINTS]: { patchControlPoints } });
const patches = together(info(TESSELLATION), states("PATCH_CONTROL_POINTS_EXT"));
const logic = together(states("LOGIC_OP_EXT"), info({ "pColorBlendState.logicOpEnable": true }));
const [FOR_POINTS, FOR_LOGIC] = ["extendedDynamicState2PatchControlPoints", "extendedDynamicState2LogicOp"];

drawSuite("patches have their size, and logic has its operation", {
  plugin: extExtendedDynamicState2,
  device: {
    extensions: ["VK_EXT_extended_dynamic_state2"],
    features: [FOR_POINTS, FOR_LOGIC, "tessellationShader", "logicOp"],
    limits: { maxTessellationPatchSize: 32 },
  },
  valid: inRendering,
}, [
  ...needs("None-04875", points(32), patches),
  ...needs("logicOp-04878", setter("LogicOpEXT"), logic),
  [[], states("LOGIC_OP_EXT", "PATCH_CONTROL_POINTS_EXT")],
  ...[0, 33].map((size) => [`${POINTS}-patchControlPoints-04874 patchControlPoints`, append(points(size))]),
  [`${POINTS}-None-09422`, append(points(3)), without(FOR_POINTS)],
  ["vkCmdSetLogicOpEXT-None-09422", append(setter("LogicOpEXT")), without(FOR_LOGIC)],
]);
