import assert from "node:assert/strict";
import { append, deviceSetup, findingsOf, replace, set, withDevice } from "@vklint/core/testing";
import { EXTENT, FIRST_LAYER, IMAGES, PAIR, transferObjects } from "../copies/_fixtures.ts";
import { vulkan } from "../mod.ts";
import { beginCommands } from "../render_pass/_fixtures.ts";
import { boundBuffer, boundImage, createImage } from "../resources/_fixtures.ts";
import { stage } from "../synchronization/_fixtures.ts";
import { assertLayouts, barrier, clear, image, layout, move, transition } from "./_fixtures.ts";

const CLEAR = "vkCmdClearColorImage-imageLayout-00004";
const BARRIER = "VkImageMemoryBarrier-oldLayout-01197";
const AT_CLEAR = `${CLEAR} imageLayout`;
const AT_BARRIER = `${BARRIER} pImageMemoryBarriers[0].oldLayout`;
const created = (members) => replace("vkCreateImage", createImage("image", members));

Deno.test("earlier commands of a recording settle the layout of each subresource", () => {
  const corner = { baseMipLevel: 1, levelCount: 1, baseArrayLayer: 2, layerCount: 1 };
  const second = (from, to) => ({ pImageMemoryBarriers: [transition(from, to)] });
  const barrier2 = (from, to) => ({ vkCmdPipelineBarrier2: { pDependencyInfo: second(from, to) } });
  const event = { vkCreateEvent: { pCreateInfo: {}, pEvent: "event" } };
  const sync2 = withDevice({ features: ["synchronization2"] });
  assertLayouts([image, beginCommands, move("UNDEFINED", "GENERAL")], [
    [[], append(clear("GENERAL"))],
    [AT_CLEAR, append(clear("TRANSFER_DST"))],
    [AT_BARRIER, append(move("TRANSFER_SRC", "TRANSFER_DST"), clear("TRANSFER_DST"))],
    [[], append(move("UNDEFINED", "TRANSFER_DST"), clear("TRANSFER_DST"))],
    [AT_CLEAR, append(move("GENERAL", "TRANSFER_DST", corner), clear("GENERAL"))],
    [
      [],
      append(
        move("GENERAL", "TRANSFER_DST", corner),
        clear("TRANSFER_DST", corner),
        clear("GENERAL", { layerCount: 2 }),
        clear("GENERAL", { baseMipLevel: 2 }),
      ),
    ],
    [
      [],
      append(
        barrier(transition("GENERAL", "TRANSFER_SRC"), transition("TRANSFER_SRC", "TRANSFER_DST")),
        clear("TRANSFER_DST"),
      ),
    ],
    [
      `${BARRIER} pImageMemoryBarriers[1].oldLayout`,
      append(barrier(transition("GENERAL", "TRANSFER_SRC"), transition("GENERAL", "TRANSFER_DST"))),
    ],
    [AT_BARRIER, append(move("TRANSFER_SRC", "TRANSFER_SRC"))],
    [[], sync2, append(move("TRANSFER_SRC", "TRANSFER_SRC"), clear("GENERAL"))],
    [
      "VkImageMemoryBarrier2-oldLayout-01197 pDependencyInfo->pImageMemoryBarriers[0].oldLayout",
      sync2,
      append(barrier2("TRANSFER_SRC", "GENERAL")),
    ],
    [
      [],
      sync2,
      append(
        barrier2("GENERAL", "ATTACHMENT"),
        barrier2("COLOR_ATTACHMENT", "READ_ONLY"),
        barrier2("SHADER_READ_ONLY", "GENERAL"),
      ),
    ],
    [
      [],
      sync2,
      append(event, { vkCmdSetEvent2: { event: "event", pDependencyInfo: second("GENERAL", "TRANSFER_DST") } }, {
        vkCmdWaitEvents2: { pEvents: ["event"], pDependencyInfos: [second("GENERAL", "TRANSFER_DST")] },
      }, clear("TRANSFER_DST")),
    ],
    [
      AT_CLEAR,
      append(event, {
        vkCmdWaitEvents: {
          pEvents: ["event"],
          srcStageMask: stage.ALL,
          dstStageMask: stage.ALL,
          ...second("GENERAL", "TRANSFER_DST"),
        },
      }, clear("GENERAL")),
    ],
    // Of two claims that differ, either may be the wrong one, so what follows is not blamed.
    [AT_CLEAR, replace("vkCmdPipelineBarrier", clear("TRANSFER_DST"), clear("GENERAL"), clear("GENERAL"))],
  ]);
});

Deno.test("depth and stencil each have a layout, which goes by several names", () => {
  const [depth, stencil, together] = [2, 4, 6].map((aspectMask) => ({ aspectMask }));
  const clearOf = (aspectMask) => ({
    vkCmdClearDepthStencilImage: {
      image: "image",
      imageLayout: layout("GENERAL"),
      pDepthStencil: {},
      pRanges: [{ aspectMask, levelCount: 1, layerCount: 1 }],
    },
  });
  const mixed = "DEPTH_READ_ONLY_STENCIL_ATTACHMENT";
  assertLayouts([
    boundImage("image", { format: "VK_FORMAT_D24_UNORM_S8_UINT", usage: 0x27 }),
    beginCommands,
    move("UNDEFINED", mixed, together),
  ], [
    [[], append(move("DEPTH_READ_ONLY", "GENERAL", depth), move("STENCIL_ATTACHMENT", "GENERAL", stencil), clearOf(6))],
    [[], append(move("READ_ONLY", "ATTACHMENT", depth), move("DEPTH_STENCIL_ATTACHMENT", "GENERAL", together))],
    [AT_BARRIER, append(move("DEPTH_STENCIL_READ_ONLY", "GENERAL", together))],
    [AT_BARRIER, append(move("SHADER_READ_ONLY", "GENERAL", depth))],
    [[], append(move(mixed, "GENERAL", depth), clearOf(2))],
    ["vkCmdClearDepthStencilImage-imageLayout-00011 imageLayout", append(move(mixed, "GENERAL", depth), clearOf(4))],
  ], ["separateDepthStencilLayouts", "synchronization2"]);
});

Deno.test("planes and depth slices have layouts of their own where they can be named", () => {
  const upload = (members) => ({
    vkCmdCopyBufferToImage: {
      srcBuffer: "buffer",
      dstImage: "image",
      dstImageLayout: layout("TRANSFER_DST"),
      pRegions: [{ imageSubresource: FIRST_LAYER, imageExtent: { width: 1, height: 1, depth: 1 }, ...members }],
    },
  });
  const UPLOAD = "vkCmdCopyBufferToImage-dstImageLayout-00180 dstImageLayout";
  const planar = created({ format: "VK_FORMAT_G8_B8R8_2PLANE_420_UNORM", usage: 3 });
  const secondPlane = { imageSubresource: { aspectMask: 0x20, layerCount: 1 } };
  const solid = created({
    imageType: "VK_IMAGE_TYPE_3D",
    extent: { width: 8, height: 8, depth: 4 },
    mipLevels: 2,
    flags: "VK_IMAGE_CREATE_2D_ARRAY_COMPATIBLE_BIT",
  });
  const slices = withDevice({ extensions: ["VK_KHR_maintenance9"], features: ["maintenance9"] });
  const firstSlice = move("GENERAL", "TRANSFER_DST", { levelCount: 1, layerCount: 1 });
  assertLayouts([image, boundBuffer("buffer"), beginCommands, move("UNDEFINED", "GENERAL")], [
    [UPLOAD, planar, append(upload(secondPlane))],
    [[], planar, append(move("GENERAL", "TRANSFER_DST"), upload(secondPlane))],
    [[], solid, append(firstSlice, upload({ imageOffset: { z: 3 } }))],
    [[], solid, slices, append(firstSlice, upload({}))],
    [UPLOAD, solid, slices, append(firstSlice, upload({ imageOffset: { z: 3 } }))],
    [AT_CLEAR, solid, slices, append(firstSlice, clear("TRANSFER_DST", { levelCount: 1, layerCount: 1 }))],
    [
      [],
      solid,
      slices,
      append(
        move("GENERAL", "TRANSFER_DST", { baseMipLevel: 1, layerCount: 2 }),
        clear("TRANSFER_DST", { baseMipLevel: 1 }),
      ),
    ],
  ]);
});

Deno.test("every transfer, in both forms, names the layouts that its images are in", () => {
  const inOtherLayout = (image) => move("UNDEFINED", "TRANSFER_DST", {}, { image });
  const corners = [{}, { x: 1, y: 1, z: 1 }];
  const pair = { ...IMAGES, pRegions: [{ ...PAIR, extent: EXTENT }] };
  const pRegions = [{ imageSubresource: FIRST_LAYER, imageExtent: EXTENT }];
  const general = layout("GENERAL");
  const table = [
    ["CopyImage", pair, ["srcImageLayout-00128", "dstImageLayout-00133"]],
    ["BlitImage", { ...IMAGES, pRegions: [{ ...PAIR, srcOffsets: corners, dstOffsets: corners }] }, [
      "srcImageLayout-00221",
      "dstImageLayout-00226",
    ]],
    [
      "ResolveImage",
      pair,
      ["srcImageLayout-00260", "dstImageLayout-00262"],
      set("vkCreateImage:src", { "pCreateInfo.samples": 4 }),
    ],
    ["CopyBufferToImage", { srcBuffer: "from", dstImage: "dst", dstImageLayout: general, pRegions }, [
      "dstImageLayout-00180",
    ]],
    ["CopyImageToBuffer", { srcImage: "src", srcImageLayout: general, dstBuffer: "to", pRegions }, [
      "srcImageLayout-00189",
    ]],
  ];
  const found = (owner, prefix, rules) => rules.map((rule) => `${owner}-${rule} ${prefix}${rule.split("-")[0]}`);
  assertLayouts(
    [transferObjects(), inOtherLayout("src"), inOtherLayout("dst")],
    table.flatMap(([name, args, rules, ...edits]) => [
      [found(`vkCmd${name}`, "", rules), ...edits, append({ [`vkCmd${name}`]: args })],
      [
        found(`Vk${name}Info2`, `p${name}Info->`, rules),
        ...edits,
        append({ [`vkCmd${name}2`]: { [`p${name}Info`]: args } }),
      ],
    ]),
  );
});

Deno.test("a mismatch names the subresource and the call that left it so", () => {
  const calls = [
    ...deviceSetup(),
    ...image,
    beginCommands,
    move("UNDEFINED", "GENERAL"),
    move("GENERAL", "TRANSFER_SRC", { baseMipLevel: 1, baseArrayLayer: 2 }),
    clear("GENERAL"),
  ];
  const [{ message, related }] = findingsOf([vulkan], calls);
  assert.match(
    message,
    /needs mip level 1, layer 2 of VkImage image to be in \w+GENERAL, but it is in \w+TRANSFER_SRC_OPTIMAL$/,
  );
  assert.deepEqual(related.filter(({ note }) => note.startsWith("left")).map(({ index }) => index), [calls.length - 2]);
});
