#define AUDIT
using System.Diagnostics;

// Operands and calls that Roslyn drops before it converts closures.
class Dropped
{
    const bool Verbose = false;
    const int Level = 2;
    const string Mode = "quiet";
    const bool IsLoud = Level > 2 || Mode == "loud";
    string field = "";

    void Branches(string kept, string lost)
    {
        Use(a => Verbose ? lost : kept);
        Use(b => !Verbose ? b : field);
    }

    void Logic(string kept, string lost)
    {
        const bool always = true;
        Use(c => IsLoud && Test(lost) ? c : kept);
        Use(d => always || Test(lost) ? d : kept);
        Use(e => Test(kept) && Dropped.Verbose ? e : "fixed" ?? lost);
    }

    void Lambdas(string kept, string lost)
    {
        var made = Level >= 2 ? Use(f => kept) : Use(g => lost);
        var tested = Verbose && Use(h => lost) == made;
    }

    void Statements(string kept)
    {
        Use(i => { if (Verbose) return kept; return i; });
    }

    [Conditional("NEVER")] static void Never(string text) { }
    [Conditional("DEBUG")] void InDebug(string text) { }
    [Conditional("NEVER"), Conditional("AUDIT")] static void Audit(string text) { }

    void Calls(string first, string second, string third, string fourth)
    {
        Use(j => { Never(first); InDebug(second); Audit(third); Debug.WriteLine(fourth); return j; });
    }
}
