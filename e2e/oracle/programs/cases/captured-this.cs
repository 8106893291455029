var scaler = new Scaler { Factor = 2 };
var scale = scaler.Plus(1);
Func<int, int> group = scaler.Scale;
scaler.Factor = 10;
Console.WriteLine(scale(3) + " " + group(3) + " " + scaler.Field());
scaler = null;
Console.WriteLine(group(4));

class Scaler
{
    public int Factor;
    public Func<int> Field;
    public Scaler() { Field = () => Factor; }
    public int Scale(int value) => value * Factor;
    public Func<int, int> Plus(int offset) => value => Scale(value) + offset;
}
