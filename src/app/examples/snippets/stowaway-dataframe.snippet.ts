import { spark, udf } from "spark";

const df = spark.read().json("people.json");

// This helper puts df into the closure object. The UDF
// never touches df, and fails because of it all the same.
const countRows = () => df.count();
console.log("Rows:", await countRows());

const mark = "!";
const exclaim = udf((name: string) => name + mark);
await df.select(exclaim(df.col("name"))).show();
