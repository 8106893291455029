int i = 1;
Console.WriteLine(i++ + i++ * ++i);
var items = new int[4];
i = 0;
items[i++] = i++;
items[i] += ++i;
Console.WriteLine(string.Join(",", items));
int Next(string name) { Console.Write(name + " "); return name.Length; }
int[] Target() { Console.Write("target "); return items; }
Target()[Next("i")] += Next("value");
void Pair(int first, int second) => Console.WriteLine(first + " " + second);
Pair(second: Next("second"), first: Next("first"));
int x = 1;
x += x = 5;
Console.WriteLine(x);
