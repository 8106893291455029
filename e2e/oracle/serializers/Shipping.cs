using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization.Formatters.Binary;
using MessagePack;
using MessagePack.Resolvers;

namespace Oracle;

[Serializable]
public sealed class ShippedField
{
    public string Name { get; set; }
    public object Value { get; set; }
}

/// <summary>Sends a delegate's target through a real serializer, by the rules in docs/fidelity.md.</summary>
sealed class Shipping(string runtime)
{
    const BindingFlags InstanceFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    static readonly MessagePackSerializerOptions Options =
        new MarkedTypesOnly().WithSecurity(MessagePackSecurity.UntrustedData);

    public byte[] Write(Delegate udf)
    {
        Type type = udf.Target?.GetType();
        FieldInfo[] fields = (type?.GetFields(InstanceFields | BindingFlags.Static) ?? [])
            .Where(field => runtime == "dotnet-0.12" || !field.IsNotSerialized)
            .ToArray();
        ShippedField[] shipped = fields.Any(field => field.FieldType == type)
            ? []
            : [.. fields.Select(field => new ShippedField { Name = field.Name, Value = field.GetValue(udf.Target) })];
        if (runtime == "dotnet-2.3") return MessagePackSerializer.Typeless.Serialize(shipped, Options);
        var stream = new MemoryStream();
        new BinaryFormatter().Serialize(stream, shipped);
        return stream.ToArray();
    }

    public string ReadAndCall(Delegate udf, byte[] bytes)
    {
        var shipped = (ShippedField[])(runtime == "dotnet-2.3"
            ? MessagePackSerializer.Typeless.Deserialize(bytes, Options)
            : new BinaryFormatter().Deserialize(new MemoryStream(bytes)));
        Type type = udf.Target?.GetType();
        object target = type == null ? null : RuntimeHelpers.GetUninitializedObject(type);
        foreach (ShippedField field in shipped) type.GetField(field.Name, InstanceFields).SetValue(target, field.Value);
        return udf.Method.CreateDelegate<Func<string>>(target)();
    }

    sealed class MarkedTypesOnly : MessagePackSerializerOptions
    {
        public MarkedTypesOnly() : base(TypelessContractlessStandardResolver.Instance) { }

        MarkedTypesOnly(MessagePackSerializerOptions original) : base(original) { }

        protected override MessagePackSerializerOptions Clone() => new MarkedTypesOnly(this);

        public override void ThrowIfDeserializingTypeIsDisallowed(Type type)
        {
            base.ThrowIfDeserializingTypeIsDisallowed(type);
            bool standard = StandardResolver.Instance.GetFormatterDynamic(type) != null;
            if (standard || type.IsDefined(typeof(SerializableAttribute), true)) return;
            throw new MessagePackSerializationException(
                $"Deserialization attempted to create the type {type.FullName} which is not allowed. " +
                "Add 'System.Serializable' attribute to allow serialization");
        }
    }
}
