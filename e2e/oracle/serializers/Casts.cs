namespace Oracle;

/// <summary>Passes unpickled values to typed parameters, by the rules in docs/fidelity.md.</summary>
static class Casts
{
    const long Large = 5_000_000_000;

    // Keyed by Spark type and JSON rows. The values are what the unpickler makes of those rows.
    static readonly Dictionary<string, object[]> Columns = new()
    {
        ["int [null]"] = [null],
        ["int [7, null]"] = [7, null],
        ["int [300]"] = [300],
        ["bigint [7]"] = [7],
        ["bigint [7, 5000000000]"] = [7, Large],
        ["bigint [5000000000, 7]"] = [Large, 7],
        ["double [2.5]"] = [2.5],
        ["string [\"12\", \"x\"]"] = ["12", "x"],
        ["boolean [true]"] = [true],
        ["array<int> [[1, 2]]"] = [new ArrayList { 1, 2 }],
        ["array<int> [[1, null]]"] = [new ArrayList { 1, null }],
        ["array<bigint> [[5000000000]]"] = [new ArrayList { Large }],
        ["array<string> [[\"a\"]]"] = [new ArrayList { "a" }],
        ["array<array<int>> [[[1]]]"] = [new ArrayList { new ArrayList { 1 } }],
        ["map<string,int> [[[\"k\", 1]]]"] = [new Hashtable { ["k"] = 1 }],
    };

    public static Dictionary<string, Dictionary<string, string>> Record(string runtime) => new()
    {
        ["int"] = Pass<int>(runtime),
        ["long"] = Pass<long>(runtime),
        ["byte"] = Pass<byte>(runtime),
        ["float"] = Pass<float>(runtime),
        ["double"] = Pass<double>(runtime),
        ["decimal"] = Pass<decimal>(runtime),
        ["bool"] = Pass<bool>(runtime),
        ["string"] = Pass<string>(runtime),
        ["object"] = Pass<object>(runtime),
        ["int?"] = Pass<int?>(runtime),
        ["long?"] = Pass<long?>(runtime),
        ["int[]"] = Pass<int[]>(runtime),
        ["long[]"] = Pass<long[]>(runtime),
        ["double[]"] = Pass<double[]>(runtime),
        ["int?[]"] = Pass<int?[]>(runtime),
        ["string[]"] = Pass<string[]>(runtime),
        ["object[]"] = Pass<object[]>(runtime),
        ["int[][]"] = Pass<int[][]>(runtime),
        ["List<int>"] = Pass<List<int>>(runtime),
        ["ArrayList"] = Pass<ArrayList>(runtime),
        ["Hashtable"] = Pass<Hashtable>(runtime),
        ["Dictionary<string, int>"] = Pass<Dictionary<string, int>>(runtime),
        ["Dictionary<string, long>"] = Pass<Dictionary<string, long>>(runtime),
        ["IDictionary<string, int>"] = Pass<IDictionary<string, int>>(runtime),
    };

    static Dictionary<string, string> Pass<T>(string runtime) =>
        Columns.ToDictionary(column => column.Key, column =>
        {
            bool castsDirectly = runtime == "dotnet-0.12" || column.Value[0] is T;
            var seen = new List<string>();
            try
            {
                foreach (object value in column.Value)
                    seen.Add(Show((T)(castsDirectly ? value : Adapt(value, typeof(T), runtime))));
            }
            catch (Exception error)
            {
                seen.Add($"{error.GetType().Name}: {error.Message}");
            }
            return string.Join(" | ", seen);
        });

    static object Adapt(object value, Type type, string runtime)
    {
        switch (value)
        {
            case ArrayList items when type.IsArray:
                var array = Array.CreateInstance(type.GetElementType(), items.Count);
                for (int index = 0; index < items.Count; index++)
                    array.SetValue(Adapt(items[index], type.GetElementType(), runtime), index);
                return array;
            case Hashtable table when type.Name == "Dictionary`2":
                var dictionary = (IDictionary)Activator.CreateInstance(type);
                Type[] parts = type.GenericTypeArguments;
                foreach (DictionaryEntry entry in table)
                    dictionary[Adapt(entry.Key, parts[0], runtime)] = Adapt(entry.Value, parts[1], runtime);
                return dictionary;
            default:
                return runtime == "dotnet-2.3" && type.IsPrimitive ? Convert.ChangeType(value, type) : value;
        }
    }

    static string Show(object value) => value switch
    {
        null => "null",
        IDictionary table => $"{{{table.Count}}}",
        IList items => $"[{string.Join(", ", items.Cast<object>().Select(Show))}]",
        _ => value.ToString(),
    };
}
