using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Searches.Area;
using NetAttack.Solvers.Searches.Budgets;
using NetAttack.Solvers.Searches.Feedback;
using NetAttack.Solvers.Searches.Pairs;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Algorithms;

/// <summary>Our own searches, one for each goal. Their work is counted, so a seed repeats.</summary>
internal sealed class PortfolioAlgorithm : Algorithm, ILinkAlgorithm
{
    public override string Name => "portfolio";

    public override string Title => "Portfolio";

    public override string Description =>
        "Tries several methods and refines the best. It takes longer, and finds the most damaging sets.";

    public override IReadOnlyList<Setting> Settings { get; } = [new(Tuning.EffortChoice), new(Tuning.TimeLimit)];

    public override IReadOnlyList<Objective> Objectives { get; } = Enum.GetValues<Objective>();

    public override TargetOrder? FixedOrder => TargetOrder.Early;

    public override bool SeeksWorstCase => true;

    public override long MemoryBytes(GraphSize size, SolveOptions options) => size.Bytes(perNode: 400, perEdge: 280);

    public override double Seconds(GraphSize size, SolveOptions options)
    {
        // At normal effort it takes a second on 10,000 edges, and four times as long on ten times as many.
        var search = Math.Pow(size.Items / 10_000, 0.6)
            * options.Effort switch { Effort.Fast => 0, Effort.Thorough => 6, _ => 1 };

        // That is for nodes at a limit. The other goals take longer.
        search *= options switch
        {
            { Objective: Objective.Pairs } => 10,
            { Budget: not null } => 4,
            { Objective: Objective.Area } or { Remove: Removal.Links } => 2.5,
            _ => 1,
        };
        return (3 * base.Seconds(size, options)) + Math.Min(search, options.TimeLimit?.TotalSeconds ?? double.MaxValue);
    }

    public override Finding Find(NodeProblem problem, SolveOptions options, RunContext run)
    {
        if (options.Objective == Objective.Area) return LeastArea.Find(problem, options, run);
        if (options.Objective == Objective.Pairs) return FewestPairs.Find(problem, options, run);
        if (options.Budget is not null) return WorstFailures.Find(problem, options, run);
        if (problem.Decycle) return SmallestFeedbackSet.Find(problem, options, run);
        var portfolio = new PortfolioSolver(options.Seed, new Deadline(options.TimeLimit));
        return new(portfolio.Solve(problem, options.Effort, 1, run), options.ComponentLimit);
    }

    public long LinkMemoryBytes(GraphSize size) => size.Bytes(perNode: 400, perEdge: 280);

    public Finding Find(LinkProblem problem, SolveOptions options, RunContext run) =>
        LinkPortfolio.Find(problem, options, run);
}
