// State that is part of two subsets must be the same in both.
import { chained, enumName, type Parts } from "@vklint/core";
import { identicallyDefined } from "../vulkan/descriptors/identical.ts";
import { graphicsRules, maskText } from "../vulkan/pipelines/checks.ts";
import type { GraphicsPipeline } from "../vulkan/pipelines/description.ts";
import { FRAGMENT_SHADER } from "../vulkan/pipelines/subsets.ts";
import { isDynamic } from "../vulkan/pipelines/used_state.ts";
import { incompatibility } from "../vulkan/render_pass/compatibility.ts";
import {
  betweenLibraries,
  type Conflict,
  FRAGMENT_PAIR,
  hasLibraries,
  PASS_PAIRS,
  SHADER_PAIR,
  withLibrary,
} from "./pairs.ts";

function differs(what: string, read: (state: GraphicsPipeline) => unknown): Conflict {
  return (a, b) => read(a) !== read(b) && `${what} is ${read(b)} against ${read(a)}`;
}

function perView(member: "perViewAttributes" | "perViewAttributesPositionXOnly"): Conflict {
  return differs(member, ({ source }) => !!chained(source, "VkMultiviewPerViewAttributesInfoNVX")?.[member]);
}

const subpasses: Conflict = (a, b) =>
  a.renderPass && b.renderPass && differs("subpass", ({ subpass }) => subpass)(a, b);

const viewMasks: Conflict = (a, b) =>
  !a.renderPass && !b.renderPass && differs("viewMask", ({ viewMask }) => maskText(viewMask))(a, b);

const renderPasses: Conflict = ({ renderPass: a }, { renderPass: b }) => {
  if (!a || !b) return a !== b && `only one of them has a render pass (${a ?? b})`;
  const difference = incompatibility(a, b);
  return difference && `${a} and ${b} are not compatible, as ${difference}`;
};

const shadingRates: Conflict = (a, b) =>
  !isDynamic(a, "FRAGMENT_SHADING_RATE_KHR") && !isDynamic(b, "FRAGMENT_SHADING_RATE_KHR") &&
  differs("the shading rate state", ({ source }) => {
    const state = chained(source, "VkPipelineFragmentShadingRateStateCreateInfoKHR");
    const { width = 1, height = 1 } = state?.fragmentSize ?? {};
    const operations = (state?.combinerOps ?? [0, 0]).map((each) =>
      enumName("VkFragmentShadingRateCombinerOpKHR", each)
    );
    return `${width}x${height} with ${operations.join(" and ")}`;
  })(a, b);

function resolves({ source }: GraphicsPipeline): boolean {
  return !!chained(source, "VkCustomResolveCreateInfoEXT")?.customResolve;
}

function customResolves(first: boolean): Conflict {
  return (a, b) => resolves(a) === first && differs("customResolve", resolves)(a, b);
}

function multisampleDifference(a: GraphicsPipeline["multisample"], b: GraphicsPipeline["multisample"]): string | false {
  if (!a || !b) return a !== b && "only one of them has a pMultisampleState";
  const member = (Object.keys(a) as (keyof typeof a)[]).find((name) => !identicallyDefined(a[name], b[name]));
  return !!member && `their pMultisampleState->${member} differs`;
}

/** The fragment shader subset needs no multisample state unless sample shading is on, but must agree if it has one. */
function multisampling(shaderHasState: boolean, shaderIsFirst?: boolean): Conflict {
  return (a, b) => {
    const [shader, output] = a.subsets & FRAGMENT_SHADER ? [a, b] : [b, a];
    if (shaderIsFirst !== undefined && shaderIsFirst !== (shader === a)) return null;
    const applies = shaderHasState ? shader.multisample : output.multisample?.sampleShadingEnable;
    return applies && multisampleDifference(a.multisample, b.multisample) || null;
  };
}

export const sharedState: Parts = [
  graphicsRules("always", {
    "flags-06684": withLibrary(PASS_PAIRS, subpasses),
    "pLibraries-06623": betweenLibraries(PASS_PAIRS, subpasses),
    "renderpass-06624": withLibrary(PASS_PAIRS, (own, library) => own.renderPass && renderPasses(own, library)),
    "renderpass-06625": withLibrary(PASS_PAIRS, (own, library) => !own.renderPass && renderPasses(own, library)),
    "pLibraries-06628": betweenLibraries(PASS_PAIRS, renderPasses),
    "flags-06626": withLibrary(SHADER_PAIR, viewMasks),
    "pLibraries-06627": betweenLibraries(SHADER_PAIR, viewMasks),
    "flags-06596": withLibrary(SHADER_PAIR, perView("perViewAttributes")),
    "pLibraries-06597": betweenLibraries(SHADER_PAIR, perView("perViewAttributes")),
    "flags-06598": withLibrary(SHADER_PAIR, perView("perViewAttributesPositionXOnly")),
    "pLibraries-06599": betweenLibraries(SHADER_PAIR, perView("perViewAttributesPositionXOnly")),
    "flags-06638": withLibrary(SHADER_PAIR, shadingRates),
    "pLibraries-06639": betweenLibraries(SHADER_PAIR, shadingRates),
    "flags-11856": withLibrary(FRAGMENT_PAIR, customResolves(true)),
    "flags-11857": withLibrary(FRAGMENT_PAIR, customResolves(false)),
    "customResolve-11858": betweenLibraries(FRAGMENT_PAIR, customResolves(true)),
    "customResolve-11859": betweenLibraries(FRAGMENT_PAIR, customResolves(false)),
    "flags-06633": withLibrary(FRAGMENT_PAIR, multisampling(true, true)),
    "pLibraries-06634": withLibrary(FRAGMENT_PAIR, multisampling(true, false)),
    "pLibraries-06635": betweenLibraries(FRAGMENT_PAIR, multisampling(true)),
    "pLibraries-06636": betweenLibraries(FRAGMENT_PAIR, multisampling(false)),
    "flags-06637": withLibrary(FRAGMENT_PAIR, multisampling(false, false)),
    "pLibraries-09567": withLibrary(FRAGMENT_PAIR, multisampling(false, true)),
  }, hasLibraries),
];
