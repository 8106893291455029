var label = Udf<int, string>(id => $"order {id}");

DataFrame orders = spark
    .Range(10000)
    .WithColumn("label", label(Col("id")))
    .Filter(Col("id") >= 9997);

orders.Explain();
orders.Show();
