using NetAttack.Core.Networks;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Tables;

/// <summary>
/// A result's targets, in removal order. With <paramref name="search"/>, only those whose id contains it.
/// </summary>
internal sealed class TargetTable(JobResult result, NodeNames names, string? search) : ITable<TargetRow>
{
    private readonly RankedRows rows = new(result, Removal.Nodes, new ElementNames(names), search);

    public Task<Slice<TargetRow>> PageAsync(long offset, int limit) => rows.PageAsync(offset, limit, async places =>
        (await ReadAsync(places)).Select(row =>
            new TargetRow(row.Rank, names[row.Node], row.Degree, row.Cost, row.Largest) { Unserved = row.Unserved }));

    public async Task WriteCsvAsync(Outlet outlet, bool escape)
    {
        var header = "rank,node,degree,cost,largest" + (result.HasSupply ? ",unserved" : "");
        var csv = new CsvAnswer(outlet, header, escape);
        await foreach (var places in rows.BlocksAsync())
        {
            foreach (var row in await ReadAsync(places))
            {
                csv.Number(row.Rank).Node(names, row.Node).Number(row.Degree).Number(row.Cost).Number(row.Largest);
                await csv.NumberIfAny(row.Unserved).EndRowAsync();
            }
        }
        await csv.SendAsync();
    }

    private async Task<IEnumerable<Row>> ReadAsync(int[] places)
    {
        var ranks = Array.ConvertAll(places, place => place + 1);
        var nodes = await result.ReadAsync(ResultLayout.Target, places);
        var degrees = await result.ReadAsync(ResultLayout.Degree, places);
        var costs = await result.ReadAsync(ResultLayout.OwnCost, places);
        var largest = await result.ReadAsync(ResultLayout.Largest, ranks);
        var unserved = await result.ReadUnservedAsync(ranks);
        return ranks.Select((rank, at) => new Row(rank, nodes[at], degrees[at], costs[at], largest[at], unserved?[at]));
    }

    private readonly record struct Row(int Rank, int Node, int Degree, double Cost, int Largest, double? Unserved);
}
