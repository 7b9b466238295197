using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Results;

namespace NetAttack.Reports.Tables;

/// <summary>
/// Picks among a result's targets by their place in the order. With a search, only those with an id that contains it.
/// </summary>
/// <param name="ids">The columns of nodes to search.</param>
internal sealed class RankedRows(JobResult result, int count, Column<int>[] ids, NodeNames names, string? search)
{
    private readonly byte[] scratch = new byte[NodeNames.ScratchBytes];
    private char[] text = [];

    public async Task<Slice<T>> PageAsync<T>(long offset, int limit, Func<int[], Task<IEnumerable<T>>> read)
    {
        var total = 0;
        var page = new List<int>();
        if (search is null)
        {
            total = count;
            if (offset < total) page.AddRange(Enumerable.Range((int)offset, Math.Min(limit, total - (int)offset)));
        }
        else
        {
            await foreach (var matches in BlocksAsync())
            {
                page.AddRange(
                    matches.Skip((int)Math.Clamp(offset - total, 0, matches.Length)).Take(limit - page.Count));
                total += matches.Length;
            }
        }

        var items = new List<T>(page.Count);
        foreach (var block in page.Chunk(ResultLayout.BlockRows)) items.AddRange(await read(block));
        return new(total, items);
    }

    /// <summary>All the places that match, in groups that can be read together. No group is empty.</summary>
    public async IAsyncEnumerable<int[]> BlocksAsync()
    {
        foreach (var (first, length) in JobResult.Blocks(0, count))
        {
            var searched = new List<int[]>();
            foreach (var column in search is null ? [] : ids)
            {
                searched.Add(await result.ReadAsync(column, first, length));
            }
            var matches = Enumerable.Range(first, length)
                .Where(place => search is null || searched.Exists(nodes => Matches(nodes[place - first]))).ToArray();
            if (matches.Length > 0) yield return matches;
        }
    }

    private bool Matches(int node)
    {
        var id = names.Utf8(node, scratch);
        if (text.Length < id.Length) text = new char[2 * id.Length];
        return text.AsSpan(0, Encoding.UTF8.GetChars(id, text)).Contains(search, StringComparison.OrdinalIgnoreCase);
    }
}
