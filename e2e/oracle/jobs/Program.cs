// Under spark-submit: compiles each program of a folder, runs it, and writes its outcome beside it.
using System.Reflection;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
    .Split(Path.PathSeparator)
    .Distinct()
    .Select(path => MetadataReference.CreateFromFile(path))
    .ToList();

foreach (string path in Directory.GetFiles(args[0], "*.cs").OrderBy(path => path))
{
    var main = Compile(path).EntryPoint;
    var output = new StringWriter { NewLine = "\n" };
    var errors = new List<string>();
    Console.SetOut(output);
    // Microsoft.Spark keeps pending broadcasts for each thread, and a failed UDF leaves them there.
    var thread = new Thread(() => Run(main, errors));
    thread.Start();
    thread.Join();
    File.WriteAllText(Path.ChangeExtension(path, "json"), JsonSerializer.Serialize(new { output = output.ToString(), errors }));
}

// Workers find an assembly by its file name, in the working folder.
Assembly Compile(string path)
{
    string name = Path.GetFileNameWithoutExtension(path);
    var program = CSharpSyntaxTree.ParseText(File.ReadAllText(path), new CSharpParseOptions(LanguageVersion.CSharp12), path);
    var result = CSharpCompilation.Create(name, [program], references).Emit($"{name}.dll");
    if (result.Success) return Assembly.LoadFrom($"{name}.dll");
    throw new InvalidOperationException(result.Diagnostics.First(found => found.Severity == DiagnosticSeverity.Error).ToString());
}

static void Run(MethodInfo main, List<string> errors)
{
    try
    {
        main.Invoke(null, main.GetParameters().Length == 0 ? [] : [Array.Empty<string>()]);
    }
    catch (TargetInvocationException failure)
    {
        for (var error = failure.InnerException; error != null; error = error.InnerException)
        {
            errors.Add($"{error.GetType()}: {error.Message}");
        }
    }
}
