import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { expectedTypeOf } from "./expression-trees.ts";
import type { DeclaredType, DelegateSite, Member, UserClass } from "./model.ts";
import { argumentsOf, callAround, isCalled, oneLine, parametersOf, receiverOf, simpleName } from "./nodes.ts";
import { scopeProblems } from "./problems.ts";
import { typeOfExpression } from "./inferred-types.ts";
import { signatureOf } from "./signatures.ts";
import { delegateHandedOver } from "./spark-api.ts";
import type { Survey } from "./survey.ts";

const STATIC_LIBRARY_METHOD =
  /^(System\.)?(MathF?\.(?!(PI|E|Tau)$)\w+|Convert\.To\w+|Console\.Write(Line)?|[\w]+\.Parse|([sS]tring|[cC]har)\.(Is|To|Concat)\w*)$/;

export function addMethodGroup(
  survey: Survey,
  node: SyntaxNode,
  callee: DelegateSite["callee"],
): DelegateSite {
  const label = node.end - node.start > 40 ? simpleName(node) : oneLine(node).replace(/^this\./, "");
  const site = survey.builder.addDelegate({ callee, node, range: survey.syntax.rangeOf(node), label });
  survey.siteAt.set(node, site);
  return site;
}

/** A name from another file is taken for a method where only a delegate fits. */
export function noteUnseenMethodGroup(
  survey: Survey,
  node: SyntaxNode,
  receiver: UserClass | string | null,
): void {
  if (isCalled(node) || receiverOf(node.parent ?? undefined) === node || node.field === "left") return;
  const name = simpleName(node);
  const call = callAround(node);
  const isLibraryMethod = receiver === null && STATIC_LIBRARY_METHOD.test(node.text);
  const wantsDelegate =
    (call && delegateHandedOver(survey, call) === node) ||
    /^(Func|Action|Predicate)\b/.test(expectedTypeOf(survey, node) ?? "");
  if (!isLibraryMethod && !(wantsDelegate && mayBeMethod(survey, name, receiver))) return;
  const site = addMethodGroup(survey, node, { kind: "method-group", name, method: null, receiver });
  if (!isLibraryMethod)
    site.uncertain = scopeProblems.create("uncertain-method", { name: site.label }, { range: site.range });
}

function mayBeMethod({ types }: Survey, name: string, receiver: UserClass | string | null): boolean {
  if (!/^\p{Lu}/u.test(name) || /^(Value|Item\d|Current)$/.test(name)) return false;
  if (typeof receiver !== "string") return true;
  const holdsValue = ({ members }: DeclaredType): boolean =>
    (members.get(name)?.[0].kind ?? "method") !== "method";
  return !/^(\(|anonymous type$)/.test(receiver) && !(receiver === "?" && types.all.some(holdsValue));
}

/** The overloads that fit the arguments, or the delegate type, as far as can be told. Never none. */
export function chooseOverloads(survey: Survey, node: SyntaxNode, overloads: Member[]): Member[] {
  if (overloads.length === 1) return overloads;
  const types = argumentTypes(survey, node);
  if (!types) return overloads;
  const byCount = overloads.filter((overload) => {
    const parameters = parametersOf(overload.node);
    const required = parameters.filter(({ isOptional }) => !isOptional).length;
    return (
      types.length >= required &&
      (types.length <= parameters.length || parameters.some(({ isParams }) => isParams))
    );
  });
  const exact = byCount.filter((overload) =>
    parametersOf(overload.node).every(
      ({ type }, index) => index >= types.length || (type && oneLine(type)) === types[index],
    ),
  );
  return [exact, byCount].find(({ length }) => length > 0) ?? overloads;
}

function argumentTypes(survey: Survey, node: SyntaxNode): readonly (string | undefined)[] | undefined {
  if (node.parent && isCalled(node))
    return argumentsOf(node.parent).map((value) => typeOfExpression(survey, value));
  const { type, parameters } = signatureOf(survey, node);
  return type ? parameters : undefined;
}
