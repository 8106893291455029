import { spark, udf } from "spark";

class Mailer {
  subject = "Welcome";
  retries = 3;
  sent = ["ann@example.com", "bo@example.com"];

  async preview() {
    // Reading one field captures `this`, with all its fields.
    const title = udf((name: string) => `${this.subject}, ${name}`);

    const df = spark.read().json("people.json");
    await df.select(title(df.col("name"))).show();
  }
}

await new Mailer().preview();
