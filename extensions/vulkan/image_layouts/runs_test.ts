import assert from "node:assert/strict";
import { Runs } from "./runs.ts";

Deno.test("runs agree with an array of layouts, and alike neighbors are always merged", () => {
  let seed = 1;
  const below = (bound) => (seed = seed * 48271 % 0x7fff_ffff) % bound;
  const stretch = () => [below(24)].flatMap((start) => [start, start + 1 + below(8)]);
  for (let round = 0; round < 100; round++) {
    const runs = new Runs();
    const plain = new Array(32).fill(null);
    for (let step = 0; step < 20; step++) {
      const [[start, end], layout] = [stretch(), below(3)];
      runs.set(start, end, { layout, site: null, moved: true });
      plain.fill(layout, start, end);
      const [from, to] = stretch();
      const sliced = runs.slice(from, to).flatMap(({ start, end, entry }) =>
        new Array(end - start).fill(entry?.layout ?? null)
      );
      assert.deepEqual(sliced, plain.slice(from, to));
      assert.equal(runs.list.length, plain.filter((each, i) => each !== null && each !== plain[i - 1]).length);
    }
  }
});
