var ports = new List<string>();
for (int id = 0; id < 5000; id++) ports.Add($"port {id}");

// The payload holds only an id. The table goes
// to each executor once: see the Cluster tab.
var shared = spark.SparkContext.Broadcast(ports);
var portOf = Udf<int, string>(id => shared.Value()[id]);

DataFrame ids = spark.Range(5000).Repartition(8);
DataFrame named = ids.Select(portOf(Col("id")).Alias("port"));
Console.WriteLine($"Ports: {named.Distinct().Count()}");
