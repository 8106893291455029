import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { API_FUNCTIONS, type ApiParameter } from "../engine/functions/api.ts";
import { HELP } from "../engine/functions/help.ts";

const TYPES = {
  column: "ColumnOrName | number",
  string: "string | Column",
  int: "number | Column",
  boolean: "boolean",
  value: "Operand",
};

function declare({ name, kind, optional, variadic }: ApiParameter): string {
  if (variadic) return `...${name}: Listed<${TYPES[kind]}>`;
  return `${name}${optional ? "?" : ""}: ${TYPES[kind]}`;
}

test("built-ins.ts declares the engine's functions", async () => {
  const lines = API_FUNCTIONS.flatMap(({ name, doc, parameters }) => [
    `/** ${doc} */`,
    `export const ${name}: (${parameters.map(declare).join(", ")}) => Column = builtIn("${name}");`,
  ]);
  const source = `// Generated from src/engine/functions by \`npx vitest run src/spark/built-ins -u\`.
import type { Column, ColumnOrName, Listed, Operand } from "./column.ts";
import { builtIn } from "./functions.ts";

${lines.join("\n")}`;
  const options = { ...(await resolveConfig(import.meta.url)), parser: "typescript" };
  await expect(await format(source, options)).toMatchFileSnapshot("./built-ins.ts");
});

test("help covers exactly the API's functions", () => {
  expect(Object.keys(HELP).sort()).toEqual(API_FUNCTIONS.map(({ name }) => name).sort());
});
