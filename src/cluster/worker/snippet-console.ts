import { format, inspect } from "node-inspect-extracted";

type ConsoleMethod = (...values: unknown[]) => void;

/** The snippet's `console`. Values look as they do in Node, in the browser too. */
export function createConsole(print: (text: string) => void): Record<string, ConsoleMethod> {
  const log: ConsoleMethod = (...values) => print(`${format(...values.map(withoutStack))}\n`);
  return {
    log,
    info: log,
    debug: log,
    warn: log,
    error: log,
    dir: (value) => print(`${inspect(value, { depth: null })}\n`),
    assert: (holds, ...values) => void (holds || log("Assertion failed:", ...values)),
  };
}

/** A stack would show the compiled code and the playground's own, neither of which the reader wrote. */
function withoutStack(value: unknown): unknown {
  return value instanceof Error ? String(value) : value;
}
