var access = Access.Read | Access.Write;
Console.WriteLine(access);
access |= Access.Run;
access &= ~Access.Write;
Console.WriteLine($"{access} {access.HasFlag(Access.Run)} {(access & Access.Write) != 0} {access ^ Access.Read} {(Access)8} {Access.None} {~Access.None:D}");
Console.WriteLine(Enum.Parse<Access>("Read, Run") == access);
Console.WriteLine($"{Wide.Far} {(long)Wide.Far} {Wide.Near | Wide.Far}");

[Flags]
enum Access : byte { None = 0, Read = 1, Write = 1 << 1, Run = 4, Edit = Read | Write }
enum Wide : long { Near = 1, Far = 1L << 40 }
