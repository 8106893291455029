// Reads lines of the form `Type::Method`, and prints each public overload that takes no span or pointer.
using System.Reflection;

string[] assemblies = ["System.Runtime", "System.Collections", "netstandard"];
while (Console.ReadLine() is string line)
{
    var parts = line.Split("::");
    var type = assemblies.Select(name => Type.GetType($"{parts[0]}, {name}")).FirstOrDefault(found => found != null);
    var overloads = (type?.GetMember(parts[1]) ?? [])
        .OfType<MethodBase>()
        .Select(method => method.GetParameters())
        .Where(parameters => !parameters.Any(one => Plain(one.ParameterType) is { IsByRefLike: true } or { IsPointer: true }))
        .Select(parameters => string.Join(", ", parameters.Select(Describe)));
    foreach (var overload in overloads.Distinct().Order(StringComparer.Ordinal)) Console.Write($"{line}({overload})\n");
}

static Type Plain(Type type) => type.IsByRef ? type.GetElementType() : type;

static string Describe(ParameterInfo parameter) =>
    $"{Shape(Plain(parameter.ParameterType))} {parameter.Name}{(parameter.IsOptional ? "?" : "")}";

static string Shape(Type type) =>
    type.IsGenericParameter ? "T"
    : type.IsArray ? $"{Shape(type.GetElementType())}[]"
    : type.IsGenericType ? $"{type.Name.Split('`')[0]}<{string.Join(",", type.GetGenericArguments().Select(Shape))}>"
    : type.Name;
