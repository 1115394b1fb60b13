import { after, append, before, repeat, replace, set, withDevice, without } from "@vklint/core/testing";
import { vulkan } from "../mod.ts";
import { beginInheriting, beginRenderPass, renderPassObjects } from "../render_pass/_fixtures.ts";
import { boundBuffer } from "../resources/_fixtures.ts";
import {
  begin,
  end,
  firstFamily,
  membersOf,
  poolOfFamily,
  protectedPool,
  submit,
  submit2,
  suite,
  waitIdle,
} from "./_fixtures.ts";

const plugins = [vulkan];
const features = (...names) => withDevice({ features: names });
const pool = membersOf("vkCreateCommandPool#0", "pCreateInfo");
const pending = replace("vkQueueWaitIdle");
const resetBuffer = append({ vkResetCommandBuffer: {} });
const free = (...pCommandBuffers) => append({ vkFreeCommandBuffers: { commandPool: "pool", pCommandBuffers } });
const inheriting = (pInheritanceInfo, flags = 0) => append(begin("secondary", { flags, pInheritanceInfo }));
const INHERITANCE = "pBeginInfo->pInheritanceInfo";
const SIMULTANEOUS = 4;

suite("a command buffer goes through its states in order", {
  plugins,
  valid: [begin(), end(), submit(), waitIdle],
  cases: [
    [
      "vkCreateCommandPool-queueFamilyIndex-01937 pCreateInfo->queueFamilyIndex",
      append({ vkCreateCommandPool: { pCreateInfo: { queueFamilyIndex: 3 }, pCommandPool: "p" } }),
    ],
    ["VkCommandPoolCreateInfo-flags-02860 pCreateInfo->flags", protectedPool],
    [
      "vkResetCommandPool-commandPool-00040 commandPool",
      pending,
      append({ vkResetCommandPool: { commandPool: "pool" } }),
    ],
    ["vkResetCommandBuffer-commandBuffer-00045 commandBuffer", pending, resetBuffer],
    ["vkResetCommandBuffer-commandBuffer-00046 commandBuffer", pool({ flags: 0 }), resetBuffer],
    [[], free("cb", null, null)],
    ["vkFreeCommandBuffers-pCommandBuffers-00048 pCommandBuffers[1]", free("cb", "cb")],
    ["vkFreeCommandBuffers-pCommandBuffers-00048 pCommandBuffers[0]", free("cb"), free("cb")],
    ["vkBeginCommandBuffer-commandBuffer-00049 commandBuffer", repeat("vkBeginCommandBuffer")],
    ["vkBeginCommandBuffer-commandBuffer-00049 commandBuffer", pending, append(begin())],
    [
      [],
      set("vkEndCommandBuffer", { return: "VK_ERROR_OUT_OF_HOST_MEMORY" }),
      after("vkEndCommandBuffer", begin(), end()),
    ],
    ["vkBeginCommandBuffer-commandBuffer-00050 commandBuffer", pool({ flags: 0 }), append(begin())],
    [[], pool({ flags: 0 }), append({ vkResetCommandPool: { commandPool: "pool" } }, begin())],
    [`vkBeginCommandBuffer-commandBuffer-00051 ${INHERITANCE}`, inheriting(null)],
    [
      `vkBeginCommandBuffer-commandBuffer-00052 ${INHERITANCE}->queryFlags`,
      features("inheritedQueries"),
      inheriting({ occlusionQueryEnable: true, queryFlags: 1 }),
    ],
    ["vkBeginCommandBuffer-commandBuffer-02840 pBeginInfo->flags", append(begin("cb", { flags: 5 }))],
    [[], inheriting({}, 5), append(begin("cb", { pInheritanceInfo: { occlusionQueryEnable: true } }))],
    [
      "VkCommandBufferBeginInfo-flags-09123 pBeginInfo->flags",
      poolOfFamily(1),
      replace("vkQueueSubmit"),
      append(renderPassObjects, beginInheriting()),
    ],
    [
      `VkCommandBufferInheritanceInfo-occlusionQueryEnable-00056 ${INHERITANCE}->occlusionQueryEnable`,
      inheriting({ occlusionQueryEnable: true }),
    ],
    [
      `VkCommandBufferInheritanceInfo-queryFlags-00057 ${INHERITANCE}->queryFlags`,
      features("inheritedQueries"),
      inheriting({ queryFlags: 2 }),
    ],
    [`VkCommandBufferInheritanceInfo-queryFlags-02788 ${INHERITANCE}->queryFlags`, inheriting({ queryFlags: 2 })],
    [
      `VkCommandBufferInheritanceInfo-pipelineStatistics-02789 ${INHERITANCE}->pipelineStatistics`,
      features("pipelineStatisticsQuery"),
      inheriting({ pipelineStatistics: 1 << 30 }),
    ],
    [
      `VkCommandBufferInheritanceInfo-pipelineStatistics-00058 ${INHERITANCE}->pipelineStatistics`,
      inheriting({ pipelineStatistics: 1 }),
    ],
    ["vkEndCommandBuffer-commandBuffer-00059 commandBuffer", repeat("vkEndCommandBuffer")],
    ["vkEndCommandBuffer-commandBuffer-00059 commandBuffer", append(end("cb2"))],
    [
      "vkEndCommandBuffer-commandBuffer-00060 commandBuffer",
      before("vkEndCommandBuffer", renderPassObjects, beginRenderPass()),
    ],
    [[], append(renderPassObjects, beginInheriting(), end("secondary"))],
  ],
});

const execute = (...pCommandBuffers) => set("vkCmdExecuteCommands", { pCommandBuffers });
const secondaryFlags = (flags) => set("vkBeginCommandBuffer:secondary", { "pBeginInfo.flags": flags });
const emptySecondary = (name, pBeginInfo = {}) => [begin(name, { pInheritanceInfo: {}, ...pBeginInfo }), end(name)];
const otherPool = (pCreateInfo, level = 1) => [
  { vkCreateCommandPool: { pCreateInfo, pCommandPool: "other pool" } },
  { vkAllocateCommandBuffers: { pAllocateInfo: { commandPool: "other pool", level }, pCommandBuffers: ["other"] } },
];
const executeOther = (
  pCreateInfo,
) => [before("vkBeginCommandBuffer:cb", otherPool(pCreateInfo), emptySecondary("other")), execute("other")];
const executedBy = (commandBuffer, pBeginInfo, ...pCommandBuffers) => [
  begin(commandBuffer, pBeginInfo),
  { vkCmdExecuteCommands: { commandBuffer, pCommandBuffers } },
  end(commandBuffer),
];
const nest = append(otherPool({}), executedBy("other", { pInheritanceInfo: {} }, "secondary"));
const nesting = (maxCommandBufferNestingLevel, ...more) =>
  withDevice({
    extensions: ["VK_EXT_nested_command_buffer"],
    features: ["nestedCommandBuffer", ...more],
    limits: { maxCommandBufferNestingLevel },
  });
const faults = withDevice({ features: ["protectedMemory"], limits: { protectedNoFault: false } });
const ELEMENT = "pCommandBuffers[0]";
const recordedWithSecondary = [emptySecondary("secondary"), executedBy("cb", {}, "secondary")];

suite("a secondary command buffer must be finished, and suit the one that executes it", {
  plugins,
  valid: recordedWithSecondary,
  cases: [
    [
      `vkCmdExecuteCommands-pCommandBuffers-00088 ${ELEMENT}`,
      before("vkBeginCommandBuffer:cb", begin("cb2"), end("cb2")),
      execute("cb2"),
    ],
    [`vkCmdExecuteCommands-pCommandBuffers-00089 ${ELEMENT}`, replace("vkEndCommandBuffer:secondary")],
    [`vkCmdExecuteCommands-pCommandBuffers-00091 ${ELEMENT}`, append(submit(), executedBy("cb2", {}, "secondary"))],
    [`vkCmdExecuteCommands-pCommandBuffers-00092 ${ELEMENT}`, repeat("vkCmdExecuteCommands")],
    ["vkCmdExecuteCommands-pCommandBuffers-00093 pCommandBuffers[1]", execute("secondary", "secondary")],
    [[], secondaryFlags(SIMULTANEOUS), execute("secondary", "secondary"), repeat("vkCmdExecuteCommands")],
    [`vkCmdExecuteCommands-pCommandBuffers-00094 ${ELEMENT}`, ...executeOther({ queueFamilyIndex: 1 })],
    [`vkCmdExecuteCommands-commandBuffer-01820 ${ELEMENT}`, faults, protectedPool, ...executeOther({})],
    [`vkCmdExecuteCommands-commandBuffer-01821 ${ELEMENT}`, faults, ...executeOther({ flags: 4 })],
    ["vkCmdExecuteCommands-commandBuffer-09375 commandBuffer", nest],
    [[], nest, nesting(1)],
    [`vkCmdExecuteCommands-nestedCommandBuffer-09376 ${ELEMENT}`, nest, nesting(0)],
    [
      `vkCmdExecuteCommands-nestedCommandBufferSimultaneousUse-09378 ${ELEMENT}`,
      nest,
      nesting(1),
      secondaryFlags(SIMULTANEOUS),
    ],
    [
      "vkCmdExecuteCommands-nestedCommandBufferRendering-09377 commandBuffer",
      nesting(1),
      append(renderPassObjects, beginInheriting(), end("secondary"), otherPool({})),
      append(executedBy("other", { flags: 2, pInheritanceInfo: { renderPass: "render pass" } }, "secondary")),
    ],
  ],
});

const simultaneous = set("vkBeginCommandBuffer:cb", { "pBeginInfo.flags": SIMULTANEOUS });
const protectedQueue = [
  faults,
  firstFamily({ queueFlags: 0x1f }),
  set("vkCreateDevice", { "pCreateInfo.pQueueCreateInfos[0].flags": 1 }),
  replace("vkGetDeviceQueue:queue2"),
  replace("vkGetDeviceQueue:queue", { vkGetDeviceQueue2: { pQueueInfo: { flags: 1 }, pQueue: "queue" } }),
];
const invalidSecondary = [
  before("vkEndCommandBuffer:secondary", boundBuffer("buffer"), {
    vkCmdFillBuffer: { commandBuffer: "secondary", dstBuffer: "buffer", size: 4 },
  }),
  after("vkEndCommandBuffer:secondary", { vkDestroyBuffer: { buffer: "buffer" } }),
];
const EXECUTES_INVALID = `vkCmdExecuteCommands-pCommandBuffers-00089 ${ELEMENT}`;
const filled = (...pQueueFamilyIndices) =>
  before("vkEndCommandBuffer:secondary", boundBuffer("buffer", { sharingMode: 1, pQueueFamilyIndices }), {
    vkCmdFillBuffer: { commandBuffer: "secondary", dstBuffer: "buffer", size: 4 },
  });
const AT = "pSubmits[0].pCommandBuffers[0]";
const protectedSubmit = set("vkQueueSubmit", {
  "pSubmits[0].pNext": { sType: "VkProtectedSubmitInfo", protectedSubmit: true },
});

suite("vkQueueSubmit takes primary command buffers that suit the queue and are free to run", {
  plugins,
  valid: [recordedWithSecondary, submit()],
  cases: [
    [`vkQueueSubmit-pCommandBuffers-00071 ${AT}`, repeat("vkQueueSubmit")],
    [
      "vkQueueSubmit-pCommandBuffers-00071 pSubmits[0].pCommandBuffers[1]",
      replace("vkCmdExecuteCommands"),
      replace("vkQueueSubmit", submit(["cb", "cb"])),
    ],
    [[], append(waitIdle, submit())],
    [[], simultaneous, secondaryFlags(SIMULTANEOUS), repeat("vkQueueSubmit")],
    [[EXECUTES_INVALID, `vkQueueSubmit-pCommandBuffers-00072 ${AT}`], ...invalidSecondary],
    [`vkQueueSubmit-pCommandBuffers-00073 ${AT}`, simultaneous, repeat("vkQueueSubmit")],
    [`vkQueueSubmit-pCommandBuffers-00073 ${AT}`, before("vkQueueSubmit", executedBy("cb2", {}, "secondary"))],
    [`vkQueueSubmit-pCommandBuffers-00074 ${AT}`, poolOfFamily(1)],
    [`VkSubmitInfo-pCommandBuffers-00075 ${AT}`, replace("vkQueueSubmit", submit(["secondary"]))],
    [`vkQueueSubmit-pSubmits-04626 ${AT}`, filled(1, 2)],
    [[], filled(0, 2)],
    [[], ...protectedQueue, protectedPool, protectedSubmit],
    ["vkQueueSubmit-queue-06448 pSubmits[0]", faults, protectedPool, protectedSubmit],
    [`VkSubmitInfo-pNext-04120 ${AT}`, ...protectedQueue, protectedPool],
    [`VkSubmitInfo-pNext-04148 ${AT}`, ...protectedQueue, protectedSubmit],
  ],
});

const AT2 = "pSubmits[0].pCommandBufferInfos[0].commandBuffer";
const protectedSubmit2 = set("vkQueueSubmit2", { "pSubmits[0].flags": 1 });

suite("vkQueueSubmit2 has the same rules", {
  plugins,
  device: { features: ["synchronization2"] },
  valid: [recordedWithSecondary, submit2()],
  cases: [
    ["vkQueueSubmit2-synchronization2-03866", without("synchronization2")],
    [`vkQueueSubmit2-commandBuffer-03875 ${AT2}`, repeat("vkQueueSubmit2")],
    [[EXECUTES_INVALID, `vkQueueSubmit2-commandBuffer-03876 ${AT2}`], ...invalidSecondary],
    [`vkQueueSubmit2-commandBuffer-03877 ${AT2}`, simultaneous, repeat("vkQueueSubmit2")],
    [`vkQueueSubmit2-commandBuffer-03878 ${AT2}`, poolOfFamily(1)],
    [`VkCommandBufferSubmitInfo-commandBuffer-03890 ${AT2}`, replace("vkQueueSubmit2", submit2(["secondary"]))],
    ["vkQueueSubmit2-queue-06447 pSubmits[0]", faults, protectedPool, protectedSubmit2],
    [`VkSubmitInfo2-flags-03887 ${AT2}`, ...protectedQueue, protectedPool],
    [`VkSubmitInfo2-flags-03886 ${AT2}`, ...protectedQueue, protectedSubmit2],
  ],
});
