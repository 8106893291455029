var ports = new List<string>();
for (int id = 0; id < 5000; id++) ports.Add($"port {id}");
int busiest = 4000;

// One UDF needs the table. The other pays for it too,
// in each of its tasks: see the Cluster tab.
var portOf = Udf<int, string>(id => ports[id]);
var isBusy = Udf<int, bool>(id => id >= busiest);

DataFrame ids = spark.Range(5000).Repartition(8);
Console.WriteLine($"Busy: {ids.Filter(isBusy(Col("id"))).Count()}");
ids.Select(portOf(Col("id")).Alias("port")).Show(3);
