using NetAttack.Core.Graphs;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Tests.Support;

internal static class SampleOptions
{
    /// <summary>Either objective, with or without costs and protected nodes. A solution always exists.</summary>
    public static SolveOptions Any(string algorithm, Graph graph, Random random)
    {
        var options = new SolveOptions { Algorithm = algorithm, Seed = random.Next(), Radius = random.Next(1, 6) };
        options = random.Next(3) == 0
            ? options with { Objective = Objective.Decycle }
            : options with { ComponentLimit = random.Next(1, 2 + (graph.NodeCount / 2)) };
        var nodes = Enumerable.Range(0, graph.NodeCount).ToArray();
        if (random.Next(2) == 0)
        {
            options = options with
            {
                Cost = CostModel.Given,
                GivenCosts = [.. nodes.Select(_ => (double)random.Next(10))],
            };
        }
        var kept = nodes.Where(_ => random.Next(4) == 0).ToArray();
        return random.Next(2) == 0 && BruteForce.Reaches(graph, options, nodes.Except(kept))
            ? options with { Protected = kept }
            : options;
    }
}
