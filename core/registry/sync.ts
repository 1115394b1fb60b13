import { ACCESSES, STAGE_ORDERS, STAGES } from "./generated/sync.ts";
import { Table } from "./table.ts";

/** What the registry knows of one pipeline stage. */
export interface Stage {
  /** The `VkQueueFlags` of which a queue needs one; 0 if any queue will do. */
  readonly queues: number;
  /** The stages that it is shorthand for. */
  readonly equivalent: bigint;
}

/** What the registry knows of one access flag. */
export interface Access {
  /** The stages that can perform it; 0 if any can. */
  readonly stages: bigint;
  /** The accesses that it is shorthand for. */
  readonly equivalent: bigint;
}

const stages = new Table(STAGES, ([queues, same]: [number, string]): Stage => ({ queues, equivalent: BigInt(same) }));
const accesses = new Table(ACCESSES, ([by, same]: [string, string]): Access => (
  { stages: BigInt(by), equivalent: BigInt(same) }
));
const orders = new Table(STAGE_ORDERS, (bits: string[]) => bits.map(BigInt));

/** Facts about one bit of `VkPipelineStageFlags2`. The older 32-bit flags have the same values. */
export function stageInfo(bit: bigint): Stage | undefined {
  return stages.get(String(bit));
}

/** Facts about one bit of `VkAccessFlags2`. The older 32-bit flags have the same values. */
export function accessInfo(bit: bigint): Access | undefined {
  return accesses.get(String(bit));
}

/** For each kind of pipeline, its stages from the logically earliest to the latest. */
export function stageOrders(): readonly (readonly bigint[])[] {
  return orders.names().map((name) => orders.get(name)!);
}
