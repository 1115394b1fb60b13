import assert from "node:assert/strict";
import { check } from "@vklint/cli";
import { parseProfile, vk } from "@vklint/core";
import {
  DeadlockError,
  describeWebGpu,
  externallySynchronized,
  modelDevice,
  registryPlugin,
  ViolationError,
} from "@vklint/core/device";
import { allNames, commandNamed } from "@vklint/core/registry";
import { vulkan } from "@vklint/extensions/vulkan";
import { lacks, lavapipe, ROOT, run } from "./_cli.ts";

const FOREVER = 2n ** 64n - 1n;
const endings = (findings) => findings.map(({ vuid }) => vuid.split("-").at(-1));
const breaks = (ending) => (error) => error instanceof ViolationError && endings(error.findings).join() === ending;

/** A device with an event, a fence and a command buffer. `submit` records the given commands and submits them. */
function workbench(options, features = []) {
  const gpu = modelDevice([vulkan], options);
  const { device, queue } = gpu.open({ features });
  const event = gpu.vkCreateEvent({ device, pCreateInfo: {} }).pEvent;
  const fence = gpu.vkCreateFence({ device, pCreateInfo: {} }).pFence;
  const commandPool = gpu.vkCreateCommandPool({ device, pCreateInfo: {} }).pCommandPool;
  const [commandBuffer, other] =
    gpu.vkAllocateCommandBuffers({ device, pAllocateInfo: { commandPool, commandBufferCount: 2 } }).pCommandBuffers;
  const submit = (record) => {
    gpu.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
    record();
    gpu.vkEndCommandBuffer({ commandBuffer });
    return gpu.vkQueueSubmit({ queue, pSubmits: [{ pCommandBuffers: [commandBuffer] }], fence });
  };
  const setEvent = () => gpu.vkCmdSetEvent({ commandBuffer, event, stageMask: "VK_PIPELINE_STAGE_TRANSFER_BIT" });
  const wait = (timeout = FOREVER) => gpu.vkWaitForFences({ device, pFences: [fence], waitAll: true, timeout }).result;
  return { gpu, device, queue, event, fence, commandPool, commandBuffer, other, submit, setEvent, wait };
}

Deno.test("work is pending until a wait, so destroying too early fails every time", () => {
  const { gpu, device, event, fence, submit, setEvent, wait } = workbench();
  submit(setEvent);
  const seen = () => [gpu.vkGetEventStatus({ device, event }).result, gpu.vkGetFenceStatus({ device, fence }).result];
  assert.deepEqual([...seen(), wait(0)], ["VK_EVENT_RESET", "VK_NOT_READY", "VK_TIMEOUT"]);
  assert.throws(() => gpu.vkDestroyEvent({ device, event }), breaks("01145"));
  assert.deepEqual([wait(), ...seen()], ["VK_SUCCESS", "VK_EVENT_SET", "VK_SUCCESS"]);
  assert.deepEqual(gpu.vkDestroyEvent({ device, event }).findings, []);
});

Deno.test("a polling loop ends", () => {
  const { gpu, device, fence, submit, setEvent } = workbench({ pollsUntilDone: 3 });
  submit(setEvent);
  assert.deepEqual([1, 2, 3, 4].map(() => gpu.vkGetFenceStatus({ device, fence }).result), [
    "VK_NOT_READY",
    "VK_NOT_READY",
    "VK_SUCCESS",
    "VK_SUCCESS",
  ]);
});

Deno.test("a wait that can never end times out, or throws if it has no timeout", () => {
  const { gpu, device, queue, fence, wait } = workbench({}, ["timelineSemaphore"]);
  assert.equal(wait(1_000_000), "VK_TIMEOUT");
  assert.throws(wait, /vkWaitForFences would never return: VkFence 0x\w+ is unsignaled/);
  const pNext = { sType: "VkSemaphoreTypeCreateInfo", semaphoreType: "VK_SEMAPHORE_TYPE_TIMELINE" };
  const semaphore = gpu.vkCreateSemaphore({ device, pCreateInfo: { pNext } }).pSemaphore;
  const values = { sType: "VkTimelineSemaphoreSubmitInfo", pWaitSemaphoreValues: [5], pSignalSemaphoreValues: [6] };
  gpu.vkQueueSubmit({
    queue,
    fence,
    pSubmits: [{ pNext: values, pWaitSemaphores: [semaphore], pWaitDstStageMask: [1], pSignalSemaphores: [semaphore] }],
  });
  const waitFor = (value) =>
    gpu.vkWaitSemaphores({ device, pWaitInfo: { pSemaphores: [semaphore], pValues: [value] }, timeout: FOREVER })
      .result;
  for (
    const hang of [wait, () => waitFor(6), () => gpu.vkQueueWaitIdle({ queue }), () => gpu.vkDeviceWaitIdle({ device })]
  ) assert.throws(hang, DeadlockError);
  gpu.vkSignalSemaphore({ device, pSignalInfo: { semaphore, value: 5 } });
  assert.equal(gpu.vkGetSemaphoreCounterValue({ device, semaphore }).pValue, 5);
  assert.deepEqual([waitFor(6), gpu.vkGetSemaphoreCounterValue({ device, semaphore }).pValue], ["VK_SUCCESS", 6]);
  assert.throws(() => waitFor(7), /is at 6, and no work will signal 7/);
});

Deno.test("work that waits for an event finishes only if something sets it", () => {
  for (const isSet of [true, false]) {
    const { gpu, device, event, commandBuffer, submit, wait } = workbench({ onViolation: "proceed" });
    if (isSet) gpu.vkSetEvent({ device, event });
    submit(() =>
      gpu.vkCmdWaitEvents({
        commandBuffer,
        pEvents: [event],
        srcStageMask: "VK_PIPELINE_STAGE_HOST_BIT",
        dstStageMask: 1,
      })
    );
    assert.equal(wait(1), isSet ? "VK_SUCCESS" : "VK_TIMEOUT");
  }
});

Deno.test("a faulty call is refused and collected, or let through, as the test chooses", () => {
  for (const [onViolation, expected] of [["collect", ["01145"]], ["proceed", ["01145", "parameter"]]]) {
    const { gpu, device, event, submit, setEvent, wait } = workbench({ onViolation });
    submit(setEvent);
    gpu.vkDestroyEvent({ device, event });
    wait();
    gpu.vkDestroyEvent({ device, event });
    assert.deepEqual(endings(gpu.findings), expected);
  }
  const { gpu, device } = workbench({ onViolation: "collect" });
  const { result, pBuffer, findings } = gpu.vkCreateBuffer({ device, pCreateInfo: { usage: 1 } });
  assert.deepEqual([result, pBuffer, endings(findings)], ["VK_ERROR_VALIDATION_FAILED", 0, ["00912"]]);
});

Deno.test("using cleans up and reports leaks", () => {
  const lifetime = (destroys) => {
    using gpu = modelDevice([vulkan]);
    const { device } = gpu.open();
    const { pEvent: event } = gpu.vkCreateEvent({ device, pCreateInfo: {}, pEvent: "upload done" });
    if (destroys) gpu.vkDestroyEvent({ device, event });
    return gpu;
  };
  assert.throws(() => lifetime(false), /05137\n {2}vkDestroyDevice: .* 1 live object .* VkEvent upload done/);
  assert.throws(() => lifetime(true).open(), /was disposed/);
});

Deno.test("queries are answered from the description, by the two-call idiom, and rules use it", () => {
  const formats = { VK_FORMAT_R8_UNORM: { linear: 0n, optimal: 0n, buffer: 0n } };
  const gpu = modelDevice([vulkan], {
    device: { limits: { maxBufferSize: 100 }, features: { wideLines: false }, formats },
  });
  const { physicalDevice, device } = gpu.open();
  const { properties, pNext } = gpu.vkGetPhysicalDeviceProperties2({
    physicalDevice,
    pProperties: { pNext: { sType: "VkPhysicalDeviceVulkan13Properties" } },
  }).pProperties;
  assert.deepEqual([properties.limits.maxViewports, pNext[0].maxBufferSize], [16, 100]);
  const families = (args) => gpu.vkGetPhysicalDeviceQueueFamilyProperties({ physicalDevice, ...args });
  assert.deepEqual([
    families({ pQueueFamilyProperties: null }).pQueueFamilyPropertyCount,
    families({ pQueueFamilyPropertyCount: 2 }).pQueueFamilyProperties.length,
  ], [3, 2]);
  assert.equal(gpu.vkEnumerateDeviceExtensionProperties({ physicalDevice, pPropertyCount: 1 }).result, "VK_INCOMPLETE");
  assert.equal(
    gpu.vkGetPhysicalDeviceImageFormatProperties({ physicalDevice, format: "VK_FORMAT_R8_UNORM", usage: 4 }).result,
    "VK_ERROR_FORMAT_NOT_SUPPORTED",
  );
  assert.throws(() => gpu.vkCreateBuffer({ device, pCreateInfo: { size: 101, usage: 1 } }), breaks("06409"));
  assert.throws(() => gpu.open({ features: ["wideLines"] }), /VK_ERROR_FEATURE_NOT_PRESENT/);
});

Deno.test("the default description gives every core limit", () => {
  const gpu = modelDevice([vulkan]);
  const { limits } = gpu.vkGetPhysicalDeviceProperties({ physicalDevice: gpu.open().physicalDevice }).pProperties;
  assert.equal(Object.keys(limits).length, 106);
});

Deno.test("a profile describes the device", () => {
  const capabilities = {
    base: { properties: { VkPhysicalDeviceProperties: { limits: { maxImageDimension2D: 64 } } } },
  };
  const gpu = modelDevice([vulkan], {
    device: parseProfile({ capabilities, profiles: { VP_SMALL: { "api-version": "1.1.0", capabilities: ["base"] } } }),
  });
  const { apiVersion, limits } =
    gpu.vkGetPhysicalDeviceProperties({ physicalDevice: gpu.open().physicalDevice }).pProperties;
  assert.deepEqual([apiVersion, limits.maxImageDimension2D], [1 << 22 | 1 << 12, 64]);
});

Deno.test("an image can be sized, bound and viewed", () => {
  const { gpu, device } = workbench();
  const format = "VK_FORMAT_R8G8B8A8_UNORM";
  const pCreateInfo = {
    imageType: 1,
    format,
    extent: { width: 64, height: 64, depth: 1 },
    mipLevels: 2,
    arrayLayers: 1,
    samples: 1,
    usage: 4,
  };
  const image = gpu.vkCreateImage({ device, pCreateInfo }).pImage;
  const { size } = gpu.vkGetImageMemoryRequirements({ device, image }).pMemoryRequirements;
  const allocate = (allocationSize) => gpu.vkAllocateMemory({ device, pAllocateInfo: { allocationSize } }).pMemory;
  assert.equal(size, 64 * 64 * 4 + 32 * 32 * 4);
  assert.throws(() => gpu.vkBindImageMemory({ device, image, memory: allocate(size - 1) }), ViolationError);
  gpu.vkBindImageMemory({ device, image, memory: allocate(size) });
  const subresourceRange = { aspectMask: 1, levelCount: 1, layerCount: 1 };
  assert.equal(
    gpu.vkCreateImageView({ device, pCreateInfo: { image, viewType: 1, format, subresourceRange } }).result,
    "VK_SUCCESS",
  );
});

Deno.test("allocation callbacks are called, can fail, and are balanced", () => {
  const pUserData = { live: new Set(), budget: 4 };
  const pAllocator = {
    pUserData,
    pfnAllocation(heap, size) {
      const block = heap.live.size < heap.budget ? new Uint8Array(size) : null;
      if (block) heap.live.add(block);
      return block;
    },
    pfnReallocation: () => null,
    pfnFree: (heap, block) => assert.ok(heap.live.delete(block)),
  };
  {
    using gpu = modelDevice([vulkan], { onViolation: "collect" });
    const { physicalDevice } = gpu.open();
    const device = gpu.vkCreateDevice({
      physicalDevice,
      pCreateInfo: { pQueueCreateInfos: [{ pQueuePriorities: [1] }] },
      pAllocator,
    }).pDevice;
    const commandPool = gpu.vkCreateCommandPool({ device, pCreateInfo: {} }).pCommandPool;
    const allocate = (commandBufferCount) =>
      gpu.vkAllocateCommandBuffers({ device, pAllocateInfo: { commandPool, commandBufferCount } }).result;
    assert.deepEqual([allocate(3), pUserData.live.size], ["VK_ERROR_OUT_OF_HOST_MEMORY", 2]);
    assert.deepEqual([allocate(2), pUserData.live.size], ["VK_SUCCESS", 4]);
    gpu.vkDestroyCommandPool({ device, commandPool });
    const event = gpu.vkCreateEvent({ device, pCreateInfo: {}, pAllocator }).pEvent;
    assert.deepEqual([endings(gpu.vkDestroyEvent({ device, event }).findings), pUserData.live.size], [["01146"], 2]);
  }
  assert.equal(pUserData.live.size, 0);
});

Deno.test("any documented error can be injected, and a lost device stays lost", () => {
  const { gpu, device, event, submit, setEvent, wait } = workbench();
  const spare = modelDevice([vulkan]);
  for (const name of allNames("commands").filter((name) => name in gpu)) {
    for (const error of commandNamed(name).errorCodes ?? []) assert.doesNotThrow(() => spare.failNext(name, error));
  }
  assert.throws(
    () => gpu.failNext("vkCreateEvent", "VK_ERROR_DEVICE_LOST"),
    /vkCreateEvent fails only with VK_ERROR_OUT_OF_HOST_MEMORY/,
  );
  gpu.failNext("vkCreateEvent", "VK_ERROR_OUT_OF_DEVICE_MEMORY");
  assert.deepEqual([1, 2].map(() => gpu.vkCreateEvent({ device, pCreateInfo: {} }).result), [
    "VK_ERROR_OUT_OF_DEVICE_MEMORY",
    "VK_SUCCESS",
  ]);
  submit(setEvent);
  gpu.failNext("vkWaitForFences", "VK_ERROR_DEVICE_LOST");
  assert.deepEqual([wait(), gpu.vkDeviceWaitIdle({ device }).result], ["VK_ERROR_DEVICE_LOST", "VK_ERROR_DEVICE_LOST"]);
  assert.deepEqual(gpu.vkDestroyEvent({ device, event }).findings, []);
});

Deno.test("a second use of an object during a held call is a finding", () => {
  const { gpu, device, queue, event, commandBuffer, other } = workbench({ onViolation: "collect" });
  const overlap = (held, second) => {
    using _ = gpu.hold("worker", held);
    return second().findings.map(({ vuid, location }) => `${vuid} ${location}`).join();
  };
  const status = () => gpu.vkGetEventStatus({ device, event });
  const begin = (commandBuffer) => () => gpu.vkBeginCommandBuffer({ commandBuffer, pBeginInfo: {} });
  assert.equal(overlap(status, status), "");
  assert.equal(overlap(status, () => gpu.vkDestroyEvent({ device, event })), "vklint-host-synchronization event");
  assert.equal(overlap(() => gpu.vkSetEvent({ device, event }), status), "vklint-host-synchronization event");
  assert.equal(overlap(begin(commandBuffer), begin(other)), "vklint-host-synchronization commandBuffer");
  assert.equal(
    overlap(() => gpu.vkQueueWaitIdle({ queue }), () => gpu.vkDeviceWaitIdle({ device })),
    "vklint-host-synchronization device",
  );
  assert.deepEqual(gpu.vkDestroyEvent({ device, event }).findings, []);
  assert.deepEqual(externallySynchronized("vkDestroyEvent"), ["event"]);
  assert.deepEqual(externallySynchronized("vkCmdDraw"), ["commandBuffer", "the VkCommandPool of commandBuffer"]);
});

Deno.test("a saved script gives the same findings", async () => {
  for (const onViolation of ["collect", "proceed"]) {
    const { gpu, device, event, submit, setEvent, wait } = workbench({
      onViolation,
      device: { limits: { maxBufferSize: 100 } },
    });
    submit(setEvent);
    gpu.onThread("loader", () => gpu.vkDestroyEvent({ device, event }));
    wait();
    gpu.vkCreateBuffer({ device, pCreateInfo: { size: vk.VK_WHOLE_SIZE, usage: 1 } });
    gpu.vkDestroyEvent({ device, event });
    gpu[Symbol.dispose]();
    const { findings, status } = await check(new TextEncoder().encode(gpu.script()));
    const told = (list) => list.map(({ vuid, index, message, related }) => ({ vuid, index, message, related }));
    assert.deepEqual([status, told(findings)], ["complete", told(gpu.findings)]);
    assert.ok(findings.length >= 3);
  }
});

Deno.test("two devices share no state, and plugins that do not fit are refused", () => {
  const [{ device, event }, second] = [workbench(), modelDevice([vulkan, registryPlugin("VK_KHR_maintenance1")])];
  assert.throws(() => second.vkSetEvent({ device, event }), ViolationError);
  assert.deepEqual(["vkTrimCommandPoolKHR" in second, "vkTrimCommandPoolKHR" in modelDevice([vulkan])], [true, false]);
  assert.throws(() => modelDevice([registryPlugin("VK_KHR_maintenance1")]), /the plugin "vulkan" is missing/);
  assert.throws(
    () => modelDevice([vulkan, { name: "mine", commands: ["vkCreateEvent"] }]),
    /"vulkan" already provides vkCreateEvent/,
  );
  assert.throws(() => second.vkCreateInstance({ pCreateInf: {} }), /did you mean "pCreateInfo"/);
});

Deno.test("WebGPU limits become Vulkan limits", () => {
  const gpu = modelDevice([vulkan], { device: describeWebGpu({ maxBufferSize: 256 }) });
  assert.throws(
    () => gpu.vkCreateBuffer({ device: gpu.open().device, pCreateInfo: { size: 257, usage: 1 } }),
    breaks("06409"),
  );
});

Deno.test("the software driver's adapter holds Vulkan code to its limits", { ignore: lacks(lavapipe()) }, async () => {
  const program = `import { describeWebGpu, modelDevice } from "@vklint/core/device";
    import { vulkan } from "@vklint/extensions/vulkan";
    const adapter = await navigator.gpu.requestAdapter();
    const gpu = modelDevice([vulkan], { device: describeWebGpu(adapter), onViolation: "collect" });
    const { device, physicalDevice } = gpu.open();
    const create = (size) => gpu.vkCreateBuffer({ device, pCreateInfo: { size, usage: 1 } }).result;
    const { deviceName } = gpu.vkGetPhysicalDeviceProperties({ physicalDevice }).pProperties;
    console.log(create(adapter.limits.maxBufferSize), create(BigInt(adapter.limits.maxBufferSize) + 1n), deviceName);`;
  const { stdout, stderr } = await run([Deno.execPath(), "eval", "--unstable-webgpu", program], {
    cwd: ROOT,
    env: lavapipe(),
  });
  assert.match(stdout, /^VK_SUCCESS VK_ERROR_VALIDATION_FAILED llvmpipe/, stderr);
});

Deno.test("the error of a faulty call is not hidden by the leaks that it leaves", () => {
  let findings;
  assert.throws(() => {
    using gpu = modelDevice([vulkan]);
    findings = () => gpu.findings.map(({ vuid }) => vuid.slice(-5));
    const { device } = gpu.open();
    gpu.vkCreateEvent({ device, pCreateInfo: {} });
    gpu.vkCreateBuffer({ device, pCreateInfo: { usage: 1 } });
  }, /ViolationError: VUID-VkBufferCreateInfo-size-00912/);
  assert.deepEqual(findings(), ["00912", "05137"]);
});

Deno.test("a slip in the options is refused by name", () => {
  const open = (options, what) => () => modelDevice([vulkan], options).open(what);
  const cases = [
    [() => modelDevice(vulkan), /expected a list/],
    [open({ onViolation: "colect" }), /did you mean "collect"/],
    [open({ pollsUntilDone: 0 }), /whole number from 1/],
    [open({ device: { limits: { maxViewport: 1 } } }), /did you mean "maxViewports"/],
    [open({ device: { features: { wideLine: false } } }), /did you mean "wideLines"/],
    [open({ device: { features: { wideLines: false } } }, { features: ["wideLines"] }), /lacks wideLines/],
    [open({}, { extensions: ["VK_KHR_swapchian"] }), /did you mean "VK_KHR_swapchain"/],
    [open({}, { features: ["deviceGeneratedCommands"] }), /FeaturesNV\.deviceGeneratedCommands"/],
    [() => externallySynchronized("vkDestroyEvnt"), /did you mean "vkDestroyEvent"/],
  ];
  for (const [slip, message] of cases) assert.throws(slip, message);
});
