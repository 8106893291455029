var builder = new Query.Builder().From("people").Take(3);
Console.WriteLine(builder.Build());
Console.WriteLine(typeof(Query.Builder) + " " + Query.Mode.Fast + " " + typeof(Query.Mode).Name);

partial class Query
{
    public enum Mode { Slow, Fast }
    private const int Unlimited = -1;
    private string _table;
    private int _limit = Unlimited;
    private Query() { }
    public class Builder
    {
        private readonly Query _query = new Query();
        public Builder From(string table) { _query._table = table; return this; }
        public Builder Take(int limit) { _query._limit = limit; return this; }
        public Query Build() => _query;
    }
}
partial class Query
{
    public override string ToString() => $"{_table} limit {_limit}";
}
