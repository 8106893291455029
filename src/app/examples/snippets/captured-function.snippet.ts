import { spark, udf } from "spark";

// A function kept in a variable is a value, and one
// that cannot be serialized. Try the inspector's fix.
const initial = (text: string) => `${text[0]}.`;
const shorten = udf((name: string) => initial(name));

const df = spark.read().json("people.json");
await df.select(shorten(df.col("name"))).show();
