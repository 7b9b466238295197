using NetAttack.Formats.Building;

namespace NetAttack.Formats.Families.Common;

/// <summary>Counts the things that one warning is about, and keeps the first as its example.</summary>
internal sealed class Tally
{
    private string? first;
    private long total;

    public void Add(Func<string> describe)
    {
        first ??= describe();
        total++;
    }

    /// <param name="detail">Given the count and the example.</param>
    public void Warn(NetworkDraft draft, string code, Func<long, string, string> detail)
    {
        if (first is not null) draft.Warn(code, detail(total, first));
    }

    public void WarnOutOfService(NetworkDraft draft)
    {
        if (first is not null) draft.Warnings.Add(NetworkDraft.OutOfService(total, first));
    }
}
