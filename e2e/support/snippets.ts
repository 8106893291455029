import type { Language } from "../../src/core/settings.ts";

/** `a` reads `s1` and `b` reads `s2`, on lines 5 and 6 in both languages. */
export const ONE_SCOPE: Record<Language, string> = {
  typescript: `import { spark, udf } from "spark";
const df = spark.read().json("people.json");
const s1 = "first-text";
const s2 = "second-text";
const a = udf((name: string) => s1 + name);
const b = udf((name: string) => s2 + name);
await df.select(a(df.col("name"))).show(20, 0);
`,
  csharp: `using Microsoft.Spark.Sql;
DataFrame df = spark.Read().Json("people.json");
string s1 = "first-text";
string s2 = "second-text";
var a = Udf<string, string>(name => s1 + name);
var b = Udf<string, string>(name => s2 + name);
df.Select(a(df["name"])).Show(20, 0);
`,
};

export const SIBLING_BLOCKS: Record<Language, string> = {
  typescript: `import { spark, udf } from "spark";
const df = spark.read().json("people.json");
{
  const s2 = "second-text";
  const b = udf((name: string) => s2 + name);
}
{
  const s1 = "first-text";
  const a = udf((name: string) => s1 + name);
  await df.select(a(df.col("name"))).show(20, 0);
}
`,
  csharp: `using Microsoft.Spark.Sql;
DataFrame df = spark.Read().Json("people.json");
{
    string s2 = "second-text";
    var b = Udf<string, string>(name => s2 + name);
}
{
    string s1 = "first-text";
    var a = Udf<string, string>(name => s1 + name);
    df.Select(a(df["name"])).Show(20, 0);
}
`,
};
