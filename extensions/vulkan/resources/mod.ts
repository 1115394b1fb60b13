import type { Parts } from "@vklint/core";
import { bufferViews } from "./buffer_views.ts";
import { buffers } from "./buffers.ts";
import { formatFeatures } from "./format_features.ts";
import { formatQueries } from "./format_queries.ts";
import { imageViews } from "./image_views.ts";
import { images } from "./images.ts";
import { subresourceLayouts } from "./subresource_layouts.ts";

export const resources: Parts = [
  formatFeatures,
  formatQueries,
  buffers,
  bufferViews,
  images,
  imageViews,
  subresourceLayouts,
];
