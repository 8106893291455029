import { type Code, type Global, js } from "../emit/code.ts";
import { run, typeCode } from "../emit/library.ts";
import { canFinish } from "../flow/flow.ts";
import { attempt, BindingFailure, excerpt, fail, refuse, reject } from "../problems.ts";
import type { NestedFunction } from "../scopes/model.ts";
import { bestCommonType } from "../semantics/inference.ts";
import { failConversion } from "../semantics/overload-failure.ts";
import { implicitConversion } from "../semantics/user-conversions.ts";
import type { FunctionShape, Value } from "../semantics/value.ts";
import { parameterSyntax, refuseUnsupportedModifiers } from "../symbols/declaration-syntax.ts";
import { delegateSignature, type Signature } from "../symbols/hierarchy.ts";
import { libraryType } from "../symbols/library.ts";
import type { Parameter, Type } from "../symbols/model.ts";
import { resolveReturnType } from "../symbols/resolve-type.ts";
import {
  definitionOf,
  display,
  isProper,
  NONE,
  sameType,
  sameTypes,
  VOID,
  withArity,
} from "../symbols/types.ts";
import { nameOf, type SyntaxNode } from "../syntax/syntax-node.ts";
import { bindBody, canBeStatement, openFunction } from "./bodies.ts";
import { closureCode, closureField } from "./closures.ts";
import type { Context } from "./context.ts";
import { convert } from "./convert.ts";
import { Frame } from "./frame.ts";
import { finishNested, nestedDescriptor, openTypeParameters, plannedAs, targetOf } from "./functions.ts";

/** Overloads whose lambdas nest can need more attempts than anyone would wait for. */
const MOST_ATTEMPTS_PER_LAMBDA = 100;
const MOST_DELEGATE_PARAMETERS = 16;

/** A lambda, an anonymous method, or a part of a query. */
export interface LambdaSource {
  readonly node: SyntaxNode;
  readonly nested: NestedFunction | undefined;
  /** Undefined for `delegate { … }`, which takes any. A parameter without a stated type has `NONE`. */
  readonly parameters: readonly Parameter[] | undefined;
  readonly returns?: Type;
  readonly block?: SyntaxNode;
  bind(context: Context): Code;
}

/** The body, bound for one list of parameter types. */
interface Attempt {
  readonly parameters: Signature["parameters"];
  readonly frame: Frame;
  readonly results: readonly Value[];
  readonly canFinish: boolean;
}

function delegateTypeOf({ parameters, returns }: Signature): Type | undefined {
  if (parameters.length > MOST_DELEGATE_PARAMETERS || parameters.some(({ passing }) => passing))
    return undefined;
  const types = [...parameters.map(({ type }) => type), ...(returns === VOID ? [] : [returns])];
  return libraryType(withArity(returns === VOID ? "System.Action" : "System.Func", types.length), ...types);
}

/** The type that `var` gives a lambda or a method group. */
export function naturalDelegate({ function: shape }: Value): Type | undefined {
  const signature = shape?.naturalSignature();
  return signature && delegateTypeOf(signature);
}

/** A lambda or a method group. `toDelegate` tries one delegate type. */
export function functionValue(
  context: Context,
  node: SyntaxNode,
  shape: FunctionShape,
  toDelegate: (type: Type, signature: Signature) => (() => Value) | undefined,
): Value {
  const value: Value = { node, type: NONE, code: "", function: shape, adapt };
  function adapt(target: Type): (() => Value) | undefined {
    const signature = delegateSignature(target);
    if (signature) return toDelegate(target, signature);
    const natural = /^System\.(Object|Delegate)$/.test(definitionOf(target)?.id ?? "")
      ? naturalDelegate(value)
      : undefined;
    return natural && (() => convert(context, convert(context, value, natural), target));
  }
  return value;
}

export function lambdaValue(context: Context, source: LambdaSource): Value {
  const { node, parameters: written, block } = source;
  const { unit } = context;
  const planned = plannedAs(context, node, source.nested);
  const attempts: Attempt[] = [];
  const isTyped = written?.every(({ type }) => type !== NONE) ?? false;

  function bindWith(given: Signature["parameters"]): Attempt {
    const types = given.map(({ type }) => type);
    const known = attempts.find(
      (one) =>
        sameTypes(
          one.parameters.map(({ type }) => type),
          types,
        ) && one.parameters.every(({ type }, index) => display(type) === display(types[index])),
    );
    if (known) return known;
    if (unit.countAttempt(node) > MOST_ATTEMPTS_PER_LAMBDA) refuse(node);
    const parameters = given.map((parameter, index) =>
      isTyped
        ? written![index]
        : { ...parameter, name: written?.[index].name ?? "", node: written?.[index].node },
    );
    const { typeParameters } = context.frame;
    const routine = unit.addRoutine("lambda");
    const frame = new Frame({
      routine,
      failures: [],
      typeParameters,
      body: planned.source,
      parent: context.frame,
      isStatic: node.has("static"),
    });
    frame.returns = undefined;
    const inner = context.enter(frame);
    attempt(frame.failures, () =>
      finishNested(inner, planned, openFunction(inner, parameters), source.bind(inner)),
    );
    const results = frame.results.flatMap(({ value }) => value ?? []);
    attempts.push({
      parameters: given,
      frame,
      results,
      canFinish: block !== undefined && canFinish(unit, block),
    });
    return attempts.at(-1)!;
  }

  function takes(given: Signature["parameters"]): boolean {
    if (!written) return given.every(({ passing }) => passing !== "out");
    const suits = ({ type, passing }: Parameter, index: number): boolean =>
      passing === given[index].passing && (type === NONE || sameType(type, given[index].type));
    return written.length === given.length && written.every(suits);
  }

  function returns(given: Signature["parameters"]): Type | undefined {
    if (source.returns || !takes(given)) return source.returns;
    const { results, frame } = bindWith(given);
    if (frame.failures.length > 0) return undefined;
    if (results.length === 0 || results[0].type === VOID) return VOID;
    return bestCommonType(results);
  }

  /** What keeps it from being a delegate with this signature, as a function that says so. */
  function obstacle({ parameters, returns: type }: Signature): (() => never) | undefined {
    const { frame, results, canFinish: isOpenEnded } = bindWith(parameters);
    if (frame.failures.length > 0)
      return () => {
        throw frame.failures[0];
      };
    if (source.returns && !sameType(source.returns, type)) return () => reject(node, "CS8934");
    if (type === VOID) {
      const wrong = results.find((result) => block || !canBeStatement(result.node));
      return wrong && (() => reject(wrong.node, block ? "CS8030" : "CS0201"));
    }
    const empty = frame.results.find(({ value }) => !value)?.node ?? (isOpenEnded ? node : undefined);
    if (empty) return () => fail(empty, "csharp-missing-return", { type: display(type) });
    const wrong = results.find((result) => !implicitConversion(result, type));
    return wrong && (() => failConversion(wrong, type));
  }

  function explain(signature: Signature): BindingFailure | undefined {
    if (!takes(signature.parameters)) return undefined;
    const { frame } = bindWith(signature.parameters);
    const failures = [...frame.failures];
    if (signature.returns === VOID || isProper(signature.returns))
      attempt(failures, () => obstacle(signature)?.());
    return failures[0];
  }

  function create(type: Type, signature: Signature): Value {
    const { frame } = bindWith(signature.parameters);
    for (const result of frame.results) result.settle(signature.returns);
    for (const sighting of frame.sightings) context.sight(...sighting);
    const { routine } = frame;
    const open = openTypeParameters(context, planned, context.frame.typeParameters);
    const method = nestedDescriptor(context, planned, routine, signature.parameters.length, open);
    const target = targetOf(context, node, planned);
    const made = run("delegateOf", method, target, ...open.map(typeCode));
    const { container, cache } = planned;
    let code = made;
    if (cache && container.kind === "closure") {
      closureCode(context, container).cacheTypes.set(planned.source, type);
      code = js`(${closureField(target, cache)} ??= ${made})`;
    } else if (container.kind === "no-capture" && context.frame.typeParameters.length === 0)
      code = { stage: "value", hint: "delegate", define: () => made } satisfies Global;
    return { node, type, code, routine, isNeverNull: true };
  }

  const shape: FunctionShape = {
    declared: isTyped ? written!.map(({ type }) => type) : undefined,
    returns,
    explain,
    results: (given) => (takes(given) ? bindWith(given).results : []),
    naturalSignature() {
      const type = isTyped ? returns(written!) : undefined;
      return type && { parameters: written!, returns: type };
    },
  };
  return functionValue(context, node, shape, (type, signature) =>
    takes(signature.parameters) && !obstacle(signature) ? () => create(type, signature) : undefined,
  );
}

export function bindLambda(context: Context, node: SyntaxNode): Value {
  refuseUnsupportedModifiers(node);
  const list = node.childrenIn("parameters").at(-1);
  const declared = list?.type === "implicit_parameter" ? [{ name: list }] : list && parameterSyntax(list);
  const parameters = declared?.map((parameter): Parameter => {
    const { name, type, passing, isParams, defaultValue } = parameter as ReturnType<
      typeof parameterSyntax
    >[number];
    if (isParams || defaultValue) refuse(name.parent!, excerpt(name.parent!));
    return { name: nameOf(name), node: name, type: type ? context.type(type) : NONE, passing };
  });
  const body = node.child("body") ?? node.childOfType("block")!;
  const returns = node.child("type");
  return lambdaValue(context, {
    node,
    parameters,
    nested: context.unit.closures.functionAt.get(node),
    returns: returns && resolveReturnType(context.names, returns),
    block: body.type === "block" ? body : undefined,
    bind: (inner) => bindBody(inner, body),
  });
}
