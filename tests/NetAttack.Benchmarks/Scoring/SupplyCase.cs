using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;

namespace NetAttack.Benchmarks.Scoring;

/// <summary>
/// A question about supply. Each node has a demand from 0 to 9. The network has either a few unlimited sources, as a
/// water network has, or many generators with a third more than the demand between them.
/// </summary>
internal sealed record SupplyCase(string Network, SolveOptions Question, bool HasGenerators = false)
    : ScoreCase("supply", Network, Question with { Algorithm = "portfolio", Objective = Objective.Supply })
{
    private const int Reservoirs = 8;
    private const int NodesForGenerator = 10;
    private const int MostOutput = 120;

    protected override SolveOptions OptionsFor(Graph graph)
    {
        var rng = new Rng(11);
        double[] demand = [.. Enumerable.Range(0, graph.NodeCount).Select(_ => rng.Next(10))];
        var supply = new double[graph.NodeCount];
        var sources = HasGenerators ? graph.NodeCount / NodesForGenerator : Reservoirs;
        foreach (var node in rng.Permutation(graph.NodeCount)[..sources])
        {
            supply[node] = HasGenerators ? 1 + rng.Next(MostOutput) : double.PositiveInfinity;
        }
        return base.OptionsFor(graph) with { Demand = demand, Supply = supply };
    }

    // Under a budget, the whole demand over what is unserved, so that lower is better.
    protected override double ScoreOf(Solution solution) =>
        solution.Trajectory is { Supply: { } supply } && Question.Budget is not null
            ? supply.Demand / supply.Unserved[^1]
            : base.ScoreOf(solution);
}
