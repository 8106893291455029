import type { Cell, DataType } from "../../core/data-type.ts";
import { literal } from "../expressions/expression.ts";
import { DOUBLE, INTEGER, NULL } from "../types/data-types.ts";
import { asGiven, constantOf, integer, signatureFor } from "./builders.ts";
import type { RankingFunction, WindowRows } from "./definition.ts";

function ranking(
  name: string,
  returns: DataType,
  prepare: (rows: WindowRows) => (row: number) => Cell,
): RankingFunction {
  return {
    kind: "ranking",
    name,
    arity: [0, 0],
    resolve: (args) => asGiven(args, returns, false),
    evaluate(rows) {
      const valueAt = prepare(rows);
      return Array.from({ length: rows.size }, (_, row) => valueAt(row));
    },
  };
}

function neighbour(name: string, direction: number): RankingFunction {
  return {
    ...ranking(name, NULL, ({ size, args: [values, offsets, fallbacks] }) => (row) => {
      const other = row + direction * (offsets[row] as number);
      return other >= 0 && other < size ? values[other] : fallbacks[row];
    }),
    api: `${name}(column, int, value?)`,
    arity: [1, 3],
    defaults: [integer(1), literal(null, NULL)],
    resolve(args) {
      const { type } = args[0];
      return constantOf(name, args[1]) === null ? null : signatureFor(args, [type, INTEGER, type], type);
    },
  };
}

/** The first `size % count` tiles have one row more. */
function tileOf(row: number, size: number, count: number): number {
  const small = Math.floor(size / count);
  const inLargeTiles = (size % count) * (small + 1);
  return (
    Math.floor(row < inLargeTiles ? row / (small + 1) : (size % count) + (row - inLargeTiles) / small) + 1
  );
}

export const RANKING_FUNCTIONS: readonly RankingFunction[] = [
  ranking("row_number", INTEGER, () => (row) => row + 1),
  { ...ranking("rank", INTEGER, (rows) => (row) => rows.peerStarts[row] + 1), label: () => "RANK()" },
  {
    ...ranking("dense_rank", INTEGER, ({ peerStarts }) => {
      let rank = 0;
      return (row) => (peerStarts[row] === row ? ++rank : rank);
    }),
    label: () => "DENSE_RANK()",
  },
  {
    ...ranking("percent_rank", DOUBLE, (rows) => (row) => rows.peerStarts[row] / Math.max(rows.size - 1, 1)),
    label: () => "PERCENT_RANK()",
  },
  ranking("cume_dist", DOUBLE, (rows) => (row) => rows.peerEnds[row] / rows.size),
  {
    ...ranking("ntile", INTEGER, (rows) => (row) => tileOf(row, rows.size, rows.args[0][row] as number)),
    api: "ntile(int)",
    arity: [1, 1],
    resolve: (args) =>
      args[0].type.kind === "integer" && Number(constantOf("ntile", args[0])) > 0
        ? asGiven(args, INTEGER, false)
        : null,
  },
  neighbour("lag", -1),
  neighbour("lead", 1),
];
