import type { Build } from "../../../core/settings.ts";
import type { LoweredView } from "../../compiler.ts";
import { analyzeCSharp } from "../scopes/analyze.ts";
import type { SyntaxTree } from "../syntax/parser.ts";
import { printFile, printMember, printType } from "./declarations.ts";
import { expressionPrinters } from "./expressions.ts";
import { Generated } from "./generated.ts";
import { Lowering, type Printer } from "./lowering.ts";
import { statementPrinters } from "./statements.ts";

const TYPES = ["class", "struct", "record", "interface"];
const MEMBERS = [
  "method",
  "constructor",
  "destructor",
  "operator",
  "conversion_operator",
  "property",
  "indexer",
  "accessor",
];

/** The source after closure conversion. It is for reading: generated names are no C#. */
export function lowerCSharp(syntax: SyntaxTree, build: Build): LoweredView {
  if (syntax.errors.length > 0) return { text: "", links: [] };
  const closures = analyzeCSharp(syntax, build);
  const { all, program } = closures.survey.types;
  const firstParts = new Map(all.filter((type) => type !== program).map((type) => [type.nodes[0], type]));

  const printers = new Map<string, Printer>(Object.entries({ ...statementPrinters, ...expressionPrinters }));
  const lowering = new Lowering(closures, printers);
  const generated = new Generated(lowering);
  for (const kind of TYPES)
    printers.set(`${kind}_declaration`, (_, node) =>
      printType(lowering, generated, node, firstParts.get(node)),
    );
  for (const kind of MEMBERS) printers.set(`${kind}_declaration`, printMember);

  printFile(lowering, generated);
  const { text, links } = lowering.out;
  return { text: `${text}\n`, links };
}
