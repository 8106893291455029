import { format, inspect } from "node-inspect-extracted";
import { tableText } from "./console-table.ts";

type ConsoleMethod = (...values: unknown[]) => void;

/** The snippet's `console`. Values look as they do in Node, in the browser too. */
export function createConsole(print: (text: string) => void): Record<string, ConsoleMethod> {
  let indent = "";
  const starts = new Map<unknown, number>();
  const counts = new Map<unknown, number>();
  const printLine = (text: string): void => print(`${indent ? text.replace(/^/gm, indent) : text}\n`);
  const log: ConsoleMethod = (...values) => printLine(format(...values.map(withoutStack)));
  return {
    log,
    info: log,
    debug: log,
    warn: log,
    error: log,
    dir: (value) => printLine(inspect(value, { depth: null })),
    assert: (holds, ...values) => void (holds || log("Assertion failed:", ...values)),
    table: (data, columns) =>
      typeof data === "object" && data !== null
        ? printLine(tableText(data, columns as string[] | undefined))
        : log(data),
    group(...values) {
      if (values.length > 0) log(...values);
      indent += "  ";
    },
    groupEnd: () => void (indent = indent.slice(2)),
    count(label = "default") {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      printLine(`${label}: ${counts.get(label)}`);
    },
    time: (label = "default") => void starts.set(label, performance.now()),
    timeEnd(label = "default") {
      const start = starts.get(label);
      starts.delete(label);
      if (start !== undefined) printLine(`${label}: ${(performance.now() - start).toFixed(3)}ms`);
    },
  };
}

/** A stack would show the compiled code and the playground's own, neither of which the reader wrote. */
function withoutStack(value: unknown): unknown {
  return value instanceof Error ? String(value) : value;
}
