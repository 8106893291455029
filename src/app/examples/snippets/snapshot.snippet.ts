import { spark, udf } from "spark";

let label = "draft";
let calls = 0;

// The payload is made here, once.
const tag = udf((name: string) => {
  calls++;
  return `${name} (${label})`;
});
label = "final";

const df = spark.read().json("people.json");
await df.select(tag(df.col("name"))).show();
console.log("Calls that the driver saw:", calls);
