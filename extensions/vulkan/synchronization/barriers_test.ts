import { append, before, replace, set, withDevice, without } from "@vklint/core/testing";
import { boundBuffer, boundImage } from "../resources/_fixtures.ts";
import {
  begin,
  bufferBarrier,
  enqueue,
  EXTERNAL,
  FOREIGN,
  IGNORED,
  imageBarrier,
  onComputeQueue,
  recorded,
  stage,
  submit,
  timelineSemaphore,
} from "./_fixtures.ts";
import { holds } from "./_testing.ts";

const ALL_STAGES = "VK_DEPENDENCY_QUEUE_FAMILY_OWNERSHIP_TRANSFER_USE_ALL_STAGES_BIT_KHR";
const device = {
  features: ["synchronization2", "maintenance8", "timelineSemaphore"],
  extensions: ["VK_KHR_maintenance8", "VK_EXT_queue_family_foreign"],
};
const families = (srcQueueFamilyIndex, dstQueueFamilyIndex) => ({ srcQueueFamilyIndex, dstQueueFamilyIndex });
const first = (members) => ({ vkCmdPipelineBarrier: { srcStageMask: stage.ALL, dstStageMask: stage.ALL, ...members } });
const second = (pDependencyInfo) => ({ vkCmdPipelineBarrier2: { pDependencyInfo } });
const valid = [boundBuffer("buffer"), boundImage("image"), begin()];

Deno.test("a pipeline barrier has stages and flags that its queue and device allow", () => {
  const flags3 = { sType: "VkMemoryBarrierAccessFlags3KHR" };
  const [GLOBAL, BUFFER] = ["pDependencyInfo->pMemoryBarriers[0]", "pDependencyInfo->pBufferMemoryBarriers[0]"];
  const buffer = (
    members,
    dependencyFlags = 0,
  ) => [onComputeQueue, append(second({ dependencyFlags, pBufferMemoryBarriers: [bufferBarrier(members)] }))];
  const [src, dst] = [{ srcStageMask: stage.VERTEX }, { dstStageMask: stage.VERTEX }];
  holds({
    device,
    valid,
    cases: [
      ["vkCmdPipelineBarrier2-synchronization2-03848", without("synchronization2"), append(second({}))],
      [[], append(first({ dependencyFlags: ALL_STAGES }))],
      [
        "vkCmdPipelineBarrier-maintenance8-10206 dependencyFlags",
        without("maintenance8"),
        append(first({ dependencyFlags: ALL_STAGES })),
      ],
      ["vkCmdPipelineBarrier-srcStageMask-06461 srcStageMask", onComputeQueue, append(first(src))],
      ["vkCmdPipelineBarrier-dstStageMask-06462 dstStageMask", onComputeQueue, append(first(dst))],
      [
        `vkCmdPipelineBarrier2-srcStageMask-09673 ${GLOBAL}.srcStageMask`,
        onComputeQueue,
        append(second({ pMemoryBarriers: [src] })),
      ],
      [
        `vkCmdPipelineBarrier2-dstStageMask-09674 ${GLOBAL}.dstStageMask`,
        onComputeQueue,
        append(second({ pMemoryBarriers: [dst] })),
      ],
      [`vkCmdPipelineBarrier2-srcStageMask-09675 ${BUFFER}.srcStageMask`, ...buffer(src)],
      [`vkCmdPipelineBarrier2-dstStageMask-09676 ${BUFFER}.dstStageMask`, ...buffer(dst)],
      [[], ...buffer({ ...src, ...families(0, 1) })],
      [[], ...buffer({ ...dst, ...families(1, 0) })],
      [
        `vkCmdPipelineBarrier2-srcStageMask-09675 ${BUFFER}.srcStageMask`,
        ...buffer({ ...src, ...families(0, 1) }, ALL_STAGES),
      ],
      [[], append(second({ pMemoryBarriers: [{ pNext: flags3 }] }))],
      [
        `VkDependencyInfo-pMemoryBarriers-10605 ${GLOBAL}.pNext`,
        append(second({ pMemoryBarriers: [{ pNext: [flags3, flags3] }] })),
      ],
      [
        `VkDependencyInfo-pMemoryBarriers-10606 ${GLOBAL}.pNext`,
        append(second({ pMemoryBarriers: [{ pNext: { sType: "VkFenceCreateInfo" } }] })),
      ],
    ],
  });
});

for (const [suffix, command, prefix] of [["", first, ""], ["2", second, "pDependencyInfo->"]]) {
  const onBuffer = (members) => append(command({ pBufferMemoryBarriers: [bufferBarrier(members)] }));
  const onImage = (members) => append(command({ pImageMemoryBarriers: [imageBarrier(members)] }));
  const ofBuffer = (rule, member) =>
    `VkBufferMemoryBarrier${suffix}-${rule} ${prefix}pBufferMemoryBarriers[0].${member}`;
  const ofImage = (rule, member) => `VkImageMemoryBarrier${suffix}-${rule} ${prefix}pImageMemoryBarriers[0].${member}`;

  Deno.test(`VkBufferMemoryBarrier${suffix} covers bytes of a bound buffer`, () => {
    holds({
      device,
      valid,
      cases: [
        [[], onBuffer({ offset: 1020, size: 4 })],
        [ofBuffer("offset-01187", "offset"), onBuffer({ offset: 1024 })],
        [ofBuffer("size-01188", "size"), onBuffer({ size: 0 })],
        [ofBuffer("size-01189", "size"), onBuffer({ offset: 1020, size: 2n ** 64n - 2n })],
        [ofBuffer("buffer-01931", "buffer"), replace("vkBindBufferMemory"), onBuffer({})],
      ],
    });
  });

  Deno.test(`vkCmdPipelineBarrier${suffix} moves resources between its own family and another that exists`, () => {
    const [SRC, DST] = ["srcQueueFamilyIndex", "dstQueueFamilyIndex"];
    const noForeign = without("VK_EXT_queue_family_foreign");
    holds({
      device,
      valid,
      cases: [
        ...[[0, 2], [1, 0], [7, 7], [0, EXTERNAL], [FOREIGN, 0]].map((
          pair,
        ) => [[], onBuffer(families(...pair)), onImage(families(...pair))]),
        [ofBuffer("buffer-09095", SRC), onBuffer(families(3, 0))],
        [ofBuffer("buffer-09096", DST), onBuffer(families(0, IGNORED))],
        [ofImage("image-09117", SRC), onImage(families(IGNORED, 0))],
        [ofImage("image-09118", DST), onImage(families(0, 3))],
        [ofBuffer("srcQueueFamilyIndex-09099", SRC), noForeign, onBuffer(families(FOREIGN, 0))],
        [ofImage("dstQueueFamilyIndex-09100", DST), noForeign, onImage(families(0, FOREIGN))],
        [
          `vkCmdPipelineBarrier${
            suffix ? "2-srcQueueFamilyIndex-10387" : "-srcQueueFamilyIndex-10388"
          } ${prefix}pBufferMemoryBarriers[0]`,
          onBuffer(families(1, 2)),
        ],
        ...suffix
          ? [
            [ofBuffer("srcStageMask-03851", SRC), onBuffer({ ...families(0, 1), srcStageMask: stage.HOST })],
            [ofImage("srcStageMask-03854", SRC), onImage({ ...families(0, 1), dstStageMask: stage.HOST })],
          ]
          : [
            [
              `vkCmdPipelineBarrier-srcStageMask-09634 pBufferMemoryBarriers[0].${SRC}`,
              onBuffer(families(0, 1)),
              set("vkCmdPipelineBarrier", { srcStageMask: stage.HOST }),
            ],
            [
              `vkCmdPipelineBarrier-srcStageMask-09633 pImageMemoryBarriers[0].${SRC}`,
              onImage(families(0, 1)),
              set("vkCmdPipelineBarrier", { dstStageMask: stage.HOST }),
            ],
          ],
      ],
    });
  });
}

Deno.test("the first form has rules of its own for outside families and concurrent resources", () => {
  const concurrent = { "pCreateInfo.sharingMode": 1, "pCreateInfo.pQueueFamilyIndices": [0, 1] };
  const [BUFFER, IMAGE] = ["pBufferMemoryBarriers[0]", "pImageMemoryBarriers[0]"];
  const both = (...pair) =>
    append(
      first({
        pBufferMemoryBarriers: [bufferBarrier(families(...pair))],
        pImageMemoryBarriers: [imageBarrier(families(...pair))],
      }),
    );
  const shared = (...pair) => [set("vkCreateBuffer", concurrent), set("vkCreateImage", concurrent), both(...pair)];
  const rules = (
    buffer,
    image,
    member = "",
  ) => [`VkBufferMemoryBarrier-${buffer} ${BUFFER}${member}`, `VkImageMemoryBarrier-${image} ${IMAGE}${member}`];
  const direct3d = set("vkCreateImage", {
    "pCreateInfo.pNext": {
      sType: "VkExternalMemoryImageCreateInfo",
      handleTypes: "VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT",
    },
  });
  const transition = (members) => append(first({ pImageMemoryBarriers: [imageBarrier(members)] }));
  const COPYING = "VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL";
  holds({
    valid,
    cases: [
      [[], ...shared(IGNORED, EXTERNAL)],
      [[], withDevice({ features: ["synchronization2"] }), ...shared(0, 1)],
      [rules("None-09049", "None-09052"), ...shared(EXTERNAL, EXTERNAL)],
      [rules("None-09050", "None-09053", ".srcQueueFamilyIndex"), ...shared(0, IGNORED)],
      [rules("None-09051", "None-09054", ".dstQueueFamilyIndex"), ...shared(IGNORED, 0)],
      [
        `VkImageMemoryBarrier-dstQueueFamilyIndex-12331 ${IMAGE}.newLayout`,
        direct3d,
        transition({ ...families(0, EXTERNAL), newLayout: COPYING }),
      ],
      [
        `VkImageMemoryBarrier-srcQueueFamilyIndex-12332 ${IMAGE}.oldLayout`,
        direct3d,
        transition({ ...families(EXTERNAL, 0), oldLayout: COPYING }),
      ],
      ...[["None-09097", ".srcQueueFamilyIndex", EXTERNAL, 0], ["None-09098", ".dstQueueFamilyIndex", 0, EXTERNAL]].map(
        (
          [rule, member, ...pair],
        ) => [
          rules(rule, rule, member),
          withDevice({ version: 0 }),
          replace("vkGetPhysicalDeviceProperties2"),
          both(...pair),
        ],
      ),
    ],
  });
});

Deno.test("an acquire matches a release that was submitted before it", () => {
  const NO_RELEASE = "vkQueueSubmit-pSubmits-02207 pSubmits[0].pCommandBuffers[0]";
  const transfer = first({
    pBufferMemoryBarriers: [bufferBarrier(families(1, 0))],
    pImageMemoryBarriers: [imageBarrier(families(1, 0))],
  });
  const noRelease = replace("vkQueueSubmit:releasing");
  holds({
    device,
    valid: [
      boundBuffer("buffer"),
      boundImage("image"),
      { vkCreateCommandPool: { pCreateInfo: { queueFamilyIndex: 1 }, pCommandPool: "compute pool" } },
      { vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "compute pool" }, pCommandBuffers: ["releasing"] } },
      recorded("releasing", transfer),
      recorded("cb", transfer),
      submit(["releasing"], { queue: "compute queue" }),
      { vkDeviceWaitIdle: {} },
      submit(),
    ],
    cases: [
      [[], set("vkCmdPipelineBarrier", { "pBufferMemoryBarriers[0].size": 1024 })],
      [NO_RELEASE, set("vkCmdPipelineBarrier", { "pBufferMemoryBarriers[0].size": 512 })],
      [NO_RELEASE, set("vkCmdPipelineBarrier", { "pImageMemoryBarriers[0].srcQueueFamilyIndex": 2 })],
      [[NO_RELEASE, NO_RELEASE], noRelease],
      [[NO_RELEASE, NO_RELEASE], append({ vkDeviceWaitIdle: {} }, submit())],
      [
        [NO_RELEASE, NO_RELEASE],
        noRelease,
        replace("vkCmdPipelineBarrier", { vkCmdExecuteCommands: { pCommandBuffers: ["secondary"] } }),
        before("vkBeginCommandBuffer:cb", recorded("secondary", transfer)),
      ],
      [
        "vkQueueSubmit2-commandBuffer-03879 pSubmits[0].pCommandBufferInfos[0].commandBuffer",
        set("vkCmdPipelineBarrier#0", { pBufferMemoryBarriers: [] }),
        replace("vkQueueSubmit", enqueue([{ commandBuffers: ["cb"] }], { command: "vkQueueSubmit2" })),
      ],
      [
        [],
        noRelease,
        replace(
          "vkQueueSubmit",
          timelineSemaphore("timeline"),
          enqueue([{ waits: [["timeline", 1]], commandBuffers: ["cb"] }]),
        ),
      ],
      [
        [],
        noRelease,
        replace(
          "vkQueueSubmit",
          timelineSemaphore("timeline"),
          timelineSemaphore("link"),
          enqueue([{ waits: [["timeline", 1]], signals: [["link", 1]] }], { queue: "queue2" }),
          enqueue([{ waits: [["link", 1]], commandBuffers: ["cb"] }]),
        ),
      ],
    ],
  });
});
