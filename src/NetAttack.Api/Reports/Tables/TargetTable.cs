using System.Text;
using NetAttack.Api.Reports.Writers;
using NetAttack.Api.Storage.Results;
using NetAttack.Core.Networks;

namespace NetAttack.Api.Reports.Tables;

/// <summary>A result's targets, in removal order. With <paramref name="search"/>, only those whose id contains it.</summary>
internal sealed class TargetTable(StoredResult result, NodeNames names, string? search) : ITable<TargetRow>
{
    public async Task<Slice<TargetRow>> PageAsync(long offset, int limit)
    {
        var (total, page) = (0, new List<int>());
        if (search is null)
        {
            total = result.TargetCount;
            if (offset < total) page.AddRange(Enumerable.Range((int)offset, Math.Min(limit, total - (int)offset)));
        }
        else
        {
            await foreach (var matches in MatchesAsync())
            {
                page.AddRange(matches.Skip((int)Math.Clamp(offset - total, 0, matches.Length)).Take(limit - page.Count));
                total += matches.Length;
            }
        }

        var items = new List<TargetRow>(page.Count);
        foreach (var block in page.Chunk(ResultLayout.BlockRows))
        {
            var rows = await ReadAsync(block);
            items.AddRange(rows.Select(row => new TargetRow(row.Rank, names[row.Node], row.Degree, row.Cost, row.Largest)));
        }
        return new(total, items);
    }

    public async Task WriteCsvAsync(Outlet outlet, bool escape)
    {
        var csv = new CsvAnswer(outlet, "rank,node,degree,cost,largest", escape);
        await foreach (var matches in MatchesAsync().Where(matches => matches.Length > 0))
        {
            foreach (var (rank, node, degree, cost, largest) in await ReadAsync(matches))
                await csv.Number(rank).Node(names, node).Number(degree).Number(cost).Number(largest).EndRowAsync();
        }
        await csv.SendAsync();
    }

    private async IAsyncEnumerable<int[]> MatchesAsync()
    {
        var (scratch, text) = (new byte[NodeNames.ScratchBytes], Array.Empty<char>());
        foreach (var (first, count) in StoredResult.Blocks(0, result.TargetCount))
        {
            var nodes = search is null ? null : await result.ReadAsync(ResultLayout.Target, first, count);
            yield return [.. Enumerable.Range(first, count).Where(index => nodes is null || Matches(nodes[index - first]))];
        }

        bool Matches(int node)
        {
            var id = names.Utf8(node, scratch);
            if (text.Length < id.Length) text = new char[2 * id.Length];
            return text.AsSpan(0, Encoding.UTF8.GetChars(id, text)).Contains(search, StringComparison.OrdinalIgnoreCase);
        }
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
