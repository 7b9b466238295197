using NetAttack.Reports.Findings;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Tables;

/// <summary>
/// A result's links, in removal order. With <paramref name="search"/>, only those with an end or a name that
/// contains it.
/// </summary>
internal sealed class LinkTable(JobResult result, ElementNames names, string? search) : ITable<LinkRow>
{
    private readonly RankedRows rows = new(result, Removal.Links, names, search);

    public Task<Slice<LinkRow>> PageAsync(long offset, int limit) =>
        rows.PageAsync(offset, limit, async places => (await ReadAsync(places)).Select(Named));

    public async Task WriteCsvAsync(Outlet outlet, bool escape)
    {
        var hasIds = result.Graph.Origin.HasLinkNames;
        var header = "rank,source,target,cost,largest" + (hasIds ? ",ids" : "") + (result.HasSupply ? ",unserved" : "");
        var csv = new CsvAnswer(outlet, header, escape);
        await foreach (var places in rows.BlocksAsync())
        {
            foreach (var row in await ReadAsync(places))
            {
                csv.Number(row.Rank).Node(names.Nodes, row.Source).Node(names.Nodes, row.Target);
                csv.Number(row.Cost).Number(row.Largest);
                if (hasIds) csv.LinkIds(names.IdsOf(result, row.Source, row.Target));
                await csv.NumberIfAny(row.Unserved).EndRowAsync();
            }
        }
        await csv.SendAsync();
    }

    private LinkRow Named(Row row)
    {
        var ids = names.IdsOf(result, row.Source, row.Target);
        return new(row.Rank, names.Nodes[row.Source], names.Nodes[row.Target], row.Cost, row.Largest, ids)
        {
            Unserved = row.Unserved,
        };
    }

    private async Task<IEnumerable<Row>> ReadAsync(int[] places)
    {
        var ranks = Array.ConvertAll(places, place => place + 1);
        var sources = await result.ReadAsync(ResultLayout.Target, places);
        var targets = await result.ReadAsync(ResultLayout.OtherEnd, places);
        var costs = await result.ReadAsync(ResultLayout.OwnCost, places);
        var largest = await result.ReadAsync(ResultLayout.Largest, ranks);
        var unserved = await result.ReadUnservedAsync(ranks);
        return ranks.Select(
            (rank, at) => new Row(rank, sources[at], targets[at], costs[at], largest[at], unserved?[at]));
    }

    private readonly record struct Row(int Rank, int Source, int Target, double Cost, int Largest, double? Unserved);
}
