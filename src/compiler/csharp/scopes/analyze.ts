import type { Build } from "../../../core/settings.ts";
import type { ClosurePlan } from "../../closures/plan.ts";
import { planClosures } from "../../closures/planner.ts";
import { enclosingFunctions } from "../../closures/scope-tree.ts";
import type { SyntaxTree } from "../syntax/parser.ts";
import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { visitType } from "./bodies.ts";
import { constantVisitors } from "./dropped-code.ts";
import { expressionVisitors } from "./expressions.ts";
import { MemberLister } from "./members.ts";
import type { Method, NestedFunction, Scope, Variable } from "./model.ts";
import { followObjectChanges } from "./object-changes.ts";
import { visitQuery } from "./queries.ts";
import { doubtReceivers, leadToImplementations, settleReceivers } from "./receivers.ts";
import { statementVisitors } from "./statements.ts";
import { Survey } from "./survey.ts";
import { withTemporaries } from "./temporaries.ts";
import { markUdfs } from "./udf-calls.ts";
import { ValueFlow } from "./value-flow.ts";

/** A file's closure plan, and the way from its syntax nodes into it. */
export interface CSharpClosures {
  readonly plan: ClosurePlan<SyntaxNode>;
  /** The scopes that a node opens, outermost first. */
  readonly scopesAt: ReadonlyMap<SyntaxNode, readonly Scope[]>;
  /** By the identifier that declares it, and by each that uses it. */
  readonly variableAt: ReadonlyMap<SyntaxNode, Variable>;
  /** By its own node, and by each name that refers to a local function. */
  readonly functionAt: ReadonlyMap<SyntaxNode, NestedFunction>;
  /** The lambdas of query expressions, by the expression that is their body. */
  readonly queryFunctions: ReadonlyMap<SyntaxNode, NestedFunction>;
  /** By declaration. A type's own node stands for its primary or implicit constructor. */
  readonly methodAt: ReadonlyMap<SyntaxNode, Method>;
  readonly implied: ReadonlyMap<"spark" | "df", Variable>;
  /** All that the walk learnt, for the lowered view and the fixes. */
  readonly survey: Survey;
}

const VISITORS = new Map(
  Object.entries(
    withTemporaries({
      ...statementVisitors,
      ...expressionVisitors,
      ...constantVisitors,
      query_expression: visitQuery,
    }),
  ),
);
const REMAKES_LAMBDAS = /^(for|foreach|while|do)_statement$|^lambda_expression$/;
const analyses = new WeakMap<SyntaxTree, Partial<Record<Build, CSharpClosures>>>();

/** Needs no types beyond what the file declares, and no entry point. */
export function analyzeCSharp(syntax: SyntaxTree, build: Build): CSharpClosures {
  const known = analyses.get(syntax) ?? {};
  analyses.set(syntax, known);
  return (known[build] ??= analyze(syntax, build));
}

function analyze(syntax: SyntaxTree, build: Build): CSharpClosures {
  const survey = new Survey(syntax, build, VISITORS);
  const codes = survey.types.all.map((type) => new MemberLister(survey, type));
  for (const code of codes) visitType(survey, code);
  leadToImplementations(survey);
  followObjectChanges(survey);
  let known: ValueFlow | undefined;
  const flow = (): ValueFlow => (known ??= new ValueFlow(survey));
  markUdfs(survey, flow);
  const settled = settleReceivers(survey, flow);
  const plan = planClosures(survey.builder, { build, isRemadeWithin });
  spreadDoubts(survey, plan);
  doubtReceivers(survey, plan, settled);
  const { scopesAt, variableAt, functionAt, queryFunctions, methodAt, implied } = survey;
  return { plan, scopesAt, variableAt, functionAt, queryFunctions, methodAt, implied, survey };
}

/** Roslyn asks the syntax, so an anonymous method or a local function in between does not count. */
function isRemadeWithin(lambda: NestedFunction, { node }: Scope): boolean {
  const limit =
    node.parent && /^(for|foreach)_statement$/.test(node.parent.type) && node.field !== "body"
      ? node.parent
      : node;
  const found = lambda.node.ancestor((outer) => outer === limit || REMAKES_LAMBDAS.test(outer.type));
  return found !== undefined && found !== limit;
}

/** Whether `this` is captured changes the function that captures it, and every closure of its method. */
function spreadDoubts({ doubts, builder }: Survey, plan: ClosurePlan<SyntaxNode>): void {
  if (doubts.length === 0) return;
  const byBody = new Map(
    doubts
      .toReversed()
      .flatMap(({ scope, problem }) =>
        [scope.method, ...enclosingFunctions(scope)].map((body) => [body, problem] as const),
      ),
  );
  for (const site of builder.delegates) {
    if (site.callee.kind === "method-group") continue;
    const sharesClosure = plan.functions.get(site.callee)?.container.kind === "closure";
    site.uncertain ??=
      byBody.get(site.callee) ?? (sharesClosure ? byBody.get(site.callee.root.method) : null) ?? null;
  }
}
