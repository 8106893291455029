import type { PayloadEvent, RunEvent } from "../cluster/run.ts";
import type { DelegateInfo } from "../compiler/inspection.ts";
import { stowawaysOf } from "../compiler/stowaways.ts";
import type { Problem } from "../core/problem.ts";
import type { CheckedRun, Requirement } from "./lesson.ts";
import { lessonProblems } from "./problems.ts";
import { resultColumns } from "./result-columns.ts";

function eventsOf<Type extends RunEvent["type"]>(run: CheckedRun, type: Type): (RunEvent & { type: Type })[] {
  return run.events.filter((event): event is RunEvent & { type: Type } => event.type === type);
}

function delegateOf(run: CheckedRun, payload: PayloadEvent): DelegateInfo | undefined {
  return run.inspection.delegates.find(({ methodId }) => methodId === payload.methodId);
}

function labelOf(run: CheckedRun, payload: PayloadEvent): string {
  return delegateOf(run, payload)?.label ?? payload.methodId;
}

function stowawayNames(run: CheckedRun, payload: PayloadEvent): string[] {
  return stowawaysOf(delegateOf(run, payload)?.target ?? null).map(({ name }) => name);
}

function payloadHolding(run: CheckedRun, text: string): PayloadEvent | undefined {
  return eventsOf(run, "payload").find(({ bytes }) => new TextDecoder().decode(bytes).includes(text));
}

/** Some table has a column of these values, in any order and under any name, and a UDF saw its rows. */
export function udfColumn(expected: readonly string[]): Requirement {
  const wanted = expected.toSorted();
  return (run) => {
    const matches = resultColumns(run.events, wanted.length).filter(({ cells }) =>
      cells.toSorted().every((cell, row) => cell === wanted[row]),
    );
    if (matches.some(({ udfRows }) => udfRows >= wanted.length)) return null;
    const code = matches.length > 0 ? "lesson-column-without-udf" : "lesson-column-missing";
    return lessonProblems.create(code, { values: expected.join(" · ") });
  };
}

export function prints(text: string): Requirement {
  return (run) => (run.output.includes(text) ? null : lessonProblems.create("lesson-line-missing", { text }));
}

export function ships(text: string): Requirement {
  return (run) => (payloadHolding(run, text) ? null : lessonProblems.create("lesson-text-stays", { text }));
}

export function neverShips(text: string): Requirement {
  return (run) => {
    const payload = payloadHolding(run, text);
    return payload ? lessonProblems.create("lesson-text-ships", { text }, { range: payload.range }) : null;
  };
}

export function noStowaways(run: CheckedRun): Problem | null {
  const payload = eventsOf(run, "payload").find((candidate) => stowawayNames(run, candidate).length > 0);
  if (!payload) return null;
  const values = { udf: labelOf(run, payload), names: stowawayNames(run, payload).join(", ") };
  return lessonProblems.create("lesson-stowaway", values, { range: payload.range });
}

export function carriesStowaway(name: string): Requirement {
  return (run) =>
    eventsOf(run, "payload").some((payload) => stowawayNames(run, payload).includes(name))
      ? null
      : lessonProblems.create("lesson-no-stowaway", { name });
}

export function payloadsUnder(limit: number): Requirement {
  return (run) => {
    const payload = eventsOf(run, "payload").find(({ bytes }) => bytes.length >= limit);
    if (!payload) return null;
    const values = { udf: labelOf(run, payload), bytes: payload.bytes.length, limit };
    return lessonProblems.create("lesson-payload-large", values, { range: payload.range });
  };
}

export function broadcasts(run: CheckedRun): Problem | null {
  const delivered = eventsOf(run, "task").some(({ broadcastBytes }) => broadcastBytes > 0);
  return delivered ? null : lessonProblems.create("lesson-no-broadcast");
}

export function udfRowsAtMost(limit: number): Requirement {
  return (run) => {
    const traffic = eventsOf(run, "task").flatMap((task) => task.udfTraffic);
    const rows = traffic.reduce((total, sent) => total + sent.rows, 0);
    return rows <= limit ? null : lessonProblems.create("lesson-udf-rows", { rows, limit });
  };
}

export function onlyVectorUdfs(run: CheckedRun): Problem | null {
  const called = new Set(eventsOf(run, "task").flatMap((task) => task.udfTraffic.map(({ udfId }) => udfId)));
  const payload = eventsOf(run, "payload").find(({ id, kind }) => kind === "row" && called.has(id));
  if (!payload) return null;
  return lessonProblems.create("lesson-row-udf", { udf: labelOf(run, payload) }, { range: payload.range });
}

export function noWarning(code: string): Requirement {
  return (run) => run.inspection.diagnostics.find((problem) => problem.code === code) ?? null;
}
