import { after, replace, set, withDevice } from "@vklint/core/testing";
import { features } from "../_fixtures.ts";
import { NULL_DESCRIPTORS, WHOLE_SIZE } from "../descriptors/_fixtures.ts";
import { vulkan } from "../mod.ts";
import { unless } from "../pipelines/_fixtures.ts";
import { beginCommands } from "../render_pass/_fixtures.ts";
import { boundBuffer, createBuffer } from "../resources/_fixtures.ts";
import { argumentsOf, drawSuite, inRenderPass } from "./_fixtures.ts";

const buffers = [boundBuffer("buffer"), boundBuffer("plain", { usage: 1 }), createBuffer("unbound")];
const device = { limits: { maxVertexInputBindings: 16, maxVertexInputBindingStride: 2048 } };
const one = { pBuffers: ["buffer"], pOffsets: [0] };
const two = { firstBinding: 15, pBuffers: ["buffer", "buffer"], pOffsets: [0, 0] };

for (
  const [command, more, keys] of [
    ["vkCmdBindVertexBuffers", {}, ["-00624", "-00625", "-00626", "-00627", "-00628", "-04001", "-04002"]],
    ["vkCmdBindVertexBuffers2", { pSizes: [WHOLE_SIZE] }, [
      "-03355",
      "-03356",
      "-03357",
      "-03359",
      "-03360",
      "-04111",
      "-04112",
    ]],
  ]
) {
  const bind = argumentsOf(command);
  const valid = [buffers, beginCommands, { [command]: { ...one, ...more } }];
  drawSuite(`${command} binds live vertex buffers to bindings that exist`, { plugin: vulkan, device, valid }, [
    [[], set(command, { firstBinding: 15, pOffsets: [1023] })],
    [
      [`${command}-firstBinding${keys[0]} firstBinding`, `${command}-firstBinding${keys[1]} bindingCount`],
      set(command, { firstBinding: 16 }),
    ],
    [`${command}-firstBinding${keys[1]} bindingCount`, replace(command, { [command]: two })],
    bind(`pOffsets${keys[2]}`, "pOffsets[0]", { pOffsets: [1024] }),
    bind(`pBuffers${keys[3]}`, "pBuffers[0]", { pBuffers: ["plain"] }),
    bind(`pBuffers${keys[4]}`, "pBuffers[0]", { pBuffers: ["unbound"] }),
    [
      `${command}-pBuffers${keys[4]} pBuffers[0]`,
      after("vkCreateBuffer:unbound", { vkFreeMemory: { memory: "buffer memory" } }),
    ],
    ...unless(`${command}-pBuffers${keys[5]} pBuffers[0]`, NULL_DESCRIPTORS, set(command, { pBuffers: [null] })),
    bind(`pBuffers${keys[6]}`, "pOffsets[0]", { pBuffers: [null], pOffsets: [4] }, NULL_DESCRIPTORS),
    ...more.pSizes
      ? [
        bind("pSizes-03358", "pSizes[0]", { pOffsets: [1], pSizes: [1024] }),
        bind("pStrides-03362", "pStrides[0]", { pStrides: [2049] }),
      ]
      : [],
  ]);
}

const BIND = "vkCmdBindIndexBuffer2";
const bind = argumentsOf(BIND);
const indexed = [
  buffers,
  inRenderPass,
  { [BIND]: { buffer: "buffer", size: WHOLE_SIZE } },
  { vkCmdDrawIndexed: { indexCount: 3, instanceCount: 1 } },
];
const unused = replace("vkCmdDrawIndexed");
const PAST = "vkCmdDrawIndexed-robustBufferAccess2-08798 indexCount";
const robust = withDevice({
  extensions: ["VK_EXT_robustness2"],
  features: ["robustBufferAccess", "robustBufferAccess2"],
});

drawSuite("indexed draws read whole indices from within an index buffer", { plugin: vulkan, valid: indexed }, [
  bind("offset-08782", "offset", { offset: 1024 }, unused),
  bind("offset-08783", "offset", { offset: 1 }),
  bind("buffer-08784", "buffer", { buffer: "plain" }),
  bind("buffer-08785", "buffer", { buffer: "unbound" }),
  bind(
    "indexType-08786",
    "indexType",
    { indexType: "VK_INDEX_TYPE_NONE_KHR" },
    withDevice({ extensions: ["VK_NV_ray_tracing"] }),
  ),
  bind("indexType-08787", "indexType", { indexType: "VK_INDEX_TYPE_UINT8" }),
  bind("None-09493", "buffer", { buffer: null }, unused),
  bind("buffer-09494", "offset", { buffer: null, offset: 2 }, features("maintenance6")),
  bind("size-08767", "size", { size: 7 }),
  bind("size-08768", "size", { size: 1026 }),
  [[], set(BIND, { buffer: null }), features("maintenance6")],
  ["vkCmdDrawIndexed-None-07312", replace(BIND)],
  [[], set("vkCmdDrawIndexed", { firstIndex: 509 })],
  ...unless(PAST, robust, set("vkCmdDrawIndexed", { firstIndex: 510 })),
  [PAST, set(BIND, { size: 4 })],
  [PAST, after(BIND, { vkCmdBindIndexBuffer: { buffer: "buffer", offset: 1020 } })],
]);
