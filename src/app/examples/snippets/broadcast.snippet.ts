import { col, spark, udf } from "spark";

const ports: string[] = [];
for (let id = 0; id < 5000; id++) ports.push(`port ${id}`);

// The payload holds only an id. The table goes
// to each executor once: see the Cluster tab.
const shared = spark.sparkContext.broadcast(ports);
const portOf = udf((id: number) => shared.value()[id]);

const ids = spark.range(5000).repartition(8);
const named = ids.select(portOf(col("id")).alias("port"));
console.log("Ports:", await named.distinct().count());
