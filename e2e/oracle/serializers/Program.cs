using System.Text.Json;
using Oracle;

string[] runtimes = ["dotnet-0.12", "dotnet-2.1", "dotnet-2.3"];
if (args[0] == "casts")
{
    Print(runtimes.ToDictionary(runtime => runtime, Casts.Record));
    return;
}

// Prints two JSON lines per capture case, from the given index on: some cases kill the process.
int first = int.Parse(args[0]);
var trials = typeof(Shipping).Assembly.GetTypes()
    .Where(type => type.Name == "Case")
    .OrderBy(type => type.Namespace, StringComparer.Ordinal)
    .SelectMany(type => runtimes.Select(runtime => (type, runtime)));

foreach (var (type, runtime) in trials.Skip(first))
{
    Print(new { name = type.Namespace, runtime });
    var udf = (Func<string>)type.GetMethod("Make").Invoke(null, null);
    var shipping = new Shipping(runtime);
    string place = "driver";
    try
    {
        byte[] bytes = shipping.Write(udf);
        place = "worker";
        Print(new { result = shipping.ReadAndCall(udf, bytes) });
    }
    catch (Exception error)
    {
        Print(new { place, error = Describe(error) });
    }
}

static void Print(object line) => Console.WriteLine(JsonSerializer.Serialize(line));

static string[] Describe(Exception error) =>
    error == null ? [] : [$"{error.GetType().FullName}: {error.Message}", .. Describe(error.InnerException)];
