using System.Numerics;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// Compacts the messages by removing the dead edges. A bit vector with ranks, small enough for the cache, then gives
/// each live edge its new number.
/// </summary>
internal sealed class LiveEdges
{
    private const int WordsPerTask = 1024;

    private readonly (uint Live, int Before)[] words;

    public LiveEdges(int[] messages, int edges, WorkerTeam team)
    {
        words = new (uint, int)[(edges >> 5) + 1];
        var kept = new int[(words.Length + WordsPerTask - 1) / WordsPerTask];
        team.For(kept.Length, (task, _) => kept[task] = Squeeze(messages, edges, task * WordsPerTask));
        for (var task = 0; task < kept.Length; task++)
        {
            var first = task * WordsPerTask;
            var end = Math.Min(words.Length, first + WordsPerTask);
            messages.AsSpan(Math.Max(1, first << 5), kept[task]).CopyTo(messages.AsSpan(Count + 1));
            foreach (ref var word in words.AsSpan(first..end)) word.Before += Count + 1;
            Count += kept[task];
        }
    }

    public int Count { get; }

    public bool Contains(int edge) => (words[edge >> 5].Live & (1u << edge)) != 0;

    public int NewNumber(int edge) =>
        words[edge >> 5].Before + BitOperations.PopCount(words[edge >> 5].Live & ((1u << edge) - 1));

    // Moves one task's live messages to its own start, and counts them.
    private int Squeeze(int[] messages, int edges, int firstWord)
    {
        var first = Math.Max(1, firstWord << 5);
        var next = first;
        for (var word = firstWord; word < Math.Min(words.Length, firstWord + WordsPerTask); word++)
        {
            var live = 0u;
            var before = next - first;
            var end = Math.Min(edges + 1, (word + 1) << 5);
            for (var edge = Math.Max(1, word << 5); edge < end; edge++)
            {
                var message = messages[edge];
                messages[next] = message;
                var isLive = message != Message.Dead ? 1 : 0;
                live |= (uint)isLive << edge;
                next += isLive;
            }
            words[word] = (live, before);
        }
        return next - first;
    }
}
