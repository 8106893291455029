#!/usr/bin/env node
import { HELP, parseCommand, type Command } from "./arguments.ts";
import { packageVersion } from "./installation.ts";
import { UsageError } from "./usage-error.ts";

/** A reader such as `head` may close the pipe early. That ends a run, which may be endless, but hides no verdict. */
function watchOutput({ name }: Command): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    if (code !== "EPIPE") process.exit(reportUsage(new UsageError(`Cannot write the output: ${message}`)));
    if (name === "run") process.exit();
  });
}

async function perform(command: Command): Promise<number> {
  watchOutput(command);
  switch (command.name) {
    case "run":
      return (await import("./run-command.ts")).runCommand(command);
    case "inspect":
      return (await import("./inspect-command.ts")).inspectCommand(command);
    case "serve":
      await (await import("./serve-command.ts")).serveCommand(command.port);
      return 0;
    case "help":
    case "version":
      process.stdout.write(command.name === "help" ? HELP : `${packageVersion()}\n`);
      return 0;
  }
}

function reportUsage(error: unknown): number {
  if (!(error instanceof UsageError)) throw error;
  process.stderr.write(`stowaway: ${error.message}\nSee stowaway --help.\n`);
  return 2;
}

// No top-level await: the commands' chunks may import from this one, which must have finished loading.
void Promise.resolve(process.argv.slice(2))
  .then(parseCommand)
  .then(perform)
  .catch(reportUsage)
  .then((status) => (process.exitCode = status));
