import { spark, udf } from "spark";

class Style {
  static Mark = ".";
}

const df = spark.read().json("people.json");
let greeting = "Hello";
let greeted = 0;
Style.Mark = "!";

const greet = udf((name: string) => {
  greeted++;
  return `${greeting} ${name}${Style.Mark}`;
});
greeting = "Welcome";

await df.select(greet(df.col("name"))).show();
console.log(`Greeted ${greeted} people`);
