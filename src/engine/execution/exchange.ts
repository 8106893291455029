import type { Batch } from "../columns/column-data.ts";
import { sliceBatches } from "../columns/reshape.ts";
import type { WorkOutput } from "../operators/work.ts";
import { ROWS_PER_PARTITION } from "../plans/sources.ts";

/** The buckets from `first` up to `end`, which one task reads. */
export interface BucketRange {
  readonly first: number;
  readonly end: number;
}

/** Joins neighbouring buckets until each task has enough to do, as Spark's adaptive execution does. */
export function coalesceBuckets(outputs: readonly WorkOutput[], buckets: number): BucketRange[] {
  const ranges: BucketRange[] = [];
  for (let first = 0, end = 1, rows = 0; end <= buckets; end++) {
    for (const { bucketStarts } of outputs) rows += bucketStarts![end] - bucketStarts![end - 1];
    if (rows < ROWS_PER_PARTITION && end < buckets) continue;
    ranges.push({ first, end });
    [first, rows] = [end, 0];
  }
  return ranges;
}

export function readBuckets(outputs: readonly WorkOutput[], { first, end }: BucketRange): Batch[] {
  const filled = outputs.filter(({ bucketStarts }) => bucketStarts![end] > bucketStarts![first]);
  return (filled.length > 0 ? filled : outputs.slice(0, 1)).flatMap(({ batches, bucketStarts }) =>
    sliceBatches(batches, bucketStarts![first], bucketStarts![end]),
  );
}
