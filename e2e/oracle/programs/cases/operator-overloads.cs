Money a = 5, b = new Money(7);
Console.WriteLine(a + b * 2);
a += b;
a++;
Console.WriteLine($"{-a} {a > b} {a == 13} {a != null} {(int)a}");

class Money
{
    readonly int _cents;
    public Money(int cents) => _cents = cents;
    public static implicit operator Money(int cents) => new Money(cents);
    public static explicit operator int(Money money) => money._cents;
    public static Money operator +(Money x, Money y) => x._cents + y._cents;
    public static Money operator *(Money x, int factor) => x._cents * factor;
    public static Money operator -(Money x) => -x._cents;
    public static Money operator ++(Money x) => x._cents + 1;
    public static bool operator >(Money x, Money y) => x._cents > y._cents;
    public static bool operator <(Money x, Money y) => y > x;
    public static bool operator ==(Money x, Money y) => x?._cents == y?._cents;
    public static bool operator !=(Money x, Money y) => !(x == y);
    public override string ToString() => _cents + "c";
}
