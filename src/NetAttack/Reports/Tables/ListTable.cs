using NetAttack.Reports.Writers;

namespace NetAttack.Reports.Tables;

/// <summary>A table whose rows are all in memory, with nodes as numbers.</summary>
internal sealed class ListTable<TItem, TRow>(
    TItem[] items, string header, Func<TItem, TRow> toRow, Func<CsvAnswer, TItem, CsvAnswer> toCells) : ITable<TRow>
{
    public Task<Slice<TRow>> PageAsync(long offset, int limit) =>
        Task.FromResult(
            new Slice<TRow>(
                items.Length, [.. items.Skip((int)Math.Min(offset, items.Length)).Take(limit).Select(toRow)]));

    public async Task WriteCsvAsync(Outlet outlet, bool escape)
    {
        var csv = new CsvAnswer(outlet, header, escape);
        foreach (var item in items) await toCells(csv, item).EndRowAsync();
        await csv.SendAsync();
    }
}
