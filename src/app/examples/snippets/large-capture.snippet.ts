import { col, spark, udf } from "spark";

const ports: string[] = [];
for (let id = 0; id < 5000; id++) ports.push(`port ${id}`);
const busiest = 4000;

// One UDF needs the table. The other pays for it too,
// in each of its tasks: see the Cluster tab.
const portOf = udf((id: number) => ports[id]);
const isBusy = udf((id: number) => id >= busiest);

const ids = spark.range(5000).repartition(8);
console.log("Busy:", await ids.filter(isBusy(col("id"))).count());
await ids.select(portOf(col("id")).alias("port")).show(3);
