import { spark, udf } from "spark";

// Two UDFs in one scope share one closure,
// so each ships the other's variable too.
const greeting = "Hello";
const farewell = "Goodbye, and have a safe voyage home,";

const greet = udf((name: string) => `${greeting} ${name}`);
const leave = udf((name: string) => `${farewell} ${name}`);

const df = spark.read().json("people.json");
await df
  .select(
    greet(df.col("name")).alias("greeting"),
    leave(df.col("name")).alias("farewell"),
  )
  .show(20, 0);
