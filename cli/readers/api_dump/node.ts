/** A parameter, member or element, as either form of the log prints it. */
export interface Node {
  name: string;
  /** In the text form, also the address of a pointer. */
  value: string | undefined;
  /** Only in the JSON form. */
  address: string | undefined;
  children: Node[] | null;
}

/** A call as the log prints it. */
export interface PrintedCall {
  readonly command: string;
  readonly line: number;
  readonly frame: number | null;
  thread: number | null;
  /** The name or number of what it returned. */
  returned: string | undefined;
  args: Node[];
}

export function node(name: string, value?: string): Node {
  return { name, value, address: undefined, children: null };
}
