using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;

namespace NetAttack.Solvers.Methods.Baselines;

/// <summary>
/// An attack by shortest paths, on nodes or on links: the loads, which are out of date, and what is gone.
/// </summary>
/// <param name="count">Of the nodes or links that are ranked.</param>
/// <param name="fraction">The share of them in a batch. Null takes all in one.</param>
internal sealed class LoadRanking(Graph graph, int count, double? fraction, long seed)
{
    private readonly int batch = fraction is { } share ? Math.Max(1, (int)(share * count)) : count;
    private readonly Rng rng = new(seed);
    private readonly List<int> order = [];

    /// <summary>Null for what is gone, and for a node that is alone.</summary>
    public double?[] Loads { get; } = new double?[count];

    /// <summary>By node: its component must be measured again.</summary>
    public bool[] IsOutdated { get; } = LargeArray.Filled(graph.NodeCount, true);

    public ReadOnlySpan<int> Order => CollectionsMarshal.AsSpan(order);

    /// <summary>Whether any load was estimated from a sample of sources.</summary>
    public bool Sampled { get; private set; }

    /// <summary>Nobody knows how long the attack will be, so this slows as it goes.</summary>
    public double Progress => order.Count / (order.Count + (0.1 * count));

    /// <summary>The components to measure, each with its sources. Afterwards none is out of date.</summary>
    public IEnumerable<(Graph Piece, int[] Nodes, int[] Sources)> OutdatedPieces(
        Graph left, int[] removedNodes, RunContext run)
    {
        var pieces = left.Split(removedNodes, members => members.Any(node => IsOutdated[node]), run).ToArray();
        Array.Clear(IsOutdated);
        var sample = new SourceSample(pieces.Select(piece => piece.Graph), rounds: count / (2.0 * batch));
        foreach (var (piece, nodes) in pieces)
        {
            var sources = sample.Draw(piece, rng);
            Sampled |= sources.Length < nodes.Length;
            yield return (piece, nodes, sources);
        }
    }

    /// <summary>Appends the most loaded to the order, and returns them. Ties go by degree, and then by lot.</summary>
    public ReadOnlySpan<int> TakeBatch(Func<int, bool> mayGo, Func<int, int> degreeOf)
    {
        var salt = (ulong)rng.NextBits();
        var leaders = new PriorityQueue<int, (double Load, int Degree, ulong Lot)>();
        for (var item = 0; item < count; item++)
        {
            if (Loads[item] is not { } load || !mayGo(item)) continue;
            var rank = (load, degreeOf(item), Rng.Mix(salt + (ulong)item));
            if (leaders.Count < batch) leaders.Enqueue(item, rank);
            else leaders.EnqueueDequeue(item, rank);
        }

        foreach (var (item, _) in leaders.UnorderedItems.OrderByDescending(leader => leader.Priority))
        {
            order.Add(item);
            Loads[item] = null;
        }
        return Order[^leaders.Count..];
    }
}
