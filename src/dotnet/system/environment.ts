import { defineType } from "../runtime/define.ts";

defineType("System", "static class Environment", {
  "static string NewLine { get; }": () => "\n",
  "static string GetEnvironmentVariable(string variable)": { run: () => null, doc: "No variable is set." },
});

defineType("System", "static class GC", {
  "static void Collect()": () => undefined,
  "static void SuppressFinalize(object obj)": () => undefined,
});
