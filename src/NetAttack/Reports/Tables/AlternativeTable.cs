using NetAttack.Jobs;
using NetAttack.Reports.Findings;
using NetAttack.Reports.Writers;
using NetAttack.Results;

namespace NetAttack.Reports.Tables;

/// <summary>The worst sets of a job that asked for alternatives, worst first.</summary>
internal sealed class AlternativeTable(JobResult result, ElementNames names)
{
    public async Task<AlternativeList> PageAsync(long offset, int limit)
    {
        var total = await result.ReadOneAsync(ResultLayout.AlternativeCount);
        var first = (int)Math.Min(offset, total);
        var rows = await RowsAsync(first, Math.Min(limit, total - first)).ToListAsync();
        return new(total, await result.ReadOneAsync(ResultLayout.AlternativesComplete), rows);
    }

    /// <summary>A set is one row, with bars between its members.</summary>
    public async Task WriteCsvAsync(Outlet outlet, bool escape)
    {
        var members = result.Options.RemovesLinks ? "links,ids" : "targets";
        var csv = new CsvAnswer(outlet, $"rank,cost,unserved,{members}", escape);
        await foreach (var row in RowsAsync(0, await result.ReadOneAsync(ResultLayout.AlternativeCount)))
        {
            csv.Number(row.Rank).Number(row.Cost).Number(row.Unserved);
            if (result.Options.RemovesLinks)
            {
                var directed = result.Options.IsDirected;
                csv.LinkIds([.. row.Links.Select(ends => Direction.LinkName(ends[0], ends[1], directed))]);
                csv.LinkIds([.. row.Ids.SelectMany(ids => ids)]);
            }
            else
            {
                csv.LinkIds(row.Targets);
            }
            await csv.EndRowAsync();
        }
        await csv.SendAsync();
    }

    private async IAsyncEnumerable<AlternativeRow> RowsAsync(int first, int count)
    {
        if (count == 0) yield break;
        var costs = await result.ReadAsync(ResultLayout.AlternativeCost, first, count);
        var unserved = await result.ReadAsync(ResultLayout.AlternativeUnserved, first, count);
        var starts = await result.ReadAsync(ResultLayout.AlternativeStart, first, count + 1);
        var members = await ReadMembersAsync(ResultLayout.AlternativeTarget);
        var otherEnds = result.Options.RemovesLinks ? await ReadMembersAsync(ResultLayout.AlternativeOtherEnd) : null;
        for (var at = 0; at < count; at++)
        {
            var own = (starts[at] - starts[0])..(starts[at + 1] - starts[0]);
            var links = otherEnds is null ? [] : members[own].Zip(otherEnds[own]).ToArray();
            yield return new(
                first + at + 1,
                otherEnds is null ? Array.ConvertAll(members[own], node => names.Nodes[node]) : [],
                [.. links.Select(link => new[] { names.Nodes[link.First], names.Nodes[link.Second] })],
                [.. links.Select(link => names.IdsOf(result, link.First, link.Second))],
                costs[at],
                unserved[at]);
        }

        Task<int[]> ReadMembersAsync(Column<int> column) => result.ReadAsync(column, starts[0], starts[^1] - starts[0]);
    }
}
