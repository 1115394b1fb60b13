import { before, repeat, replace, set } from "@vklint/core/testing";
import { assertCases } from "../vulkan/resources/_case_fixtures.ts";
import { buffers, deviceWith, NOWHERE, PLAIN, STORAGE, structure } from "./_fixtures.ts";
import { khrAccelerationStructure } from "./mod.ts";

const ASK = "vkGetAccelerationStructureDeviceAddressKHR";
const GET = "vkGetDescriptorEXT";
const ask = (accelerationStructure) => ({ [ASK]: { pInfo: { accelerationStructure } }, return: NOWHERE });
const naming = (address) => set(GET, { "pDescriptorInfo.data.accelerationStructure": address });
const destroy = before(GET, { vkDestroyAccelerationStructureKHR: { accelerationStructure: "structure" } });

Deno.test("a descriptor in a buffer has the address of a live structure", () =>
  assertCases({
    plugins: [khrAccelerationStructure],
    device: deviceWith({ extensions: ["VK_EXT_descriptor_buffer"] }),
    valid: [buffers, structure("structure"), ask("structure"), {
      [GET]: {
        pDescriptorInfo: {
          type: "VK_DESCRIPTOR_TYPE_ACCELERATION_STRUCTURE_KHR",
          data: { accelerationStructure: NOWHERE },
        },
        dataSize: 8,
      },
    }],
    cases: [
      ["VkDescriptorGetInfoEXT-type-08028 pDescriptorInfo->data.accelerationStructure", naming(PLAIN)],
      ["VkDescriptorGetInfoEXT-type-08028 pDescriptorInfo->data.accelerationStructure", repeat(ASK), destroy],
      [[], before(GET, structure("alias"), ask("alias")), destroy],
      [[], naming(STORAGE)],
      [[], naming(PLAIN), replace(ASK, { [ASK]: ask("structure")[ASK] })],
    ],
  }));
