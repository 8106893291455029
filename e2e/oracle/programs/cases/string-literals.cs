Console.WriteLine("tab\there \"quoted\" back\\slash \u0041 \U0001F600".Length);
Console.WriteLine(@"C:\path ""quoted""
second line");
var name = "Ada";
Console.WriteLine($@"{name}\n{{braces}} ""{name.Length}""");
Console.WriteLine($"{(name.Length > 2 ? "long" : "short")} {$"nested {name}"}");
Console.WriteLine("""raw "text" \n""");
Console.WriteLine($$"""
    { "name": "{{name}}" }
      indented
    """);
Console.WriteLine("`${name}` </script> \u2028".Length);
