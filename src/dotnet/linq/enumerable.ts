import type { Callable } from "../../assembly/assembly.ts";
import { LINQ_ASSEMBLY } from "../runtime/assemblies.ts";
import { defineType } from "../runtime/define.ts";
import { required } from "../runtime/exception.ts";
import type { Enumerable } from "../runtime/sequences.ts";

export type Source = Enumerable;
export type Selector<Result = unknown> = (item: unknown) => Result;
export type IndexedSelector<Result = unknown> = (item: unknown, index: number) => Result;
export type Combiner = (first: unknown, second: unknown) => unknown;

const ENUMERABLE = defineType("System.Linq", "static class Enumerable", {}, { assembly: LINQ_ASSEMBLY });

function parametersOf(signature: string): string[] {
  let list = /\w(?:<[\w, ]+>)?\((.*)\)$/.exec(signature)![1];
  while (list.includes("<")) list = list.replace(/<[^<>]*>/g, "");
  return list.split(", ");
}

/** Every operator rejects a null sequence or delegate at once, before anything is enumerated. */
function checkingArguments(parameters: readonly string[], run: Callable): Callable {
  const checks = parameters.flatMap((parameter, index) =>
    /^(this|IEnumerable|Func) /.test(parameter) ? [{ index, name: parameter.split(" ").at(-1)! }] : [],
  );
  return (...values) => {
    for (const { index, name } of checks) required(values[index], name);
    return run(...values);
  };
}

/**
 * Declares static methods of `Enumerable`. A last parameter in brackets, `[IComparer<T> comparer]`, gives two
 * overloads; without it the implementation receives null there.
 */
export function defineOperators(operators: Readonly<Record<string, Callable>>): void {
  for (const [signature, run] of Object.entries(operators)) {
    const [, head, optional] = /^(.*), \[(.*)\]\)$/.exec(signature) ?? [];
    if (head) {
      const position = parametersOf(`${head})`).length;
      const without: Callable = (...values) => run(...values.toSpliced(position, 0, null as never));
      defineOperators({ [`${head})`]: without, [`${head}, ${optional})`]: run });
    } else
      ENUMERABLE.addMembers({ [`static ${signature}`]: checkingArguments(parametersOf(signature), run) });
  }
}
