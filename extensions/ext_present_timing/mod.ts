/**
 * `VK_EXT_present_timing`: scheduling presents, and learning when they happened.
 *
 * @module
 */
import {
  chained,
  type Check,
  hasAny,
  ifKnown,
  needsFeature,
  objectState,
  on,
  type Plugin,
  type RuleContext,
  ruleGroup,
  rules,
  type U64,
  undecidable,
  unknown,
  vk,
  type VkPresentInfoKHR,
  type VkPresentTimingInfoEXT,
  type VkPresentTimingsInfoEXT,
  type VkSwapchainKHR,
} from "@vklint/core";
import { khrPresentId2 } from "../khr_present_id2/mod.ts";
import { modeNames } from "../khr_surface/checks.ts";
import { reportedLink } from "../khr_surface/reports.ts";
import {
  checkCreatedWith,
  eachWithSwapchain,
  oneForEachSwapchain,
  presentedSwapchains,
} from "../khr_swapchain/checks.ts";
import { bitCount } from "../vulkan/devices/facts.ts";

const TIMING = "VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT";
const OVERWRITTEN = "the call overwrites the count, and a recording shows only what it wrote";
const DOMAINS = "the time domains of swapchains";
const FIFO_MODES: readonly number[] = [
  vk.VK_PRESENT_MODE_FIFO_KHR,
  vk.VK_PRESENT_MODE_FIFO_RELAXED_KHR,
  vk.VK_PRESENT_MODE_FIFO_LATEST_READY_KHR,
];

/** The time domain behind each id that the program was given. */
const timeDomains = objectState(
  "VkSwapchainKHR",
  ({ predatesRecording }) => predatesRecording ? unknown(DOMAINS) : new Map<U64, number>(),
);

/** A rule of each timing info, which needs the swapchain that goes with it. */
function timingRule(
  key: string,
  check: (timing: VkPresentTimingInfoEXT, swapchain: VkSwapchainKHR, c: RuleContext) => unknown,
) {
  return ruleGroup(
    "VkPresentTimingsInfoEXT",
    [`VUID-VkPresentTimingInfoEXT-${key}`],
    ({ pTimingInfos }, c) =>
      eachWithSwapchain(pTimingInfos, c, (timing, swapchain) => c.within(timing, () => check(timing, swapchain, c))),
  );
}

function targetNeeds(feature: "presentAtAbsoluteTime" | "presentAtRelativeTime"): Parameters<typeof timingRule>[1] {
  return ({ targetTime, flags }, { info: { surface } }, c) => {
    const isRelative = (flags & vk.VK_PRESENT_TIMING_INFO_PRESENT_AT_RELATIVE_TIME_BIT_EXT) !== 0;
    if (targetTime === 0 || isRelative !== (feature === "presentAtRelativeTime")) return;
    if (!c.gpu.feature(feature)) c.fail("targetTime", `needs the ${feature} feature, which is not enabled`);
    else if (!reportedLink(surface, "VkPresentTimingSurfaceCapabilitiesEXT", c)[`${feature}Supported`]) {
      c.fail("targetTime", `needs ${feature}Supported, which ${surface} lacks`);
    }
  };
}

const inFifoMode: Check<VkPresentTimingsInfoEXT> = ({ pTimingInfos }, c) =>
  eachWithSwapchain(pTimingInfos, c, ({ targetTime }, swapchain, i) => {
    if (targetTime === 0) return;
    const switchedTo = chained(c.enclosing as VkPresentInfoKHR, "VkSwapchainPresentModeInfoKHR")?.pPresentModes[i];
    // An earlier present may have switched to any of the listed modes.
    const modes = switchedTo !== undefined
      ? [switchedTo]
      : chained(swapchain.info, "VkSwapchainPresentModesCreateInfoKHR")?.pPresentModes ?? [swapchain.info.presentMode];
    if (modes.some((mode) => FIFO_MODES.includes(mode))) return;
    c.fail(`pTimingInfos[${i}].targetTime`, `needs a FIFO present mode, but ${swapchain} is in ${modeNames(modes)}`);
  });

/** The plugin for `VK_EXT_present_timing`. */
export const extPresentTiming: Plugin<
  "VK_EXT_present_timing",
  "vulkan" | "VK_KHR_present_id2" | "VK_KHR_surface" | "VK_KHR_swapchain"
> = {
  name: "VK_EXT_present_timing",
  requires: [khrPresentId2],
  parts: [
    undecidable("vkGetPastPresentationTimingEXT", { "flags-12230": OVERWRITTEN, "flags-12231": OVERWRITTEN }),
    on("vkGetSwapchainTimeDomainPropertiesEXT", (args) => {
      const noted = ifKnown(() => {
        const { pTimeDomains, pTimeDomainIds } = args.pSwapchainTimeDomainProperties;
        const domains = timeDomains.edit(args.swapchain);
        pTimeDomainIds?.forEach((id, i) => domains.set(id, pTimeDomains?.[i] ?? unknown(DOMAINS)));
        return true;
      });
      if (!noted) timeDomains.forget(args.swapchain);
    }),
    rules("VkSwapchainCreateInfoKHR", {
      "presentTiming-12232": needsFeature(
        "flags",
        ["presentTiming", "presentAtAbsoluteTime", "presentAtRelativeTime"],
        hasAny(vk[TIMING]),
      ),
    }),
    rules("vkSetSwapchainPresentTimingQueueSizeEXT", {
      "swapchain-12229": ({ swapchain }, c) => checkCreatedWith(c, "", swapchain, TIMING),
    }),
    rules("VkSwapchainTimeDomainPropertiesEXT", {
      "pTimeDomains-12370": ({ pTimeDomains, pTimeDomainIds }, c) =>
        !pTimeDomains !== !pTimeDomainIds &&
        c.fail(pTimeDomains ? "pTimeDomainIds" : "pTimeDomains", "must be given along with the other list"),
      "pTimeDomains-12371": ({ timeDomainCount, pTimeDomains, pTimeDomainIds }, c) =>
        pTimeDomains && pTimeDomainIds && timeDomainCount === 0 &&
        c.fail("timeDomainCount", "must be greater than 0 when the lists are given"),
    }),
    rules("VkPresentTimingsInfoEXT", {
      "swapchainCount-12233": oneForEachSwapchain,
      "pSwapchains-12234": (_, c) => presentedSwapchains(c).forEach((each) => checkCreatedWith(c, "", each, TIMING)),
      "pSwapchains-12235": inFifoMode,
    }),
    timingRule("targetTime-12236", targetNeeds("presentAtAbsoluteTime")),
    timingRule("targetTime-12237", targetNeeds("presentAtRelativeTime")),
    timingRule(
      "timeDomainId-12238",
      ({ targetTime, timeDomainId, targetTimeDomainPresentStage }, swapchain, c) =>
        targetTime !== 0 && bitCount(targetTimeDomainPresentStage) !== 1 &&
        timeDomains.of(swapchain).get(timeDomainId) === vk.VK_TIME_DOMAIN_PRESENT_STAGE_LOCAL_EXT &&
        c.fail("targetTimeDomainPresentStage", "must be a single stage for this time domain"),
    ),
    timingRule(
      "timeDomainId-12400",
      ({ timeDomainId, targetTime, presentStageQueries }, swapchain, c) =>
        (targetTime || presentStageQueries) && !timeDomains.of(swapchain).has(timeDomainId) &&
        c.fail("timeDomainId", `has never been reported for ${swapchain}`),
    ),
  ],
};
