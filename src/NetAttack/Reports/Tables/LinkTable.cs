using NetAttack.Core.Networks;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Tables;

/// <summary>
/// A result's links, in removal order. With <paramref name="search"/>, only those with an end that contains it.
/// </summary>
internal sealed class LinkTable(JobResult result, NodeNames names, string? search) : ITable<LinkRow>
{
    private readonly RankedRows rows =
        new(result, result.CountOf(Removal.Links), [ResultLayout.Target, ResultLayout.OtherEnd], names, search);

    public Task<Slice<LinkRow>> PageAsync(long offset, int limit) => rows.PageAsync(offset, limit, async places =>
        (await ReadAsync(places))
            .Select(row => new LinkRow(row.Rank, names[row.Source], names[row.Target], row.Cost, row.Largest)));

    public async Task WriteCsvAsync(Outlet outlet, bool escape)
    {
        var csv = new CsvAnswer(outlet, "rank,source,target,cost,largest", escape);
        await foreach (var places in rows.BlocksAsync())
        {
            foreach (var (rank, source, target, cost, largest) in await ReadAsync(places))
            {
                await csv.Number(rank).Node(names, source).Node(names, target).Number(cost).Number(
                    largest).EndRowAsync();
            }
        }
        await csv.SendAsync();
    }

    private async Task<IEnumerable<(int Rank, int Source, int Target, double Cost, int Largest)>> ReadAsync(
        int[] places)
    {
        var ranks = Array.ConvertAll(places, place => place + 1);
        var sources = await result.ReadAsync(ResultLayout.Target, places);
        var targets = await result.ReadAsync(ResultLayout.OtherEnd, places);
        var costs = await result.ReadAsync(ResultLayout.OwnCost, places);
        var largest = await result.ReadAsync(ResultLayout.Largest, ranks);
        return ranks.Select((rank, at) => (rank, sources[at], targets[at], costs[at], largest[at]));
    }
}
