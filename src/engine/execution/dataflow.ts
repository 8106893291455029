import { batchBytes, totalRows, type Batch } from "../columns/column-data.ts";
import { TaskParcel } from "../columns/kept-columns.ts";
import { checkHeldBytes, sliceBatches } from "../columns/reshape.ts";
import type { Operator, Pipeline, Shuffle, Work, WorkOutput } from "../operators/work.ts";
import type { RangeSpec } from "../plans/plan.ts";
import type { ShippedUdf, Task, TaskRunner } from "../task.ts";

/** Spark's `spark.sql.limit.scaleUpFactor`. */
const SCALE_UP = 4;
const MAX_WAVE = 128;

/** A stage that has not run yet: how to make each partition's pipeline. */
export interface Dataflow {
  readonly partitions: number;
  readonly steps: readonly string[];
  readonly udfs: readonly ShippedUdf[];
  pipeline(index: number, parcel: TaskParcel): Pipeline;
}

export function fromBatches(
  step: string,
  partitions: number,
  batchesOf: (index: number) => readonly Batch[],
): Dataflow {
  return {
    partitions,
    steps: [step],
    udfs: [],
    pipeline: (index, parcel) => ({
      source: { kind: "batches", batches: batchesOf(index).map((batch) => parcel.pack(batch)) },
      operators: [],
    }),
  };
}

/** Each partition is one batch, whose columns stay on the executors that have read them. */
export function fromCache(partitions: readonly Batch[]): Dataflow {
  function pipeline(index: number, parcel: TaskParcel): Pipeline {
    const { rowCount, columns } = partitions[index];
    return {
      source: { kind: "kept", rowCount, ids: columns.map((column) => parcel.keep(column)) },
      operators: [],
    };
  }
  return { partitions: partitions.length, steps: ["InMemoryTableScan"], udfs: [], pipeline };
}

export function fromRange(
  { start, step, count, partitions }: RangeSpec,
  withIds: boolean,
  limit: number,
): Dataflow {
  const firstRow = (index: number): bigint => (BigInt(index) * count) / BigInt(partitions);
  function pipeline(index: number): Pipeline {
    const rows = Math.min(limit, Number(firstRow(index + 1) - firstRow(index)));
    return {
      source: { kind: "range", start: start + firstRow(index) * step, step, count: rows, withIds },
      operators: [],
    };
  }
  return { partitions, steps: ["Range"], udfs: [], pipeline };
}

export function append(
  flow: Dataflow,
  step: string | null,
  operator: Operator | ((index: number, parcel: TaskParcel) => Operator),
  udfs: readonly ShippedUdf[] = [],
): Dataflow {
  return {
    partitions: flow.partitions,
    steps: step === null || flow.steps.at(-1) === step ? flow.steps : [...flow.steps, step],
    udfs: [...new Set([...flow.udfs, ...udfs])],
    pipeline(index, parcel) {
      const { source, operators } = flow.pipeline(index, parcel);
      return {
        source,
        operators: [...operators, typeof operator === "function" ? operator(index, parcel) : operator],
      };
    },
  };
}

export function unite(flows: readonly Dataflow[]): Dataflow {
  function pipeline(index: number, parcel: TaskParcel): Pipeline {
    let [branch, rest] = [0, index];
    while (rest >= flows[branch].partitions) rest -= flows[branch++].partitions;
    return flows[branch].pipeline(rest, parcel);
  }
  const partitions = flows.reduce((sum, flow) => sum + flow.partitions, 0);
  return { partitions, steps: ["Union"], udfs: [...new Set(flows.flatMap((flow) => flow.udfs))], pipeline };
}

export function coalesce(flow: Dataflow, count: number): Dataflow {
  if (count >= flow.partitions) return flow;
  const first = (index: number): number => Math.floor((index * flow.partitions) / count);
  function pipeline(index: number, parcel: TaskParcel): Pipeline {
    const parts = Array.from({ length: first(index + 1) - first(index) }, (_, part) =>
      flow.pipeline(first(index) + part, parcel),
    );
    return { source: { kind: "concat", parts }, operators: [] };
  }
  return { partitions: count, steps: [...flow.steps, "Coalesce"], udfs: flow.udfs, pipeline };
}

/** Runs a flow's partitions in order, some at a time, and stops as soon as their results outgrow memory. */
class StageRun {
  readonly outputs: WorkOutput[] = [];
  readonly #flow: Dataflow;
  readonly #shuffle: Shuffle | null;
  #bytes = 0;

  constructor(flow: Dataflow, shuffle: Shuffle | null) {
    this.#flow = flow;
    this.#shuffle = shuffle;
  }

  async runMore(count: number, runner: TaskRunner): Promise<void> {
    const [flow, shuffle, first] = [this.#flow, this.#shuffle, this.outputs.length];
    const label = [...flow.steps, ...(shuffle ? ["Exchange"] : [])].join(" → ");
    const parcels = new Map<number, TaskParcel>();
    function makeTask(index: number, executor: object): Task<Work> {
      const parcel = new TaskParcel(executor, runner.executors);
      parcels.set(index, parcel);
      const work = { ...flow.pipeline(first + index, parcel), shuffle, delivery: parcel.delivery };
      return { partition: first + index, work, udfs: flow.udfs, transfer: parcel.transfer };
    }
    const admit = ({ batches, bucketStarts }: WorkOutput, index: number): void => {
      parcels.get(index)!.confirm();
      parcels.delete(index);
      this.#bytes += batches.reduce((sum, batch) => sum + batchBytes(batch), bucketStarts?.byteLength ?? 0);
      checkHeldBytes(this.#bytes);
    };
    for (const output of await runner.runStage(
      label,
      Math.min(count, flow.partitions - first),
      makeTask,
      admit,
    ))
      this.outputs.push(output);
  }
}

export async function runAll(
  flow: Dataflow,
  shuffle: Shuffle | null,
  runner: TaskRunner,
): Promise<WorkOutput[]> {
  const run = new StageRun(flow, shuffle);
  await run.runMore(Infinity, runner);
  return run.outputs;
}

/** Runs `firstWave` partitions, then more and more, until it has `limit` rows. */
export async function runUntil(
  flow: Dataflow,
  limit: number,
  firstWave: number,
  runner: TaskRunner,
): Promise<Batch[]> {
  const run = new StageRun(flow, null);
  const batches = (): Batch[] => run.outputs.flatMap((output) => output.batches);
  do await run.runMore(Math.max(firstWave, Math.min(MAX_WAVE, run.outputs.length * SCALE_UP)), runner);
  while (run.outputs.length < flow.partitions && totalRows(batches()) < limit);
  return sliceBatches(batches(), 0, limit);
}
