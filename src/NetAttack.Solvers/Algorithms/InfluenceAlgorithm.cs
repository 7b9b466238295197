using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.CollectiveInfluence;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Morone and Makse (2015). Each step is exact, and costs up to a ball for each node.</summary>
internal sealed class InfluenceAlgorithm : Algorithm
{
    private const double DefaultFraction = InfluenceAttack.DefaultFraction;

    public override string Name => "ci";

    public override string Title => "CI";

    public override string Description =>
        "Collective influence takes the nodes whose surroundings branch the most, and the network declines gradually.";

    public override IReadOnlyList<Setting> Settings { get; } =
        [new(Tuning.Radius), new(Tuning.Fraction, DefaultFraction), new(Tuning.Reinsert, true)];

    public override long MemoryBytes(GraphSize size, SolveOptions options) =>
        size.Bytes(perNode: 140, perEdge: 24)
        + (256 * Math.Min(size.Nodes, BallSearch.MostNodesForManyBalls));

    public override double Seconds(GraphSize size, SolveOptions options) =>
        8 * base.Seconds(size, options) * size.FinerSteps(options.Fraction, DefaultFraction)
            * WiderBalls(size, options.Radius);

    public override Finding Find(Problem problem, SolveOptions options, RunContext run)
    {
        return ByDrafting((NodeProblem)problem, options, Draft, run);

        int[] Draft(NodeProblem probe, RunContext part) =>
            InfluenceAttack.Draft(probe, options.Radius, options.Fraction ?? DefaultFraction, options.Seed, part);
    }

    // Each further ring multiplies a ball by about the mean degree, until it holds the whole graph.
    private static double WiderBalls(GraphSize size, int radius)
    {
        var meanDegree = Math.Max(1, 2.0 * size.Edges / size.Nodes);
        return Math.Max(1, Ball(radius) / Ball(SolveOptions.DefaultRadius));

        double Ball(int rings) => Math.Min(size.Nodes, Math.Pow(meanDegree, rings));
    }
}
