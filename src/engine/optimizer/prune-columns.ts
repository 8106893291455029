import { isVolatile } from "../expressions/calls.ts";
import * as tree from "../expressions/expression.ts";
import { referencedIds, type Attribute, type Expression } from "../expressions/expression.ts";
import { addedColumns, expressionsOf, withInputs, type Plan, type PlanOf } from "../plans/plan.ts";
import { keepColumns } from "../plans/verbs.ts";

const MAX_COLLAPSED_SIZE = 200;

/** Drops the columns that nothing above needs, and the work that computes them. The result may still have others. */
function pruneColumns(plan: Plan, needed: ReadonlySet<number>): Plan {
  const isNeeded = ({ id }: Attribute): boolean => needed.has(id);
  const keep = <Item>(items: readonly Item[], attributes = plan.output): Item[] =>
    items.filter((_, index) => isNeeded(attributes[index]));
  const [input] = plan.inputs;
  switch (plan.kind) {
    case "scan":
    case "cached":
      return { ...plan, output: keep(plan.output), columns: keep(plan.columns) };
    case "range":
      return { ...plan, output: keep(plan.output) };
    case "project":
      return collapse(
        pruneInputs({ ...plan, output: keep(plan.output), expressions: keep(plan.expressions) }, new Set()),
      );
    case "aggregate": {
      const results = plan.output.slice(plan.keys.length);
      const output = [...plan.output.slice(0, plan.keys.length), ...results.filter(isNeeded)];
      return pruneInputs({ ...plan, output, aggregates: keep(plan.aggregates, results) }, new Set());
    }
    case "applyGroups":
      return pruneInputs(plan, new Set());
    case "udfs":
    case "window":
      return addedColumns(plan).some(isNeeded) ? pruneInputs(plan, needed) : pruneColumns(input, needed);
    case "union":
      return {
        ...plan,
        output: keep(plan.output),
        inputs: plan.inputs.map((branch) => pruneTo(branch, keep(branch.output))),
      };
    default:
      return pruneInputs(plan, needed);
  }
}

/** Gives exactly these columns, in this order. */
export function pruneTo(plan: Plan, attributes: readonly Attribute[]): Plan {
  const pruned = pruneColumns(plan, new Set(attributes.map(({ id }) => id)));
  const isExact =
    pruned.output.length === attributes.length &&
    pruned.output.every(({ id }, index) => id === attributes[index].id);
  return isExact ? pruned : collapse(keepColumns(pruned, attributes) as PlanOf<"project">);
}

function pruneInputs<Node extends Plan>(plan: Node, handedOn: ReadonlySet<number>): Node {
  const needed = referencedIds(expressionsOf(plan), new Set(handedOn));
  // A step that moves or copies rows should not carry columns that only an earlier filter needed.
  const copiesRows = ["join", "sort", "repartition", "generate", "window"].includes(plan.kind);
  const inputs = plan.inputs.map((input) =>
    copiesRows
      ? pruneTo(
          input,
          input.output.filter(({ id }) => needed.has(id)),
        )
      : pruneColumns(input, needed),
  );
  return withInputs(plan, inputs) as Node;
}

/** Merges two projections unless that would compute something twice, and removes one that changes nothing. */
function collapse(project: PlanOf<"project">): Plan {
  const [input] = project.inputs;
  const isSame = (expression: Expression, index: number): boolean =>
    expression.kind === "attribute" &&
    expression.id === input.output[index].id &&
    expression.id === project.output[index].id;
  if (project.output.length === input.output.length && project.expressions.every(isSame)) return input;
  if (input.kind !== "project") return project;
  const reads = project.expressions.flatMap(readIds);
  const wouldRepeat = input.output.some(
    ({ id }, index) => !isCheap(input.expressions[index]) && reads.indexOf(id) !== reads.lastIndexOf(id),
  );
  if (wouldRepeat || input.expressions.some(isVolatile)) return project;
  const expressions = project.expressions.map((expression) =>
    tree.substitute(expression, input.output, input.expressions),
  );
  return expressions.some((expression) => tree.sizeOf(expression) > MAX_COLLAPSED_SIZE)
    ? project
    : { ...project, inputs: input.inputs, expressions };
}

/** Spark counts a UDF as cheap to repeat, so one whose column is used twice may run twice. */
function isCheap({ kind }: Expression): boolean {
  return kind === "attribute" || kind === "udf";
}

function readIds(expression: Expression): number[] {
  return expression.kind === "attribute" ? [expression.id] : expression.args.flatMap(readIds);
}
