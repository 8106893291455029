// Compiles each source of a JSON file with Roslyn, and prints the classes that reflection finds in it.
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
    | BindingFlags.Instance | BindingFlags.Static;

var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
    .Split(Path.PathSeparator)
    .Select(path => MetadataReference.CreateFromFile(path))
    .ToArray();
var usings = """
    global using System;
    global using System.Collections.Generic;
    global using System.Linq;
    global using System.Linq.Expressions;
    global using System.Threading.Tasks;
    global using static Support;
    """;

var sources = JsonSerializer.Deserialize<string[]>(File.ReadAllText(args[0]));
Console.WriteLine(JsonSerializer.Serialize(sources.AsParallel().AsOrdered().Select(source => new
{
    debug = Describe(source, OptimizationLevel.Debug),
    release = Describe(source, OptimizationLevel.Release),
})));

string[] Describe(string source, OptimizationLevel level)
{
    var options = new CSharpParseOptions(preprocessorSymbols: [level.ToString().ToUpperInvariant()]);
    var tree = CSharpSyntaxTree.ParseText(source, options);
    var hasStatements = tree.GetCompilationUnitRoot().Members.Any(member => member.IsKind(SyntaxKind.GlobalStatement));
    var kind = hasStatements ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary;
    var compilation = CSharpCompilation.Create(
        "Snippet",
        [tree, CSharpSyntaxTree.ParseText(usings, options)],
        references,
        new CSharpCompilationOptions(kind, optimizationLevel: level, allowUnsafe: true, concurrentBuild: false));
    using var image = new MemoryStream();
    try
    {
        var error = compilation.Emit(image).Diagnostics.FirstOrDefault(one => one.Severity == DiagnosticSeverity.Error);
        if (error != null) return [$"error {error}"];
    }
    catch (InvalidOperationException crash)
    {
        return [$"error in Roslyn itself: {crash.Message}"];
    }
    image.Position = 0;
    return new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image).GetTypes()
        .Select(DescribeType).Where(line => line != null).Order(StringComparer.Ordinal).ToArray();
}

// A line for each class that holds a captured variable, a lambda or a local function.
string DescribeType(Type type)
{
    var isGenerated = type.Name.StartsWith("<>c");
    var methods = type.GetMethods(Declared)
        .Where(method => Regex.IsMatch(method.Name, ">[bg]__"))
        .Select(method => (method.IsStatic ? "static " : "") + $"{method.Name}({FirstParameter(method)})")
        .Order(StringComparer.Ordinal)
        .ToArray();
    if (!isGenerated && methods.Length == 0) return null;
    var fields = type.GetFields(Declared).Where(field => field.Name != "<>9" && (isGenerated || !field.IsStatic));
    var names = type.Name.Contains("DisplayClass") || !isGenerated
        ? fields.OrderBy(field => field.MetadataToken).Select(field => field.Name)
        : fields.Select(field => field.Name).Order(StringComparer.Ordinal);
    var prefix = isGenerated && type.IsValueType ? "struct " : "";
    return $"{prefix}{type.FullName} {{{string.Join(" ", names)}}} {string.Join(" ", methods)}".TrimEnd();
}

// Parameter names are unique in a program, so they tell which lambda a method came from.
string FirstParameter(MethodInfo method) =>
    method.GetParameters()
        .Where(parameter => !parameter.ParameterType.Name.StartsWith("<>c"))
        .Select(parameter => parameter.Name)
        .FirstOrDefault(name => name != "_" && !name.StartsWith("<p"));
