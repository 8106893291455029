import { warningProblems } from "../../compiler/warnings/problems.ts";

export type WarningCode = keyof typeof warningProblems.wordings;

export function hasExplanation(code: string): code is WarningCode {
  return Object.hasOwn(warningProblems.wordings, code);
}
