import { defineProblems } from "../core/problem.ts";

export const dotnetProblems = defineProblems({
  "dotnet-date-text": {
    message: "The playground cannot tell how .NET would read {text} as a date or a time.",
    remedy: "Write it as 2024-03-15 14:30:00, or give its format to ParseExact.",
  },
  "dotnet-exit": {
    message: "The program ended with exit code {code}.",
    remedy: "See what it printed before this call. Main gets no arguments in the playground.",
  },
  "dotnet-unsupported-argument": {
    message: "The playground's {name} does not support {value}.",
    remedy: "Rewrite this part without it, or export the project to run it on .NET.",
  },
});

/** For an argument that .NET accepts and the library cannot honour exactly. No `catch` clause sees it. */
export function unsupportedArgument(name: string, value: string): Error {
  return dotnetProblems.error("dotnet-unsupported-argument", { name, value });
}
