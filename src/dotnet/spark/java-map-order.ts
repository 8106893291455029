import type { Cell, DataType } from "../../core/data-type.ts";

const DEFAULT_BUCKETS = 16;
const LOAD_FACTOR = 0.75;
const bits = new DataView(new ArrayBuffer(8));

function foldedBits(): number {
  return bits.getInt32(0) ^ bits.getInt32(4);
}

/** Java's `hashCode` of an unpickled key. Dates and decimals all count as 0. */
function javaHash(key: Cell, type: DataType): number {
  if (typeof key === "boolean") return key ? 1231 : 1237;
  if (typeof key === "string") {
    let hash = 0;
    for (let index = 0; index < key.length; index++) hash = (Math.imul(hash, 31) + key.charCodeAt(index)) | 0;
    return hash;
  }
  switch (type.kind) {
    case "float":
    case "double":
      bits.setFloat64(0, key as number);
      return foldedBits();
    case "byte":
    case "short":
    case "integer":
    case "long":
      if ((Number(key) | 0) === Number(key)) return Number(key);
      bits.setBigInt64(0, key as bigint);
      return foldedBits();
    default:
      return 0;
  }
}

function bucketsFor(least: number): number {
  return 2 ** Math.ceil(Math.log2(least));
}

/**
 * A dictionary's entries in the order that Spark stores them. The JVM unpickles them backwards into one
 * `HashMap`, and copies that into another, which is sized to fit.
 */
export function inJavaMapOrder(entries: readonly Cell[][], keyType: DataType): Cell[][] {
  const needed = entries.length / LOAD_FACTOR;
  const firstMask = Math.max(DEFAULT_BUCKETS, bucketsFor(needed)) - 1;
  const secondMask = bucketsFor(Math.floor(needed + 1)) - 1;
  return entries
    .map((entry) => {
      const hash = javaHash(entry[0], keyType);
      return { entry, hash: hash ^ (hash >>> 16) };
    })
    .toReversed()
    .toSorted(
      (a, b) => (a.hash & secondMask) - (b.hash & secondMask) || (a.hash & firstMask) - (b.hash & firstMask),
    )
    .map(({ entry }) => entry);
}
