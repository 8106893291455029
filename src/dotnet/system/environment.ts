import { dotnetProblems } from "../problems.ts";
import { defineType, type Ref } from "../runtime/define.ts";

const successfulExits = new WeakSet<object>();

/** `Environment.Exit(0)` ends `Main` as a return does. On an executor it fails the task. */
export async function runMain(main: () => Promise<unknown>): Promise<void> {
  try {
    await main();
  } catch (error) {
    if (!successfulExits.has(error as object)) throw error;
  }
}

defineType("System", "static class Environment", {
  "static string NewLine { get; }": () => "\n",
  "static void Exit(int exitCode)": (code: number): never => {
    const ending = dotnetProblems.error("dotnet-exit", { code });
    if (code === 0) successfulExits.add(ending);
    throw ending;
  },
  "static string GetEnvironmentVariable(string variable)": { run: () => null, doc: "No variable is set." },
});

defineType("System", "static class GC", {
  "static void Collect()": () => undefined,
  "static void SuppressFinalize(object obj)": () => undefined,
});

// Each process has one thread, so these need no lock.
const add = (location: Ref<number>, amount: number): number =>
  (location.value = (location.value + amount) | 0);
const addLong = (location: Ref<bigint>, amount: bigint): bigint =>
  (location.value = BigInt.asIntN(64, location.value + amount));

defineType("System.Threading", "static class Interlocked", {
  "static int Add(ref int location1, int value)": add,
  "static int Increment(ref int location)": (location: Ref<number>) => add(location, 1),
  "static int Decrement(ref int location)": (location: Ref<number>) => add(location, -1),
  "static long Add(ref long location1, long value)": addLong,
  "static long Increment(ref long location)": (location: Ref<bigint>) => addLong(location, 1n),
  "static long Decrement(ref long location)": (location: Ref<bigint>) => addLong(location, -1n),
});
