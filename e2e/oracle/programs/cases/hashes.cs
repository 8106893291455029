using System.Security.Cryptography;

static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var bytes = Encoding.UTF8.GetBytes("Michael");
var sha = SHA256.Create();
using (sha) Console.WriteLine(string.Concat(sha.ComputeHash(bytes).Select(b => b.ToString("x2"))));
Console.WriteLine(Convert.ToHexString(MD5.HashData(bytes)) + " " + Convert.ToBase64String(SHA1.HashData(bytes)) + " " + SHA512.HashData(bytes)[63] + " " + sha);
Show(() => sha.ComputeHash(bytes));
