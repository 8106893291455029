import type { warningProblems } from "../../compiler/warnings/problems.ts";
import type { ExampleSlug } from "../examples/examples.ts";

export type WarningCode = keyof typeof warningProblems.wordings;

/** For each warning, an example that draws it and the lesson that teaches it. */
export const FURTHER_READING: Record<
  WarningCode,
  { readonly example: ExampleSlug; readonly lesson: string }
> = {
  stowaway: { example: "leaked-password", lesson: "shared-closure" },
  "captured-this": { example: "captured-this", lesson: "capturing-this" },
  "unserializable-capture": { example: "captured-function", lesson: "not-serializable" },
  "changed-after-udf": { example: "snapshot", lesson: "snapshot" },
  "udf-writes-state": { example: "snapshot", lesson: "snapshot" },
  "static-set-on-driver": { example: "statics", lesson: "snapshot" },
  "large-capture": { example: "large-capture", lesson: "broadcasts" },
};

export function hasExplanation(code: string): code is WarningCode {
  return Object.hasOwn(FURTHER_READING, code);
}
