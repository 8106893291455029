import type { ProblemError } from "../../core/problem.ts";
import { fileProblems } from "./problems.ts";

export type ParseMode = "PERMISSIVE" | "DROPMALFORMED" | "FAILFAST";
const PARSE_MODES: readonly ParseMode[] = ["PERMISSIVE", "DROPMALFORMED", "FAILFAST"];

/** How a snippet would set an option, for notes. */
export function optionCall(name: string, value: string | boolean): string {
  return `option("${name}", ${JSON.stringify(value)})`;
}

/** A reader's options. As in Spark, names ignore case. Undefined means that the snippet did not set it. */
export class ReadOptions {
  readonly #values = new Map<string, string>();

  constructor(values: Iterable<readonly [string, string]>) {
    for (const [name, value] of values) this.#values.set(name.toLowerCase(), value);
  }

  text(name: string): string | undefined {
    return this.#values.get(name.toLowerCase());
  }

  flag(name: string): boolean | undefined {
    const value = this.text(name)?.toLowerCase();
    if (value === undefined) return undefined;
    if (value !== "true" && value !== "false") throw this.invalid(name, "true, false");
    return value === "true";
  }

  /** One character, or the empty string for none. */
  character(name: string): string | undefined {
    const value = this.text(name);
    if (value !== undefined && value.length > 1) throw this.invalid(name, `"'", "#"`);
    return value === "\0" ? "" : value;
  }

  lineSeparator(): string | undefined {
    const value = this.text("lineSep");
    if (value === "") throw this.invalid("lineSep", String.raw`"\n"`);
    return value;
  }

  /** Spark falls back to PERMISSIVE for a mode that it does not know, which would hide a typing mistake. */
  mode(): ParseMode | undefined {
    const value = this.text("mode")?.toUpperCase();
    const mode = PARSE_MODES.find((known) => known === value);
    if (value !== undefined && !mode) throw this.invalid("mode", PARSE_MODES.join(", "));
    return mode;
  }

  invalid(option: string, examples: string): ProblemError {
    return fileProblems.error("read-option-invalid", { option, value: this.text(option) ?? "", examples });
  }
}
