import type { Assembly } from "../assembly/assembly.ts";
import { createNodeCluster } from "../cluster/node/node-cluster.ts";
import type { PayloadEvent, RunEvent, RunResult } from "../cluster/run.ts";
import type { Inspection } from "../compiler/inspection.ts";
import { describePayload } from "../payload/describe.ts";
import type { RunCommand } from "./arguments.ts";
import { compilerFor } from "./compilers.ts";
import { readDataFiles, readSourceFile } from "./input-files.ts";
import { THREAD_SCRIPT } from "./installation.ts";
import { OutputLabeller } from "./output-labeller.ts";
import { problemMessage, problemText } from "./problem-text.ts";

function payloadJson(payload: PayloadEvent, inspection: Inspection, { usage }: Assembly): object {
  const { method, target, bytes, headerBytes, fields } = describePayload(payload.bytes);
  const delegate = inspection.delegates.find(({ methodId }) => methodId === payload.methodId);
  const read = usage[payload.methodId] ?? true;
  // A payload can hold fields that inspection does not list: static ones, and those of a derived class.
  const isUsed = (name: string): boolean =>
    delegate?.target?.fields.find((field) => field.name === name)?.used ??
    (read === true || Object.hasOwn(read, name));
  return {
    line: (payload.range ?? delegate?.range)?.line ?? null,
    method,
    target,
    bytes,
    headerBytes,
    fields: fields.map((field) => ({ name: field.name, bytes: field.bytes, used: isUsed(field.name) })),
  };
}

export async function runCommand(command: RunCommand): Promise<number> {
  const { file, runtime, build, executors, json } = command;
  const { language, source } = readSourceFile(file);
  const files = readDataFiles(command.data);
  const cluster = createNodeCluster(THREAD_SCRIPT);
  const labeller = new OutputLabeller();
  let output = "";

  function show(events: readonly RunEvent[]): void {
    for (const event of events) {
      if (event.type === "note") process.stderr.write(problemText(file, event.problem));
      else if (event.type === "output" && json) output += labeller.label(event);
      else if (event.type === "output") process.stdout.write(labeller.label(event));
    }
  }

  try {
    cluster.warm(language, executors);
    const { assembly, problems, inspection } = (await compilerFor(language)).compile(source, {
      build,
      runtime,
    });
    const refusal = assembly ? null : (problems.find(({ severity }) => severity === "error") ?? null);
    for (const problem of problems)
      if (problem !== refusal || !json) process.stderr.write(problemText(file, problem));

    const { error, events }: Omit<RunResult, "status"> = assembly
      ? await cluster.run({ assembly, runtime, executors, files }, show).result
      : { error: refusal, events: [] };
    if (json) {
      const payloads = events.flatMap((event) =>
        event.type === "payload" && assembly ? [payloadJson(event, inspection, assembly)] : [],
      );
      const failure = error && {
        code: error.code,
        message: problemMessage(error),
        line: error.range?.line ?? null,
        remedy: error.remedy,
      };
      process.stdout.write(`${JSON.stringify({ output, error: failure, payloads })}\n`);
    } else if (error && error !== refusal) {
      process.stderr.write(problemText(file, error));
    }
    return error ? 1 : 0;
  } finally {
    cluster.dispose();
  }
}
