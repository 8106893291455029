import { readFileSync } from "node:fs";
import { libraryDefinitions } from "../../../src/compiler/csharp/symbols/library.ts";
import type { Type } from "../../../src/compiler/csharp/symbols/model.ts";

export const RECORDING = new URL("signatures.txt", import.meta.url);

export interface Overload {
  /** `System.String::Substring`. */
  readonly method: string;
  /** The method with its parameters' types, in the notation of Program.cs. */
  readonly key: string;
  readonly names: readonly string[];
}

function shapeOf(type: Type): string {
  if (type.kind === "array") return `${shapeOf(type.element)}[]`;
  if (type.kind !== "named") return "T";
  const { name } = type.definition;
  return type.arguments.length > 0 ? `${name}<${type.arguments.map(shapeOf).join(",")}>` : name;
}

/** The playground's methods and constructors of .NET's own types. */
export function ownOverloads(): Overload[] {
  return libraryDefinitions()
    .filter(({ id }) => id.startsWith("System."))
    .flatMap((definition) => definition.members())
    .filter(({ kind, name }) => kind === "method" && !name.startsWith("operator "))
    .map(({ owner, name, parameters }) => {
      const method = `${owner.id}::${name}`;
      const key = `${method}(${parameters.map(({ type }) => shapeOf(type)).join(", ")})`;
      return { method, key, names: parameters.map((parameter) => parameter.name) };
    });
}

export function recordedOverloads(): (Overload & { readonly required: number })[] {
  return readFileSync(RECORDING, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => {
      const [method, list] = line.split(/[()]/);
      const parameters = list === "" ? [] : list.split(", ").map((parameter) => parameter.split(" "));
      return {
        method,
        key: `${method}(${parameters.map(([type]) => type).join(", ")})`,
        names: parameters.map(([, name]) => name.replace("?", "")),
        required: parameters.filter(([, name]) => !name.endsWith("?")).length,
      };
    });
}

/** By method, the numbers of arguments that an overload takes which only .NET has. */
export function missingOverloads(): Record<string, number[]> {
  const own = new Set(ownOverloads().map(({ key }) => key));
  const missing: Record<string, number[]> = {};
  for (const { method, key, names, required } of recordedOverloads()) {
    if (own.has(key)) continue;
    const counts = Array.from({ length: names.length - required + 1 }, (_, extra) => required + extra);
    missing[method] = [...new Set([...(missing[method] ?? []), ...counts])].sort((a, b) => a - b);
  }
  return missing;
}
