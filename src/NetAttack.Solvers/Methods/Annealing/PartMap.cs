using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Annealing;

/// <summary>
/// Which part each node is in, for threads to share. A part is one or more whole components, and is named after a node.
/// Its mass is as last recorded, and is only a guide.
/// </summary>
internal sealed class PartMap
{
    public const int Removed = -1;

    // A part is large if it holds over one in this many of the limit. Smaller ones seldom stand in a target's way.
    private const int LargeFrom = 10;
    private const int MostHomes = 16;

    // A return is costly if it loses over one in this many of the slack.
    private const int CostlyFrom = 10;

    private readonly FoldedGraph folded;

    public PartMap(FoldedGraph folded, int[] targets, RunContext run)
    {
        var left = IncrementalComponents.Without(folded.Graph, targets, run);
        this.folded = folded;
        Parts = new int[folded.Graph.NodeCount];
        Masses = new int[folded.Graph.NodeCount];
        for (var node = 0; node < Parts.Length; node++)
        {
            Parts[node] = left.Contains(node) ? left.Root(node) : Removed;
            if (Parts[node] != Removed) Masses[Parts[node]] += folded.Mass[node];
        }
    }

    public int[] Parts { get; }

    public int[] Masses { get; }

    /// <summary>
    /// A target's return, by joining the large part that it has most at stake in and evicting its neighbours in the
    /// others. Null if that would lose more than <paramref name="slack"/>.
    /// </summary>
    /// <param name="visits">Counts the edges visited.</param>
    public Prospect? Appraise(int target, double slack, Rng rng, ref long visits)
    {
        Span<(int Part, double Stake)> homes = stackalloc (int, double)[MostHomes];
        var count = 0;
        var home = Removed;
        var best = 0.0;
        var total = 0.0;
        foreach (var other in folded.Graph.Neighbours(target))
        {
            visits++;
            var part = Parts[other];
            if (part == Removed || Masses[part] <= folded.Limit / LargeFrom) continue;
            var at = 0;
            var price = folded.Price[other];
            while (at < count && homes[at].Part != part) at++;

            // The noise breaks ties.
            if (at == count && count < MostHomes) homes[count++] = (part, 1e-6 * price * rng.NextDouble());
            if (at < count && (homes[at].Stake += price) > best) (home, best) = homes[at];
            if ((total += price) - best > folded.Price[target] + slack) return null;
        }
        return new Prospect(target, home, IsCostly: total - best > folded.Price[target] + (slack / CostlyFrom));
    }

    /// <param name="Home">The part to join, or <see cref="Removed"/> if it has no large one beside it.</param>
    internal readonly record struct Prospect(int Target, int Home, bool IsCostly);
}
