import {
  callSyntax,
  literalSyntax,
  orderSyntax,
  type SubquerySyntax,
  type Syntax,
  type WindowFrame,
  type WindowSyntax,
} from "../expressions/syntax.ts";
import { unsupported } from "../problems.ts";
import { BOOLEAN, NULL, STRING } from "../types/data-types.ts";
import { isTypedLiteral, numberLiteral, readInterval, typedLiteral } from "./literals.ts";
import { atomicType, readType } from "./parse-type.ts";
import { TokenStream } from "./tokens.ts";

/** Weakest first. Each operator maps to its function. */
const BINARY_LEVELS: readonly Readonly<Record<string, string>>[] = [
  { "=": "=", "==": "=", "<=>": "<=>", "<>": "!=", "!=": "!=", "<": "<", "<=": "<=", ">": ">", ">=": ">=" },
  { "|": "|" },
  { "^": "^" },
  { "&": "&" },
  { "+": "+", "-": "-", "||": "concat" },
  { "*": "*", "/": "/", "%": "%", DIV: "div" },
];
const BINARY_OPERATORS = new Map(
  BINARY_LEVELS.flatMap((operators, level) =>
    Object.entries(operators).map(([symbol, name]) => [symbol, { name, level }] as const),
  ),
);
const UNARY_OPERATORS = new Map([
  ["-", "unary -"],
  ["+", "positive"],
  ["~", "~"],
]);
const PATTERN_OPERATORS = new Map([
  ["LIKE", "like"],
  ["ILIKE", "ilike"],
  ["RLIKE", "rlike"],
  ["REGEXP", "rlike"],
]);
const TRIM_SIDES = new Map([
  ["BOTH", "trim"],
  ["LEADING", "ltrim"],
  ["TRAILING", "rtrim"],
]);

/** Words that start a clause, so they are neither a bare column name nor an alias without `AS`. */
const CLAUSE_WORDS = new Set(
  `SELECT FROM WHERE GROUP HAVING ORDER SORT LIMIT OFFSET UNION INTERSECT EXCEPT MINUS WINDOW LATERAL CLUSTER DISTRIBUTE
  JOIN INNER CROSS LEFT RIGHT FULL SEMI ANTI NATURAL ON USING PIVOT UNPIVOT TABLESAMPLE`.split(/\s+/),
);
const NEVER_NAMES = new Set(["SELECT", "FROM", "WHERE", "AND", "OR", "AS", "WHEN", "THEN", "ELSE"]);

/** One expression with an optional alias, as `expr` and `selectExpr` take it. */
export function parseExpression(sql: string): Syntax {
  const tokens = new TokenStream(sql);
  const syntax = new ExpressionParser(tokens).namedExpression();
  tokens.expectEnd();
  return syntax;
}

function negated(syntax: Syntax, negate: boolean): Syntax {
  return negate ? callSyntax("not", syntax) : syntax;
}

export class ExpressionParser {
  readonly #tokens: TokenStream;
  readonly #readSubquery?: () => SubquerySyntax;

  /** `readSubquery` reads a query without its brackets. */
  constructor(tokens: TokenStream, readSubquery?: () => SubquerySyntax) {
    this.#tokens = tokens;
    this.#readSubquery = readSubquery;
  }

  #atSubquery(ahead: number = 0): boolean {
    return (
      this.#tokens.keyword(ahead) === "(" && ["SELECT", "WITH"].includes(this.#tokens.keyword(ahead + 1))
    );
  }

  #subquery(compared: SubquerySyntax["compared"]): Syntax {
    if (!this.#readSubquery) throw unsupported("… (SELECT …)");
    return { ...this.#tokens.parenthesized(this.#readSubquery), compared };
  }

  namedExpression(): Syntax {
    const tokens = this.#tokens;
    const child = this.expression();
    if (tokens.accept("AS", "("))
      return { kind: "alias", child, names: this.#closed(() => tokens.list(() => tokens.name())) };
    const name = this.alias();
    return name === null ? child : { kind: "alias", child, names: [name] };
  }

  alias(): string | null {
    const tokens = this.#tokens;
    return tokens.accept("AS") || (tokens.atName() && !CLAUSE_WORDS.has(tokens.keyword()))
      ? tokens.name()
      : null;
  }

  expressions(): Syntax[] {
    return this.#tokens.list(() => this.expression());
  }

  sortKeys(): Syntax[] {
    const tokens = this.#tokens;
    return tokens.list(() => {
      const child = this.expression();
      const descending = !tokens.accept("ASC") && tokens.accept("DESC");
      return orderSyntax(
        child,
        descending,
        tokens.accept("NULLS", "FIRST") || (!tokens.accept("NULLS", "LAST") && !descending),
      );
    });
  }

  expression(): Syntax {
    return this.#tokens.nested(() =>
      this.#connected("OR", () => this.#connected("AND", () => this.#negation())),
    );
  }

  #connected(word: string, operand: () => Syntax): Syntax {
    const operands = [operand()];
    while (this.#tokens.accept(word)) operands.push(operand());
    // Balanced as in Spark, so that a long chain stays shallow.
    function join(low: number, high: number): Syntax {
      const middle = (low + high) >> 1;
      return low === high
        ? operands[low]
        : callSyntax(word.toLowerCase(), join(low, middle), join(middle + 1, high));
    }
    return join(0, operands.length - 1);
  }

  #negation(): Syntax {
    const tokens = this.#tokens;
    if (tokens.accept("NOT") || tokens.accept("!"))
      return callSyntax(
        "not",
        tokens.nested(() => this.#negation()),
      );
    const value = this.#binary();
    if (tokens.accept("IS")) return this.#isTest(value, tokens.accept("NOT"));
    const negate = tokens.accept("NOT");
    const predicate = this.#predicate(value);
    if (negate && !predicate) throw tokens.unexpected();
    return negated(predicate ?? value, negate);
  }

  #isTest(value: Syntax, negate: boolean): Syntax {
    const tokens = this.#tokens;
    if (tokens.accept("NULL") || tokens.accept("UNKNOWN"))
      return callSyntax(negate ? "isnotnull" : "isnull", value);
    if (tokens.accept("DISTINCT", "FROM")) return negated(callSyntax("<=>", value, this.#binary()), !negate);
    if (!tokens.at("TRUE") && !tokens.at("FALSE")) throw tokens.unexpected();
    return negated(callSyntax("<=>", value, this.#primary()), negate);
  }

  #predicate(value: Syntax): Syntax | null {
    const tokens = this.#tokens;
    if (tokens.accept("BETWEEN")) {
      const lower = this.#binary();
      tokens.expect("AND");
      return callSyntax("and", callSyntax(">=", value, lower), callSyntax("<=", value, this.#binary()));
    }
    if (this.#atSubquery(1) && tokens.accept("IN"))
      return this.#subquery(value.kind === "call" && value.name === "struct" ? value.args : [value]);
    if (tokens.accept("IN"))
      return { ...callSyntax("in"), args: [value, ...tokens.parenthesized(() => this.expressions())] };
    const name = PATTERN_OPERATORS.get(tokens.keyword());
    if (!name) return null;
    tokens.next();
    if (["ANY", "SOME", "ALL"].includes(tokens.keyword())) throw unsupported(`LIKE ${tokens.keyword()}`);
    const pattern = this.#binary();
    if (tokens.at("ESCAPE")) throw unsupported("LIKE … ESCAPE");
    return callSyntax(name, value, pattern);
  }

  #binary(weakest: number = 0): Syntax {
    let left = this.#unary();
    for (;;) {
      const operator = BINARY_OPERATORS.get(this.#tokens.keyword());
      if (!operator || operator.level < weakest) return left;
      this.#tokens.next();
      const differs = operator.name === "!=";
      left = negated(
        callSyntax(differs ? "=" : operator.name, left, this.#binary(operator.level + 1)),
        differs,
      );
    }
  }

  #unary(): Syntax {
    const tokens = this.#tokens;
    // The sign is part of a number, so that the least int is an int.
    if (tokens.peek(1).kind === "number" && tokens.accept("-"))
      return numberLiteral(`-${tokens.next().text}`);
    const name = UNARY_OPERATORS.get(tokens.keyword());
    if (name)
      return (
        tokens.next() &&
        callSyntax(
          name,
          tokens.nested(() => this.#unary()),
        )
      );
    let child = this.#primary();
    for (;;) {
      if (tokens.at("->")) throw unsupported("x -> …");
      if (tokens.accept(".")) child = { kind: "extract", child, key: literalSyntax(tokens.name(), STRING) };
      else if (tokens.accept("["))
        child = { kind: "extract", child, key: this.#closed(() => this.expression(), "]") };
      else return child;
    }
  }

  #closed<Inner>(inner: () => Inner, closer: string = ")"): Inner {
    const result = inner();
    this.#tokens.expect(closer);
    return result;
  }

  #primary(): Syntax {
    const tokens = this.#tokens;
    const keyword = tokens.keyword();
    if (tokens.peek().kind === "number") return numberLiteral(tokens.next().text);
    if (tokens.peek().kind === "string") return literalSyntax(this.#text(), STRING);
    if (isTypedLiteral(keyword) && tokens.peek(1).kind === "string")
      return tokens.next() && typedLiteral(keyword, this.#text());
    if (tokens.accept("NULL")) return literalSyntax(null, NULL);
    if (tokens.accept("TRUE") || tokens.accept("FALSE")) return literalSyntax(keyword === "TRUE", BOOLEAN);
    if (tokens.accept("CASE")) return this.#cases();
    if (this.#atSubquery()) return this.#subquery(null);
    if (this.#atSubquery(1) && tokens.accept("EXISTS")) return this.#subquery([]);
    if (
      keyword === "INTERVAL" &&
      (["number", "string"].includes(tokens.peek(1).kind) || tokens.keyword(1) === "-")
    )
      return tokens.next() && readInterval(tokens);
    if (tokens.accept("(")) {
      const items = this.#closed(() => tokens.list(() => this.namedExpression()));
      return items.length === 1 ? items[0] : { ...callSyntax("struct"), args: items };
    }
    if (NEVER_NAMES.has(keyword) && tokens.keyword(1) !== "(") throw tokens.unexpected();
    return tokens.atName() && tokens.keyword(1) === "(" ? this.#call() : this.#name();
  }

  #text(): string {
    let text = "";
    while (this.#tokens.peek().kind === "string") text += this.#tokens.next().text;
    return text;
  }

  #name(): Syntax {
    const parts: string[] = [];
    do {
      if (this.#tokens.accept("*")) return { kind: "star", qualifier: parts };
      parts.push(this.#tokens.name());
    } while (this.#tokens.accept("."));
    return { kind: "name", parts };
  }

  #cases(): Syntax {
    const tokens = this.#tokens;
    const subject = tokens.at("WHEN") ? null : this.expression();
    const args: Syntax[] = [];
    tokens.expect("WHEN");
    do {
      const test = this.#closed(() => this.expression(), "THEN");
      args.push(subject ? callSyntax("=", subject, test) : test, this.expression());
    } while (tokens.accept("WHEN"));
    if (tokens.accept("ELSE")) args.push(this.expression());
    tokens.expect("END");
    return { ...callSyntax("when"), args };
  }

  #call(): Syntax {
    const tokens = this.#tokens;
    const name = tokens.name();
    const call = tokens.parenthesized(() => this.#specialForm(name.toLowerCase()) ?? this.#plainCall(name));
    for (const clause of [
      ["FILTER", "("],
      ["IGNORE", "NULLS"],
      ["WITHIN", "GROUP"],
    ])
      if (tokens.at(...clause)) throw unsupported(`${name}(…) ${clause.join(" ")} …`);
    if (!tokens.accept("OVER")) return call;
    if (tokens.atName()) throw unsupported(`OVER ${tokens.name()}`);
    return { kind: "window", child: call, window: tokens.parenthesized(() => this.#window()) };
  }

  #plainCall(name: string): Syntax {
    const tokens = this.#tokens;
    const distinct = !tokens.accept("ALL") && tokens.accept("DISTINCT");
    const args = tokens.at(")")
      ? []
      : tokens.list(() => (/^struct$/i.test(name) ? this.namedExpression() : this.expression()));
    if (/^substr(ing)?$/i.test(name) && tokens.accept("FROM"))
      return callSyntax(
        "substring",
        ...args,
        this.expression(),
        ...(tokens.accept("FOR") ? [this.expression()] : []),
      );
    if (/^(first|last)$/i.test(name) && tokens.accept("IGNORE", "NULLS"))
      args.push(literalSyntax(true, BOOLEAN));
    const type = args.length === 1 && !distinct ? atomicType(name) : undefined;
    return type
      ? { kind: "cast", child: args[0], type, asFunction: true }
      : { kind: "call", name, args, distinct };
  }

  /** The functions that have words between their arguments. */
  #specialForm(name: string): Syntax | null {
    const tokens = this.#tokens;
    if (name === "cast")
      return { kind: "cast", child: this.#closed(() => this.expression(), "AS"), type: readType(tokens) };
    if (name === "position") {
      const part = this.#binary();
      if (tokens.accept("IN")) return callSyntax("locate", part, this.expression());
      tokens.expect(",");
      return callSyntax("position", part, ...this.expressions());
    }
    if (name === "extract" && tokens.keyword(1) === "FROM") {
      const field = this.#closed(() => tokens.next().text, "FROM");
      return callSyntax(name, literalSyntax(field, STRING), this.expression());
    }
    if (["overlay", "try_cast"].includes(name)) throw unsupported(`${name}(…)`);
    if (name !== "trim") return null;
    const side = TRIM_SIDES.get(tokens.keyword());
    if (side) tokens.next();
    const args = tokens.at("FROM") ? [] : this.expressions();
    return {
      ...callSyntax(side ?? "trim"),
      args: tokens.accept("FROM") ? [...args, this.expression()] : args,
    };
  }

  #window(): WindowSyntax {
    const tokens = this.#tokens;
    const partitionBy =
      tokens.accept("PARTITION", "BY") || tokens.accept("DISTRIBUTE", "BY") ? this.expressions() : [];
    const orderBy = tokens.accept("ORDER", "BY") || tokens.accept("SORT", "BY") ? this.sortKeys() : [];
    const unit: WindowFrame["unit"] | null = tokens.accept("ROWS")
      ? "rows"
      : tokens.accept("RANGE")
        ? "range"
        : null;
    if (!unit) return { partitionBy, orderBy, frame: null };
    const [start, end] = tokens.accept("BETWEEN")
      ? [this.#closed(() => this.#bound(), "AND"), this.#bound()]
      : [this.#bound(), 0];
    return { partitionBy, orderBy, frame: { unit, start, end, inSql: true } };
  }

  #bound(): number {
    const tokens = this.#tokens;
    if (tokens.accept("CURRENT", "ROW")) return 0;
    const distance = tokens.accept("UNBOUNDED") ? Infinity : tokens.wholeNumber();
    if (tokens.accept("PRECEDING")) return 0 - distance;
    tokens.expect("FOLLOWING");
    return distance;
  }
}
