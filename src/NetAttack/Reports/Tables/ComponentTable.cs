using NetAttack.Core.Networks;
using NetAttack.Reports.Writers;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Tables;

/// <summary>The nodes that remain, in the graph's order, each with the piece that it ends in.</summary>
internal sealed class ComponentTable(JobResult result, NodeNames names) : ITable<ComponentRow>
{
    public async Task<Slice<ComponentRow>> PageAsync(long offset, int limit)
    {
        var total = result.NodeCount - result.CountOf(Removal.Nodes);
        if (offset >= total) return new(total, []);

        var before = await result.ReadAsync(ResultLayout.RemainingBefore, 0, ResultLayout.BlockCount(result.NodeCount));
        var block = Array.FindLastIndex(before, remaining => remaining <= offset);
        var rows = RowsAsync(block * ResultLayout.BlockRows)
            .SelectMany(rows => rows)
            .Skip((int)offset - before[block])
            .Take(limit)
            .Select(row => new ComponentRow(names[row.Node], row.Component) { UnservedShare = row.UnservedShare });
        return new(total, await rows.ToListAsync());
    }

    public async Task WriteCsvAsync(Outlet outlet, bool escape)
    {
        var csv = new CsvAnswer(outlet, "node,component" + (result.HasSupply ? ",unservedShare" : ""), escape);
        await foreach (var rows in RowsAsync(firstNode: 0))
        {
            foreach (var row in rows)
            {
                await csv.Node(names, row.Node).Number(row.Component).NumberIfAny(row.UnservedShare).EndRowAsync();
            }
        }
        await csv.SendAsync();
    }

    private async IAsyncEnumerable<IEnumerable<Row>> RowsAsync(int firstNode)
    {
        foreach (var (first, count) in JobResult.Blocks(firstNode, result.NodeCount - firstNode))
        {
            var components = await result.ReadAsync(ResultLayout.Component, first, count);
            var shares = result.HasSupply ? await result.ReadAsync(ResultLayout.UnservedShare, first, count) : null;
            yield return components.Select((component, at) => new Row(first + at, component, shares?[at]))
                .Where(row => row.Component > 0);
        }
    }

    private readonly record struct Row(int Node, int Component, float? UnservedShare);
}
