/** A type as C# writes it. Arrays and nullables are the names `[]` and `?` with one argument. */
export interface TypeName {
  readonly name: string;
  readonly arguments: readonly TypeName[];
  readonly variance?: Variance;
}

export type Variance = "in" | "out";

/** Parses a comma-separated list such as `IList<T>, IComparer<in T>, int?[]`. */
export function parseTypeNames(text: string): TypeName[] {
  const tokens = text.match(/[\w.]+|\[\]|\S/g) ?? [];
  let position = 0;

  function accept(token: string): boolean {
    if (tokens[position] !== token) return false;
    position++;
    return true;
  }

  function parseList(): TypeName[] {
    const names = [parseOne()];
    while (accept(",")) names.push(parseOne());
    return names;
  }

  function parseOne(): TypeName {
    const variance = (["in", "out"] as const).find(accept);
    let type: TypeName = { name: tokens[position++], arguments: [], variance };
    if (accept("<")) {
      type = { ...type, arguments: parseList() };
      accept(">");
    }
    while (accept("[]") || accept("?")) type = { name: tokens[position - 1], arguments: [type] };
    return type;
  }

  return tokens.length === 0 ? [] : parseList();
}
