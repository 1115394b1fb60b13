// Beginning and ending queries, writing timestamps, and what active queries ask of other commands.
import {
  type Check,
  commandNeeds,
  flagNames,
  type Parts,
  type Recording,
  recordingOf,
  type RuleContext,
  rules,
  unknown,
  vk,
  type VkCommandBuffer,
  type VkQueryPool,
} from "@vklint/core";
import { inheritanceOf, isProtectedCommandBuffer } from "../command_buffers/facts.ts";
import { eachSecondary } from "../command_buffers/secondaries.ts";
import { counted } from "../render_pass/checks.ts";
import { currentInstance } from "../render_pass/current.ts";
import { activeQueries, type ActiveQuery, activeQueryOfType, subpassOf } from "./active.ts";
import { failType, forTypes, notOfType, type OneQuery, queriesUsed, queryName, typeName, typeOf } from "./facts.ts";
import { queryUses } from "./status.ts";

const OCCLUSION = vk.VK_QUERY_TYPE_OCCLUSION;
const STATISTICS = vk.VK_QUERY_TYPE_PIPELINE_STATISTICS;
const FEEDBACK = vk.VK_QUERY_TYPE_TRANSFORM_FEEDBACK_STREAM_EXT;
const GENERATED = vk.VK_QUERY_TYPE_PRIMITIVES_GENERATED_EXT;
const MESH = vk.VK_QUERY_TYPE_MESH_PRIMITIVES_GENERATED_EXT;
const COMPUTE_STATISTICS = vk.VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT;

type Rule = Check<OneQuery>;
type IndexedRule = Check<OneQuery & { readonly index: number }>;

function begunAt({ begun }: ActiveQuery) {
  return { related: [[begun, "begun here"]] } as const;
}

function activeAs({ queryPool, query }: OneQuery, recording: Recording): ActiveQuery | undefined {
  return activeQueries(recording).find((each) => each.pool === queryPool && each.query === query);
}

const inPool: Rule = ({ queryPool, query }, c) =>
  query >= queryPool.info.queryCount &&
  c.fail("query", `is not below the ${counted(queryPool.info.queryCount, "query")} of ${queryPool}`);

const viewsInPool: Rule = ({ queryPool, query }, c) => {
  const views = queriesUsed(c.recording);
  if (views > 1 && query + views > queryPool.info.queryCount) {
    c.fail(
      "query",
      `starts one query for each of ${views} views, past the ${queryPool.info.queryCount} of ${queryPool}`,
    );
  }
};

const unprotected: Check<{ readonly commandBuffer: VkCommandBuffer }> = ({ commandBuffer }, c) =>
  isProtectedCommandBuffer(commandBuffer) && c.fail("commandBuffer", "is protected, and so cannot hold queries");

function checkQueue(pool: VkQueryPool, needed: number, c: RuleContext): void {
  if (c.queueFlags & needed) return;
  failType(c, pool, `here needs ${flagNames("VkQueueFlagBits", needed)}, and queue family ${c.queueFamily} lacks it`);
}

function needsGraphics(type: number): Rule {
  return forTypes(type, ({ queryPool }, c) => checkQueue(queryPool, vk.VK_QUEUE_GRAPHICS_BIT, c));
}

function statisticsNeed(statistics: number, queue: number): Rule {
  return forTypes(
    STATISTICS,
    ({ queryPool }, c) => queryPool.info.pipelineStatistics & statistics && checkQueue(queryPool, queue, c),
  );
}

const hasTimestamps: Check<unknown> = (_, c) =>
  c.gpu.queueFamily(c.queueFamily).timestampValidBits === 0 &&
  c.fail("commandBuffer", `is for queue family ${c.queueFamily}, whose timestampValidBits is 0`);

const feedbackSupported: Rule = forTypes(
  FEEDBACK,
  ({ queryPool }, c) =>
    !c.gpu.limit("transformFeedbackQueries") && failType(c, queryPool, "needs transformFeedbackQueries"),
);

const generatedEnabled: Rule = forTypes(
  GENERATED,
  ({ queryPool }, c) =>
    !c.gpu.feature("primitivesGeneratedQuery") && failType(c, queryPool, "needs the primitivesGeneratedQuery feature"),
);

const onlyOneActive: Check<OneQuery & { readonly index?: number }> = ({ queryPool, index }, c) => {
  const other = activeQueries(c.recording)
    .find((each) => typeOf(each.pool) === typeOf(queryPool) && (index === undefined || each.index === index));
  if (!other) return;
  c.fail(
    "queryPool",
    `has the type ${typeName(queryPool)}, as does the active ${queryName(other.pool, other.query)}`,
    begunAt(other),
  );
};

const isActive: Rule = (args, c) =>
  !activeAs(args, c.recording) && c.fail("query", `of ${args.queryPool} is not active in this command buffer`);

const streamExists: IndexedRule = ({ index }, c) =>
  index > 0 && index >= c.gpu.limit("maxTransformFeedbackStreams") &&
  c.fail("index", `is not below maxTransformFeedbackStreams (${c.gpu.limit("maxTransformFeedbackStreams")})`);

const noStream: IndexedRule = ({ queryPool, index }, c) =>
  index !== 0 && typeOf(queryPool) !== FEEDBACK && typeOf(queryPool) !== GENERATED &&
  c.fail("index", `must be 0 for ${typeName(queryPool)}`);

const isTimestampPool: Rule = ({ queryPool }, c) =>
  typeOf(queryPool) !== vk.VK_QUERY_TYPE_TIMESTAMP && failType(c, queryPool, "holds no timestamps");

/** A rule about what each secondary says that it inherits, while a query of this type is active. */
function inherits(
  type: number,
  lacks: (info: NonNullable<ReturnType<typeof inheritanceOf>>, active: ActiveQuery) => string | false | 0,
): ReturnType<typeof eachSecondary> {
  return eachSecondary((recording, c) => {
    const active = activeQueryOfType(c.recording, type);
    const info = active && inheritanceOf(recording);
    const lacking = info && lacks(info, active);
    return lacking && `was begun without ${lacking}, but ${queryName(active.pool, active.query)} is active`;
  });
}

function checkNoneActive(candidates: readonly ActiveQuery[], reason: string, c: RuleContext): void {
  const [active] = candidates;
  if (active) c.fail("commandBuffer", `has ${queryName(active.pool, active.query)} active${reason}`, begunAt(active));
}

export const commands: Parts = [
  rules(["vkCmdBeginQuery", "vkCmdBeginQueryIndexedEXT"], {
    "queryType-02804": notOfType(vk.VK_QUERY_TYPE_TIMESTAMP),
    "queryType-04728": notOfType(
      vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR,
      vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR,
    ),
    "queryType-06741": notOfType(
      vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SIZE_KHR,
      vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_SERIALIZATION_BOTTOM_LEVEL_POINTERS_KHR,
    ),
    "queryType-04729": notOfType(vk.VK_QUERY_TYPE_ACCELERATION_STRUCTURE_COMPACTED_SIZE_NV),
    "queryType-08972": notOfType(
      vk.VK_QUERY_TYPE_MICROMAP_SERIALIZATION_SIZE_EXT,
      vk.VK_QUERY_TYPE_MICROMAP_COMPACTED_SIZE_EXT,
    ),
    "queryType-07071": notOfType(MESH),
    "queryType-00800": ({ queryPool, flags }, c) => {
      if (!(flags & vk.VK_QUERY_CONTROL_PRECISE_BIT)) return;
      if (typeOf(queryPool) !== OCCLUSION) c.fail("flags", `is only for occlusion queries, not ${typeName(queryPool)}`);
      else if (!c.gpu.feature("occlusionQueryPrecise")) {
        c.fail("flags", "needs the occlusionQueryPrecise feature, which is not enabled");
      }
    },
    "query-00802": inPool,
    "query-00808": viewsInPool,
    "commandBuffer-01885": unprotected,
    "queryType-00803": needsGraphics(OCCLUSION),
    "queryType-00804": statisticsNeed(~COMPUTE_STATISTICS, vk.VK_QUEUE_GRAPHICS_BIT),
    "queryType-00805": statisticsNeed(COMPUTE_STATISTICS, vk.VK_QUEUE_COMPUTE_BIT),
    "queryType-07070": needsGraphics(MESH),
    "queryType-02327": needsGraphics(FEEDBACK),
    "queryType-02338": needsGraphics(FEEDBACK),
    "queryType-06687": needsGraphics(GENERATED),
    "queryType-06689": needsGraphics(GENERATED),
    "queryType-02328": feedbackSupported,
    "queryType-02341": feedbackSupported,
    "queryType-06688": generatedEnabled,
    "queryType-06693": generatedEnabled,
    "queryType-12423": forTypes(vk.VK_QUERY_TYPE_TIME_ELAPSED_QCOM, hasTimestamps),
    "queryPool-01922": onlyOneActive,
    "queryPool-04753": onlyOneActive,
  }),
  rules("vkCmdBeginQueryIndexedEXT", {
    "queryType-02339": forTypes(FEEDBACK, streamExists),
    "queryType-06690": forTypes(GENERATED, streamExists),
    "queryType-06691": forTypes(
      GENERATED,
      ({ index }, c) =>
        index !== 0 && !c.gpu.feature("primitivesGeneratedQueryWithNonZeroStreams") &&
        c.fail("index", "needs the primitivesGeneratedQueryWithNonZeroStreams feature, which is not enabled"),
    ),
    "queryType-06692": noStream,
  }),
  rules(["vkCmdEndQuery", "vkCmdEndQueryIndexedEXT"], {
    "None-01923": isActive,
    "None-02342": isActive,
    "query-00810": inPool,
    "query-02343": inPool,
    "query-00812": viewsInPool,
    "query-02345": viewsInPool,
    "commandBuffer-01886": unprotected,
    "commandBuffer-02344": unprotected,
    "None-07007": (args, c) => {
      const instance = currentInstance(c.recording);
      const active = instance && activeAs(args, c.recording);
      if (
        active && (!active.insideRenderPass || active.begun.index < instance.site.index ||
          (active.subpass ?? unknown("render pass instances")) !== subpassOf(c.recording))
      ) c.fail("query", `of ${args.queryPool} was begun outside of the current subpass`, begunAt(active));
    },
  }),
  rules("vkCmdEndQueryIndexedEXT", {
    "queryType-06694": forTypes([FEEDBACK, GENERATED], streamExists),
    "queryType-06695": noStream,
    "queryType-06696": forTypes([FEEDBACK, GENERATED], (args, c) => {
      const active = activeAs(args, c.recording);
      if (active && active.index !== args.index) {
        c.fail("index", `differs from the index that the query was begun with (${active.index})`, begunAt(active));
      }
    }),
  }),
  rules(["vkCmdWriteTimestamp", "vkCmdWriteTimestamp2"], {
    "queryPool-01416": isTimestampPool,
    "queryPool-03861": isTimestampPool,
    "timestampValidBits-00829": hasTimestamps,
    "timestampValidBits-03863": hasTimestamps,
    "query-04904": inPool,
    "query-04903": inPool,
    "query-00831": viewsInPool,
    "query-03865": viewsInPool,
  }),
  rules("vkCmdWriteTimestamp2", {
    "synchronization2-03858": commandNeeds("synchronization2"),
    "stage-03859": ({ stage }, c) => stage & stage - 1n && c.fail("stage", "must be a single stage"),
  }),
  rules("vkEndCommandBuffer", {
    "commandBuffer-00061": ({ commandBuffer }, c) => {
      const recording = recordingOf(commandBuffer);
      if (recording?.state === "recording") checkNoneActive(activeQueries(recording), "", c);
    },
  }),
  rules("vkCmdExecuteCommands", {
    "commandBuffer-00101": (_, c) =>
      !c.gpu.feature("inheritedQueries") &&
      checkNoneActive(activeQueries(c.recording), ", which needs the inheritedQueries feature here", c),
    "commandBuffer-07594": (_, c) =>
      checkNoneActive(
        activeQueries(c.recording).filter(({ pool }) => typeOf(pool) !== OCCLUSION && typeOf(pool) !== STATISTICS),
        ", whose type a secondary command buffer cannot inherit",
        c,
      ),
    "commandBuffer-00102": inherits(OCCLUSION, (info) => !info.occlusionQueryEnable && "occlusionQueryEnable"),
    "commandBuffer-00103": inherits(
      OCCLUSION,
      ({ queryFlags }, { flags }) => flags & ~queryFlags && flagNames("VkQueryControlFlagBits", flags & ~queryFlags),
    ),
    "commandBuffer-00104": inherits(STATISTICS, ({ pipelineStatistics }, { pool }) => {
      const missing = pool.info.pipelineStatistics & ~pipelineStatistics;
      return missing && flagNames("VkQueryPipelineStatisticFlagBits", missing);
    }),
    "pCommandBuffers-00105": eachSecondary((recording, c) => {
      const clash = queryUses(recording).find(({ command, pool }) =>
        command.startsWith("vkCmdBeginQuery") && activeQueryOfType(c.recording, typeOf(pool))
      );
      return clash && `begins a query of the type ${typeName(clash.pool)}, of which one is already active`;
    }),
  }, { when: (_, c) => activeQueries(c.recording).length > 0 }),
];
