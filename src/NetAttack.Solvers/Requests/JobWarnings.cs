using NetAttack.Core;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Requests;

/// <summary>Where a job may not answer the question that its sender has in mind. Each warning says what to send instead.</summary>
internal static class JobWarnings
{
    /// <summary>A graph's warning that some had no cost, which matters to the jobs that use the costs.</summary>
    private const string MissingCosts = "missing_costs";

    public static IEnumerable<Warning> Of(JobOptions options, NetworkFacts network) =>
        network.Warnings.Where(warning => warning.Code == MissingCosts && options.Cost == CostModel.Given)
            .Concat(OfGoal(options, network))
            .Concat(options.Objective == Objective.Decycle ? OfLoops(network) : []);

    private static IEnumerable<Warning> OfGoal(JobOptions options, NetworkFacts network)
    {
        if (options.Theta is { } theta && SolveOptions.LimitFor(theta, network.Nodes) == 1)
        {
            yield return new("limit_is_one",
                $"theta={theta} of {network.Nodes:N0} nodes is a limit of one node, so every link must go. "
                + $"Send maxComponent for larger pieces, or budget with algorithm={Catalogue.Strongest.Name} for the worst few failures.");
        }
        if (options.Budget is not null && Catalogue.Named(options.Algorithm) is { ChoosesTargets: true, SeeksWorstCase: false })
        {
            yield return new("weak_for_budget",
                $"{options.Algorithm} does not seek the most that a budget can do, so the worst case may be far worse than this. "
                + $"Send algorithm={Catalogue.Strongest.Name}.");
        }
    }

    private static IEnumerable<Warning> OfLoops(NetworkFacts network)
    {
        if (network.SelfLoopsDropped > 0)
        {
            yield return new("self_loops_ignored",
                $"Self-loops were dropped from the graph ({network.SelfLoopsDropped:N0}), so they are not cut. "
                + "If they count as loops, take their nodes out of the file, and add those to the targets.");
        }
        if (network.IsDirected)
        {
            yield return new("direction_ignored",
                "The file is directed, but loops are cut whichever way their links point, and a pair of opposite links is not a loop. "
                + "This is not a directed feedback set; for that, use a solver for directed graphs.");
        }
    }
}
