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

    public void WarnOutOfService(NetworkDraft draft) => Warn(draft, "out_of_service", (count, example) =>
        $"Left out {count} of the links because the file marks them as out of service, such as {example}.");
}
