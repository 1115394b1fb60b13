// Parameter paths are found by searching the arguments when a rule breaks, so that valid calls never pay for them.
import { peek } from "../model/unknown.ts";
import type { Fields } from "../model/values.ts";
import { structOfElement, structOfType } from "../registry/lookup.ts";
import type { Command, Member, Owner } from "../registry/schema.ts";

/** A struct of a call. `prefix` is its path with the `.` or `->` that a member follows. */
interface Place {
  readonly owner: Owner;
  readonly path: string;
  readonly prefix: string;
}

/** Where a path ends. */
export interface Target {
  readonly location: string;
  readonly member: Member | undefined;
  readonly value: unknown;
}

export class Paths {
  readonly #places = new Map<object, Place>();

  constructor(command: Command, args: Fields) {
    this.#visit(args, { owner: command, path: "", prefix: "" }, false);
  }

  /** Follows `path`, written with dots and indexes only, from one of the call's structs. */
  follow(from: object, path: string): Target {
    let place = this.#places.get(from);
    let target: Target = { location: place?.path ?? "", member: undefined, value: from };
    for (const [, name, index] of path.matchAll(/(\w+)(?:\[(\d+)\])?/g)) {
      const holder = target.value;
      const field = typeof holder === "object" && holder ? peek(holder, name!) : undefined;
      const value = index === undefined ? field : (field as unknown[] | undefined)?.[Number(index)];
      const prefix = place?.prefix ?? (target.location && `${target.location}.`);
      const member = place?.owner.members.find((member) => member.name === name);
      target = { location: prefix + name + (index === undefined ? "" : `[${index}]`), member, value };
      place = this.#places.get(value as object);
    }
    return target;
  }

  #visit(fields: Fields, place: Place, isLink: boolean): void {
    this.#places.set(fields, place);
    for (const member of place.owner.members) {
      const value = peek(fields, member.name);
      if (!value) continue;
      if (member.kind === "struct") {
        this.#visitElements(member, value, place.prefix + member.name, member.shape === "pointer");
      } else if (member.kind === "chain" && !isLink) this.#visitChain(value as Fields, place.prefix + member.name);
    }
  }

  #visitElements(member: Member, value: unknown, path: string, isPointer: boolean): void {
    if (Array.isArray(value)) {
      value.forEach((element, i) => this.#visitElements(member, element, `${path}[${i}]`, false));
    } else if (value) {
      const prefix = path + (isPointer ? "->" : ".");
      this.#visit(value as Fields, { owner: structOfElement(member, value), path, prefix }, false);
    }
  }

  #visitChain(first: Fields, chainPath: string): void {
    for (let link: Fields | undefined = first; link; link = peek(link, "pNext") as Fields | undefined) {
      const owner = structOfType(link.sType as number);
      const path = `${chainPath}<${owner?.name}>`;
      if (owner) this.#visit(link, { owner, path, prefix: `${path}.` }, true);
    }
  }
}
