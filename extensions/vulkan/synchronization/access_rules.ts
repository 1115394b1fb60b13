// Each access of a barrier needs a stage that performs it.
import {
  accessInfo,
  type Check,
  ifKnown,
  type Parts,
  type RuleContext,
  rules,
  type Subjects,
  vk,
  type VkMemoryBarrier2,
} from "@vklint/core";
import {
  ACCESS_MASK,
  type Barrier,
  isOtherQueuesSide,
  LISTS,
  type Side,
  SIDES,
  STAGE_MASK,
} from "./barrier_command.ts";
import {
  accessesBeyondStages,
  accessNames,
  ALL_COMMANDS,
  bitsOf,
  expandStages,
  HOST,
  stageNames,
  stagesOfQueue,
  union,
  widen,
} from "./stages.ts";

type FirstForm = Subjects["vkCmdPipelineBarrier" | "vkCmdWaitEvents"];
type Masks = Pick<VkMemoryBarrier2, `${Side}${"Stage" | "Access"}Mask`>;
type SecondForm = "VkMemoryBarrier2" | "VkBufferMemoryBarrier2" | "VkImageMemoryBarrier2" | "VkMemoryRangeBarrierKHR";

const STRUCTURE_READ = vk.VK_ACCESS_2_ACCELERATION_STRUCTURE_READ_BIT_KHR;
/** Without ray queries, only these stages read acceleration structures. */
const STRUCTURE_READERS = vk.VK_PIPELINE_STAGE_2_RAY_TRACING_SHADER_BIT_KHR |
  vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_BUILD_BIT_KHR |
  vk.VK_PIPELINE_STAGE_2_ACCELERATION_STRUCTURE_COPY_BIT_KHR;

/** The accesses that each rule of a second-form barrier is about. The registry says which stages perform them. */
const ACCESSES: Readonly<Record<string, bigint>> = {
  "03900": vk.VK_ACCESS_2_INDIRECT_COMMAND_READ_BIT,
  "03901": vk.VK_ACCESS_2_INDEX_READ_BIT,
  "03902": vk.VK_ACCESS_2_VERTEX_ATTRIBUTE_READ_BIT,
  "03903": vk.VK_ACCESS_2_INPUT_ATTACHMENT_READ_BIT,
  "03904": vk.VK_ACCESS_2_UNIFORM_READ_BIT,
  "03905": vk.VK_ACCESS_2_SHADER_SAMPLED_READ_BIT,
  "03906": vk.VK_ACCESS_2_SHADER_STORAGE_READ_BIT,
  "03907": vk.VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT,
  "07454": vk.VK_ACCESS_2_SHADER_READ_BIT,
  "03909": vk.VK_ACCESS_2_SHADER_WRITE_BIT,
  "03910": vk.VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT,
  "03911": vk.VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
  "03912": vk.VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_READ_BIT,
  "03913": vk.VK_ACCESS_2_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT,
  "03914": vk.VK_ACCESS_2_TRANSFER_READ_BIT,
  "03915": vk.VK_ACCESS_2_TRANSFER_WRITE_BIT,
  "03916": vk.VK_ACCESS_2_HOST_READ_BIT,
  "03917": vk.VK_ACCESS_2_HOST_WRITE_BIT,
  "03918": vk.VK_ACCESS_2_CONDITIONAL_RENDERING_READ_BIT_EXT,
  "03919": vk.VK_ACCESS_2_FRAGMENT_DENSITY_MAP_READ_BIT_EXT,
  "03920": vk.VK_ACCESS_2_TRANSFORM_FEEDBACK_WRITE_BIT_EXT,
  "04747": vk.VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_READ_BIT_EXT,
  "03922": vk.VK_ACCESS_2_TRANSFORM_FEEDBACK_COUNTER_WRITE_BIT_EXT,
  "03923": vk.VK_ACCESS_2_FRAGMENT_SHADING_RATE_ATTACHMENT_READ_BIT_KHR,
  "04994": vk.VK_ACCESS_2_INVOCATION_MASK_READ_BIT_HUAWEI,
  "03924": vk.VK_ACCESS_2_COMMAND_PREPROCESS_READ_BIT_EXT,
  "03925": vk.VK_ACCESS_2_COMMAND_PREPROCESS_WRITE_BIT_EXT,
  "03926": vk.VK_ACCESS_2_COLOR_ATTACHMENT_READ_NONCOHERENT_BIT_EXT,
  "03928": vk.VK_ACCESS_2_ACCELERATION_STRUCTURE_WRITE_BIT_KHR,
  "07272": vk.VK_ACCESS_2_SHADER_BINDING_TABLE_READ_BIT_KHR,
  "04858": vk.VK_ACCESS_2_VIDEO_DECODE_READ_BIT_KHR,
  "04859": vk.VK_ACCESS_2_VIDEO_DECODE_WRITE_BIT_KHR,
  "04860": vk.VK_ACCESS_2_VIDEO_ENCODE_READ_BIT_KHR,
  "04861": vk.VK_ACCESS_2_VIDEO_ENCODE_WRITE_BIT_KHR,
  "07455": vk.VK_ACCESS_2_OPTICAL_FLOW_READ_BIT_NV,
  "07456": vk.VK_ACCESS_2_OPTICAL_FLOW_WRITE_BIT_NV,
  "07457": vk.VK_ACCESS_2_MICROMAP_WRITE_BIT_EXT,
  "07458": vk.VK_ACCESS_2_MICROMAP_READ_BIT_EXT,
  "08118": vk.VK_ACCESS_2_DESCRIPTOR_BUFFER_READ_BIT_EXT,
  "10670": vk.VK_ACCESS_2_SHADER_TILE_ATTACHMENT_READ_BIT_QCOM,
  "10671": vk.VK_ACCESS_2_SHADER_TILE_ATTACHMENT_WRITE_BIT_QCOM,
  "11771": vk.VK_ACCESS_2_MEMORY_DECOMPRESSION_READ_BIT_EXT,
  "11772": vk.VK_ACCESS_2_MEMORY_DECOMPRESSION_WRITE_BIT_EXT,
  "11294": vk.VK_ACCESS_2_SAMPLER_HEAP_READ_BIT_EXT | vk.VK_ACCESS_2_RESOURCE_HEAP_READ_BIT_EXT,
};

function checkPerformed(c: RuleContext, barrier: object, side: Side, impossible: bigint, stages: bigint): void {
  if (!impossible || isOtherQueuesSide(barrier, side, c)) return;
  const performers = union(bitsOf(impossible).map((bit) => accessInfo(bit)!.stages));
  c.fail(
    ACCESS_MASK[side],
    `has ${accessNames(impossible)}, which no stage of ${STAGE_MASK[side]} (${stageNames(stages)}) performs`,
    { at: barrier, help: `drop the access, or add a stage from ${stageNames(performers)}` },
  );
}

function checkStructureRead(c: RuleContext, barrier: Barrier | Masks, side: Side, stages: bigint): void {
  if (!(widen(barrier[ACCESS_MASK[side]]) & STRUCTURE_READ) || expandStages(stages) & STRUCTURE_READERS) return;
  if (c.gpu.feature("rayQuery") || isOtherQueuesSide(barrier, side, c)) return;
  const problem = `reads acceleration structures, which ${stageNames(stages)} cannot do without the rayQuery feature`;
  c.fail(ACCESS_MASK[side], problem, { at: barrier });
}

/** The access rules of structs that have both stage and access masks. */
export function accessRules(owners: readonly SecondForm[]): Parts {
  return SIDES.map((side) => {
    const [access, stage] = [ACCESS_MASK[side], STAGE_MASK[side]];
    const performed = (bits: bigint): Check<Masks> => (barrier, c) =>
      checkPerformed(c, barrier, side, accessesBeyondStages(barrier[access] & bits, barrier[stage]), barrier[stage]);
    return rules(owners, {
      ...Object.fromEntries(Object.entries(ACCESSES).map(([rule, bits]) => [`${access}-${rule}`, performed(bits)])),
      [`${access}-03927`]: (barrier, c) => c.gpu.feature("rayQuery") && performed(STRUCTURE_READ)(barrier, c),
      [`${access}-06256`]: (barrier, c) => checkStructureRead(c, barrier, side, barrier[stage]),
    }, {
      when: (barrier) => accessesBeyondStages(barrier[access], barrier[stage]) || barrier[access] & STRUCTURE_READ,
    });
  });
}

function listIsPerformed(list: typeof LISTS[number], side: Side): Check<FirstForm> {
  return (args, c) => {
    if (args[list].length === 0) return;
    const stages = widen(args[STAGE_MASK[side]]);
    const onQueue = stages & ALL_COMMANDS ? stages & HOST | stagesOfQueue(ifKnown(() => c.queueFlags) ?? -1) : stages;
    for (const barrier of args[list]) {
      checkPerformed(c, barrier, side, accessesBeyondStages(widen(barrier[ACCESS_MASK[side]]), onQueue), stages);
    }
  };
}

function structuresAreRead(side: Side): Check<FirstForm> {
  return (args, c) => {
    for (const list of LISTS) {
      for (const barrier of args[list]) {
        if (!(barrier[ACCESS_MASK[side]] & vk.VK_ACCESS_ACCELERATION_STRUCTURE_READ_BIT_KHR)) continue;
        checkStructureRead(c, barrier, side, widen(args[STAGE_MASK[side]]));
      }
    }
  };
}

export const barrierAccessRules: Parts = [
  accessRules(["VkMemoryBarrier2", "VkBufferMemoryBarrier2", "VkImageMemoryBarrier2"]),
  rules(["vkCmdPipelineBarrier", "vkCmdWaitEvents"], {
    "srcAccessMask-02815": listIsPerformed("pMemoryBarriers", "src"),
    "dstAccessMask-02816": listIsPerformed("pMemoryBarriers", "dst"),
    "pBufferMemoryBarriers-02817": listIsPerformed("pBufferMemoryBarriers", "src"),
    "pBufferMemoryBarriers-02818": listIsPerformed("pBufferMemoryBarriers", "dst"),
    "pImageMemoryBarriers-02819": listIsPerformed("pImageMemoryBarriers", "src"),
    "pImageMemoryBarriers-02820": listIsPerformed("pImageMemoryBarriers", "dst"),
    "srcAccessMask-06257": structuresAreRead("src"),
    "dstAccessMask-06257": structuresAreRead("dst"),
  }),
];
