using System.Numerics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;

namespace NetAttack.Benchmarks.Scoring;

/// <summary>
/// How often the portfolio finds the optimum of a tiny graph, which enumeration gives. A heuristic may miss one, so
/// this is a score and not a test. The score is the graphs tried for each optimum found, and 1 is perfect.
/// </summary>
internal sealed record TinyOptima() : ScoreCase("optima", $"tiny:{Graphs}", new() { Algorithm = "portfolio" })
{
    private const int Graphs = 200;
    private const int MostNodes = 13;

    public override RunScore Run(string source, int seed)
    {
        var rng = new Rng(seed);
        var hits = 0;
        for (var trial = 0; trial < Graphs; trial++)
        {
            var graph = AnyGraph(rng);
            var options = AnyOptions(graph, rng);
            var solution = Solver.Solve(graph, options, 1, null, CancellationToken.None);
            if (solution.Trajectory.Cost[^1] <= LeastCost(graph, options)) hits++;
        }
        return new RunScore((double)Graphs / hits, IsProved: false, LowerBound: null, Work: null);
    }

    // Sparse or dense, with or without hubs, and often in several components.
    private static Graph AnyGraph(Rng rng)
    {
        var builder = new GraphBuilder();
        var nodes = 2 + rng.Next(MostNodes - 1);
        var skew = 1 + (3 * rng.NextDouble() * rng.Next(2));
        for (var links = 1 + rng.Next(4 * nodes); links > 0; links--)
        {
            builder.Add((int)(nodes * Math.Pow(rng.NextDouble(), skew)), rng.Next(nodes));
        }
        return builder.Build(nodes).Graph;
    }

    private SolveOptions AnyOptions(Graph graph, Rng rng)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount).ToArray();
        var limit = 1 + rng.Next(1 + (graph.NodeCount / 2));
        var options = Question with { Seed = rng.NextBits(), ComponentLimit = limit };
        if (rng.Next(2) == 0)
        {
            options = options with { Cost = CostModel.Given, GivenCosts = [.. nodes.Select(_ => rng.Next(10))] };
        }
        var kept = nodes.Where(_ => rng.Next(4) == 0).ToArray();
        var canProtect = Largest(NeighbourMasks(graph), Mask(kept)) <= limit;
        return canProtect && rng.Next(2) == 0 ? options with { Protected = kept } : options;
    }

    private static double LeastCost(Graph graph, SolveOptions options)
    {
        var neighbours = NeighbourMasks(graph);
        var nodes = Enumerable.Range(0, graph.NodeCount).ToArray();
        var mustStay = Mask(options.Protected);
        return Enumerable.Range(0, 1 << graph.NodeCount)
            .Where(kept => (kept & mustStay) == mustStay && Largest(neighbours, kept) <= options.ComponentLimit)
            .Min(kept => nodes.Where(node => (kept & (1 << node)) == 0).Sum(node => options.GivenCosts?[node] ?? 1));
    }

    private static int Mask(int[] nodes) => nodes.Sum(node => 1 << node);

    private static int[] NeighbourMasks(Graph graph) =>
        [.. Enumerable.Range(0, graph.NodeCount).Select(node => Mask(graph.Neighbours(node).ToArray()))];

    private static int Largest(int[] neighbours, int kept)
    {
        var largest = 0;
        while (kept != 0)
        {
            var size = 0;
            for (var frontier = kept & -kept; frontier != 0; size++)
            {
                var node = BitOperations.TrailingZeroCount(frontier);
                kept &= ~(1 << node);
                frontier = (frontier | neighbours[node]) & kept;
            }
            largest = Math.Max(largest, size);
        }
        return largest;
    }
}
