import type { Assembly } from "../../../assembly/assembly.ts";
import type { Problem } from "../../../core/problem.ts";
import { typescriptProblems } from "../problems.ts";
import { isStackOverflow } from "../syntax/nesting.ts";
import type { Reporter } from "../syntax/reporter.ts";

/** TypeScript reports many grammar errors only with the types. It numbers most of them below this. */
const FIRST_TYPE_ERROR = 2000;
/** The others: bad assignment targets, misplaced `super`, `await`, `yield` and rest elements, and the like. */
const LATE_GRAMMAR_ERRORS = new Set([
  2300, 2335, 2337, 2357, 2364, 2392, 2406, 2462, 2481, 2487, 2492, 2523, 2524, 2660, 2777, 2779, 2780, 2781,
  2815, 5076, 17006, 18006, 18012, 18016, 18037, 18041, 18054,
]);

/** TypeScript's parser accepts much that JavaScript's grammar forbids, so the engine has the last word. Nothing runs. */
export function engineRejection(
  { code }: Assembly,
  typeErrors: readonly Problem[],
  reporter: Reporter,
): Problem | null {
  try {
    // oxlint-disable-next-line no-new-func, no-new -- Only parsed, never called.
    new Function(`return ${code}`);
    return null;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    if (!(error instanceof SyntaxError)) return null;
    // The engine names no place, so TypeScript's account is better where it has one.
    const cause = typeErrors.find(isGrammarError);
    const range = cause?.range ?? typeErrors[0]?.range ?? reporter.range(0, 0);
    return typescriptProblems.create(
      "typescript-syntax",
      { text: cause?.values.text ?? error.message },
      { range },
    );
  }
}

function isGrammarError({ values }: Problem): boolean {
  const number = Number(values.number);
  return number < FIRST_TYPE_ERROR || LATE_GRAMMAR_ERRORS.has(number);
}
