import { MAX_NESTING } from "../limits.ts";
import { ReadError } from "../reader.ts";
import { type Node, node } from "./node.ts";

interface Level {
  readonly indent: number;
  readonly node: Node;
  /** The last line one level deeper, which is not among the children if it is the body of a link. */
  last: Node | undefined;
}

/** A link nests a level, and so may the array and the struct that lead to the next. */
const MAX_DEPTH = MAX_NESTING + 64;

/** Nests the value lines of one call by their indentation, and puts each link of a chain in its place. */
export class Tree {
  readonly parameters: Node[] = [];
  readonly #levels: Level[] = [{ indent: -1, node: { ...node(""), children: this.parameters }, last: undefined }];
  /** For each link or owner of a chain, a later link of it, so that appending does not walk from the start. */
  readonly #tails = new Map<Node, Node>();

  /** Returns the node that holds the line. */
  add(indent: number, name: string, value: string, line: number): Node {
    const levels = this.#levels;
    while (levels.at(-1)!.indent >= indent) levels.pop();
    if (levels.length > MAX_DEPTH) throw new ReadError(`Line ${line}: nesting is past the limit of ${MAX_NESTING}`);
    const parent = levels.at(-1)!;
    let added = name === "pNext" && parent.last?.name !== "sType" ? this.#linkFor(parent, value) : undefined;
    if (added) added.value = value;
    else (parent.node.children ??= []).push(added = node(name, value));
    parent.last = added;
    levels.push({ indent, node: added, last: undefined });
    return added;
  }

  /** The `pNext` member that the body of a link fills in. The body is printed after all members of its owner. */
  #linkFor({ node: parent, last }: Level, value: string): Node | undefined {
    const ofSibling = last && nextOf(last);
    const ofParameter = this.#levels.length === 2 ? this.#endOfChain(parent) : undefined;
    if (!ofSibling || !ofParameter) return ofSibling ?? ofParameter;
    if (ofSibling.value !== "NULL") return ofSibling;
    // An unknown link is not announced, so it may belong to either.
    if (value.startsWith("UNKNOWN")) ofSibling.value = value;
    return ofParameter;
  }

  #endOfChain(owner: Node): Node | undefined {
    let next = this.#tails.get(owner) ?? nextOf(owner);
    while (next?.children) next = nextOf(next);
    if (next) this.#tails.set(owner, next);
    return next;
  }
}

function nextOf({ children }: Node): Node | undefined {
  return children?.[1]?.name === "pNext" ? children[1] : undefined;
}
