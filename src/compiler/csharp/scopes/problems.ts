import { defineProblems } from "../../../core/problem.ts";

export const scopeProblems = defineProblems({
  "uncertain-expression-tree": {
    severity: "note",
    message:
      "{name} is declared elsewhere. If it takes an expression tree, this lambda is no delegate at all.",
    remedy: "Paste its declaration, or assign the lambda to a Func variable first.",
  },
  "uncertain-member": {
    severity: "note",
    message:
      "{name} is declared elsewhere. Whether this is captured depends on whether it is an instance member.",
    remedy: "Paste the base class, or write this. or the class name in front of it.",
  },
  "uncertain-class": {
    severity: "note",
    message: "The object may be of a class that derives from {type}. That class's fields would ship too.",
    remedy: "Run the code to see the fields that ship.",
  },
  "uncertain-overload": {
    severity: "note",
    message:
      "{name} has static and instance overloads. Whether this is captured depends on which one is called.",
    remedy: "Write this. or the class name in front of it.",
  },
  "uncertain-method": {
    severity: "note",
    message: "{name} is declared elsewhere, so its target and that target's fields cannot be seen.",
    remedy: "Paste its declaration.",
  },
});
