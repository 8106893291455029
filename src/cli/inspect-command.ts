import type { DelegateInfo, FieldInfo, Inspection, TargetInfo } from "../compiler/inspection.ts";
import { stowawaysOf } from "../compiler/stowaways.ts";
import type { InspectCommand } from "./arguments.ts";
import { compilerFor } from "./compilers.ts";
import { readSourceFile } from "./input-files.ts";
import { problemText } from "./problem-text.ts";

function inspectionJson(file: string, { delegates, diagnostics }: Inspection): string {
  return JSON.stringify({
    file,
    delegates: delegates.map(({ range, udf, method, target, label, uncertain }) => ({
      line: range.line,
      udf,
      method,
      target: target?.name ?? null,
      fields: (target?.fields ?? []).map(({ name, used, type }) => ({ name, used, type })),
      label,
      uncertain: uncertain?.message ?? null,
    })),
    diagnostics: diagnostics.map(({ code, severity, message, remedy, range }) => ({
      code,
      severity,
      message,
      remedy,
      line: range?.line ?? null,
      column: range?.column ?? null,
    })),
  });
}

function verdict(field: FieldInfo, ships: boolean): string {
  if (field.nonSerialized) return "not serialized";
  if (field.used) return "used";
  const bringers = field.broughtBy.map(({ label, range }) => `${label} (line ${range.line})`);
  return `${ships ? "stowaway" : "unused"}${bringers.length > 0 ? `, brought by ${bringers.join(", ")}` : ""}`;
}

function fieldLines(target: TargetInfo | null, ships: boolean, indent: string): string[] {
  return (target?.fields ?? []).flatMap((field) => [
    `${indent}${field.name}: ${field.type}  ${verdict(field, ships)}`,
    ...fieldLines(field.inner, ships, `${indent}  `),
  ]);
}

function delegateLines(
  file: string,
  { range, udf, label, method, target, uncertain }: DelegateInfo,
): string[] {
  const home = target ? `on ${target.name}` : "static, no target";
  return [
    `${file}:${range.line}: ${udf ? "UDF" : "delegate"} ${label}: ${method} ${home}`,
    ...(uncertain ? [`  uncertain: ${uncertain.message}`] : []),
    ...fieldLines(target, udf, "  "),
  ];
}

export async function inspectCommand({
  files,
  build,
  runtime,
  check,
  json,
}: InspectCommand): Promise<number> {
  let status = 0;
  for (const { path, language, source } of files.map(readSourceFile)) {
    const inspection = (await compilerFor(language)).inspect(source, { build, runtime });
    const { delegates, diagnostics, parsed } = inspection;
    if (json) {
      process.stdout.write(`${inspectionJson(path, inspection)}\n`);
    } else {
      const lines = delegates.flatMap((delegate) => delegateLines(path, delegate));
      process.stdout.write(`${lines.length > 0 ? lines.join("\n") : `${path}: no delegates`}\n`);
      for (const problem of diagnostics) process.stderr.write(problemText(path, problem));
    }
    if (!parsed || (check && delegates.some(({ udf, target }) => udf && stowawaysOf(target).length > 0)))
      status = 1;
  }
  return status;
}
