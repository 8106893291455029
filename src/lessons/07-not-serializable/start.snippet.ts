import { spark, udf } from "spark";

class Masker {
  rule = (text: string) => `${text.slice(0, 1)}***`;
}

const df = spark.read().json("people.json");
const masker = new Masker();
const mask = udf((name: string) => masker.rule(name));
await df.select(mask(df.col("name"))).show();
