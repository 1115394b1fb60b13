import { withDevice } from "@vklint/core/testing";
import { together } from "../vulkan/_fixtures.ts";
import { only } from "../vulkan/resources/_case_fixtures.ts";
import { copyRules } from "./copies.ts";
import {
  aspects,
  assertTransfers,
  both,
  create,
  DEPTH,
  editsOf,
  EXTENT,
  IMAGES,
  kind,
  PAIR,
  STENCIL,
  transferObjects,
} from "../vulkan/copies/_fixtures.ts";

const [SKIP, ENABLE] = ["SKIP", "ENABLE"].map((name) => `VK_RESOLVE_IMAGE_${name}_TRANSFER_FUNCTION_BIT_KHR`);
const [NONE, SAMPLE_ZERO, AVERAGE, MIN] = [0, 1, 2, 4];
const { args, region } = editsOf("vkCmdResolveImage2", "pResolveImageInfo");
const modes = editsOf("vkCmdResolveImage2", "pResolveImageInfo.pNext").args;
const at = (member) => `pResolveImageInfo->pNext<VkResolveImageModeInfoKHR>.${member}`;
const srgb = both({ format: "VK_FORMAT_R8G8B8A8_SRGB" });
const depthStencil = together(
  both(kind.depthStencil),
  region(aspects(DEPTH | STENCIL)),
  modes({ resolveMode: SAMPLE_ZERO, stencilResolveMode: SAMPLE_ZERO }),
);
const limits = (limits) => withDevice({ limits });

Deno.test("the modes of a resolve suit its format and the device", () =>
  assertTransfers([create("src", { samples: 4 }).calls(transferObjects()), {
    vkCmdResolveImage2: {
      pResolveImageInfo: {
        pNext: { sType: "VkResolveImageModeInfoKHR", resolveMode: AVERAGE },
        ...IMAGES,
        pRegions: [{ ...PAIR, extent: EXTENT }],
      },
    },
  }], [
    [[], srgb, modes({ flags: SKIP })],
    [`VkResolveImageModeInfoKHR-flags-10995 ${at("flags")}`, srgb, modes({ flags: [SKIP, ENABLE] })],
    [
      `VkResolveImageModeInfoKHR-flags-10996 ${at("flags")}`,
      srgb,
      modes({ flags: SKIP }),
      limits({ resolveSrgbFormatSupportsTransferFunctionControl: false }),
    ],
    [
      [
        `VkResolveImageModeInfoKHR-flags-10997 ${at("resolveMode")}`,
        `VkResolveImageInfo2-srcImage-10984 ${at("resolveMode")}`,
      ],
      srgb,
      modes({ flags: SKIP, resolveMode: MIN }),
    ],
    [`VkResolveImageInfo2-pNext-10982 ${at("flags")}`, modes({ flags: ENABLE })],
    [[
      `VkResolveImageInfo2-srcImage-10983 ${at("resolveMode")}`,
      `VkResolveImageInfo2-srcImage-10984 ${at("resolveMode")}`,
    ], modes({ resolveMode: NONE })],
    [`VkResolveImageInfo2-srcImage-10985 ${at("resolveMode")}`, both({ format: "VK_FORMAT_R8_UINT" })],
    [[], depthStencil],
    ["VkResolveImageInfo2-srcImage-10986 pResolveImageInfo->srcImage", depthStencil, args({ pNext: null })],
    [`VkResolveImageInfo2-srcImage-10987 ${at("resolveMode")}`, depthStencil, modes({ resolveMode: NONE })],
    [
      `VkResolveImageInfo2-srcImage-10988 ${at("stencilResolveMode")}`,
      depthStencil,
      modes({ stencilResolveMode: NONE }),
    ],
    [`VkResolveImageInfo2-srcImage-10989 ${at("resolveMode")}`, depthStencil, modes({ resolveMode: AVERAGE })],
    [
      `VkResolveImageInfo2-srcImage-10990 ${at("stencilResolveMode")}`,
      depthStencil,
      modes({ stencilResolveMode: MIN }),
    ],
    [
      `VkResolveImageInfo2-srcImage-10991 ${at("stencilResolveMode")}`,
      depthStencil,
      modes({ resolveMode: MIN }),
      limits({ independentResolve: false }),
    ],
    [
      "VkResolveImageInfo2-srcImage-10992 pResolveImageInfo->pRegions[0].srcSubresource.aspectMask",
      depthStencil,
      region(aspects(DEPTH)),
      limits({ independentResolveNone: false }),
    ],
  ], {
    extensions: ["VK_KHR_maintenance10"],
    features: ["maintenance10"],
    limits: {
      resolveSrgbFormatSupportsTransferFunctionControl: true,
      supportedDepthResolveModes: SAMPLE_ZERO | MIN,
      supportedStencilResolveModes: SAMPLE_ZERO,
      independentResolve: true,
      independentResolveNone: true,
    },
  }, only(copyRules)));
