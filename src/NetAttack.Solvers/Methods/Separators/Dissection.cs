using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Separators;

/// <summary>
/// Splits every oversized component with a small vertex separator, and then its pieces. It costs O(M·log(N/limit)).
/// </summary>
internal sealed class Dissection(FoldedGraph folded, double hubDiscount, double slack, Rng rng, RunContext run)
{
    private const int Deepest = 48;

    private readonly List<int> removed = [];

    /// <summary>Protected nodes may hold a component over the limit, so the result is not always a solution.</summary>
    public int[] Run()
    {
        Separate(folded.Graph, [.. Enumerable.Range(0, folded.Graph.NodeCount)], folded.TooHeavy(), 0);
        return [.. removed];
    }

    private void Separate(Graph graph, int[] nodes, int[] separator, int depth)
    {
        removed.AddRange(nodes.At(separator));
        if (depth == Deepest || (depth > 0 && separator.Length == 0)) return;
        bool IsTooLarge(List<int> members) => members.Sum(member => folded.Mass[nodes[member]]) > folded.Limit;
        foreach (var (piece, members) in graph.Split(separator, IsTooLarge, run))
        {
            var own = nodes.At(members);
            var (mass, price) = (folded.Mass.At(own), folded.Price.At(own));
            var finest = Level.Finest(piece, mass, price, hubDiscount);
            var sides = new Halving(folded.Limit, slack, rng, run).Sides(finest);
            Separate(piece, own, CutCover.Of(piece, sides, price, run), depth + 1);
        }
    }
}
