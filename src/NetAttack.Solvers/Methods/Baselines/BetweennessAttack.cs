using System.Runtime.InteropServices;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.Baselines;

/// <summary>
/// Removes the nodes or links on the most shortest paths, a batch at a time (Holme, Kim, Yoon and Han 2002). After each
/// batch only the components that it touched are measured again. The order does not depend on the goal, so one instance
/// serves one graph at many limits, and goes only as far as it is asked.
/// </summary>
/// <param name="count">The number of nodes or links that are ranked.</param>
/// <param name="fraction">The share of them in a batch. Null ranks the intact graph once.</param>
internal abstract class BetweennessAttack(int nodeCount, int count, double? fraction, long seed)
{
    public const double DefaultFraction = 0.001;

    private readonly int batch = fraction is { } share ? Math.Max(1, (int)(share * count)) : count;
    private readonly Rng rng = new(seed);
    private readonly List<int> order = [];

    /// <summary>Whether any betweenness was estimated from a sample of sources.</summary>
    public bool Sampled { get; private set; }

    /// <summary>Each element's betweenness. Null for what is gone, and for a node that is alone.</summary>
    protected double?[] Loads { get; } = new double?[count];

    /// <summary>For each node, whether its component must be measured again.</summary>
    protected bool[] IsOutdated { get; } = LargeArray.Filled(nodeCount, true);

    protected ReadOnlySpan<int> Order => CollectionsMarshal.AsSpan(order);

    /// <summary>The shortest start of the order that meets the problem's goal.</summary>
    public int[] Draft(Problem problem, RunContext run) =>
        problem.ShortestPrefix(Extend(problem, double.PositiveInfinity, run), run);

    /// <summary>The order, ranked until it meets the problem's goal or passes a budget.</summary>
    public int[] Extend(Problem problem, double budget, RunContext run)
    {
        while (problem.Cost(Order) <= budget && !problem.IsSolvedBy(Order, run))
        {
            // The length of the attack is not known beforehand, so the progress slows as it goes.
            run.Report(order.Count / (order.Count + (0.1 * count)));
            Measure(run);
            var removed = TakeBatch(problem);
            if (removed.IsEmpty) break;
            foreach (var element in removed) MarkOutdated(element);
        }
        return [.. order];
    }

    /// <summary>Brings <see cref="Loads"/> up to date.</summary>
    protected abstract void Measure(RunContext run);

    /// <summary>Marks the nodes beside an element that has just been removed.</summary>
    protected abstract void MarkOutdated(int element);

    /// <summary>The degree in the intact graph, which breaks ties.</summary>
    protected abstract int DegreeOf(int element);

    /// <summary>The components to measure, each with its sources. Afterwards none is out of date.</summary>
    protected IEnumerable<(Graph Piece, int[] Nodes, int[] Sources)> OutdatedPieces(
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

    // Appends the most loaded to the order, and returns them. Ties go by degree, and then by lot.
    private ReadOnlySpan<int> TakeBatch(Problem problem)
    {
        var salt = (ulong)rng.NextBits();
        var leaders = new PriorityQueue<int, (double Load, int Degree, ulong Lot)>();
        for (var item = 0; item < count; item++)
        {
            if (Loads[item] is not { } load || problem.IsProtected(item)) continue;
            var rank = (load, DegreeOf(item), Rng.Mix(salt + (ulong)item));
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
