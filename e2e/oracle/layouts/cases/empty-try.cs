class Handlers
{
    void Empty(string p, string q)
    {
        try { }
        catch (Exception e) when (Use(a => e.Message) == "") { var m = p; Use(b => m + e.Message); }
        finally { var z = q; Use(c => z); }
    }

    void AsGoodAsEmpty(string p, string q)
    {
        try { ; { } int unused; const int one = 1; try { } catch { Use(a => p); } finally { } }
        catch { Use(b => p); }
        Use(c => { try { } catch { return p; } return q; });
    }

    void NotEmpty(string p, string q)
    {
        try { void Unused() { } } catch { Use(a => p); }
        try { try { } finally { Use(b => b); } } catch { Use(c => q); }
    }
}
