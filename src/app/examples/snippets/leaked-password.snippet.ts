import { spark, udf } from "spark";

// connect never leaves the driver, but its password does.
// Look for it in the inspector's Bytes tab.
const password = "correct-horse-battery";
const connect = () => password.length > 0;
console.log("Connected:", connect());

const domain = "example.com";
const email = udf((name: string) => `${name}@${domain}`);

const df = spark.read().json("people.json");
await df.select(email(df.col("name"))).show();
