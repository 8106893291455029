import type { FieldDescriptor, TypeDescriptor, Usage } from "../../assembly/assembly.ts";
import { currentProcess } from "../../assembly/process.ts";
import { typeOf } from "../../assembly/reflection.ts";
import type { CaptureStep, NativeError, Problem, ProblemError } from "../../core/problem.ts";
import type { TemplateValues } from "../../core/template.ts";
import { anatomyOf, type Contents, isPrimitive, typeNameOf } from "../contents.ts";
import { Tag } from "../format.ts";
import type { Revive } from "../graph-reader.ts";
import type { WritePlan } from "../graph-writer.ts";
import { payloadProblems } from "../problems.ts";

export const SPARK_ASSEMBLY = "Microsoft.Spark";

/** A handle on an object in the driver's JVM, unlike Microsoft.Spark's rows, dates and data types. */
export function isDriverType({ assemblyName, fullName }: TypeDescriptor): boolean {
  return assemblyName === SPARK_ASSEMBLY && !/Row$|\.Types\./.test(fullName);
}

/** What is being serialized: a UDF's target, or a broadcast's value. */
export interface Cargo {
  readonly owner: CaptureStep;
  readonly target: object | null;
  readonly contents: Contents;
  readonly usage: Usage;
  warn(problem: Problem): void;
}

/** One serializer's view of what may travel. */
export interface CaptureRules {
  /** Runs on the driver, and throws what the serializer would. */
  planWriting(cargo: Cargo): WritePlan;
  /** Runs on the executor for each object, once its fields are in place. */
  readonly revive?: Revive;
  /** Runs on the executor, over the rebuilt values. */
  checkReading?(cargo: Cargo): void;
}

/** A place that holds a reference, and the way to it. */
export interface Slot {
  readonly value: unknown;
  readonly parent: Slot | null;
  readonly holder: Contents;
  readonly index: number;
}

export function slotsIn(holder: Contents, parent: Slot | null): Slot[] {
  const slots: Slot[] = [];
  holder.values.forEach((value, index) => {
    if (!isPrimitive(value)) slots.push({ value, parent, holder, index });
  });
  return slots;
}

export function fieldOf({ holder, index }: Slot): FieldDescriptor | undefined {
  return holder.fields.at(index);
}

function elementName({ holder, index }: Slot): string {
  if (holder.tag !== Tag.map) return `[${index}]`;
  const key = holder.values[index - (index % 2)];
  return isPrimitive(key) ? `[${String(key)}]` : `[${Math.floor(index / 2)}]`;
}

const LONGEST_PATH = 24;

function pathTo(cargo: Cargo, culprit: Slot): CaptureStep[] {
  const slots: Slot[] = [];
  for (let slot: Slot | null = culprit; slot; slot = slot.parent) slots.push(slot);
  const steps: CaptureStep[] = [];
  let usage: Usage | undefined = cargo.usage;
  for (const slot of slots.reverse()) {
    const field = fieldOf(slot);
    const stowaway: boolean = !!field && typeof usage === "object" && !Object.hasOwn(usage, field.name);
    if (field && typeof usage === "object") usage = stowaway ? undefined : usage[field.name];
    if (slot.holder.tag === Tag.surrogate || slot.holder.tag === Tag.delegate) continue;
    const isVariable = slot.holder.type?.kind === "closure";
    steps.push({
      kind: field ? (isVariable ? "variable" : "field") : "element",
      name: field?.name ?? elementName(slot),
      type: field?.type || typeNameOf(slot.value),
      range: field?.range ?? null,
      ...(stowaway && { stowaway }),
    });
  }
  if (steps.length > LONGEST_PATH) steps.splice(LONGEST_PATH - 1, steps.length - LONGEST_PATH);
  return [cargo.owner, ...steps];
}

/** A way from the cargo to `wanted`: through fields that the UDF reads, if there is such a way. */
export function findPath(cargo: Cargo, wanted: object): CaptureStep[] {
  const queue = slotsIn(cargo.contents, null);
  const seen = new Set<unknown>();
  let found: CaptureStep[] = [cargo.owner];
  for (const slot of queue) {
    if (slot.value === wanted) {
      found = pathTo(cargo, slot);
      if (!found.some((step) => step.stowaway)) break;
    }
    const anatomy = seen.has(slot.value) ? "leaf" : anatomyOf(slot.value);
    seen.add(slot.value);
    if (typeof anatomy !== "string") for (const below of slotsIn(anatomy, slot)) queue.push(below);
  }
  return found;
}

function attribute(name: "serializable" | "nonSerialized"): string {
  const isCSharp = currentProcess().assembly.language === "csharp";
  return isCSharp ? `[${name[0].toUpperCase()}${name.slice(1)}]` : `@${name}`;
}

type Cause = "capture-unmarked" | "capture-function" | "capture-constructor" | "capture-cycle";

function descriptorOf(value: unknown): TypeDescriptor | undefined {
  return typeof value === "object" && value !== null ? typeOf(value) : undefined;
}

function refineCause(
  cause: Cause,
  value: unknown,
): Cause | "capture-parent-closure" | "capture-driver-object" | "capture-built-in-base" {
  if (typeof value === "function") return "capture-function";
  const type = descriptorOf(value);
  if (type?.builtInBase && type.serializable) return "capture-built-in-base";
  if (type?.kind === "closure" && cause !== "capture-cycle") return "capture-parent-closure";
  return type && isDriverType(type) ? "capture-driver-object" : cause;
}

export function variableName(cargo: Cargo, slot: Slot): string {
  return nameAtEnd(pathTo(cargo, slot));
}

/** As code would name what `path` leads to: `order.items[2]`. */
export function nameAtEnd(path: readonly CaptureStep[]): string {
  return path
    .slice(1)
    .map(({ kind, name }, index) => (kind === "element" || index === 0 ? name : `.${name}`))
    .join("");
}

/** Our explanation of why `slot` cannot travel, beside the serializer's own error. */
export function captureError(
  cause: Cause,
  cargo: Cargo,
  slot: Slot,
  native: NativeError | undefined,
  details: TemplateValues = {},
): ProblemError {
  const path = pathTo(cargo, slot);
  const stowaway = path.find((step) => step.stowaway);
  const values = {
    owner: cargo.owner.name,
    variable: stowaway?.name ?? variableName(cargo, slot),
    type: typeof slot.value === "function" ? (path.at(-1)?.type ?? "function") : typeNameOf(slot.value),
    base: descriptorOf(slot.value)?.builtInBase ?? "",
    mark: attribute(cause === "capture-cycle" ? "nonSerialized" : "serializable"),
    ...details,
  };
  const code = stowaway ? "capture-stowaway" : refineCause(cause, slot.value);
  // On the driver, the place is the call that serializes; an executor has only the function's.
  const range = currentProcess().role === "executor" ? cargo.owner.range : null;
  return payloadProblems.error(code, values, { path, range, ...(native && { native }) });
}
