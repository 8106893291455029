import { parseArgs } from "node:util";
import { nearestName } from "../core/nearest-name.ts";
import { BUILDS, DEFAULT_SETTINGS, MAX_EXECUTORS, RUNTIME_IDS } from "../core/settings.ts";
import type { Build, RuntimeId } from "../core/settings.ts";
import { UsageError } from "./usage-error.ts";

const DEFAULT_PORT = 4173;

export const HELP = `Shows which captured variables a Spark UDF ships. FILE is TypeScript (.ts) or C# (.cs).

Usage:
  stowaway [--port N]          Serve the playground on this machine (port ${DEFAULT_PORT})
  stowaway run FILE            Run a snippet, with your own rights
  stowaway inspect FILE...     List each delegate and what it carries; runs nothing

Options of run and inspect:
  --runtime ID       ${RUNTIME_IDS.join(", ")} (default ${DEFAULT_SETTINGS.runtime})
  --build NAME       ${BUILDS.join(", ")} (default ${DEFAULT_SETTINGS.build})
  --json             Print JSON

Options of run:
  --data PATH        A file that the snippet reads by its base name; may be repeated
  --executors N      1 to ${MAX_EXECUTORS} (default ${DEFAULT_SETTINGS.executors})

Options of inspect:
  --check            Fail when a UDF has a stowaway

  --help, --version

Exit status: 0 fine, 1 the snippet failed or --check found something, 2 wrong usage.
`;

interface SnippetOptions {
  readonly runtime: RuntimeId;
  readonly build: Build;
  readonly json: boolean;
}

export interface RunCommand extends SnippetOptions {
  readonly name: "run";
  readonly file: string;
  readonly data: readonly string[];
  readonly executors: number;
}

export interface InspectCommand extends SnippetOptions {
  readonly name: "inspect";
  readonly files: readonly string[];
  readonly check: boolean;
}

export type Command =
  | { readonly name: "help" | "version" }
  | { readonly name: "serve"; readonly port: number }
  | RunCommand
  | InspectCommand;

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  port: { type: "string" },
  runtime: { type: "string" },
  build: { type: "string" },
  json: { type: "boolean" },
  data: { type: "string", multiple: true },
  executors: { type: "string" },
  check: { type: "boolean" },
} as const;

const OPTIONS_OF = {
  serve: ["port"],
  run: ["runtime", "build", "json", "data", "executors"],
  inspect: ["runtime", "build", "json", "check"],
};

function suggest(word: string, known: readonly string[]): string {
  const nearest = nearestName(word, known);
  return nearest ? ` Did you mean ${nearest}?` : "";
}

function oneOf<Choice extends string>(what: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice) return choice;
  throw new UsageError(
    `Unknown ${what} "${value}".${suggest(value, choices)} Use one of: ${choices.join(", ")}.`,
  );
}

function wholeNumber(option: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`--${option} takes a whole number from ${least} to ${most}, not "${text}".`);
}

type Words = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

function split(args: string[]): Words {
  const known = Object.keys(OPTIONS).map((option) => `--${option}`);
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens)
    if (token.kind === "option" && !Object.hasOwn(OPTIONS, token.name))
      throw new UsageError(`Unknown option ${token.rawName}.${suggest(token.rawName, known)}`);
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

export function parseCommand(args: string[]): Command {
  const { values, positionals } = split(args);
  if (values.help) return { name: "help" };
  if (values.version) return { name: "version" };

  const [word = "serve", ...files] = positionals;
  if (word === "help") return { name: "help" };
  if (word.includes(".")) throw new UsageError(`Say what to do with ${word}: put run or inspect before it.`);
  const name = oneOf("command", word, ["serve", "run", "inspect"]);
  const misplaced = Object.keys(values).find((option) => !OPTIONS_OF[name].includes(option));
  if (misplaced) throw new UsageError(`--${misplaced} does not apply to ${name}.`);
  if (name === "serve") {
    if (files.length > 0) throw new UsageError("serve takes no file.");
    return { name, port: wholeNumber("port", values.port ?? `${DEFAULT_PORT}`, 0, 65535) };
  }

  if (files.length === 0) throw new UsageError(`${name} needs a .ts or .cs file.`);
  const options: SnippetOptions = {
    runtime: oneOf("runtime", values.runtime ?? DEFAULT_SETTINGS.runtime, RUNTIME_IDS),
    build: oneOf("build", values.build ?? DEFAULT_SETTINGS.build, BUILDS),
    json: values.json ?? false,
  };
  if (name === "inspect") return { name, ...options, files, check: values.check ?? false };
  if (files.length > 1) throw new UsageError("run takes one file. Pass data files with --data.");
  const executors = values.executors ?? `${DEFAULT_SETTINGS.executors}`;
  return {
    name,
    ...options,
    file: files[0],
    data: values.data ?? [],
    executors: wholeNumber("executors", executors, 1, MAX_EXECUTORS),
  };
}
