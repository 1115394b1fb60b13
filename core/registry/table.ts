/**
 * A generated table: sorted lines of name, tab and JSON. Searching the text in place means that a run pays
 * only for the few rows it uses, where thousands of object literals would all be built at start-up.
 */
export class Table<Row, Value = Row> {
  readonly #text: string;
  readonly #build: (row: Row, name: string) => Value;
  readonly #built = new Map<string | number, Value>();

  constructor(text: string, build?: (row: Row, name: string) => Value) {
    this.#text = text;
    this.#build = build ?? ((row) => row as unknown as Value);
  }

  get(name: string | number): Value | undefined {
    let value = this.#built.get(name);
    if (value === undefined) {
      const json = this.#search(String(name));
      if (json !== undefined) this.#built.set(name, value = this.#build(JSON.parse(json), String(name)));
    }
    return value;
  }

  names(): string[] {
    return this.#text.match(/^[^\t\n]+(?=\t)/gm) ?? [];
  }

  #search(name: string): string | undefined {
    const text = this.#text;
    let low = 1;
    let high = text.length;
    while (low < high) {
      const start = text.lastIndexOf("\n", ((low + high) >> 1) - 1) + 1;
      const tab = text.indexOf("\t", start);
      const found = text.slice(start, tab);
      if (name < found) high = start;
      else if (name > found) low = text.indexOf("\n", tab) + 1;
      else return text.slice(tab + 1, text.indexOf("\n", tab));
    }
    return undefined;
  }
}
