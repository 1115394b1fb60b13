import {
  at,
  atAddress,
  built,
  created,
  deviceWith,
  GENERIC,
  INPUT,
  oneBuild,
  onHost,
  topLevel,
  triangles,
} from "../khr_acceleration_structure/_fixtures.ts";
import { link } from "../vulkan/_fixtures.ts";
import { RAY_TRACING_EXTENSIONS } from "../vulkan/pipelines/_fixtures.ts";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { nvRayTracingMotionBlur } from "./mod.ts";

const [CREATE_MOTION, BUILD_MOTION] = [0x4, 0x20];
const moving = (address) =>
  triangles({ pNext: link("VkAccelerationStructureGeometryMotionTrianglesDataNV", { vertexData: at(address) }) });
const withMotion = [created({ createFlags: CREATE_MOTION }), built({ flags: BUILD_MOTION })];

Deno.test("a structure that moves is created and built for motion", () =>
  assertCases({
    plugins: [nvRayTracingMotionBlur],
    device: deviceWith({ extensions: [...RAY_TRACING_EXTENSIONS, "VK_NV_ray_tracing_motion_blur"] }),
    valid: oneBuild,
    cases: [
      [[], ...withMotion, moving(INPUT)],
      ["VkAccelerationStructureCreateInfoKHR-createFlags-04954 pCreateInfo->pNext", ...withMotion, ...topLevel],
      [
        [],
        ...withMotion,
        ...topLevel,
        created({ pNext: link("VkAccelerationStructureMotionInfoNV", { maxInstances: 2 }) }),
      ],
      [
        "VkAccelerationStructureBuildGeometryInfoKHR-dstAccelerationStructure-04927 pInfos[0].flags",
        created({ createFlags: CREATE_MOTION }),
      ],
      ["VkAccelerationStructureBuildGeometryInfoKHR-flags-04928 pInfos[0].flags", built({ flags: BUILD_MOTION })],
      [
        [
          "VkAccelerationStructureBuildGeometryInfoKHR-flags-04929 pInfos[0].type",
          "VkAccelerationStructureBuildGeometryInfoKHR-type-03654 pInfos[0].type",
        ],
        ...withMotion,
        built({ type: GENERIC }),
      ],
      ["VkAccelerationStructureCreateInfoKHR-createFlags-04955 pInfos[0].dstAccelerationStructure", moving(INPUT)],
      [
        "VkAccelerationStructureCreateInfo2KHR-createFlags-04955 pInfos[0].dstAccelerationStructure",
        moving(INPUT),
        atAddress("structure"),
      ],
      [
        "vkCmdBuildAccelerationStructuresKHR-pInfos-11845 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureGeometryMotionTrianglesDataNV>.vertexData",
        ...withMotion,
        moving(0),
      ],
      [
        "vkBuildAccelerationStructuresKHR-pInfos-11820 pInfos[0].pGeometries[0].geometry.triangles.pNext<VkAccelerationStructureGeometryMotionTrianglesDataNV>.vertexData",
        ...withMotion,
        moving(0),
        ...onHost,
      ],
    ],
  }));
