import { chained, type Part, simulation } from "@vklint/core";
import { requirementsFor } from "../nv_device_generated_commands/model_device.ts";

const METADATA_BYTES = 256;

export const modelDevice: Part = simulation({
  answers: {
    vkGetPipelineIndirectMemoryRequirementsNV: (_, driver) => requirementsFor(METADATA_BYTES, driver),
    vkGetPipelineIndirectDeviceAddressNV({ pInfo }) {
      const metadata = chained(pInfo.pipeline.info, "VkComputePipelineIndirectBufferInfoNV");
      return { return: metadata ? metadata.pipelineDeviceAddressCaptureReplay || metadata.deviceAddress : 0 };
    },
  },
});
