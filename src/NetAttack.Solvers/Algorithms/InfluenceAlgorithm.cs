using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.CollectiveInfluence;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Morone and Makse (2015). Each step is exact, and costs up to a ball for each node.</summary>
internal sealed class InfluenceAlgorithm : Algorithm
{
    private const double DefaultFraction = 0.001;

    public override string Name => "ci";

    public override string Title => "CI";

    public override string Description =>
        "Collective influence takes the nodes whose surroundings branch the most, and the network declines gradually.";

    public override IReadOnlyList<Setting> Settings { get; } =
        [new(Tuning.Radius), new(Tuning.Fraction, DefaultFraction), new(Tuning.Reinsert, true)];

    public override long MemoryBytes(GraphSize size, SolveOptions options) =>
        size.Bytes(perNode: options.Objective == Objective.Decycle ? 100 : 64, perEdge: 16)
        + (256 * Math.Min(size.Nodes, ShellSums.MostNodesForManyBalls));

    public override double Seconds(GraphSize size, SolveOptions options) =>
        20 * base.Seconds(size, options) * size.FinerSteps(options.Fraction, DefaultFraction) * WiderBalls(size, options.Radius);

    public override Finding Find(Problem problem, SolveOptions options, RunContext run) => ByDrafting(problem, options,
        (probe, part) => new InfluenceAttack(probe, options.Radius, options.Fraction ?? DefaultFraction, options.Seed).Draft(part), run);

    // Each further ring multiplies a ball by about the mean degree, until it holds the whole graph.
    private static double WiderBalls(GraphSize size, int radius)
    {
        var meanDegree = Math.Max(1, 2.0 * size.Edges / size.Nodes);
        return Math.Max(1, Ball(radius) / Ball(SolveOptions.DefaultRadius));

        double Ball(int rings) => Math.Min(size.Nodes, Math.Pow(meanDegree, rings));
    }
}
