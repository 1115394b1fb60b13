import { vk } from "@vklint/core";
import { append, withDevice, without } from "@vklint/core/testing";
import { features, link } from "../_fixtures.ts";
import { assertCases, editor, extensions, queuesWith, sampling, TWO_PLANES } from "../resources/_case_fixtures.ts";
import { sampler } from "../resources/_fixtures.ts";

const COSITED_CHROMA_SAMPLES_FEATURE = vk.VK_FORMAT_FEATURE_COSITED_CHROMA_SAMPLES_BIT;
const MIDPOINT_CHROMA_SAMPLES_FEATURE = vk.VK_FORMAT_FEATURE_MIDPOINT_CHROMA_SAMPLES_BIT;

const CLAMPED = { addressModeU: 2, addressModeV: 2, addressModeW: 2 };
const texels = (info) => sampling({ unnormalizedCoordinates: true, ...info });
const minimum = link("VkSamplerReductionModeCreateInfo", { reductionMode: 1 });

Deno.test("a sampler's settings must agree and be within the device's limits", () =>
  assertCases({
    device: {
      features: ["samplerAnisotropy"],
      limits: { maxSamplerAllocationCount: 1, maxSamplerLodBias: 2, maxSamplerAnisotropy: 16 },
    },
    valid: [sampler("sampler", CLAMPED)],
    cases: [
      ["vkCreateSampler-device-09668 device", queuesWith(0x4)],
      ["vkCreateSampler-maxSamplerAllocationCount-04110", append(sampler("second"))],
      [[], append({ vkDestroySampler: { sampler: "sampler" } }, sampler("second"))],
      ["VkSamplerCreateInfo-mipLodBias-01069 pCreateInfo->mipLodBias", sampling({ mipLodBias: -3 })],
      ["VkSamplerCreateInfo-maxLod-01973 pCreateInfo->maxLod", sampling({ minLod: 1 })],
      [
        "VkSamplerCreateInfo-anisotropyEnable-01070 pCreateInfo->anisotropyEnable",
        sampling({ anisotropyEnable: true, maxAnisotropy: 1 }),
        without("samplerAnisotropy"),
      ],
      ["VkSamplerCreateInfo-anisotropyEnable-01071 pCreateInfo->maxAnisotropy", sampling({ anisotropyEnable: true })],
      [
        "VkSamplerCreateInfo-anisotropyEnable-01071 pCreateInfo->maxAnisotropy",
        sampling({ anisotropyEnable: true, maxAnisotropy: 17 }),
      ],
      ["VkSamplerCreateInfo-unnormalizedCoordinates-01072 pCreateInfo->minFilter", texels({ minFilter: 1 })],
      ["VkSamplerCreateInfo-unnormalizedCoordinates-01073 pCreateInfo->mipmapMode", texels({ mipmapMode: 1 })],
      ["VkSamplerCreateInfo-unnormalizedCoordinates-01074 pCreateInfo->maxLod", texels({ maxLod: 1 })],
      ["VkSamplerCreateInfo-unnormalizedCoordinates-01075 pCreateInfo->addressModeV", texels({ addressModeV: 0 })],
      [[], texels({ addressModeW: 0 })],
      [
        "VkSamplerCreateInfo-unnormalizedCoordinates-01076 pCreateInfo->anisotropyEnable",
        texels({ anisotropyEnable: true, maxAnisotropy: 1 }),
      ],
      ["VkSamplerCreateInfo-unnormalizedCoordinates-01077 pCreateInfo->compareEnable", texels({ compareEnable: true })],
      [
        "VkSamplerCreateInfo-addressModeU-01078 pCreateInfo->borderColor",
        sampling({ addressModeW: 3, borderColor: 99 }),
      ],
      ["VkSamplerCreateInfo-addressModeU-01079 pCreateInfo", sampling({ addressModeW: 4 })],
      [
        "VkSamplerCreateInfo-compareEnable-01080 pCreateInfo->compareOp",
        sampling({ compareEnable: true, compareOp: 99 }),
      ],
      [[], sampling({ compareOp: 99, borderColor: 99 })],
      [
        "VkSamplerCreateInfo-pNext-06726 pCreateInfo->pNext<VkSamplerReductionModeCreateInfo>.reductionMode",
        sampling({ pNext: minimum }),
      ],
      [
        "VkSamplerCreateInfo-compareEnable-01423 pCreateInfo->pNext<VkSamplerReductionModeCreateInfo>.reductionMode",
        sampling({ pNext: minimum, compareEnable: true }),
        features("samplerFilterMinmax"),
      ],
    ],
  }));

const conversion = editor("vkCreateSamplerYcbcrConversion", "pCreateInfo");
const formatHas = (flags) => withDevice({ formats: { [TWO_PLANES]: flags } });
const [ZERO, R, G, B] = [1, 3, 4, 5];

Deno.test("a Y'CbCr conversion asks only what its format supports", () =>
  assertCases({
    device: { features: ["samplerYcbcrConversion"], formats: { [TWO_PLANES]: COSITED_CHROMA_SAMPLES_FEATURE } },
    valid: [
      { vkCreateSamplerYcbcrConversion: { pCreateInfo: { format: TWO_PLANES }, pYcbcrConversion: "conversion" } },
      sampler("sampler", { ...CLAMPED, pNext: link("VkSamplerYcbcrConversionInfo", { conversion: "conversion" }) }),
    ],
    cases: [
      ["VkSamplerCreateInfo-minFilter-01645 pCreateInfo->magFilter", sampling({ magFilter: 1 })],
      ["VkSamplerCreateInfo-addressModeU-01646 pCreateInfo->addressModeW", sampling({ addressModeW: 0 })],
      [
        "VkSamplerCreateInfo-None-01647 pCreateInfo->pNext<VkSamplerReductionModeCreateInfo>.reductionMode",
        sampling({ "pNext.pNext": minimum }),
        features("samplerFilterMinmax"),
      ],
      ["vkCreateSamplerYcbcrConversion-None-01648", without("samplerYcbcrConversion")],
      [
        "VkSamplerYcbcrConversionCreateInfo-format-01904 pCreateInfo->format",
        conversion({ pNext: link("VkExternalFormatANDROID", { externalFormat: 7 }) }),
        extensions("VK_ANDROID_external_memory_android_hardware_buffer", "VK_EXT_queue_family_foreign"),
      ],
      [
        "VkSamplerYcbcrConversionCreateInfo-format-04061 pCreateInfo->format",
        conversion({ format: "VK_FORMAT_R8G8B8A8_UINT" }),
      ],
      [[
        "VkSamplerYcbcrConversionCreateInfo-format-01650 pCreateInfo->format",
        "VkSamplerYcbcrConversionCreateInfo-xChromaOffset-01651 pCreateInfo->format",
      ], formatHas(1)],
      [
        "VkSamplerYcbcrConversionCreateInfo-xChromaOffset-01651 pCreateInfo->format",
        formatHas(MIDPOINT_CHROMA_SAMPLES_FEATURE),
        conversion({ xChromaOffset: 1 }),
      ],
      ["VkSamplerYcbcrConversionCreateInfo-xChromaOffset-01652 pCreateInfo->format", conversion({ xChromaOffset: 1 })],
      [
        "VkSamplerYcbcrConversionCreateInfo-components-02581 pCreateInfo->components.g",
        conversion({ components: { g: ZERO } }),
      ],
      [
        "VkSamplerYcbcrConversionCreateInfo-components-02582 pCreateInfo->components.a",
        conversion({ components: { a: R } }),
      ],
      [
        "VkSamplerYcbcrConversionCreateInfo-components-02583 pCreateInfo->components.r",
        conversion({ components: { r: G, b: R } }),
      ],
      [
        "VkSamplerYcbcrConversionCreateInfo-components-02584 pCreateInfo->components.b",
        conversion({ components: { r: B, b: G } }),
      ],
      [
        "VkSamplerYcbcrConversionCreateInfo-components-02585 pCreateInfo->components",
        conversion({ components: { r: B } }),
      ],
      [[], conversion({ components: { r: B, b: R, a: ZERO } })],
      [
        "VkSamplerYcbcrConversionCreateInfo-ycbcrModel-01655 pCreateInfo->components.b",
        conversion({ format: "VK_FORMAT_R8G8_UNORM", ycbcrModel: 2 }),
      ],
      [
        "VkSamplerYcbcrConversionCreateInfo-ycbcrRange-02748 pCreateInfo->components.r",
        conversion({ format: "VK_FORMAT_R5G6B5_UNORM_PACK16", ycbcrRange: 1 }),
      ],
      [
        "VkSamplerYcbcrConversionCreateInfo-forceExplicitReconstruction-01656 pCreateInfo->format",
        conversion({ forceExplicitReconstruction: true }),
      ],
      ["VkSamplerYcbcrConversionCreateInfo-chromaFilter-01657 pCreateInfo->format", conversion({ chromaFilter: 1 })],
    ],
  }));
