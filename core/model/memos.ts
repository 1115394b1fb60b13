// A memo is kept on its key, in a private field. A WeakMap would do the same, but V8's young collections keep all of
// its values alive, so memos of each frame's submits and render passes would drag their state into the old heap.

/** Its constructor can hand back another object, which then gets the private fields of the subclass. */
class Adopter {
  constructor(existing?: object) {
    if (existing) return existing;
  }
}

/** Classes whose instances are often keys extend it, so that a first memo does not change their shape. */
export class MemoHolder extends Adopter {
  /** Pairs of a function and its result. */
  #memos: unknown[] | null = null;

  static resultOf<Key extends object, Value>(key: Key, compute: (key: Key) => Value): Value {
    const holder = #memos in key ? key : new MemoHolder(key);
    const memos = holder.#memos;
    if (memos !== null) {
      for (let i = 0; i < memos.length; i += 2) if (memos[i] === compute) return memos[i + 1] as Value;
    }
    const value = compute(key);
    if (value !== undefined) holder.#memos = holder.#memos?.concat([compute, value]) ?? [compute, value];
    return value;
  }
}

/**
 * Remembers what `compute` works out from an object's creation, or from any other value that never changes.
 * The result lives as long as its key, so call this once, at the top of a module.
 */
export function memoized<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  return (key) => MemoHolder.resultOf(key, compute);
}
