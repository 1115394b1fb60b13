// What the driver said that it can do for each video profile.
import {
  type CallContext,
  type Chain,
  chained,
  objectState,
  on,
  type Parts,
  type Structs,
  unknown,
  type VkVideoCapabilitiesKHR,
  type VkVideoProfileInfoKHR,
} from "@vklint/core";

type Head = { readonly pNext: Chain | null };

export const PROFILE_MEMBERS = ["videoCodecOperation", "chromaSubsampling", "lumaBitDepth", "chromaBitDepth"] as const;
const ENCODE_LINKS = [
  "VkVideoEncodeH264ProfileInfoKHR",
  "VkVideoEncodeH265ProfileInfoKHR",
  "VkVideoEncodeAV1ProfileInfoKHR",
  "VkVideoEncodeUsageInfoKHR",
  "VkVideoEncodeProfileRgbConversionInfoVALVE",
] as const;

const answers = objectState("VkPhysicalDevice", () => new Map<string, VkVideoCapabilitiesKHR>());

function keyOf(profile: VkVideoProfileInfoKHR, head: Head): string {
  const links = ENCODE_LINKS.map((name) => ({ ...chained(head, name), pNext: null }));
  return JSON.stringify([PROFILE_MEMBERS.map((member) => profile[member]), links]);
}

/** One struct of the capabilities of an encode profile, whose further structs are in the chain of `head`. */
export function encodeCapabilities<Name extends keyof Structs>(
  c: CallContext,
  name: Name,
  profile: VkVideoProfileInfoKHR,
  head: Head = profile,
): Structs[Name] {
  const answer = answers.of(c.physicalDevice).get(keyOf(profile, head));
  return (answer && chained(answer, name)) ?? unknown("video capabilities");
}

export const capabilities: Parts = [
  on("vkGetPhysicalDeviceVideoCapabilitiesKHR", ({ physicalDevice, pVideoProfile, pCapabilities }) => {
    answers.edit(physicalDevice).set(keyOf(pVideoProfile, pVideoProfile), pCapabilities);
  }),
];
