import type { Parts } from "@vklint/core";
import { blits } from "./blits.ts";
import { bufferImageCopies } from "./buffer_images.ts";
import { bufferCopies } from "./buffers.ts";
import { hostCopies } from "./host.ts";
import { imageCopies } from "./images.ts";
import { resolves } from "./resolves.ts";
import { subresources } from "./subresources.ts";

export const copies: Parts = [subresources, bufferCopies, imageCopies, bufferImageCopies, blits, resolves, hostCopies];
