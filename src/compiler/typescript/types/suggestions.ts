import { nearestName } from "../../../core/nearest-name.ts";

/** What PySpark, Scala and JavaScript libraries call a thing, where spelling gives no clue. By owner. */
const USUAL_GUESSES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  spark: {
    F: 'import * as F from "spark"',
    functions: 'import * as functions from "spark"',
    Functions: 'import * as Functions from "spark"',
    pandasUdf: "vectorUdf",
  },
  Column: {
    add: "plus",
    div: "divide",
    eq: "equalTo",
    equals: "equalTo",
    ge: "geq",
    gte: "geq",
    le: "leq",
    lte: "leq",
    mul: "multiply",
    ne: "notEqual",
    neq: "notEqual",
    sub: "minus",
    subtract: "minus",
  },
  DataFrame: { dropna: "na().drop", fillna: "na().fill", subtract: "except", unionAll: "union" },
  DataFrameReader: { arrow: 'format("arrow").load', textFile: "text" },
  RecordBatch: { getChild: "column", getChildAt: "column", numRows: "length" },
  RelationalGroupedDataset: { applyInPandas: "apply" },
  Vector: { at: "get" },
};

/** The name that a reader who wrote `name` most likely wanted of `owner`, or null when none is close. */
export function suggestion(owner: string, name: string, known: readonly string[]): string | null {
  const guesses = Object.hasOwn(USUAL_GUESSES, owner) ? USUAL_GUESSES[owner] : {};
  return Object.hasOwn(guesses, name) ? guesses[name] : nearestName(name, known);
}
