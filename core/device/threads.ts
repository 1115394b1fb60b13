// A test has one real thread, so it plays the others: it names them, and holds their calls open.
import type { Scope } from "../engine/scope.ts";
import type { VulkanObject } from "../model/object.ts";
import type { Site } from "../model/values.ts";
import type { Command } from "../registry/schema.ts";
import { type Claim, claimsOf } from "./host_synchronization.ts";

interface OpenCall {
  readonly thread: string;
  readonly site: Site;
  readonly claims: Map<VulkanObject, Claim>;
}

export class Threads {
  readonly #names = ["main"];
  readonly #open = new Set<OpenCall>();
  #current = "main";
  /** Gets the latest call of the function that is being held. */
  #latest: { call?: OpenCall } | null = null;

  /** The current thread, counted from 1. */
  get number(): number {
    return this.#names.indexOf(this.#current) + 1;
  }

  run<T>(thread: string, calls: () => T): T {
    const outer = this.#current;
    if (!this.#names.includes(thread)) this.#names.push(thread);
    this.#current = thread;
    try {
      return calls();
    } finally {
      this.#current = outer;
    }
  }

  hold(thread: string, calls: () => unknown): Disposable {
    const latest = this.#latest = {} as { call?: OpenCall };
    try {
      this.run(thread, calls);
    } finally {
      this.#latest = null;
    }
    const { call } = latest;
    if (!call) throw new TypeError(`Cannot hold a call open on "${thread}": the function made none`);
    this.#open.add(call);
    return { [Symbol.dispose]: () => this.#open.delete(call) };
  }

  releaseAll(): void {
    this.#open.clear();
  }

  /** Reports the first object that the current call and an open one both use, when one of them needs it alone. */
  check(command: Command, scope: Scope): void {
    if (this.#open.size === 0 && !this.#latest) return;
    const claims = claimsOf(command, scope.call.args);
    for (const { thread, site, claims: held } of this.#open) {
      if (thread === this.#current) {
        throw new TypeError(`Cannot call ${command.name} on "${thread}": that thread is still in ${site.command}`);
      }
      const [object, claim] = [...claims].find(([each, { isExclusive }]) =>
        held.has(each) && (isExclusive || held.get(each)!.isExclusive)
      ) ?? [];
      if (!claim) continue;
      const problem = `needs ${object} on thread "${this.#current}" while thread "${thread}" is using it`;
      scope.report("vklint-host-synchronization", scope.call.args, claim.path, problem, {
        related: [[site, `has not returned yet on thread "${thread}"`]],
        help: "guard the two calls with a lock",
      });
    }
    if (this.#latest) this.#latest.call = { thread: this.#current, site: scope.site, claims };
  }
}
