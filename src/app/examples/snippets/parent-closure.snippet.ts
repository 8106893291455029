import { spark, udf } from "spark";

const df = spark.read().json("people.json");
const prefix = "Dr.";
{
  // Two scopes make two objects, and the inner one points to
  // the outer. Switch the build to Release, which merges them.
  const suffix = "PhD";
  const title = udf((name: string) => `${prefix} ${name}, ${suffix}`);
  await df.select(title(df.col("name"))).show();
}
