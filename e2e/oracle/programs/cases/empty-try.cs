string first = "first", second = "second";
Func<string> pick = () =>
{
    try { }
    catch (Exception e) when (e.Message == first) { return first + e.Message; }
    return second;
};
try { }
catch (Exception e)
{
    Func<string> describe = () => first + e.Message;
    Console.WriteLine(describe());
}
finally { Console.WriteLine(pick()); }
