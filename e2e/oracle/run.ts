import { spawnSync } from "node:child_process";

const SUITES = ["layouts", "programs", "serializers"];

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !SUITES.includes(name));
if (unknown.length > 0) {
  console.error(`There is no suite named ${unknown.join(", ")}. Choose from ${SUITES.join(", ")}.`);
  process.exit(2);
}
if (spawnSync("dotnet", ["--version"]).status !== 0) {
  console.error("Recording needs the .NET 10 SDK. The tests do not: they read the recordings.");
  process.exit(1);
}
for (const name of asked.length > 0 ? asked : SUITES) {
  console.log(`Recording ${name}…`);
  const suite: { record(): void | Promise<void> } = await import(`./${name}/record.ts`);
  await suite.record();
}
