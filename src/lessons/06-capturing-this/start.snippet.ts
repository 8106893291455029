import { spark, udf } from "spark";

class Report {
  greeting = "Hello";
  apiKey = "key-4f9a-secret";
  history = ["opened", "checked", "approved"];

  async print() {
    const df = spark.read().json("people.json");
    const greet = udf((name: string) => `${this.greeting} ${name}`);
    await df.select(greet(df.col("name"))).show();
  }
}

await new Report().print();
