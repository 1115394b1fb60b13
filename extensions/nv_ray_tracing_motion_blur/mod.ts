/**
 * `VK_NV_ray_tracing_motion_blur`: acceleration structures whose geometry moves.
 *
 * @module
 */
import {
  chained,
  type Check,
  type Plugin,
  ruleGroup,
  rules,
  vk,
  type VkAccelerationStructureGeometryMotionTrianglesDataNV,
} from "@vklint/core";
import {
  type BuildInfo,
  BUILDS,
  dataIn,
  eachBuild,
  type Geometry,
  given,
  isBuild,
  trianglesOf,
} from "../khr_acceleration_structure/build_command.ts";
import { khrAccelerationStructure } from "../khr_acceleration_structure/mod.ts";
import { GENERIC, TOP_LEVEL } from "../vulkan/acceleration_structures/checks.ts";
import { vulkan } from "../vulkan/mod.ts";

const CREATE_MOTION = vk.VK_ACCELERATION_STRUCTURE_CREATE_MOTION_BIT_NV;
const BUILD_MOTION = vk.VK_BUILD_ACCELERATION_STRUCTURE_MOTION_BIT_NV;
const MOTION_IN_BUFFER = "VUID-VkAccelerationStructureCreateInfoKHR-createFlags-04955";
const MOTION_AT_ADDRESS = "VUID-VkAccelerationStructureCreateInfo2KHR-createFlags-04955";
const END_VERTICES = dataIn(motionOf, "vertexData");

function motionOf(geometry: Geometry): VkAccelerationStructureGeometryMotionTrianglesDataNV | null | undefined {
  const triangles = trianglesOf(geometry);
  return triangles && chained(triangles, "VkAccelerationStructureGeometryMotionTrianglesDataNV");
}

/** A query of sizes ignores the destination. */
function followsDestination(moves: boolean): Check<BuildInfo> {
  return ({ flags, dstAccelerationStructure: dst }, c) =>
    !(flags & BUILD_MOTION) === moves && dst?.alive && isBuild(null, c) &&
    !(dst.info.createFlags & CREATE_MOTION) !== moves &&
    c.fail("flags", `must ${moves ? "have" : "lack"} the motion bit, as ${dst} does`);
}

/** The plugin for `VK_NV_ray_tracing_motion_blur`. */
export const nvRayTracingMotionBlur: Plugin<"VK_NV_ray_tracing_motion_blur"> = {
  name: "VK_NV_ray_tracing_motion_blur",
  requires: [vulkan, khrAccelerationStructure],
  parts: [
    rules(["VkAccelerationStructureCreateInfoKHR", "VkAccelerationStructureCreateInfo2KHR"], {
      "createFlags-04954": (info, c) =>
        info.createFlags & CREATE_MOTION && info.type === TOP_LEVEL &&
        !chained(info, "VkAccelerationStructureMotionInfoNV") &&
        c.fail("pNext", "needs a VkAccelerationStructureMotionInfoNV for motion at the top level"),
    }),
    rules("VkAccelerationStructureBuildGeometryInfoKHR", {
      "dstAccelerationStructure-04927": followsDestination(true),
      "flags-04928": followsDestination(false),
      "flags-04929": ({ flags, type }, c) =>
        flags & BUILD_MOTION && type === GENERIC && c.fail("type", "cannot be built with motion"),
    }),
    // Only a build shows which geometry a structure was created for.
    ruleGroup(
      BUILDS,
      [MOTION_IN_BUFFER, MOTION_AT_ADDRESS],
      eachBuild(({ info: { dstAccelerationStructure: dst }, geometries }, c) =>
        geometries.some(({ geometry }) => motionOf(geometry)) && dst?.alive &&
        !(dst.info.createFlags & CREATE_MOTION) &&
        c.fail("dstAccelerationStructure", "was created without the motion bit, but its triangles move", {
          vuid: "buffer" in dst.info ? MOTION_IN_BUFFER : MOTION_AT_ADDRESS,
        })
      ),
    ),
    rules(BUILDS, { "pInfos-11845": given(END_VERTICES), "pInfos-11820": given(END_VERTICES) }),
  ],
};
