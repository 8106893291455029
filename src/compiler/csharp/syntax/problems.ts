import { defineProblems } from "../../../core/problem.ts";

export const syntaxProblems = defineProblems({
  "csharp-missing-token": {
    message: "{token} is missing here.",
    remedy: "Add {token}.",
  },
  "csharp-syntax": {
    message: "C# does not allow {text} here.",
    remedy: "Look for a missing or extra bracket, quote, comma or semicolon at or before this place.",
  },
  "csharp-directive": {
    message: "The directive {directive} is malformed, unmatched or stops the build.",
    remedy: "Correct or remove it. Every #if needs one #endif.",
  },
  "csharp-too-long": {
    message: "The source is longer than {limit} characters.",
    remedy: "Keep only the code around your UDFs, and load data from a file.",
  },
  "csharp-too-deep": {
    message: "The code nests more than {limit} levels deep here.",
    remedy: "Split the expression or block into several statements or methods.",
  },
});
