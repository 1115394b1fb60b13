import { vk } from "@vklint/core";
import { set, withDevice, without } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { capabilityQuery, profile, profiles, VIDEO_EXTENSIONS } from "../khr_video_queue/_fixtures.ts";
import { assertCases, image, view } from "../vulkan/resources/_case_fixtures.ts";
import { boundImage, imageView } from "../vulkan/resources/_fixtures.ts";
import { khrVideoEncodeQuantizationMap } from "./mod.ts";

const usage = ["QUANTIZATION_DELTA", "EMPHASIS"].map((name) => `VK_IMAGE_USAGE_VIDEO_ENCODE_${name}_MAP_BIT_KHR`);
const [DELTAS, EMPHASIS] = ["QUANTIZATION_DELTA", "EMPHASIS"].map((name) =>
  vk[`VK_VIDEO_ENCODE_CAPABILITY_${name}_MAP_BIT_KHR`]
);
const capable = (flags) => set("vkGetPhysicalDeviceVideoCapabilitiesKHR", { "pCapabilities.pNext[0].flags": flags });
const formatHas = (name) =>
  withDevice({ formats: { VK_FORMAT_R8G8B8A8_UNORM: `VK_FORMAT_FEATURE_2_VIDEO_ENCODE_${name}_MAP_BIT_KHR` } });
const fault = (rule, path) => `VkImageCreateInfo-${rule} pCreateInfo->${path}`;

Deno.test("a quantization map is a plain 2D image that its one profile supports", () =>
  assertCases({
    plugins: [khrVideoEncodeQuantizationMap],
    device: {
      extensions: [...VIDEO_EXTENSIONS, "VK_KHR_video_encode_quantization_map"],
      features: ["videoEncodeQuantizationMap"],
    },
    valid: [
      capabilityQuery(
        link("VkVideoEncodeCapabilitiesKHR", { flags: DELTAS | EMPHASIS }),
        link("VkVideoEncodeQuantizationMapCapabilitiesKHR", { maxQuantizationMapExtent: { width: 64, height: 64 } }),
      ),
      boundImage("image", { usage, pNext: profiles(profile()) }),
      imageView("view", "image"),
    ],
    cases: [
      [fault("usage-10251", "usage"), without("videoEncodeQuantizationMap")],
      [fault("usage-10252", "imageType"), image({ imageType: 2 })],
      [fault("usage-10253", "samples"), image({ samples: 2 })],
      [fault("usage-10254", "pNext"), image({ pNext: profiles(profile(), profile()) })],
      [fault("usage-10255", "usage"), capable(EMPHASIS)],
      [fault("usage-10256", "usage"), capable(DELTAS)],
      [fault("usage-10257", "extent.width"), image({ "extent.width": 65 })],
      [fault("usage-10258", "extent.height"), image({ "extent.height": 65 })],
      ["VkImageViewCreateInfo-usage-10259 pCreateInfo->format", formatHas("EMPHASIS")],
      ["VkImageViewCreateInfo-usage-10260 pCreateInfo->format", formatHas("QUANTIZATION_DELTA")],
      [
        "VkImageViewCreateInfo-image-10261 pCreateInfo->viewType",
        image({ flags: "VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT", arrayLayers: 6 }),
        view({ viewType: "VK_IMAGE_VIEW_TYPE_CUBE", "subresourceRange.layerCount": 6 }),
      ],
    ],
  }));
