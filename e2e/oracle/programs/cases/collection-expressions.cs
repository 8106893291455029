static void Print<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(", ", items));

int[] first = [1, 2, 3];
List<long> longs = [0, .. first, 4];
HashSet<string> set = ["a", "a", "b"];
IEnumerable<char> letters = [.. "hi", '!'];
int[][] jagged = [[1], [], [2, 3]];
Print(longs);
Print(set);
Print(letters);
Console.WriteLine(jagged.Sum(row => row.Length));
