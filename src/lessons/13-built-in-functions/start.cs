var label = Udf<int, string>(id => $"order {id}");
var isRecent = Udf<int, bool>(id => id >= 9997);

DataFrame orders = spark
    .Range(10000)
    .WithColumn("label", label(Col("id")))
    .Filter(isRecent(Col("id")));

orders.Explain();
orders.Show();
