import { defineProblems } from "../../core/problem.ts";

export const programProblems = defineProblems({
  "csharp-action-cannot-wait": {
    message:
      "The playground cannot wait for {name} inside an iterator, a static initializer or code that the library calls back, such as a LINQ lambda.",
    remedy:
      "Run the action in an ordinary method or a foreach loop. After Select or Where, calling ToList() at once is enough.",
  },
  "csharp-generic-udf": {
    message: "{name} is a generic method, and a payload does not carry its type arguments.",
    remedy: "Call it from a lambda that is not inside a generic method, and make that lambda the UDF.",
  },
});
