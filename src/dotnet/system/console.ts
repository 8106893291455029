import type { Callable } from "../../assembly/assembly.ts";
import { currentProcess } from "../../assembly/process.ts";
import { CONSOLE_ASSEMBLY, EXTENSIONS_ASSEMBLY } from "../runtime/assemblies.ts";
import { defineType, respelled } from "../runtime/define.ts";
import { formatOverloads } from "../text/composite-format.ts";
import { TEXT_OVERLOADS } from "../text/overloads.ts";

const ofConsole: Record<string, Callable> = {};
const ofWriter: Record<string, Callable> = {};

function addWriting(signature: string, text: (...values: never[]) => string, ending: string): void {
  const write: Callable = (...values) => currentProcess().print(text(...values) + ending);
  ofConsole[`static void ${signature}`] = write;
  ofWriter[`void ${signature}`] = (_self, ...values) => write(...values);
}

addWriting("WriteLine()", () => "", "\n");
const WRITTEN = respelled(
  { ...TEXT_OVERLOADS, ...formatOverloads(false) },
  { "char[] value": "char[] buffer", "object[] args": "object[] arg" },
);
for (const [parameters, text] of Object.entries(WRITTEN)) {
  addWriting(`Write(${parameters})`, text, "");
  addWriting(`WriteLine(${parameters})`, text, "\n");
}

class TextWriter {}

const OUTPUT = new TextWriter();

defineType("System.IO", "abstract class TextWriter", ofWriter, {
  jsClass: TextWriter,
  assembly: EXTENSIONS_ASSEMBLY,
});

defineType(
  "System",
  "static class Console",
  {
    ...ofConsole,
    "static string ReadLine()": { run: () => null, doc: "The input is empty, so this gives null." },
    "static TextWriter Out { get; }": () => OUTPUT,
    "static TextWriter Error { get; }": { run: () => OUTPUT, doc: "Writes to the same output as `Out`." },
  },
  {
    assembly: CONSOLE_ASSEMBLY,
    doc: "Writes to the output of the process that runs the code: the driver, or an executor inside a UDF.",
  },
);
