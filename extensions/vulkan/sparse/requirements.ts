// Remembers the sparse requirements that the driver reported for each image.
import { objectState, on, type Parts, unknown, type VkImage, type VkSparseImageMemoryRequirements } from "@vklint/core";

type Reported = readonly VkSparseImageMemoryRequirements[];

const reported = objectState("VkImage", (): Reported => []);

/** The requirements of the aspects that the program made room for in its query. */
export function sparseRequirementsOf(image: VkImage): Reported {
  const known = reported.of(image);
  return known.length > 0 ? known : unknown("sparse memory requirements");
}

export function sparseRequirementsOfAspect(image: VkImage, aspect: number): VkSparseImageMemoryRequirements {
  return sparseRequirementsOf(image).find(({ formatProperties }) => formatProperties.aspectMask & aspect) ??
    unknown("sparse memory requirements");
}

export const sparseRequirements: Parts = [
  on(
    "vkGetImageSparseMemoryRequirements",
    ({ image, pSparseMemoryRequirements: list }) => list && reported.set(image, list),
  ),
  on("vkGetImageSparseMemoryRequirements2", ({ pInfo, pSparseMemoryRequirements: list }) => {
    if (list) reported.set(pInfo.image, list.map(({ memoryRequirements }) => memoryRequirements));
  }),
];
