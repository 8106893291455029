import { batchBytes, totalRows, type Batch } from "../columns/column-data.ts";
import { checkHeldBytes, sliceBatches } from "../columns/reshape.ts";
import { Parcel } from "../columns/transfer.ts";
import type { Operator, Pipeline, Shuffle, Work, WorkOutput } from "../operators/work.ts";
import type { RangeSpec } from "../plans/plan.ts";
import type { ShippedUdf, Task, TaskRunner } from "../task.ts";

/** Tasks run this many at a time, so that the memory their results take can be checked on the way. */
const TASKS_PER_WAVE = 128;
/** Spark's `spark.sql.limit.scaleUpFactor`. */
const SCALE_UP = 4;

/** A stage that has not run yet: how to make each partition's pipeline. */
export interface Dataflow {
  readonly partitions: number;
  readonly steps: readonly string[];
  readonly udfs: readonly ShippedUdf[];
  pipeline(index: number, parcel: Parcel): Pipeline;
}

export function fromBatches(step: string, partitions: number, batchesOf: (index: number) => readonly Batch[]): Dataflow {
  return {
    partitions,
    steps: [step],
    udfs: [],
    pipeline: (index, parcel) => ({ source: { kind: "batches", batches: batchesOf(index).map((batch) => parcel.pack(batch)) }, operators: [] }),
  };
}

export function fromRange({ start, step, count, partitions }: RangeSpec, withIds: boolean, limit: number): Dataflow {
  const firstRow = (index: number): bigint => (BigInt(index) * count) / BigInt(partitions);
  function pipeline(index: number): Pipeline {
    const rows = Math.min(limit, Number(firstRow(index + 1) - firstRow(index)));
    return { source: { kind: "range", start: start + firstRow(index) * step, step, count: rows, withIds }, operators: [] };
  }
  return { partitions, steps: ["Range"], udfs: [], pipeline };
}

export function append(
  flow: Dataflow,
  step: string | null,
  operator: Operator | ((index: number, parcel: Parcel) => Operator),
  udfs: readonly ShippedUdf[] = [],
): Dataflow {
  return {
    partitions: flow.partitions,
    steps: step === null || flow.steps.at(-1) === step ? flow.steps : [...flow.steps, step],
    udfs: [...new Set([...flow.udfs, ...udfs])],
    pipeline(index, parcel) {
      const { source, operators } = flow.pipeline(index, parcel);
      return { source, operators: [...operators, typeof operator === "function" ? operator(index, parcel) : operator] };
    },
  };
}

export function unite(flows: readonly Dataflow[]): Dataflow {
  function pipeline(index: number, parcel: Parcel): Pipeline {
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
  function pipeline(index: number, parcel: Parcel): Pipeline {
    const parts = Array.from({ length: first(index + 1) - first(index) }, (_, part) => flow.pipeline(first(index) + part, parcel));
    return { source: { kind: "concat", parts }, operators: [] };
  }
  return { partitions: count, steps: [...flow.steps, "Coalesce"], udfs: flow.udfs, pipeline };
}

function runWave(flow: Dataflow, first: number, count: number, shuffle: Shuffle | null, runner: TaskRunner): Promise<WorkOutput[]> {
  const label = [...flow.steps, ...(shuffle ? ["Exchange"] : [])].join(" → ");
  return runner.runStage<WorkOutput>(label, Math.min(count, flow.partitions - first), (index): Task<Work> => {
    const parcel = new Parcel({ keepOriginals: true });
    const work = { ...flow.pipeline(first + index, parcel), shuffle };
    return { partition: first + index, work, udfs: flow.udfs, transfer: parcel.transfer };
  });
}

function bytesOf(outputs: readonly WorkOutput[]): number {
  return outputs.flatMap((output) => output.batches).reduce((sum, batch) => sum + batchBytes(batch), 0);
}

export async function runAll(flow: Dataflow, shuffle: Shuffle | null, runner: TaskRunner): Promise<WorkOutput[]> {
  const outputs: WorkOutput[] = [];
  while (outputs.length < flow.partitions) {
    outputs.push(...(await runWave(flow, outputs.length, TASKS_PER_WAVE, shuffle, runner)));
    checkHeldBytes(bytesOf(outputs));
  }
  return outputs;
}

/** Runs `firstWave` partitions, then more and more, until it has `limit` rows. */
export async function runUntil(flow: Dataflow, limit: number, firstWave: number, runner: TaskRunner): Promise<Batch[]> {
  const outputs: WorkOutput[] = [];
  const batches = (): Batch[] => outputs.flatMap((output) => output.batches);
  do {
    const wave = Math.min(TASKS_PER_WAVE, Math.max(firstWave, outputs.length * SCALE_UP));
    outputs.push(...(await runWave(flow, outputs.length, wave, null, runner)));
    checkHeldBytes(bytesOf(outputs));
  } while (outputs.length < flow.partitions && totalRows(batches()) < limit);
  return sliceBatches(batches(), 0, limit);
}
