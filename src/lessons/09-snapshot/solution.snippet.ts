import { spark, udf } from "spark";

class Style {
  static Mark = ".";
}

const df = spark.read().json("people.json");
const greeting = "Welcome";
Style.Mark = "!";
const mark = Style.Mark;

const greet = udf((name: string) => {
  return `${greeting} ${name}${mark}`;
});

await df.select(greet(df.col("name"))).show();
console.log(`Greeted ${await df.count()} people`);
