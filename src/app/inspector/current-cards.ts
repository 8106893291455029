import { largeCaptureWarnings } from "../../compiler/warnings/large-capture.ts";
import type { Problem } from "../../core/problem.ts";
import type { PlaygroundState } from "../state/store.ts";
import { cardsOf, type Card } from "./cards.ts";

const NO_CARDS: readonly Card[] = [];

let latest: (Pick<PlaygroundState, "analysis" | "lastRun"> & { readonly cards: readonly Card[] }) | null =
  null;

/** The editor and the inspector share one result, which also makes this fit to select from the store. */
export function currentCards({ analysis, lastRun }: PlaygroundState): readonly Card[] {
  if (!analysis) return NO_CARDS;
  if (latest?.analysis !== analysis || latest.lastRun !== lastRun)
    latest = { analysis, lastRun, cards: cardsOf(analysis, lastRun) };
  return latest.cards;
}

/** The findings, with the compiler's guesses at large captures replaced by measurements where there are any. */
export function withMeasuredSizes(found: readonly Problem[], cards: readonly Card[]): Problem[] {
  const measured = cards.filter(({ shipment, isStale }) => shipment && !isStale);
  const isReplaced = ({ code, values }: Problem): boolean =>
    code === "large-capture" && measured.some(({ delegate }) => delegate.label === values.udf);
  return [
    ...found.filter((problem) => !isReplaced(problem)),
    ...measured.flatMap(({ delegate, shipment }) =>
      largeCaptureWarnings(delegate, shipment?.view.fields ?? []),
    ),
  ];
}

export function currentProblems(state: PlaygroundState): Problem[] {
  const { findings, analysis } = state;
  return withMeasuredSizes(
    findings.problems,
    findings.source === analysis?.source ? currentCards(state) : NO_CARDS,
  );
}
