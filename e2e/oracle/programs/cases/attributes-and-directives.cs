#nullable enable
#region settings
var settings = new Settings();
#endregion
#if NEVER_DEFINED
Console.WriteLine("skipped");
#else
Console.WriteLine(settings.Name ?? "unnamed"); // A comment.
#endif
/* Another. */
int @class = 1, function = 2, let = 3, arguments = 4, undefined = 5, größe = 6;
Console.WriteLine(@class + function + let + arguments + undefined + größe + settings.constructor + settings.__proto__);
Console.WriteLine($"{nameof(settings.Name)} {typeof(Settings).IsSerializable} {sizeof(long)}");

/// <summary>Documented.</summary>
[Serializable]
class Settings
{
    [NonSerialized] public string? Name;
    public int constructor = 7, __proto__ = 8;
}
