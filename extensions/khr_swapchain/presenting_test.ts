import { after, append, before, replace, set, withDevice } from "@vklint/core/testing";
import { link } from "../vulkan/_fixtures.ts";
import { membersOf, submit, submit2, suite, waitIdle } from "../vulkan/command_buffers/_fixtures.ts";
import {
  acquire,
  alsoPresent,
  createSwapchain,
  frame,
  present,
  presentInfo,
  render,
  semaphore,
  swapchain,
  swapchainInfo,
  windowed,
} from "./_fixtures.ts";
import { khrSwapchain } from "./mod.ts";

const plugins = [khrSwapchain];
const device = windowed([], ["timelineSemaphore", "synchronization2"]);
const FOREVER = 2n ** 64n - 1n;
const timeline = semaphore("timeline", link("VkSemaphoreTypeCreateInfo", { semaphoreType: 1 }));
const retired = createSwapchain("new", { oldSwapchain: "swapchain" });
const signal = (name) => submit([], { pSignalSemaphores: [name] });
const consume = (name) => submit([], { pWaitSemaphores: [name], pWaitDstStageMask: [1] });
const fenced = { vkQueueSubmit: { fence: "fence" } };
const waitFence = { vkWaitForFences: { pFences: ["fence"], waitAll: true } };
const holdTwo = [semaphore("a"), semaphore("b"), acquire(1, { semaphore: "a" }), acquire(2, { semaphore: "b" })];
const FIRST = "vkAcquireNextImageKHR";
const SECOND = "vkAcquireNextImage2KHR";

/** The same fault through both commands: the VUID of each, the member, the calls before, and the arguments. */
const twins = [
  ["vkAcquireNextImageKHR-swapchain-01285", "VkAcquireNextImageInfoKHR-swapchain-01675", "swapchain", [retired]],
  ["vkAcquireNextImageKHR-semaphore-01286", "VkAcquireNextImageInfoKHR-semaphore-01288", "semaphore", [
    signal("acquired"),
  ]],
  ["vkAcquireNextImageKHR-semaphore-01779", "VkAcquireNextImageInfoKHR-semaphore-01781", "semaphore", [
    signal("acquired"),
    consume("acquired"),
  ]],
  ["vkAcquireNextImageKHR-semaphore-03265", "VkAcquireNextImageInfoKHR-semaphore-03266", "semaphore", [timeline], {
    semaphore: "timeline",
  }],
  ["vkAcquireNextImageKHR-semaphore-01780", "VkAcquireNextImageInfoKHR-semaphore-01782", "", [], { semaphore: null }],
  ["vkAcquireNextImageKHR-fence-01287", "VkAcquireNextImageInfoKHR-fence-01289", "fence", [fenced, waitFence], {
    fence: "fence",
  }],
  ["vkAcquireNextImageKHR-fence-10066", "VkAcquireNextImageInfoKHR-fence-10067", "fence", [fenced], { fence: "fence" }],
  ["vkAcquireNextImageKHR-surface-07783", "vkAcquireNextImage2KHR-surface-07784", "timeout", holdTwo, {
    timeout: FOREVER,
  }],
];
const acquire2 = (members) => ({
  [SECOND]: {
    pAcquireInfo: { swapchain: "swapchain", semaphore: "acquired", deviceMask: 1, ...members },
    pImageIndex: 0,
  },
});

suite("an acquire needs a current swapchain, and something free to signal", {
  plugins,
  device,
  valid: [swapchain, acquire()],
  cases: [
    ...twins.flatMap(([first, second, member, calls, args = {}]) => [
      [`${first} ${member}`.trim(), replace(FIRST, calls, acquire(0, args))],
      [`${second} pAcquireInfo${member && "->"}${member}`, replace(FIRST, calls, acquire2(args))],
    ]),
    [[], before(FIRST, signal("acquired"), consume("acquired"), waitIdle)],
    [[], before(FIRST, holdTwo)],
    [[], set(FIRST, { timeout: FOREVER }), before(FIRST, holdTwo.slice(0, 3))],
    [[], set(FIRST, { return: "VK_TIMEOUT" }), append(acquire())],
    [[], set(FIRST, { return: "VK_ERROR_OUT_OF_DATE_KHR" }), append(acquire())],
    [
      "VkAcquireNextImageInfoKHR-deviceMask-01290 pAcquireInfo->deviceMask",
      replace(FIRST, acquire2({ deviceMask: 2 })),
    ],
    [
      "VkAcquireNextImageInfoKHR-deviceMask-01291 pAcquireInfo->deviceMask",
      replace(FIRST, acquire2({ deviceMask: 0 })),
    ],
  ],
});

const WAIT = "pPresentInfo->pWaitSemaphores[0]";
const NOT_ACQUIRED = "VkPresentInfoKHR-pImageIndices-01430 pPresentInfo->pImageIndices[0]";
const GROUP = "pPresentInfo->pNext<VkDeviceGroupPresentInfoKHR>";
const groupPresent = (mode, ...pDeviceMasks) => [
  before("vkQueuePresentKHR", {
    vkGetDeviceGroupPresentCapabilitiesKHR: { pDeviceGroupPresentCapabilities: { presentMask: [1, 0] } },
  }),
  swapchainInfo({ pNext: link("VkDeviceGroupSwapchainCreateInfoKHR", { modes: 0xf }) }),
  presentInfo({ pNext: link("VkDeviceGroupPresentInfoKHR", { mode, pDeviceMasks }) }),
];
const renderInfo = membersOf("vkQueueSubmit", "pSubmits[0]");
const destroy = { vkDestroySwapchainKHR: { swapchain: "swapchain" } };

suite("a present needs acquired images and signaled semaphores", {
  plugins,
  device,
  valid: frame,
  cases: [
    [
      "vkQueuePresentKHR-pSwapchains-01292 pPresentInfo->pSwapchains[0]",
      set("vkGetPhysicalDeviceSurfaceSupportKHR", { pSupported: false }),
    ],
    [
      `vkQueuePresentKHR-pWaitSemaphores-03267 ${WAIT}`,
      before("vkQueuePresentKHR", timeline),
      presentInfo({ pWaitSemaphores: ["timeline"] }),
    ],
    [
      `vkQueuePresentKHR-pWaitSemaphores-01294 ${WAIT}`,
      before("vkQueuePresentKHR", consume("rendered")),
      set("vkQueueSubmit", { queue: "queue2" }),
    ],
    [`vkQueuePresentKHR-pWaitSemaphores-03268 ${WAIT}`, renderInfo({ pSignalSemaphores: [] })],
    [
      `vkQueuePresentKHR-pWaitSemaphores-03268 ${WAIT}`,
      replace("vkQueueSubmit", timeline, render(0, "rendered", ["acquired", "timeline"])),
      renderInfo({ pNext: link("VkTimelineSemaphoreSubmitInfo", { pWaitSemaphoreValues: [0, 1] }) }),
    ],
    [
      "VkPresentInfoKHR-pSwapchain-09231 pPresentInfo->pSwapchains[1]",
      presentInfo({ pSwapchains: ["swapchain", "swapchain"], pImageIndices: [0, 0] }),
    ],
    [[], ...alsoPresent()],
    [NOT_ACQUIRED, presentInfo({ pImageIndices: [3] })],
    [NOT_ACQUIRED, append(present(0, { pWaitSemaphores: [] }))],
    [
      NOT_ACQUIRED,
      set("vkQueuePresentKHR", { return: "VK_ERROR_OUT_OF_DATE_KHR" }),
      append(present(0, { pWaitSemaphores: [] })),
    ],
    [[], set("vkQueuePresentKHR", { return: "VK_ERROR_OUT_OF_HOST_MEMORY" }), append(present())],
    [[], replace(FIRST, { [FIRST]: { swapchain: "swapchain", semaphore: "acquired" } })],
    ["vkDestroySwapchainKHR-swapchain-01282 swapchain", before("vkQueuePresentKHR", waitIdle), append(destroy)],
    [[], append(waitIdle, destroy)],
    [[], ...groupPresent(1, 1)],
    [`VkDeviceGroupPresentInfoKHR-swapchainCount-01297 ${GROUP}.swapchainCount`, ...groupPresent(1, 1, 1)],
    [`VkDeviceGroupPresentInfoKHR-mode-01298 ${GROUP}.pDeviceMasks[0]`, ...groupPresent(1, 2)],
    [`VkDeviceGroupPresentInfoKHR-mode-01299 ${GROUP}.pDeviceMasks[0]`, ...groupPresent(2, 2)],
    [`VkDeviceGroupPresentInfoKHR-mode-01300 ${GROUP}.pDeviceMasks[0]`, ...groupPresent(4, 3)],
    [`VkDeviceGroupPresentInfoKHR-mode-01301 ${GROUP}.pDeviceMasks[0]`, ...groupPresent(8, 3)],
    [
      `VkDeviceGroupPresentInfoKHR-pDeviceMasks-01302 ${GROUP}.pDeviceMasks[0]`,
      replace(FIRST, acquire2()),
      ...groupPresent(4, 0),
    ],
    [`VkDeviceGroupPresentInfoKHR-mode-01303 ${GROUP}.mode`, ...groupPresent(4, 1), swapchainInfo({ pNext: null })],
  ],
});

const REUSED = "vkQueueSubmit-pSignalSemaphores-00067 pSubmits[0].pSignalSemaphores[0]";
const nextFrame = (index) =>
  append(semaphore("next"), acquire(index, { semaphore: "next" }), render(index, "rendered", ["next"]));
const maintenance = withDevice({
  extensions: ["VK_KHR_surface_maintenance1", "VK_KHR_swapchain_maintenance1"],
  features: ["swapchainMaintenance1"],
});
const presentFence = presentInfo({ pNext: link("VkSwapchainPresentFenceInfoKHR", { pFences: ["fence"] }) });
const presentId = presentInfo({ pNext: link("VkPresentIdKHR", { pPresentIds: [7] }) });
const presentWait = withDevice({ extensions: ["VK_KHR_present_id", "VK_KHR_present_wait"] });
const waitId = (presentId) => append({ vkWaitForPresentKHR: { swapchain: "swapchain", presentId } });

suite("a present holds its semaphore until the program learns that it is over", {
  plugins,
  device,
  valid: frame,
  cases: [
    [REUSED, nextFrame(1)],
    [[], nextFrame(0)],
    [REUSED, append(fenced, waitFence), nextFrame(1)],
    [
      "vkQueueSubmit2-semaphore-03868 pSubmits[0].pSignalSemaphoreInfos[0].semaphore",
      append(submit2([], { pSignalSemaphoreInfos: [{ semaphore: "rendered" }] })),
    ],
    [[], append(waitIdle), nextFrame(1)],
    [[], append({ vkDeviceWaitIdle: {} }), nextFrame(1)],
    [REUSED, maintenance, append(waitIdle), nextFrame(1)],
    [REUSED, maintenance, presentFence, nextFrame(1)],
    [[], maintenance, presentFence, append(waitFence), nextFrame(1)],
    [[], presentWait, presentId, waitId(7), nextFrame(1)],
    [REUSED, presentWait, presentId, waitId(6), nextFrame(1)],
    [[], after("vkQueuePresentKHR", retired, signal("rendered"))],
  ],
});
