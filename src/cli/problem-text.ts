import { fullMessage, type CaptureStep, type Problem } from "../core/problem.ts";

function describeStep({ name, type, range, stowaway }: CaptureStep): string {
  const details = [type, range && `line ${range.line}`, stowaway && "stowaway"].filter(Boolean);
  return details.length > 0 ? `${name} (${details.join(", ")})` : name;
}

/** The message, then the way to the value that caused it. */
export function problemMessage(problem: Problem): string {
  const lines = [fullMessage(problem), problem.path?.map(describeStep).join(" → ")];
  return lines.filter(Boolean).join("\n");
}

/** Starts with `file:line:column`, which editors and terminals turn into a link. */
export function problemText(file: string, problem: Problem): string {
  const { range, severity, code, remedy } = problem;
  const place = range ? `${file}:${range.line}:${range.column}` : file;
  const body = `${problemMessage(problem)}\n${remedy}`.trimEnd().replaceAll("\n", "\n  ");
  return `${place}: ${severity} ${code}: ${body}\n`;
}
