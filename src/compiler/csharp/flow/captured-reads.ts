import type { CSharpClosures } from "../scopes/analyze.ts";
import type { NestedFunction, Variable } from "../scopes/model.ts";

const known = new WeakMap<NestedFunction, Set<Variable>>();

/** The outer locals that a local function names, itself or through the local functions that it names. */
export function capturedReads(
  { variableAt, functionAt }: CSharpClosures,
  start: NestedFunction,
): Set<Variable> {
  if (known.has(start)) return known.get(start)!;
  const variables = new Set<Variable>();
  const functions = new Set([start]);
  for (const { node: declaration } of functions)
    declaration.walk((node) => {
      const [variable, callee] = [variableAt.get(node), functionAt.get(node)];
      if (callee && node.type !== "local_function_statement" && callee.kind === "local-function")
        functions.add(callee);
      const isOuter =
        variable && (variable.node.end <= declaration.start || variable.node.start >= declaration.end);
      if (isOuter && variable.kind === "local" && !variable.isImplied) variables.add(variable);
    });
  const isInner = ({ node }: Variable): boolean =>
    node.start >= start.node.start && node.end <= start.node.end;
  known.set(start, new Set([...variables].filter((variable) => !isInner(variable))));
  return known.get(start)!;
}
