using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Algorithms;

/// <summary>The searches of the solver table. Their work is counted, so a seed repeats.</summary>
internal sealed class PortfolioAlgorithm : Algorithm
{
    // Larger strong components are not reduced.
    private const long MostBytesToReduce = 1_100_000_000;

    public override string Name => "portfolio";

    public override string Title => "Portfolio";

    public override string Description =>
        "Tries several methods and refines the best. It takes longer, and finds the most damaging sets.";

    public override IReadOnlyList<Setting> Settings { get; } =
        [new(Tuning.EffortChoice), new(Tuning.TimeLimit), new(Tuning.Alternatives)];

    public override TargetOrder? FixedOrder => TargetOrder.Early;

    public override bool SeeksWorstCase => true;

    public override bool Can(Objective objective, Removal removal) => SolverTable.Serves(objective, removal);

    public override long MemoryBytes(GraphSize size, SolveOptions options)
    {
        if (!options.Directed) return size.Bytes(perNode: 400, perEdge: 280);

        // The reductions keep hash sets of neighbours, for the arcs of the line graph if links fail.
        var ofLinks = options.Remove == Removal.Links;
        var reducing = ofLinks ? size.Bytes(perNode: 0, perEdge: 750) : size.Bytes(perNode: 550, perEdge: 100);
        return size.Bytes(perNode: 250, perEdge: ofLinks ? 160 : 80) + Math.Min(reducing, MostBytesToReduce);
    }

    public override double Seconds(GraphSize size, SolveOptions options)
    {
        // At normal effort it takes a second on 10,000 edges, and four times as long on ten times as many.
        var search = Math.Pow(size.Items / 10_000, 0.6)
            * options.Effort switch { Effort.Fast => 0, Effort.Thorough => 6, _ => 1 };
        search *= SolverTable.RowFor(options).RelativeTime;
        return (3 * base.Seconds(size, options)) + Math.Min(search, options.TimeLimit?.TotalSeconds ?? double.MaxValue);
    }

    public override Finding Find(Problem problem, SolveOptions options, RunContext run) =>
        SolverTable.RowFor(options).Search(problem, options, run);

    protected override bool CanFollowDirection(Objective objective, Removal removal) =>
        SolverTable.Serves(objective, removal, directed: true);
}
