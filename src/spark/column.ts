import type { Cell, DataType as CoreType } from "../core/data-type.ts";
import { checkUdfArguments } from "../engine/expressions/calls.ts";
import { syntaxLabel } from "../engine/expressions/label.ts";
import {
  callSyntax,
  literalSyntax,
  nameSyntax,
  orderSyntax,
  type Syntax,
} from "../engine/expressions/syntax.ts";
import { engineProblems, invalidArgument } from "../engine/problems.ts";
import type { ShippedUdf } from "../engine/task.ts";
import { declareApiClass } from "./api-class.ts";
import { inferType } from "./infer-type.ts";
import { toDataType, type DataType } from "./types.ts";
import { cellWriter } from "./values.ts";
import type { WindowSpec } from "./window.ts";

/** A Column, or a column's name. */
export type ColumnOrName = Column | string;

/** Arguments that may be listed one by one, or given as one array. */
export type Listed<Item> = (Item | readonly Item[])[];

/** A constant. A whole `number` is an int if it fits, any other a double; a `bigint` is a long. */
export type Literal =
  | null
  | boolean
  | number
  | bigint
  | string
  | Date
  | Uint8Array
  | readonly Literal[]
  | ReadonlyMap<Literal, Literal>;

/** A Column or a constant. A string here is text, not a column's name. */
export type Operand = Column | Literal;

/** A recipe for one value in each row. Executors compute it when an action runs. */
export class Column {
  /** @internal */
  readonly syntax: Syntax;

  /** @internal */
  constructor(syntax: Syntax) {
    this.syntax = syntax;
  }

  #call(name: string, ...operands: Operand[]): Column {
    return new Column(callSyntax(name, this.syntax, ...operands.map(operandSyntax)));
  }

  /** Adds. Integers wrap around on overflow. */
  plus(other: Operand): Column {
    return this.#call("+", other);
  }

  /** Subtracts. */
  minus(other: Operand): Column {
    return this.#call("-", other);
  }

  /** Multiplies. */
  multiply(other: Operand): Column {
    return this.#call("*", other);
  }

  /** Divides. Integers give a double, and dividing by zero gives null. */
  divide(other: Operand): Column {
    return this.#call("/", other);
  }

  /** The remainder, with the sign of this column. */
  mod(other: Operand): Column {
    return this.#call("%", other);
  }

  /** Whether the two are equal. Null if either is null. */
  equalTo(other: Operand): Column {
    return this.#call("=", other);
  }

  /** As `equalTo`, but null equals null. */
  eqNullSafe(other: Operand): Column {
    return this.#call("<=>", other);
  }

  /** Greater than. */
  gt(other: Operand): Column {
    return this.#call(">", other);
  }

  /** Greater than or equal. */
  geq(other: Operand): Column {
    return this.#call(">=", other);
  }

  /** Less than. */
  lt(other: Operand): Column {
    return this.#call("<", other);
  }

  /** Less than or equal. */
  leq(other: Operand): Column {
    return this.#call("<=", other);
  }

  /** Whether both are true. */
  and(other: Operand): Column {
    return this.#call("and", other);
  }

  /** Whether either is true. */
  or(other: Operand): Column {
    return this.#call("or", other);
  }

  /** The bits that both have. */
  bitwiseAND(other: Operand): Column {
    return this.#call("&", other);
  }

  /** The bits that either has. */
  bitwiseOR(other: Operand): Column {
    return this.#call("|", other);
  }

  /** The bits that only one has. */
  bitwiseXOR(other: Operand): Column {
    return this.#call("^", other);
  }

  /** Whether the text contains `other`. */
  contains(other: Operand): Column {
    return this.#call("contains", other);
  }

  /** Whether the text starts with `other`. */
  startsWith(other: Operand): Column {
    return this.#call("startswith", other);
  }

  /** Whether the text ends with `other`. */
  endsWith(other: Operand): Column {
    return this.#call("endswith", other);
  }

  /** True for false, and false for true. */
  not(): Column {
    return this.#call("not");
  }

  /** Whether the value is null. */
  isNull(): Column {
    return this.#call("isnull");
  }

  /** Whether there is a value. */
  isNotNull(): Column {
    return this.#call("isnotnull");
  }

  /** Whether the value is NaN. */
  isNaN(): Column {
    return this.#call("isnan");
  }

  /** For `orderBy`: ascending, nulls first. */
  asc(): Column {
    return new Column(orderSyntax(this.syntax, false));
  }

  /** For `orderBy`: ascending, nulls first. */
  ascNullsFirst(): Column {
    return new Column(orderSyntax(this.syntax, false, true));
  }

  /** For `orderBy`: ascending, nulls last. */
  ascNullsLast(): Column {
    return new Column(orderSyntax(this.syntax, false, false));
  }

  /** For `orderBy`: descending, nulls last. */
  desc(): Column {
    return new Column(orderSyntax(this.syntax, true));
  }

  /** For `orderBy`: descending, nulls first. */
  descNullsFirst(): Column {
    return new Column(orderSyntax(this.syntax, true, true));
  }

  /** For `orderBy`: descending, nulls last. */
  descNullsLast(): Column {
    return new Column(orderSyntax(this.syntax, true, false));
  }

  /** Whether the two differ. Null if either is null. */
  notEqual(other: Operand): Column {
    return this.equalTo(other).not();
  }

  /** Whether the value lies between the bounds, both included. */
  between(lowerBound: Operand, upperBound: Operand): Column {
    return this.geq(lowerBound).and(this.leq(upperBound));
  }

  /** Whether the value is one of `values`, which may also be given as one array. */
  isIn(...values: Operand[]): Column {
    const list: readonly Operand[] = values.length === 1 && Array.isArray(values[0]) ? values[0] : values;
    return new Column({ ...callSyntax("in"), args: [this.syntax, ...list.map(operandSyntax)] });
  }

  /** Matches an SQL pattern, where `%` is any text and `_` is one character. */
  like(pattern: string): Column {
    return this.#call("like", pattern);
  }

  /** Whether a Java regular expression matches anywhere in the text. */
  rLike(pattern: string): Column {
    return this.#call("rlike", pattern);
  }

  /** `length` characters from `position`, which counts from 1. */
  subStr(position: Column | number, length: Column | number): Column {
    return this.#call("substring", position, length);
  }

  /** An array's element, counted from 0, or a map's value. Null when there is none. */
  getItem(key: Operand): Column {
    return new Column({ kind: "extract", child: this.syntax, key: operandSyntax(key) });
  }

  /** The same as `getItem`. */
  apply(key: Operand): Column {
    return this.getItem(key);
  }

  /** A struct's field. */
  getField(fieldName: string): Column {
    return this.getItem(fieldName);
  }

  /** Converts to another type, such as `"int"`. What does not convert becomes null. */
  cast(to: DataType | string): Column {
    return new Column({ kind: "cast", child: this.syntax, type: toDataType(to) });
  }

  /** Names the column. Several names are for the columns that exploding a map gives. */
  alias(name: string | readonly string[]): Column {
    return new Column({
      kind: "alias",
      child: this.syntax,
      names: [name].flat().map((item) => checkText("alias", item)),
    });
  }

  /** The same as `alias`. */
  as(name: string | readonly string[]): Column {
    return this.alias(name);
  }

  /** The same as `alias`. */
  name(name: string): Column {
    return this.alias(name);
  }

  /** Adds a case to a `when`. */
  when(condition: Column, value: Operand): Column {
    return this.#addCase("when", condition, value);
  }

  /** Ends a `when` with the value for all other rows. Without it they get null. */
  otherwise(value: Operand): Column {
    return this.#addCase("otherwise", value);
  }

  #addCase(method: string, ...operands: Operand[]): Column {
    const { syntax } = this;
    if (syntax.kind !== "call" || syntax.name !== "when" || syntax.args.length % 2 === 1)
      throw invalidArgument(`.${method}`, this, `when(…, …).${method}(…)`);
    return new Column({ ...syntax, args: [...syntax.args, ...operands.map(operandSyntax)] });
  }

  /** Computes an aggregate or a rank over each row's window. Without one, over all rows. */
  over(spec?: WindowSpec): Column {
    return new Column({
      kind: "window",
      child: this.syntax,
      window: spec?.syntax ?? { partitionBy: [], orderBy: [], frame: null },
    });
  }

  toString(): string {
    return syntaxLabel(this.syntax);
  }

  /** @internal Stops `column > 1` from quietly being false. */
  valueOf(): never {
    throw engineProblems.error("column-used-as-value");
  }
}

declareApiClass(Column, "Microsoft.Spark.Sql.Column");

/** @internal */
export function checkText(operation: string, text: unknown): string {
  if (typeof text === "string") return text;
  throw invalidArgument(operation, text, '"…"');
}

/** @internal */
export function operandSyntax(operand: Operand): Syntax {
  if (operand instanceof Column) return operand.syntax;
  if (operand === undefined) throw invalidArgument("lit", operand, 'null, 1, "a", col("name"), …');
  const type = inferType([operand], "integer");
  return literalSyntax(cellWriter(type)(operand), type);
}

/** @internal */
export function columnSyntax(column: ColumnOrName): Syntax {
  if (column instanceof Column) return column.syntax;
  if (typeof column === "string") return nameSyntax(column);
  throw invalidArgument("Column", column, '"name", col("name"), lit(1)');
}

/** @internal */
export function columnsSyntax(columns: Listed<ColumnOrName>): Syntax[] {
  return columns.flat().map(columnSyntax);
}

/** @internal */
export function literalColumn(cell: Cell, type: CoreType): Column {
  return new Column(literalSyntax(cell, type));
}

/** @internal */
export function udfColumn(udf: ShippedUdf, columns: readonly ColumnOrName[]): Column {
  const args = columns.map(columnSyntax);
  if (!args.some(({ kind }) => kind === "star")) checkUdfArguments(udf, args.length);
  return new Column({ kind: "udf", udf, args });
}
