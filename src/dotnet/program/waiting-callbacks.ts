import type { Callable } from "../../assembly/assembly.ts";
import { createDictionary } from "../collections/dictionary.ts";
import { List } from "../collections/list.ts";
import { arrayOf } from "../runtime/arrays.ts";
import { definitionWithId } from "../runtime/define.ts";
import { required } from "../runtime/exception.ts";
import type { RuntimeType } from "../runtime/runtime-type.ts";
import { type Enumerable, iterate } from "../runtime/sequences.ts";
import { waitingVersion } from "./methods.ts";

// Async versions of the library methods that people put Spark actions into.

type Step = (...values: unknown[]) => unknown;

function step(delegate: Callable | null, name: string): Step {
  return waitingVersion(required(delegate, name)) as Step;
}

function itemsOf(source: Enumerable | null, name = "source"): Iterable<unknown> {
  return iterate(required(source, name));
}

async function map(items: Iterable<unknown>, convert: Step): Promise<unknown[]> {
  const results = [];
  for (const item of items) results.push(await convert(item));
  return results;
}

async function finds(source: Enumerable, predicate: Callable, wanted: boolean): Promise<boolean> {
  const [items, test] = [itemsOf(source), step(predicate, "predicate")];
  for (const item of items) if ((await test(item)) === wanted) return true;
  return false;
}

function addWaiting(typeId: string, versions: Readonly<Record<string, Callable>>, isDeferred = false): void {
  const { members } = definitionWithId(typeId)!;
  for (const [signature, runWaiting] of Object.entries(versions)) {
    const member = members.get(signature);
    if (!member) throw new Error(`${typeId} declares no member "${signature}".`);
    members.set(signature, { ...member, runWaiting, isDeferred });
  }
}

addWaiting("System.Collections.Generic.List`1", {
  "void ForEach(Action<T> action)": (self: List, action: Callable) => map(self, step(action, "action")),
  "List<TOutput> ConvertAll<TOutput>(Converter<T, TOutput> converter)": async (
    self: List,
    converter: Callable,
    ...[, Output]: RuntimeType[]
  ) => new List(Output, await map(self.items, step(converter, "converter"))),
});

addWaiting("System.Array", {
  "static void ForEach<T>(T[] array, Action<T> action)": (array: Enumerable, action: Callable) =>
    map(itemsOf(array, "array"), step(action, "action")),
});

addWaiting("System.Linq.Enumerable", {
  "static bool Any<T>(this IEnumerable<T> source, Func<T, bool> predicate)": (
    source: Enumerable,
    test: Callable,
  ) => finds(source, test, true),
  "static bool All<T>(this IEnumerable<T> source, Func<T, bool> predicate)": async (
    source: Enumerable,
    test: Callable,
  ) => !(await finds(source, test, false)),
  "static TTotal Aggregate<T, TTotal>(this IEnumerable<T> source, TTotal seed, Func<TTotal, T, TTotal> func)":
    async (source: Enumerable, seed: unknown, func: Callable) => {
      const [items, combine] = [itemsOf(source), step(func, "func")];
      let total = seed;
      for (const item of items) total = await combine(total, item);
      return total;
    },
  "static Dictionary<TKey, TValue> ToDictionary<T, TKey, TValue>(this IEnumerable<T> source, Func<T, TKey> keySelector, Func<T, TValue> elementSelector)":
    async (
      source: Enumerable,
      keySelector: Callable,
      elementSelector: Callable,
      ...[, K, V]: RuntimeType[]
    ) => {
      const [items, key, value] = [
        itemsOf(source),
        step(keySelector, "keySelector"),
        step(elementSelector, "elementSelector"),
      ];
      const dictionary = createDictionary(null, K, V);
      for (const item of items) dictionary.add({ key: await key(item), value: await value(item) });
      return dictionary;
    },
});

addWaiting(
  "System.Linq.Enumerable",
  {
    "static IEnumerable<TResult> Select<T, TResult>(this IEnumerable<T> source, Func<T, TResult> selector)":
      async (source: Enumerable, selector: Callable, ...[, Result]: RuntimeType[]) =>
        arrayOf(Result, await map(itemsOf(source), step(selector, "selector"))),
    "static IEnumerable<T> Where<T>(this IEnumerable<T> source, Func<T, bool> predicate)": async (
      source: Enumerable,
      predicate: Callable,
      T: RuntimeType,
    ) => {
      const [items, test] = [itemsOf(source), step(predicate, "predicate")];
      const kept = [];
      for (const item of items) if (await test(item)) kept.push(item);
      return arrayOf(T, kept);
    },
  },
  true,
);
