import type { Callable } from "../../assembly/assembly.ts";
import { currentProcess } from "../../assembly/process.ts";
import { CONSOLE_ASSEMBLY } from "../runtime/assemblies.ts";
import { defineType } from "../runtime/define.ts";
import { TEXT_OVERLOADS } from "../text/overloads.ts";
import { formatOverloads } from "../text/composite-format.ts";

const members: Record<string, Callable> = { "static void WriteLine()": () => currentProcess().print("\n") };

for (const [parameters, text] of Object.entries({ ...TEXT_OVERLOADS, ...formatOverloads(false) })) {
  members[`static void Write(${parameters})`] = (...values) => currentProcess().print(text(...values));
  members[`static void WriteLine(${parameters})`] = (...values) =>
    currentProcess().print(`${text(...values)}\n`);
}

defineType("System", "static class Console", members, {
  assembly: CONSOLE_ASSEMBLY,
  doc: "Writes to the output of the process that runs the code: the driver, or an executor inside a UDF.",
});
