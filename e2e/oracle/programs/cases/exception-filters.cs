static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

foreach (var code in new[] { 404, 500, 1 })
{
    try { throw new HttpError(code); }
    catch (HttpError e) when (e.Code == 404) { Console.WriteLine("missing"); }
    catch (HttpError e) when (e.Code >= 500) { Console.WriteLine("server: " + e.Message); }
    catch (Exception e) when (e is HttpError { Code: var other }) { Console.WriteLine("other " + other); }
}
try { try { throw new HttpError(1); } catch (Exception e) { throw new ApplicationException("wrapped", e); } }
catch (Exception e) { Console.WriteLine($"{e.Message} < {e.InnerException.Message} < {e.InnerException.InnerException == null}"); }
Show(() => throw new Quiet());

class HttpError : Exception
{
    public int Code { get; }
    public HttpError(int code) : base($"status {code}") { Code = code; }
}
class Quiet : Exception { public override string Message => "own: " + base.Message; }
