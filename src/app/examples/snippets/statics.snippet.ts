import { spark, udf } from "spark";

class Settings {
  static region = "unset";
}

// Executors run static initializers, but never this line.
Settings.region = "Europe";

const place = udf((name: string) => {
  console.log(`${name}: the region here is ${Settings.region}`);
  return Settings.region;
});

const df = spark.read().json("people.json").repartition(2);
await df.withColumn("region", place(df.col("name"))).show();
