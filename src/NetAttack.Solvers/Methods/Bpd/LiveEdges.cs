using System.Numerics;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// Squeezes the dead edges out of the messages, and tells each live edge its new number from a table that fits the cache.
/// </summary>
internal sealed class LiveEdges
{
    private readonly (uint Live, int Before)[] words;

    public LiveEdges(int[] messages, int edges)
    {
        words = new (uint, int)[(edges >> 5) + 1];
        var next = Segment.NoEdge + 1;
        for (var word = 0; word < words.Length; word++)
        {
            var (live, before) = (0u, next);
            for (int edge = Math.Max(1, word << 5), end = Math.Min(edges + 1, (word + 1) << 5); edge < end; edge++)
            {
                var isLive = (messages[next] = messages[edge]) != Message.Dead ? 1 : 0;
                live |= (uint)isLive << edge;
                next += isLive;
            }
            words[word] = (live, before);
        }
        Count = next - 1;
    }

    public int Count { get; }

    public bool Contains(int edge) => (words[edge >> 5].Live & (1u << edge)) != 0;

    public int NewNumber(int edge) => words[edge >> 5].Before + BitOperations.PopCount(words[edge >> 5].Live & ((1u << edge) - 1));
}
