using NetAttack.Core.Networks;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Tables;

/// <summary>
/// A result's targets, in removal order. With <paramref name="search"/>, only those whose id contains it.
/// </summary>
internal sealed class TargetTable(JobResult result, NodeNames names, string? search) : ITable<TargetRow>
{
    private readonly RankedRows rows = new(result, result.CountOf(Removal.Nodes), [ResultLayout.Target], names, search);

    public Task<Slice<TargetRow>> PageAsync(long offset, int limit) => rows.PageAsync(offset, limit, async places =>
        (await ReadAsync(places))
            .Select(row => new TargetRow(row.Rank, names[row.Node], row.Degree, row.Cost, row.Largest)));

    public async Task WriteCsvAsync(Outlet outlet, bool escape)
    {
        var csv = new CsvAnswer(outlet, "rank,node,degree,cost,largest", escape);
        await foreach (var matches in rows.BlocksAsync())
        {
            foreach (var (rank, node, degree, cost, largest) in await ReadAsync(matches))
                await csv.Number(rank).Node(names, node).Number(degree).Number(cost).Number(largest).EndRowAsync();
        }
        await csv.SendAsync();
    }

    private async Task<IEnumerable<(int Rank, int Node, int Degree, double Cost, int Largest)>> ReadAsync(int[] indices)
    {
        var ranks = Array.ConvertAll(indices, index => index + 1);
        var nodes = await result.ReadAsync(ResultLayout.Target, indices);
        var degrees = await result.ReadAsync(ResultLayout.Degree, indices);
        var costs = await result.ReadAsync(ResultLayout.OwnCost, indices);
        var largest = await result.ReadAsync(ResultLayout.Largest, ranks);
        return ranks.Select((rank, at) => (rank, nodes[at], degrees[at], costs[at], largest[at]));
    }
}
