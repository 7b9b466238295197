using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Reports.Findings;
using NetAttack.Results;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Tables;

/// <summary>
/// Picks among a result's targets by their place in the order. With a search, only those with an id that contains it.
/// </summary>
/// <param name="kind">There are no rows if the job removes the other kind.</param>
internal sealed class RankedRows(JobResult result, Removal kind, ElementNames names, string? search)
{
    private readonly int count = result.CountOf(kind);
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
            var places = Enumerable.Range(first, length);
            if (search is not null)
            {
                var nodes = await result.ReadAsync(ResultLayout.Target, first, length);
                var otherEnds =
                    kind == Removal.Links ? await result.ReadAsync(ResultLayout.OtherEnd, first, length) : null;
                places = places.Where(
                    (_, at) => otherEnds is null ? Matches(nodes[at]) : Matches(nodes[at], otherEnds[at]));
            }
            if (places.ToArray() is { Length: > 0 } matches) yield return matches;
        }
    }

    private bool Matches(int one, int other) => Matches(one) || Matches(other)
        || names.IdsOf(result, one, other).Any(id => id.Contains(search!, StringComparison.OrdinalIgnoreCase));

    private bool Matches(int node)
    {
        var id = names.Nodes.Utf8(node, scratch);
        if (text.Length < id.Length) text = new char[2 * id.Length];
        return text.AsSpan(0, Encoding.UTF8.GetChars(id, text)).Contains(search, StringComparison.OrdinalIgnoreCase);
    }
}
