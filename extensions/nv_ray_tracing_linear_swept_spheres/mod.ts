/**
 * `VK_NV_ray_tracing_linear_swept_spheres`: spheres and swept spheres as geometry.
 *
 * @module
 */
import { chained, type Check, commandNeeds, type Plugin, rules, type U64, undecidable, vk } from "@vklint/core";
import {
  BUILDS,
  dataIn,
  type Geometry,
  given,
  isBuild,
  notGivenWithoutIndices,
  vertexFormatSupported,
} from "../khr_acceleration_structure/build_command.ts";
import { khrAccelerationStructure } from "../khr_acceleration_structure/mod.ts";
import { addressOf } from "../khr_acceleration_structure/storage.ts";
import {
  checkAligned,
  fitsIn32Bits,
  isIndexed,
  knownIndexType,
  vertexAlignment,
} from "../vulkan/acceleration_structures/checks.ts";
import { vulkan } from "../vulkan/mod.ts";

const SHAPES = [
  "VkAccelerationStructureGeometrySpheresDataNV",
  "VkAccelerationStructureGeometryLinearSweptSpheresDataNV",
] as const;
const RADIUS_FEATURE = "VK_FORMAT_FEATURE_2_ACCELERATION_STRUCTURE_RADIUS_BUFFER_BIT_NV";

/** The four rules on addresses that each shape has, once for the device and once for the host. */
function addressRules(
  type: number,
  shape: typeof SHAPES[number],
  ...numberings: readonly (readonly string[])[]
): Record<string, Check<unknown>> {
  const holder = (geometry: Geometry) => geometry.geometryType === type && chained(geometry, shape);
  const checks = [
    notGivenWithoutIndices(dataIn(holder, "indexData", (data) => !isIndexed(data))),
    given(dataIn(holder, "indexData", isIndexed)),
    given(dataIn(holder, "vertexData")),
    given(dataIn(holder, "radiusData")),
  ];
  return Object.fromEntries(
    numberings.flatMap((numbers) => numbers.map((number, i) => [`pInfos-${number}`, checks[i]!])),
  );
}

const strideAligned: Check<{ readonly vertexFormat: number; readonly vertexStride: U64 }> = (data, c) =>
  isBuild(data, c) && checkAligned(c, "vertexStride", data.vertexStride, vertexAlignment(data.vertexFormat));

const radiusFormatSupported: Check<{ readonly radiusFormat: number }> = ({ radiusFormat }, c) =>
  !c.gpu.formatHas(radiusFormat, "buffer", vk[RADIUS_FEATURE]) && c.fail("radiusFormat", `lacks ${RADIUS_FEATURE}`);

/** The plugin for `VK_NV_ray_tracing_linear_swept_spheres`. */
export const nvRayTracingLinearSweptSpheres: Plugin<"VK_NV_ray_tracing_linear_swept_spheres"> = {
  name: "VK_NV_ray_tracing_linear_swept_spheres",
  requires: [vulkan, khrAccelerationStructure],
  parts: [
    rules(SHAPES, {
      "None-10429": commandNeeds("spheres"),
      "None-10419": commandNeeds("linearSweptSpheres"),
      "vertexStride-10431": strideAligned,
      "vertexStride-10421": strideAligned,
      "vertexStride-10432": fitsIn32Bits("vertexStride", "radiusStride"),
      "vertexStride-10422": fitsIn32Bits("vertexStride", "radiusStride"),
      "vertexFormat-10434": vertexFormatSupported,
      "vertexFormat-10423": vertexFormatSupported,
      "radiusFormat-10435": radiusFormatSupported,
      "radiusFormat-10424": radiusFormatSupported,
      "indexData-10437": knownIndexType,
      "indexData-10428": knownIndexType,
    }),
    rules(SHAPES[1], {
      "indexingMode-10427": ({ indexingMode, indexData }, c) =>
        indexingMode === vk.VK_RAY_TRACING_LSS_INDEXING_MODE_SUCCESSIVE_NV && addressOf(indexData) === 0 &&
        isBuild(null, c) &&
        c.fail("indexData", "is needed for successive indexing"),
    }),
    rules(BUILDS, {
      ...addressRules(vk.VK_GEOMETRY_TYPE_SPHERES_NV, SHAPES[0], ["11846", "11847", "11848", "11849"], [
        "11822",
        "11823",
        "11824",
        "11825",
      ]),
      ...addressRules(vk.VK_GEOMETRY_TYPE_LINEAR_SWEPT_SPHERES_NV, SHAPES[1], ["11850", "11851", "11852", "11853"], [
        "11826",
        "11827",
        "11828",
        "11829",
      ]),
    }),
    undecidable(SHAPES, {
      "radiusData-10436": "the radii are in memory",
      "radiusData-10426": "the radii are in memory",
    }),
  ],
};
