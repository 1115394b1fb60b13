import { on, type Parts } from "@vklint/core";
import { buffers } from "./buffers.ts";
import { formatFeatures } from "./format_features.ts";

export const resources: Parts = [
  on("vkCreateBufferView", ({ pCreateInfo, pView }) => pView.hold(pCreateInfo.buffer)),
  on("vkCreateImageView", ({ pCreateInfo, pView }) => pView.hold(pCreateInfo.image)),
  formatFeatures,
  buffers,
];
