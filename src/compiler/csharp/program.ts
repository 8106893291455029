import type { Assembly } from "../../assembly/assembly.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Problem } from "../../core/problem.ts";
import type { Build } from "../../core/settings.ts";
import { programProblems } from "../../dotnet/program/problems.ts";
import { usageOf } from "../closures/usage.ts";
import { Context } from "./binding/context.ts";
import { convert, requireConstant } from "./binding/convert.ts";
import { bindMeaning } from "./binding/expressions.ts";
import { Frame } from "./binding/frame.ts";
import { bindStatement } from "./binding/statements.ts";
import { type Binders, type Probe, Unit } from "./binding/unit.ts";
import { checkAttributes, checkConstraints, checkMembers } from "./declarations/checks.ts";
import { bindTopLevel } from "./declarations/member-code.ts";
import { checkSyntaxRules } from "./declarations/syntax-rules.ts";
import { bindType, declareType } from "./declarations/types.ts";
import { call, type Code, js, statements } from "./emit/code.ts";
import { familyOf, METHODS, run, typeCode, USER_TYPES } from "./emit/library.ts";
import { type Routine, spreadWaiting } from "./emit/routine.ts";
import { writeFactory } from "./emit/writer.ts";
import { attempt, csharpProblems, ForeignFailure, reject } from "./problems.ts";
import { analyzeCSharp } from "./scopes/analyze.ts";
import { INT, STRING } from "./symbols/known-types.ts";
import type { Constant, Member, Type } from "./symbols/model.ts";
import { arrayOf, isValueType, sameType, VOID, withoutNullable } from "./symbols/types.ts";
import type { SyntaxTree } from "./syntax/parser.ts";
import { syntaxProblems } from "./syntax/problems.ts";
import type { SyntaxNode } from "./syntax/syntax-node.ts";

/** Undefined for the default of a struct, which an optional parameter may have. */
function evaluate(context: Context, node: SyntaxNode, type: Type): Constant | undefined {
  const value = context.value(node);
  const isDefault =
    node.type === "default_expression" ||
    (/creation_expression$/.test(node.type) && /\(\s*\)$/.test(node.text));
  const converted = convert(
    context,
    value,
    isDefault || value.constant === null ? type : withoutNullable(type),
  );
  if (value.constant === null) return null;
  return isDefault && (isValueType(type) || type.kind === "parameter" || node.type === "default_expression")
    ? converted.constant
    : requireConstant(converted);
}

const BINDERS: Binders = {
  meaning: bindMeaning,
  statement: bindStatement,
  constant: evaluate,
  outside(unit, names) {
    const frame = new Frame({
      routine: unit.addRoutine("constant"),
      failures: unit.failures,
      typeParameters: [],
      isStatic: true,
    });
    return new Context(unit, names, { frame, names: new Map() });
  },
};

function isEntryPoint({ name, isStatic, type, parameters, typeParameters, owner }: Member): boolean {
  const takesArguments =
    parameters.length === 0 || (parameters.length === 1 && sameType(parameters[0].type, arrayOf(STRING)));
  const isGeneric = typeParameters.length + owner.typeParameters.length > 0;
  return (
    name === "Main" && isStatic && !isGeneric && takesArguments && (type === VOID || sameType(type, INT))
  );
}

function entryPointOf(unit: Unit): Routine | undefined {
  if (unit.syntax.root.childOfType("global_statement"))
    return attempt(unit.failures, () => bindTopLevel(unit));
  const [main, second] = unit.types.table.declared.flatMap((definition) =>
    definition.members().filter(isEntryPoint),
  );
  if (second) attempt(unit.failures, () => reject(second.node!.child("name")!, "CS0017"));
  return main && unit.routineOf(main);
}

export interface Program {
  readonly unit: Unit;
  readonly problems: readonly Problem[];
  /** Null when a problem is an error. */
  assembly(): Assembly | null;
}

function emit(unit: Unit, main: Routine | undefined): Assembly {
  const start: Code = main ? call(main.awaited, run("arrayOf", typeCode(STRING), "[]")) : "undefined";
  const families = statements(unit.types.table.declared.map(familyOf));
  const body = js`${families}return { main: () => ${run("runMain", js`async () => ${start}`)}, findMethod: (id) => ${METHODS}.find(id), findType: (id) => ${USER_TYPES}.findType(id) };`;
  return {
    language: "csharp",
    ...writeFactory(body, unit.syntax.rangeOf),
    usage: usageOf(unit.closures.plan),
  };
}

function problemsOf({ failures, syntax }: Unit): Problem[] {
  const problems = failures.flatMap((failure) => failure.toProblem(syntax.rangeOf(failure.node)) ?? []);
  const distinct = new Map(
    problems.map((problem) => [`${problem.range!.start} ${problem.message}`, problem]),
  );
  // A refused declaration makes its uses fail too, so refusals come first.
  const rank = ({ code }: Problem): number => Number(code !== "csharp-unsupported");
  return [...distinct.values()].sort(
    (left, right) => rank(left) - rank(right) || left.range!.start - right.range!.start,
  );
}

/** Binds a whole snippet, which must have no syntax errors. */
export function bindProgram(syntax: SyntaxTree, build: Build, probe?: Probe): Program {
  const unit = new Unit(syntax, analyzeCSharp(syntax, build), BINDERS);
  const { declared } = unit.types.table;
  unit.probe = probe;
  for (const definition of declared) declareType(unit, definition);
  unit.types.resolveAll();
  checkAttributes(unit);
  checkSyntaxRules(syntax.root, unit.failures);
  for (const definition of declared) checkMembers(unit, definition);
  const main = entryPointOf(unit);
  for (const definition of declared) bindType(unit, definition);
  checkConstraints(unit);
  for (const { node, name } of spreadWaiting(unit.routines))
    unit.failures.push(
      new ForeignFailure(node, programProblems.create("csharp-action-cannot-wait", { name })),
    );
  const problems = problemsOf(unit);
  if (problems.length > 0) return { unit, problems, assembly: () => null };
  return {
    unit,
    problems: main ? [] : [csharpProblems.create("csharp-no-entry-point")],
    assembly: () => emit(unit, main),
  };
}

/** Source that the parser accepts can still nest too deeply for the stack that is left. */
export function unlessTooDeep<Result>(
  syntax: SyntaxTree,
  work: () => Result,
  otherwise: (problem: Problem) => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Error) || !/call stack size|too much recursion/i.test(error.message)) throw error;
    const range = syntax.rangeOf({ start: 0, end: 0 });
    return otherwise(syntaxProblems.create("csharp-too-deep", { limit: LIMITS.sourceNesting }, { range }));
  }
}
