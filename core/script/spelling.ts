/** The candidate that is the fewest edits away from `name`, ignoring case. None, if all need more than `mostEdits`. */
export function nearestSpelling(
  name: string,
  candidates: Iterable<string>,
  { mostEdits = Infinity }: { readonly mostEdits?: number } = {},
): string | undefined {
  const wanted = name.toLowerCase().slice(0, 100);
  let best: string | undefined;
  let fewest = mostEdits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= fewest) continue;
    const edits = editDistance(wanted, candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + +(a[i] !== b[j])));
    row = next;
  }
  return row[b.length]!;
}

/** An error for a name that does not exist, with the one that was probably meant. */
export function misspelled(what: string, name: string, candidates: Iterable<string>): TypeError {
  const all = [...candidates];
  // A feature or limit that two structs have is known only together with its struct.
  const qualified = all.filter((each) => each.endsWith(`.${name}`));
  const nearest = qualified.join('" or "') || nearestSpelling(name, all);
  return new TypeError(`Unknown ${what} ${JSON.stringify(name)}${nearest ? `: did you mean "${nearest}"?` : ""}`);
}
