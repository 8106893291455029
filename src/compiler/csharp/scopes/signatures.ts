import type { SyntaxNode } from "../syntax/syntax-node.ts";
import { expectedTypeOf } from "./expression-trees.ts";
import { elementType, typeOfExpression } from "./inferred-types.ts";
import {
  argumentsOf,
  callAround,
  oneLine,
  parametersOf,
  receiverOf,
  simpleName,
  typeArgumentsOf,
} from "./nodes.ts";
import { delegateHandedOver } from "./spark-api.ts";
import type { Survey } from "./survey.ts";

/** The delegate type that a lambda or a method group is converted to. What the file does not show is undefined. */
export interface Signature {
  readonly type?: string;
  readonly parameters: readonly (string | undefined)[];
  readonly result?: string;
}

const TESTS_ELEMENTS =
  /^(Where|Any|All|(Long)?Count|(First|Last|Single)(OrDefault)?|(Skip|Take)While|Find\w*|Exists|RemoveAll)$/;
const MAPS_ELEMENTS =
  /^(Select(Many)?|(Order|Then)By(Descending)?|Sum|Average|(Min|Max)(By)?|ToDictionary|ForEach)$/;

export function signatureOf(survey: Survey, node: SyntaxNode): Signature {
  const call = callAround(node);
  if (call && delegateHandedOver(survey, call) === node) return udfSignature(call, node);
  const expected = expectedTypeOf(survey, node);
  if (expected && expected !== "var") return delegateSignature(survey, expected.replace(/\?$/, ""));
  const callee = call?.child("function");
  const name = simpleName(callee);
  const tests = TESTS_ELEMENTS.test(name);
  if (!tests && !MAPS_ELEMENTS.test(name)) return { parameters: [] };
  const element = elementType(typeOfExpression(survey, receiverOf(callee)));
  return { parameters: [element, "int"], result: tests ? "bool" : name === "ForEach" ? "void" : undefined };
}

function udfSignature(call: SyntaxNode, node: SyntaxNode): Signature {
  const callee = call.child("function");
  const types = simpleName(callee) === "Apply" ? [] : typeArgumentsOf(callee).map(oneLine);
  // With a schema, the result is a Row and has no type argument.
  const hasSchema = argumentsOf(call).at(-1) !== node;
  if (hasSchema && (types.length > 0 || parametersOf(node).length === 0)) types.push("Row");
  if (types.length === 0) return { parameters: [] };
  return { type: `Func<${types.join(", ")}>`, parameters: types.slice(0, -1), result: types.at(-1) };
}

export function delegateSignature(survey: Survey, type: string): Signature {
  const [, name = "", list = ""] = /^(?:[\w.]+\.)?(\w+)\s*(?:<(.*)>)?$/.exec(type) ?? [];
  const types = splitTypes(list);
  if (name === "Func") return { type, parameters: types.slice(0, -1), result: types.at(-1) };
  if (name === "Action") return { type, parameters: types, result: "void" };
  if (name === "Predicate") return { type, parameters: types, result: "bool" };
  if (name === "Comparison") return { type, parameters: [...types, ...types], result: "int" };
  const declaration = survey.types.named(name)?.nodes[0];
  if (declaration?.type !== "delegate_declaration" || types.length > 0) return { parameters: [] };
  const written = (node: SyntaxNode | undefined): string | undefined => node && oneLine(node);
  const parameters = parametersOf(declaration).map((parameter) => written(parameter.type));
  return { type, parameters, result: written(declaration.child("type")) };
}

/** Splits at the commas that no bracket encloses. */
function splitTypes(list: string): string[] {
  const types = [""];
  let depth = 0;
  for (const character of list) {
    if ("<([".includes(character)) depth++;
    else if (">)]".includes(character)) depth--;
    if (character === "," && depth === 0) types.push("");
    else types[types.length - 1] += character;
  }
  return types.map((type) => type.trim()).filter(Boolean);
}
