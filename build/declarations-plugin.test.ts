import ts from "typescript";
import { expect, it } from "vitest";
import * as api from "../src/spark/index.ts";
import {
  COMPILER_OPTIONS,
  DECLARATIONS,
  resolveModules,
} from "../src/compiler/typescript/language/project.ts";
import { sparkDeclarations } from "./declarations-plugin.ts";

const program = ts.createProgram(
  [...DECLARATIONS.keys()],
  { ...COMPILER_OPTIONS, skipLibCheck: false },
  {
    ...ts.createCompilerHost({}),
    getSourceFile: (path, options) => ts.createSourceFile(path, DECLARATIONS.get(path)!, options),
    resolveModuleNameLiterals: resolveModules,
  },
);

it("makes declarations that are whole and free of errors", () => {
  expect(sparkDeclarations().errors).toEqual([]);
  const errors = ts.getPreEmitDiagnostics(program);
  expect(
    errors.map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    ),
  ).toEqual([]);
});

it("declares and documents each value that the spark module exports", () => {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile("/src/spark/index.d.ts")!)!;
  const values = checker
    .getExportsOfModule(module)
    .map((one) => ({
      name: one.name,
      symbol: one.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(one) : one,
    }))
    .filter(({ symbol }) => symbol.flags & ts.SymbolFlags.Value);
  expect(values.map(({ name }) => name).sort()).toEqual(Object.keys(api).sort());
  const undocumented = values.filter(({ symbol }) => symbol.getDocumentationComment(checker).length === 0);
  expect(undocumented.map(({ name }) => name)).toEqual([]);
});
