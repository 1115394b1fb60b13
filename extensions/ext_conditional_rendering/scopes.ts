import { type Details, on, type Parts, recordingState, type RuleContext, rules, type Site } from "@vklint/core";
import { currentInstance, type Instance } from "../vulkan/render_pass/current.ts";

interface Scope {
  readonly begun: Site;
  /** The subpass that it began in; null outside of a render pass instance. */
  readonly subpass: Instance | null;
}

const active = recordingState<Scope | null>(() => null);

function storyOf(scope: Scope): Details {
  return { related: [[scope.begun, "conditional rendering began here"]] };
}

function checkInactive(_args: unknown, c: RuleContext): void {
  const scope = active.of(c.recording);
  if (scope) c.fail("commandBuffer", "still has conditional rendering active", storyOf(scope));
}

export const scopes: Parts = [
  rules("vkCmdBeginConditionalRenderingEXT", { "None-01980": checkInactive }),
  rules("vkCmdBeginConditionalRendering2EXT", { "None-13063": checkInactive }),
  rules("vkEndCommandBuffer", { "None-01978": checkInactive }),
  rules("vkCmdEndConditionalRenderingEXT", {
    "None-01985": (_, c) => !active.of(c.recording) && c.fail("commandBuffer", "has no conditional rendering active"),
    "None-01986": (_, c) => {
      const scope = active.of(c.recording);
      if (scope && !scope.subpass && currentInstance(c.recording)) {
        c.fail("commandBuffer", "is in a render pass instance, but began the scope outside of it", storyOf(scope));
      }
    },
    "None-01987": (_, c) => {
      const scope = active.of(c.recording);
      if (scope?.subpass && scope.subpass !== currentInstance(c.recording)) {
        c.fail("commandBuffer", "has left the subpass in which it began the scope", storyOf(scope));
      }
    },
  }),
  on(["vkCmdBeginConditionalRenderingEXT", "vkCmdBeginConditionalRendering2EXT"], (_, c) => {
    active.set(c.recording, { begun: c.site, subpass: currentInstance(c.recording) });
  }),
  on("vkCmdEndConditionalRenderingEXT", (_, c) => active.set(c.recording, null)),
];
