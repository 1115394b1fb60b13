// A video profile, and what the driver says of it.
import type { ScriptCall } from "@vklint/core";

type Members = Readonly<Record<string, unknown>>;

export const VIDEO_EXTENSIONS: readonly string[] = [
  "VK_KHR_video_queue",
  "VK_KHR_video_encode_queue",
  "VK_KHR_video_decode_queue",
  "VK_KHR_video_encode_h264",
  "VK_KHR_video_encode_av1",
  "VK_KHR_video_decode_vp9",
];

/** `operation` is what follows `VK_VIDEO_CODEC_OPERATION_`. */
export function profile(operation = "ENCODE_H264", pNext: Members | null = null): Members {
  const videoCodecOperation = `VK_VIDEO_CODEC_OPERATION_${operation}_BIT_KHR`;
  return {
    sType: "VkVideoProfileInfoKHR",
    pNext,
    videoCodecOperation,
    chromaSubsampling: 2,
    lumaBitDepth: 1,
    chromaBitDepth: 1,
  };
}

export function profiles(...pProfiles: readonly Members[]): Members {
  return { sType: "VkVideoProfileListInfoKHR", pProfiles };
}

export function capabilityQuery(...pNext: readonly Members[]): ScriptCall {
  return { vkGetPhysicalDeviceVideoCapabilitiesKHR: { pVideoProfile: profile(), pCapabilities: { pNext } } };
}
