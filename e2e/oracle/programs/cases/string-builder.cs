static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var builder = new StringBuilder();
builder.Append("n=").Append(1).Append(' ').Append(2.5).Append(true).Append('-', 3).AppendLine().AppendFormat("{0:D2}/{1}", 7, "x").AppendLine("!");
Console.WriteLine(builder.Length + " " + builder);
builder.Clear().AppendJoin(", ", new[] { 1, 2, 3 }).Insert(0, "[").Append(']').Replace(", ", ";").Remove(1, 2);
builder[0] = '(';
builder.Length--;
Console.WriteLine(builder.ToString() + builder[1] + builder.ToString(1, 2));
Show(() => builder.Remove(2, 10));
Show(() => builder[10]);
