import ts from "typescript";
import type { Problem } from "../../../core/problem.ts";
import type { DelegateSite } from "../../closures/scope-tree.ts";
import type { Analysis } from "../analysis.ts";
import { typescriptProblems } from "../problems.ts";
import { runtimeName } from "../syntax/names.ts";
import {
  baseClassOf,
  contains,
  findAll,
  isFunctionNode,
  isStatic,
  isTypeOnly,
  unwrapped,
} from "../syntax/nodes.ts";
import { isCode, isLocalFunction, literalConstant, scopesCrossed, type Use } from "./lexical.ts";

/** Code that a UDF runs, and the class through which it got there, if any. */
interface Visit {
  readonly node: ts.Node;
  readonly through: ts.Node | null;
}

/** A class captures nothing, so on an executor its code finds none of the variables around it. */
export function classWarnings(analysis: Analysis): Problem[] {
  const reachesOut = (use: Use): boolean =>
    (isVariable(use) || isLocalFunction(use.binding)) && typeLeftBy(use) !== null;
  if (![...analysis.uses.values()].some(reachesOut)) return [];
  const warnings = new Map<ts.Node, Problem>();
  for (const site of analysis.model.tree.delegates)
    for (const { use, type } of site.udfCalls.length > 0 ? strandedUses(analysis, site) : []) {
      const values = {
        udf: site.label,
        type: runtimeName(type as ts.ClassLikeDeclaration),
        name: use.binding.name,
      };
      const range = analysis.reporter.rangeOf(use.node);
      if (!warnings.has(use.node))
        warnings.set(use.node, typescriptProblems.create("class-reads-local", values, { range }));
    }
  return [...warnings.values()];
}

function isVariable({ binding }: Use): boolean {
  return !isCode(binding) && !literalConstant(binding);
}

function typeLeftBy(use: Use): ts.Node | null {
  return scopesCrossed(use).findLast(({ kind }) => kind === "type")?.node ?? null;
}

function strandedUses(analysis: Analysis, { callee }: DelegateSite<ts.Node>): { use: Use; type: ts.Node }[] {
  const start = callee.kind === "method-group" ? callee.method?.node : callee.node;
  const stranded: { use: Use; type: ts.Node }[] = [];
  const visits: Visit[] = start ? [{ node: start, through: null }] : [];
  const seen = { direct: new Set<ts.Node>(), throughClass: new Set<ts.Node>() };
  for (const { node: code, through } of visits) {
    const known = through ? seen.throughClass : seen.direct;
    if (known.has(code)) continue;
    known.add(code);
    for (const node of findAll(code, ts.isMemberName)) {
      const use = analysis.uses.get(node);
      // What the UDF declares for itself exists on the executor too, its classes included.
      if (use && (contains(code, use.binding.node) || (start && contains(start, use.binding.node)))) continue;
      const type = use && (through ?? typeLeftBy(use));
      const isDefinedHere = type && !through && (contains(code, type) || (start && contains(start, type)));
      if (use && type && !isDefinedHere && isVariable(use)) stranded.push({ use, type });
      if (use && isLocalFunction(use.binding))
        visits.push({ node: use.binding.declaration, through: isDefinedHere ? null : (type ?? null) });
      for (const part of classCodeRunBy(analysis, node)) visits.push({ node: part, through: null });
    }
  }
  return stranded;
}

/** Naming a class runs its static initializers, `new` its constructor, and naming a method that method. */
function classCodeRunBy({ uses, checker, file }: Analysis, node: ts.MemberName): ts.Node[] {
  const { parent } = node;
  const declaration = uses.get(node)?.binding.declaration;
  if (declaration && ts.isEnumDeclaration(declaration)) return [...declaration.members];
  if (declaration && ts.isClassLike(declaration)) {
    const isConstructed =
      ts.isExpressionWithTypeArguments(parent) ||
      (ts.isNewExpression(parent) && unwrapped(parent.expression) === node);
    const initializers = declaration.members.filter(
      (member) => !isTypeOnly(member) && (ts.isConstructorDeclaration(member) || !isFunctionNode(member)),
    );
    const base = baseClassOf(declaration);
    return [...initializers.filter((member) => isConstructed || isStatic(member)), ...(base ? [base] : [])];
  }
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== node) return [];
  const members = checker.getSymbolAtLocation(node)?.declarations ?? [];
  const own = members.filter((member) => member.getSourceFile() === file);
  // An interface's method, or an abstract one, may be any class's.
  const isOpen = own.some((member) => ts.isFunctionLike(member) && !isFunctionNode(member));
  const candidates = isOpen
    ? findAll(file, ts.isMethodDeclaration).filter(({ name }) => name.getText() === node.text)
    : own;
  return candidates.filter((member) => isFunctionNode(member) && ts.isClassLike(member.parent));
}
