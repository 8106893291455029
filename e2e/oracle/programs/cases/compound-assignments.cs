var box = new Box();
Box Get() { Console.Write("get "); return box; }
Get().Value += 5;
Get().Value++;
Console.WriteLine(Get().Value-- + " " + --Get().Value);
Get().Text ??= "a";
Get().Text += 1;
Get().Text += null;
Console.WriteLine(box.Text + (box.Clamped = 500) + box.Clamped);
var map = new Dictionary<string, List<long>>();
(map["k"] = new List<long> { 1 })[0] <<= 40;
map["k"][0] /= 3;
Console.WriteLine(map["k"][0]);
double real = 7; real /= 2; real %= 2;
int whole = 7; whole /= 2; whole *= -3; whole %= 5; whole >>>= 28;
short narrow = 300; narrow *= narrow; narrow >>= 1;
float single = 1; single /= 3; single += 1L << 30;
long? maybe = 1; maybe += whole; maybe <<= 33;
bool flag = true; flag &= false; flag |= whole > 0; flag ^= true;
object text = "o"; text += "p";
Console.WriteLine($"{real} {whole} {narrow} {single} {maybe} {flag} {text}");

class Box
{
    int _clamped;
    public int Value { get; set; }
    public string Text;
    public int Clamped { get => _clamped; set => _clamped = Math.Min(value, 10); }
}
