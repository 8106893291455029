import { totalRows, type Batch } from "./columns/column-data.ts";
import { gatherGroups } from "./columns/groups.ts";
import { hashRows } from "./columns/hash.ts";
import type { KeptColumns } from "./columns/kept-columns.ts";
import { concatBatches, takeBatch } from "./columns/reshape.ts";
import { Parcel } from "./columns/transfer.ts";
import { finalAggregate, partialAggregate } from "./operators/aggregate.ts";
import { compileAll, drain, filter, generate, limit, project, range } from "./operators/basic.ts";
import { join } from "./operators/join.ts";
import { sort } from "./operators/sort.ts";
import { applyGroups, scalarUdfs, TrafficMeter, type UdfContext } from "./operators/udfs.ts";
import { window } from "./operators/window.ts";
import type { Batches, Operator, Pipeline, Shuffle, Source, Work, WorkOutput } from "./operators/work.ts";
import type { Task, TaskResult, UdfHost } from "./task.ts";

interface TaskContext extends UdfContext {
  readonly kept: KeptColumns;
  rowsIn: number;
}

/** Runs one partition's work on an executor. Batches are pulled through, so a limit stops the reading. */
export function executeTask(task: Task, udfs: UdfHost, kept: KeptColumns): TaskResult<WorkOutput> {
  const work = task.work as Work;
  kept.receive(work.delivery);
  const context: TaskContext = {
    host: udfs,
    meter: new TrafficMeter(),
    partition: task.partition,
    kept,
    rowsIn: 0,
  };
  const produced = drain(runPipeline(work, context));
  const { batches, bucketStarts } = work.shuffle
    ? shuffle(concatBatches(produced), work.shuffle, task.partition)
    : { batches: produced, bucketStarts: null };
  const parcel = new Parcel({ keepOriginals: false });
  const output = { batches: batches.map((batch) => parcel.pack(batch)), bucketStarts };
  return {
    output,
    transfer: parcel.transfer,
    rowsIn: context.rowsIn,
    rowsOut: totalRows(batches),
    udfTraffic: context.meter.totals,
  };
}

function readSource(source: Exclude<Source, { kind: "concat" }>, kept: KeptColumns): Batches {
  if (source.kind === "kept")
    return [{ rowCount: source.rowCount, columns: source.ids.map((id) => kept.get(id)) }];
  return source.kind === "range" ? range(source) : source.batches;
}

function runPipeline({ source, operators }: Pipeline, context: TaskContext): Batches {
  function* read(): Batches {
    if (source.kind === "concat") for (const part of source.parts) yield* runPipeline(part, context);
    else
      for (const batch of readSource(source, context.kept)) {
        context.rowsIn += batch.rowCount;
        yield batch;
      }
  }
  return operators.reduce((input, operator) => runOperator(input, operator, context), read());
}

function runOperator(input: Batches, operator: Operator, context: UdfContext): Batches {
  const { partition } = context;
  switch (operator.kind) {
    case "project":
      return project(input, operator, partition);
    case "filter":
      return filter(input, operator, partition);
    case "limit":
      return limit(input, operator);
    case "sort":
      return sort(input, operator, partition);
    case "generate":
      return generate(input, operator, partition);
    case "window":
      return window(input, operator, partition);
    case "partialAggregate":
      return partialAggregate(input, operator, partition);
    case "finalAggregate":
      return finalAggregate(input, operator);
    case "join":
      return join(input, operator, partition);
    case "udfs":
      return scalarUdfs(input, operator, context);
    case "applyGroups":
      return applyGroups(input, operator, context);
  }
}

function shuffle(batch: Batch, { keys, buckets }: Shuffle, partition: number): WorkOutput {
  if (buckets === 1) return { batches: [batch], bucketStarts: Int32Array.of(0, batch.rowCount) };
  const ids = hashRows(compileAll(keys, partition)(batch), batch.rowCount);
  for (let row = 0; row < ids.length; row++) {
    const remainder = (keys.length > 0 ? ids[row] : partition + row) % buckets;
    ids[row] = remainder + ((remainder >> 31) & buckets);
  }
  const { starts, rows } = gatherGroups({ ids, count: buckets });
  return { batches: [takeBatch(batch, rows)], bucketStarts: starts };
}
