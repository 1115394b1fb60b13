// Tile shading render pass instances, and the per-tile execution model inside them.
import {
  type Chain,
  chained,
  type Check,
  commandNeeds,
  type Commands,
  hasAny,
  needsFeature,
  type Parts,
  type RuleContext,
  rules,
  vk,
  type VkExtent2D,
  type VkRenderPassTileShadingCreateInfoQCOM,
} from "@vklint/core";
import { inheritanceOf, isSimultaneous } from "../vulkan/command_buffers/facts.ts";
import { checkedPass, PASS_INFOS, SUBPASS_DESCRIPTIONS } from "../vulkan/render_pass/checked_pass.ts";
import { twinned } from "../vulkan/render_pass/checks.ts";
import type { Instance } from "../vulkan/render_pass/current.ts";
import { describePass, type PassInfo } from "../vulkan/render_pass/description.ts";
import { ofInheritance } from "../vulkan/render_pass/inheritance.ts";
import { begunHere, ofInstance } from "../vulkan/render_pass/instances.ts";
import { mismatch, ofSecondaries } from "../vulkan/render_pass/secondaries.ts";
import { densityViewOf, isDownsampled, isExternalResolve } from "../vulkan/render_pass/special_attachments.ts";
import { perTile } from "./per_tile.ts";

type Tiling = VkRenderPassTileShadingCreateInfoQCOM;
type Head = { readonly pNext: Chain | null };

const ENABLE = vk.VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM;
const PER_TILE = vk.VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM;
const ENABLE_NAME = "VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM";
const PER_TILE_NAME = "VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM";

function tilingOf(head: Head | null | undefined): Tiling | null {
  return head ? chained(head, "VkRenderPassTileShadingCreateInfoQCOM") : null;
}

function has(head: Head | null | undefined, flag: number): boolean {
  return ((tilingOf(head)?.flags ?? 0) & flag) !== 0;
}

function apronOf(head: Head | null | undefined): string {
  const { width = 0, height = 0 } = tilingOf(head)?.tileApronSize ?? {};
  return `${width}x${height}`;
}

const NO_APRON = "0x0";

/** The struct whose chain says how an instance is tiled. */
function headOf(instance: Instance | null): Head | null {
  return instance && (instance.kind === "pass" ? instance.renderPass.info : instance.info ?? instance.inheritance);
}

function checkNotPerTile(head: Head, c: RuleContext): void {
  if (has(head, PER_TILE)) {
    c.fail("flags", `must not include ${PER_TILE_NAME}, which is for secondary command buffers`, {
      at: tilingOf(head)!,
    });
  }
}

function notTiledWith<Subject extends Head>(what: string, applies: (subject: Subject) => unknown): Check<Subject> {
  return (subject, c) =>
    has(subject, ENABLE) && applies(subject) &&
    c.fail("flags", `enables tile shading, which cannot be used with ${what}`, { at: tilingOf(subject)! });
}

function checkNotSimultaneous(head: Head, c: RuleContext): void {
  if (!has(head, ENABLE) || !isSimultaneous(c.recording)) return;
  c.fail("commandBuffer", "was begun for simultaneous use, so it cannot do tile shading", {
    related: [[c.recording.begun, "begun here"]],
  });
}

const needsTiledInstance = ofInstance((instance, c) =>
  !has(headOf(instance), ENABLE) && c.fail("", `needs an instance with ${ENABLE_NAME}`, begunHere(instance))
);

function apronAtMost(side: keyof VkExtent2D): Check<Tiling> {
  return ({ tileApronSize }, c) =>
    tileApronSize[side] > 0 && tileApronSize[side] > c.gpu.limit("maxApronSize") &&
    c.fail(`tileApronSize.${side}`, `is above maxApronSize (${c.gpu.limit("maxApronSize")})`);
}

/** Compares what each secondary was begun with against the place that it runs in. */
function ofStated(
  problemOf: (stated: Head | null, instance: Head | null, isPerTile: boolean) => string | false | null | undefined,
): Check<Commands["vkCmdExecuteCommands"]> {
  return ofSecondaries((secondary, c, instance) =>
    problemOf(inheritanceOf(secondary), headOf(instance), perTile.of(c.recording) !== null)
  );
}

const isEnabled = (_: unknown, c: RuleContext) => c.gpu.enabled("VK_QCOM_tile_shading");

export const renderPassRules: Parts = [
  rules("VkRenderPassTileShadingCreateInfoQCOM", {
    "tileShading-10658": needsFeature("flags", "tileShading", hasAny(ENABLE)),
    "flags-10659": ({ flags, tileApronSize: { width, height } }, c) =>
      (width || height) && !(flags & ENABLE && c.gpu.feature("tileShadingApron")) &&
      c.fail("tileApronSize", `must be 0 without both ${ENABLE_NAME} and the tileShadingApron feature`),
    "flags-10660": ({ flags }, c) =>
      flags & PER_TILE &&
      !(flags & ENABLE && (c.gpu.feature("tileShadingPerTileDispatch") || c.gpu.feature("tileShadingPerTileDraw"))) &&
      c.fail(
        "flags",
        `also needs ${ENABLE_NAME}, and the tileShadingPerTileDispatch or tileShadingPerTileDraw feature`,
      ),
    "tileShadingAnisotropicApron-10661": needsFeature(
      "tileApronSize",
      "tileShadingAnisotropicApron",
      ({ width, height }) => width !== height,
    ),
    "tileApronSize-10662": apronAtMost("width"),
    "tileApronSize-10663": apronAtMost("height"),
  }),
  rules(
    ["vkCreateRenderPass", "vkCreateRenderPass2"],
    twinned<{ readonly pCreateInfo: Head }>({
      "flags-10646 flags-10649": ({ pCreateInfo }, c) => checkNotPerTile(pCreateInfo, c),
    }),
  ),
  rules(
    PASS_INFOS,
    twinned<PassInfo>({
      "pResolveAttachments-10647 pResolveAttachments-10650": notTiledWith(
        "a resolve to an external format",
        (info) => describePass(info).references.some((each) => each.description && isExternalResolve(each)),
      ),
      "fragmentDensityMapAttachment-10648 fragmentDensityMapAttachment-10651": notTiledWith(
        "a fragment density map",
        (info) => describePass(info).densityMap,
      ),
    }),
  ),
  rules(SUBPASS_DESCRIPTIONS, {
    "flags-10683": ({ flags }, c) =>
      flags & vk.VK_SUBPASS_DESCRIPTION_TILE_SHADING_APRON_BIT_QCOM && apronOf(checkedPass(c).source) === NO_APRON &&
      c.fail("flags", "asks for an apron, but the render pass gives no tileApronSize"),
  }),
  rules("VkRenderingInfo", {
    "imageView-10643": notTiledWith("a fragment density map", densityViewOf),
    "resolveMode-10644": notTiledWith(
      "a resolve to an external format",
      (info) => info.pColorAttachments.some(isDownsampled),
    ),
  }),
  rules("vkCmdBeginRendering", {
    "flags-10641": ({ pRenderingInfo }, c) => checkNotSimultaneous(pRenderingInfo, c),
    "flags-10642": ({ pRenderingInfo }, c) => checkNotPerTile(pRenderingInfo, c),
  }),
  rules("vkCmdBeginRenderPass2", {
    "flags-10652": ({ pRenderPassBegin }, c) => checkNotSimultaneous(pRenderPassBegin.renderPass.info, c),
  }, { when: isEnabled }),
  rules("vkCmdBeginPerTileExecutionQCOM", {
    "None-10664": needsTiledInstance,
    "None-10665": commandNeeds("tileShadingPerTileDispatch", "tileShadingPerTileDraw"),
  }),
  rules("vkCmdEndPerTileExecutionQCOM", {
    "None-10666": (_, c) => !perTile.of(c.recording) && c.fail("", "has no vkCmdBeginPerTileExecutionQCOM to end"),
    "None-10667": needsTiledInstance,
  }),
  rules(
    ["vkCmdEndRenderPass", "vkCmdEndRendering", "vkCmdWaitEvents", "vkCmdWaitEvents2"],
    twinned({
      "None-10653 None-10645 None-10655 None-10654": (_, c) => {
        const begun = perTile.of(c.recording);
        if (begun) {
          c.fail("", "comes before the end of per-tile execution", { related: [[begun, "began per-tile execution"]] });
        }
      },
    }),
    { when: isEnabled },
  ),
  rules("VkCommandBufferBeginInfo", {
    "flags-10617": ofInheritance((stated, c) =>
      stated.renderPass?.alive && has(stated.renderPass.info, ENABLE) && !has(stated, ENABLE) &&
      c.fail("renderPass", `does tile shading, so the pNext chain needs ${ENABLE_NAME} too`)
    ),
    "flags-10618": ofInheritance((stated, c) =>
      has(stated, ENABLE) && stated.renderPass?.alive && !has(stated.renderPass.info, ENABLE) &&
      c.fail("renderPass", `does no tile shading, but the pNext chain has ${ENABLE_NAME}`)
    ),
    "flags-10619": ofInheritance((stated, c) => {
      const info = has(stated, ENABLE) && stated.renderPass?.alive && stated.renderPass.info;
      if (info && has(info, ENABLE) && apronOf(info) !== apronOf(stated)) {
        c.fail("renderPass", `has an apron of ${apronOf(info)}, but the pNext chain gives ${apronOf(stated)}`);
      }
    }),
  }, { when: isEnabled }),
  rules("vkCmdExecuteCommands", {
    "pCommandBuffers-10620": ofStated((stated, instance) =>
      has(instance, ENABLE) && !has(stated, ENABLE) &&
      `runs in a tile shading instance, but was begun without ${ENABLE_NAME}`
    ),
    "pCommandBuffers-10623": ofStated((stated, instance) =>
      has(stated, ENABLE) && !has(instance, ENABLE) &&
      `was begun with ${ENABLE_NAME}, but no tile shading instance is open`
    ),
    "pCommandBuffers-10621": ofStated((stated, _, isPerTile) =>
      isPerTile && !has(stated, PER_TILE) && `runs per tile, but was begun without ${PER_TILE_NAME}`
    ),
    "pCommandBuffers-10624": ofStated((stated, _, isPerTile) =>
      !isPerTile && has(stated, PER_TILE) && `was begun with ${PER_TILE_NAME}, but does not run per tile`
    ),
    "tileApronSize-10622": ofStated((stated, instance) =>
      instance && mismatch("an apron of", apronOf(stated), apronOf(instance))
    ),
    "tileApronSize-10625": ofStated((stated, instance) =>
      !instance && apronOf(stated) !== NO_APRON &&
      `was begun for an apron of ${apronOf(stated)}, but no instance is open`
    ),
  }, { when: isEnabled }),
];
