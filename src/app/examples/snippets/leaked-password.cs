// connect never leaves the driver, but its password does.
// Look for it in the inspector's Bytes tab.
string password = "correct-horse-battery";
Func<bool> connect = () => password.Length > 0;
Console.WriteLine($"Connected: {connect()}");

string domain = "example.com";
var email = Udf<string, string>(name => $"{name}@{domain}");

DataFrame df = spark.Read().Json("people.json");
df.Select(email(df["name"])).Show();
