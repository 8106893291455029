import { spark, udf } from "spark";

const df = spark.read().json("people.json");
const greeting = "Hello";

{
  const mark = ".";
  const text = greeting;
  const greet = udf((name: string) => `${text} ${name}${mark}`);
  await df.select(greet(df.col("name"))).show();
}

for (const mark of ["!", "?"]) {
  const text = greeting;
  const call = udf((name: string) => `${text} ${name}${mark}`);
  await df.select(call(df.col("name"))).show();
}
