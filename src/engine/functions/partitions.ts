import type { DataType } from "../../core/data-type.ts";
import { makeColumn } from "../columns/column-data.ts";
import { hashLong, hashRows } from "../columns/hash.ts";
import { containsMap, DOUBLE, INTEGER, isIntegral, LONG } from "../types/data-types.ts";
import { asGiven, constantOf, perColumn, perRow } from "./builders.ts";
import type { KernelSite, ScalarFunction } from "./definition.ts";

const MURMUR_ARRAY_SEED = 0x3c074a61;

/** Spark's XORShiftRandom, so that a seed gives the numbers that it gives there. */
function randomDoubles(seed: bigint): () => number {
  const bytes = new DataView(new ArrayBuffer(8));
  bytes.setBigInt64(0, seed);
  const words = [bytes.getInt32(0, true), bytes.getInt32(4, true)];
  const low = hashLong(words[0], words[1], MURMUR_ARRAY_SEED);
  let state = BigInt.asUintN(64, (BigInt(hashLong(words[0], words[1], low)) << 32n) | BigInt(low >>> 0));
  function nextBits(count: number): number {
    state ^= BigInt.asUintN(64, state << 21n);
    state ^= state >> 35n;
    state ^= BigInt.asUintN(64, state << 4n);
    return Number(BigInt.asUintN(count, state));
  }
  return () => (nextBits(26) * 2 ** 27 + nextBits(27)) / 2 ** 53;
}

function perPartition(
  name: string,
  returns: DataType,
  prepare: (site: KernelSite) => () => number | bigint,
): ScalarFunction {
  return {
    kind: "scalar",
    name,
    arity: [0, 0],
    volatile: true,
    resolve: (args) => asGiven(args, returns),
    compile: perRow(prepare),
  };
}

export const PARTITION_FUNCTIONS: readonly ScalarFunction[] = [
  {
    ...perPartition("spark_partition_id", INTEGER, (site) => () => site.partition),
    label: () => "SPARK_PARTITION_ID()",
  },
  perPartition("monotonically_increasing_id", LONG, ({ partition }) => {
    let next = BigInt(partition) << 33n;
    return () => next++;
  }),
  {
    // The analyzer draws a seed when none is given.
    ...perPartition("rand", DOUBLE, ({ args: [seed], partition }) =>
      randomDoubles(BigInt.asIntN(64, BigInt(constantOf("rand", seed) as number) + BigInt(partition))),
    ),
    api: "rand(int?)",
    arity: [0, 1],
    resolve: (args) =>
      isIntegral(args[0].type) && constantOf("rand", args[0]) !== null ? asGiven(args, DOUBLE) : null,
  },
  {
    kind: "scalar",
    name: "hash",
    arity: [1, Infinity],
    resolve: (args) => (args.some((arg) => containsMap(arg.type)) ? null : asGiven(args, INTEGER, false)),
    compile: perColumn((columns, _, rowCount) =>
      makeColumn(INTEGER, rowCount, { values: hashRows(columns, rowCount) }),
    ),
  },
];
