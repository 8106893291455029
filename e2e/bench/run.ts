// Prints the table of docs/performance.md. Arguments pick groups: `npm run bench -- udfs scale`.
import { coldVisit, editing, running } from "./interaction.ts";
import { executors, operators, scale, udfs } from "./jobs.ts";
import { TABLE_HEAD, tableRow } from "./report.ts";
import { openStage } from "./stage.ts";

const GROUPS = { udfs, executors, operators, scale, coldVisit, editing, running };

const picked = process.argv.slice(2);
const unknown = picked.find((name) => !Object.hasOwn(GROUPS, name));
if (unknown) throw new Error(`There is no group "${unknown}". Pick from: ${Object.keys(GROUPS).join(", ")}.`);

const stage = await openStage();
try {
  console.log(TABLE_HEAD);
  for (const [name, measure] of Object.entries(GROUPS))
    if (picked.length === 0 || picked.includes(name))
      for await (const comparison of measure(stage)) console.log(tableRow(comparison));
} finally {
  await Promise.all([stage.playground.close(), stage.baselines.close()]);
}
