// Counts the live objects of a kind whose number a device limits.
import { ifKnown, type NumericLimit, objectState, type RuleContext, type VulkanObject } from "@vklint/core";

export class Census {
  readonly #members = objectState("VkDevice", () => new Set<VulkanObject>());

  constructor(readonly limit: NumericLimit, readonly noun: string) {}

  #of({ device }: VulkanObject): Set<VulkanObject> | undefined {
    return device ? ifKnown(() => this.#members.edit(device)) : undefined;
  }

  add(object: VulkanObject): void {
    this.#of(object)?.add(object);
  }

  remove(object: VulkanObject | null): void {
    if (object) this.#of(object)?.delete(object);
  }

  /** Fails if there is no room for one more. */
  checkRoom(c: RuleContext): void {
    const members = this.#members.of(c.device);
    if (members.size === 0 || members.size < c.gpu.limit(this.limit)) return;
    // A destroy call that could not be followed leaves its object in the set.
    const count = members.values().reduce((sum, { alive }) => sum + Number(alive), 0);
    if (count < c.gpu.limit(this.limit)) return;
    c.fail("", `would exceed ${this.limit} (${c.gpu.limit(this.limit)}): ${c.device} has ${count} ${this.noun}`);
  }
}
