import type { Attribute, Expression } from "../expressions/expression.ts";
import { conjuncts, containsKind } from "../expressions/expression.ts";
import { labelOf, sortKeyLabel, windowParts, type AttributeLabel } from "../expressions/label.ts";
import { optimize } from "../optimizer/optimize.ts";
import { addedColumns, type Plan, type PlanOf } from "../plans/plan.ts";
import { simpleString, structType } from "../types/data-types.ts";
import { chooseJoinStrategy } from "./join-strategy.ts";
import { pushedFilter } from "./pushed-filters.ts";
import type { QuerySettings } from "./query-runner.ts";

interface Line {
  readonly text: string;
  readonly below: readonly Line[];
}

const JOIN_NAMES = {
  inner: "Inner",
  cross: "Cross",
  left: "LeftOuter",
  right: "RightOuter",
  full: "FullOuter",
  semi: "LeftSemi",
  anti: "LeftAnti",
};

/** The plan that will run, in the words of Spark's physical plans. With `extended`, also the plan as it was written. */
export function explain(plan: Plan, settings: QuerySettings, extended: boolean): string {
  const printer = new PlanPrinter(settings);
  const written = extended ? `== Analyzed Logical Plan ==\n${draw(printer.describe(plan, false))}\n` : "";
  return `${written}== Physical Plan ==\n${draw(printer.describe(optimize(plan, settings.caches), true))}\n`;
}

function draw({ text, below }: Line, indent = ""): string {
  const children = below.map((child, index) => {
    const isLast = index === below.length - 1;
    return indent + (isLast ? "+- " : ":- ") + draw(child, indent + (isLast ? "   " : ":  "));
  });
  return `${text}\n${children.join("")}`;
}

function line(text: string, ...below: Line[]): Line {
  return { text, below };
}

class PlanPrinter {
  readonly #settings: QuerySettings;
  /** Ids are renumbered from 0, so a plan prints the same whatever ran before it. */
  readonly #numbers = new Map<number, number>();

  constructor(settings: QuerySettings) {
    this.#settings = settings;
  }

  readonly #attribute: AttributeLabel = ({ id, name, type }) => {
    if (!this.#numbers.has(id)) this.#numbers.set(id, this.#numbers.size);
    return `${name}#${this.#numbers.get(id)}${type.kind === "long" ? "L" : ""}`;
  };

  #attributes(attributes: readonly Attribute[], separator = ", "): string {
    return `[${attributes.map(this.#attribute).join(separator)}]`;
  }

  #list(expressions: readonly Expression[]): string {
    return expressions.map((expression) => labelOf(expression, this.#attribute)).join(", ");
  }

  #exchange(keys: readonly Expression[], input: Line, count = this.#settings.shufflePartitions): Line {
    return line(
      keys.length > 0
        ? `Exchange hashpartitioning(${this.#list(keys)}, ${count})`
        : "Exchange SinglePartition",
      input,
    );
  }

  describe(plan: Plan, physical: boolean, filters: readonly Expression[] = []): Line {
    const pushed = physical && plan.kind === "filter" ? conjuncts(plan.condition) : [];
    const below = plan.inputs.map((input) => this.describe(input, physical, pushed));
    const [input] = below;
    const shuffled = (keys: readonly Expression[]): Line => (physical ? this.#exchange(keys, input) : input);
    switch (plan.kind) {
      case "scan":
        return line(
          plan.file ? this.#fileScan(plan, filters) : `LocalTableScan ${this.#attributes(plan.output)}`,
        );
      case "cached":
        return line(`InMemoryTableScan ${this.#attributes(plan.output)}`);
      case "range": {
        const { start, step, count, partitions } = plan.range;
        return line(`Range (${start}, ${start + count * step}, step=${step}, splits=${partitions})`);
      }
      case "alias":
        return input;
      case "project": {
        const columns = plan.expressions.map((expression, index) => {
          const isPlain = expression.kind === "attribute" && expression.id === plan.output[index].id;
          return this.#list([expression]) + (isPlain ? "" : ` AS ${this.#attribute(plan.output[index])}`);
        });
        return line(`Project [${columns.join(", ")}]`, input);
      }
      case "filter":
        return line(`Filter ${this.#list([plan.condition])}`, input);
      case "udfs": {
        const name = plan.calls[0].udf.kind === "row" ? "BatchEvalPython" : "ArrowEvalPython";
        return line(`${name} [${this.#list(plan.calls)}], ${this.#attributes(addedColumns(plan))}`, input);
      }
      case "generate":
        return line(
          `Generate ${this.#list([plan.generator])}, ${this.#attributes(addedColumns(plan))}`,
          input,
        );
      case "window":
        return line(`Window [${this.#list([plan.window])}]`, shuffled(windowParts(plan.window).partitionBy));
      case "applyGroups":
        return line(
          `FlatMapGroupsInPandas [${this.#list(plan.keys)}], ${plan.udf.name}(${this.#list(plan.columns)}), ${this.#attributes(plan.output)}`,
          shuffled(plan.keys),
        );
      case "aggregate": {
        const text = (prefix: string): string =>
          `HashAggregate(keys=[${this.#list(plan.keys)}], functions=[${plan.aggregates.map((call) => prefix + this.#list([call])).join(", ")}])`;
        return line(text(""), physical ? this.#exchange(plan.keys, line(text("partial_"), input)) : input);
      }
      case "join":
        return physical
          ? this.#join(plan, below)
          : line(`Join ${JOIN_NAMES[plan.joinType]}${this.#condition(plan.condition)}`, ...below);
      case "union":
        return line("Union", ...below);
      case "sort":
        return line(
          `Sort [${plan.keys.map((key) => sortKeyLabel(key, this.#attribute)).join(", ")}], ${plan.global}`,
          plan.global ? shuffled([]) : input,
        );
      case "limit":
        return line(`GlobalLimit ${plan.count < Infinity ? plan.count : -1}, ${plan.offset}`, input);
      case "repartition":
        return plan.keys.length > 0
          ? this.#exchange(plan.keys, input, plan.count ?? undefined)
          : line(`Exchange RoundRobinPartitioning(${plan.count})`, input);
      case "coalesce":
        return line(`Coalesce ${plan.count}`, input);
    }
  }

  #condition(condition: Expression | null): string {
    return condition ? `, ${this.#list([condition])}` : "";
  }

  #fileScan({ file, output }: PlanOf<"scan">, filters: readonly Expression[]): string {
    const pushed = filters.flatMap((filter) => pushedFilter(filter) ?? []);
    const details = [
      `DataFilters: [${this.#list(filters.filter((filter) => !containsKind(filter, "udf")))}]`,
      `Location: [${file!.location}]`,
      `PushedFilters: [${pushed.join(", ")}]`,
      `ReadSchema: ${simpleString(structType(output))}`,
    ];
    return `FileScan ${file!.format} ${this.#attributes(output, ",")} ${details.join(", ")}`;
  }

  #join(plan: PlanOf<"join">, sides: readonly Line[]): Line {
    const { exchange, buildsLeft, leftKeys, rightKeys, residual } = chooseJoinStrategy(
      plan,
      this.#settings.broadcastThreshold,
    );
    const hashName = exchange === "broadcast" ? "BroadcastHashJoin" : "ShuffledHashJoin";
    const head =
      leftKeys.length > 0
        ? `${hashName} [${this.#list(leftKeys)}], [${this.#list(rightKeys)}],`
        : "BroadcastNestedLoopJoin";
    const inputs = sides.map((side, index) => {
      if (exchange === "shuffle") return this.#exchange(index === 0 ? leftKeys : rightKeys, side);
      return buildsLeft === (index === 0) ? line("BroadcastExchange", side) : side;
    });
    return line(
      `${head} ${JOIN_NAMES[plan.joinType]}, Build${buildsLeft ? "Left" : "Right"}${this.#condition(residual)}`,
      ...inputs,
    );
  }
}
