static void Show(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

var account = new Account("Ada", 100);
account.Deposit(50);
var same = account;
same.Deposit(1);
Console.WriteLine($"{account.Owner} {account.Balance} {account.IsRich} {Account.Opened}");
Console.WriteLine(new Account().Owner + " " + Account.Opened);
Console.WriteLine(account + " " + (account == same) + " " + account.Equals(new Account()));
Show(() => { account.Limit = -1; return 0; });
account.Limit += 5;
Console.WriteLine(account.Limit);

class Account
{
    private int _limit = 10;
    public static int Opened { get; private set; }
    public string Owner { get; }
    public long Balance { get; private set; }
    public bool IsRich => Balance > 120;
    public int Limit
    {
        get { return _limit; }
        set { _limit = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value)); }
    }
    public Account() : this("nobody", 0) { }
    public Account(string owner, long balance) { Owner = owner; this.Balance = balance; Opened++; }
    public void Deposit(int amount) => Balance += amount;
}
