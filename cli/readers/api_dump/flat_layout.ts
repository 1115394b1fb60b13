import { enumValue, type Member, type Owner, structNamed, structOfType } from "@vklint/core/registry";

/** A struct with the position of its next member, or an array. */
type Open = { owner: Owner; next: number; announced: boolean } | { array: Member };

/** With `indent_size` 0 nothing shows the nesting, so this works it out from the registry. */
export class FlatLayout {
  readonly #open: Open[];
  /** The last line began a link, whose type only its `sType` line tells. */
  #isAtLink = false;

  constructor(command: Owner) {
    this.#open = [{ owner: command, next: 0, announced: false }];
  }

  /** The depth that the line would have in an indented log, or nothing if it fits nowhere. */
  depthOf(name: string, value: string): number | undefined {
    const open = this.#open;
    if (this.#isAtLink && name === "sType") {
      const sType = /\((\d+)\)/.exec(value)?.[1] ?? enumValue("VkStructureType", value);
      const owner = structOfType(Number(sType));
      if (owner) open.push({ owner, next: 0, announced: false });
      this.#isAtLink = false;
    }
    const top = open.at(-1)!;
    if (name === "pNext" && !("owner" in top && top.next === 1)) return this.#linkBody(value);
    for (let depth = open.length - 1; depth >= 0; depth--) {
      const member = advance(open[depth]!, name, value);
      if (!member) continue;
      open.length = depth + 1;
      const isArray = !name.endsWith("]") && /array|fixed/.test(member.shape);
      if (isArray) open.push({ array: member });
      else if (value.endsWith(":") && member.kind === "chain") this.#isAtLink = true;
      else if (value.endsWith(":") && member.kind === "struct") {
        open.push({ owner: structNamed(member.type)!, next: 0, announced: false });
      }
      return depth;
    }
    return undefined;
  }

  #linkBody(value: string): number {
    const open = this.#open;
    const owner = open.findLastIndex((each) => "owner" in each && each.announced);
    // The body stands beside its owner, or inside it if that is a parameter.
    const depth = Math.max(owner - 1, 1);
    if (owner === 1) Object.assign(open[1]!, { announced: false });
    open.length = Math.min(open.length, depth + 1);
    if (value.endsWith(":")) this.#isAtLink = true;
    return depth;
  }
}

function advance(open: Open, name: string, value: string): Member | undefined {
  if ("array" in open) return name.startsWith(`${open.array.name}[`) ? open.array : undefined;
  const at = open.owner.members.findIndex((member, i) => i >= open.next && member.name === name);
  if (at < 0) return undefined;
  open.next = at + 1;
  if (name === "pNext") open.announced = value.startsWith("Vk");
  return open.owner.members[at];
}
