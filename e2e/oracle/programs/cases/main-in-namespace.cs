using System;

namespace Demo.Jobs
{
    internal class Program
    {
        private static int Main(string[] args)
        {
            Console.WriteLine("arguments: " + args.Length);
            Console.WriteLine(Tools.Greeter.Greet("Ada"));
            Console.WriteLine(typeof(Program).FullName);
            return 0;
        }
    }
}

namespace Demo.Tools
{
    static class Greeter
    {
        public static string Greet(string name) { return "Hello " + name; }
    }
}
