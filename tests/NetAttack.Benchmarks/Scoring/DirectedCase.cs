using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Benchmarks.Scoring;

/// <summary>A question that follows direction. Each link gets one direction by chance, or both.</summary>
internal sealed record DirectedCase(string Network, SolveOptions Question, double TwoWayShare)
    : ScoreCase("directed", Network, Question with { Algorithm = "portfolio", Directed = true })
{
    protected override SolveOptions OptionsFor(Graph graph)
    {
        var rng = new Rng(13);
        var arcs = new List<(int Tail, int Head)>();
        for (var node = 0; node < graph.NodeCount; node++)
        {
            foreach (var other in graph.Neighbours(node))
            {
                if (other < node) continue;
                var isTwoWay = rng.NextDouble() < TwoWayShare;
                var isForward = rng.Next(2) == 0;
                if (isTwoWay || isForward) arcs.Add((node, other));
                if (isTwoWay || !isForward) arcs.Add((other, node));
            }
        }
        var digraph = Digraph.FromArcs(
            graph.NodeCount, [.. arcs.Select(arc => arc.Tail)], [.. arcs.Select(arc => arc.Head)]);
        var items = Question.Remove == Removal.Links ? digraph.LinkCount : graph.NodeCount;
        return OptionsFor(items) with { Digraph = digraph };
    }
}
