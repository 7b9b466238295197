using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Which part each node is in, for threads to share. A part is one or more whole components, and is named after one of
/// its nodes. Its mass is as last recorded, and is only a guide.
/// </summary>
internal sealed class PartMap
{
    public const int Removed = -1;

    // A part is large if its mass is over the limit divided by this. Smaller ones seldom stand in a target's way.
    private const int LargeFrom = 10;
    private const int MostAdjacentParts = 16;

    // A reinsertion is costly if it loses more than the slack divided by this.
    private const int CostlyFrom = 10;

    private readonly FoldedGraph folded;

    public PartMap(FoldedGraph folded, int[] targets, RunContext run)
    {
        this.folded = folded;
        Parts = new int[folded.Graph.NodeCount];
        Masses = new int[folded.Graph.NodeCount];
        var left = IncrementalComponents.Without(folded.Graph, targets, run);
        for (var node = 0; node < Parts.Length; node++)
        {
            Parts[node] = left.Contains(node) ? left.Root(node) : Removed;
            if (Parts[node] != Removed) Masses[Parts[node]] += folded.Mass[node];
        }
    }

    public int[] Parts { get; }

    public int[] Masses { get; }

    /// <summary>
    /// Estimates a target's reinsertion: it joins the large part in which its neighbours cost most, and removes its
    /// neighbours in the other large parts. Null if that would lose more than <paramref name="slack"/>.
    /// </summary>
    /// <param name="visits">Counts the edges visited.</param>
    public Reinsertion? Estimate(int target, double slack, Rng rng, ref long visits)
    {
        Span<(int Part, double Price)> beside = stackalloc (int, double)[MostAdjacentParts];
        var dearest = (Part: Removed, Price: 0.0);
        var count = 0;
        var total = 0.0;
        foreach (var other in folded.Graph.Neighbours(target))
        {
            visits++;
            var part = Parts[other];
            if (part == Removed || Masses[part] <= folded.Limit / LargeFrom) continue;
            var price = folded.Price[other];
            var at = 0;
            while (at < count && beside[at].Part != part) at++;

            // The noise breaks ties.
            if (at == count && count < MostAdjacentParts) beside[count++] = (part, 1e-6 * price * rng.NextDouble());
            if (at < count) beside[at].Price += price;
            if (at < count && beside[at].Price > dearest.Price) dearest = beside[at];
            total += price;
            if (total - dearest.Price > folded.Price[target] + slack) return null;
        }
        var isCostly = total - dearest.Price > folded.Price[target] + (slack / CostlyFrom);
        return new Reinsertion(target, dearest.Part, isCostly);
    }

    /// <param name="Part">The part to join, or <see cref="Removed"/> if the target has no large one beside it.</param>
    internal readonly record struct Reinsertion(int Target, int Part, bool IsCostly);
}
