static string Show<T>(T value) => $"{value}|" + value + "|" + value?.ToString() + "|" + (object)value + "|" + string.Format("{0}", value) + "|" + new StringBuilder().Append(value);
Console.WriteLine(Show('c'));
Console.WriteLine(Show(true));
Console.WriteLine(Show(0.1f));
Console.WriteLine(Show(DayOfWeek.Monday));
Console.WriteLine(Show<char?>('n'));
Console.WriteLine(Show<int?>(null));
Console.WriteLine(Show((1L, 'x')));
static bool Equal<T>(T a, T b) => a.Equals(b) && a.GetHashCode() == b.GetHashCode();
static T Blank<T>() => default;
static T? Maybe<T>(bool has) where T : struct => has ? new T() : null;
static bool Is<T>(object value) => value is T;
static T[] Twice<T>(T value) => new[] { value, value };
static U Through<T, U>(T value) => (U)(object)value;
Console.WriteLine($"{Equal(1L, 1L)} {Equal('a', 'b')} {Blank<bool>()} {Blank<long>() + 1} {Maybe<double>(true)} [{Maybe<double>(false)}] {Is<int>(1L)} {Is<int?>(1)} {Is<IList<char>>(Twice('a'))} {Twice(1f)} {Through<int, int?>(3)}");
Func<char, string> group = Show;
Console.WriteLine(group('g'));
static Func<string> Later<T>(T value) { string Name() => typeof(T).Name + value; return () => Name() + default(T); }
Console.WriteLine(Later(2.5)() + Later('c')().Length);
