import type { FunctionDefinition } from "./definition.ts";
import { HELP } from "./help.ts";
import { FUNCTIONS } from "./registry.ts";

export interface ApiParameter {
  readonly name: string;
  /** A string given for a `column` names one. For other kinds, anything but a Column is a literal. */
  readonly kind: "column" | "string" | "int" | "boolean" | "value";
  readonly optional: boolean;
  readonly variadic: boolean;
}

export interface ApiFunction {
  /** In camelCase. */
  readonly name: string;
  readonly parameters: readonly ApiParameter[];
  readonly doc: string;
  readonly sqlName: string;
  readonly distinct: boolean;
}

function defaultApi({ name, arity: [fewest, most] }: FunctionDefinition): string {
  const parameters =
    most === Infinity
      ? ["column..."]
      : Array.from({ length: most }, (_, index) => (index < fewest ? "column" : "column?"));
  return `${name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase())}(${parameters.join(", ")})`;
}

function apiFunctions(definition: FunctionDefinition): ApiFunction[] {
  if (definition.api === null) return [];
  return Array.from(
    (definition.api ?? defaultApi(definition)).matchAll(/(\w+)\((.*?)\)/g),
    ([, name, list]) => {
      const [, names = "", doc] = /^(?:\((.*?)\) )?(.*)/.exec(HELP[name] ?? "")!;
      const parameters = [...list.matchAll(/(\w+)(\?|\.\.\.)?/g)].map(([, kind, mark], index) => ({
        name: names.split(", ")[index] || (mark === "..." ? "columns" : kind),
        kind: kind as ApiParameter["kind"],
        optional: mark === "?",
        variadic: mark === "...",
      }));
      const distinct = definition.kind === "aggregate" && name === `${definition.name}Distinct`;
      return { name, parameters, doc, sqlName: definition.name, distinct };
    },
  );
}

export const API_FUNCTIONS: readonly ApiFunction[] = FUNCTIONS.flatMap(apiFunctions);
