using NetAttack.Core;
using NetAttack.Inputs;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Problems;

namespace NetAttack.Jobs;

/// <summary>
/// Where a job may not answer the question that its sender has in mind. Each warning says what to send instead.
/// </summary>
internal static class JobWarnings
{
    public static IEnumerable<Warning> Of(JobOptions options, NetworkFacts network) =>
        network.Origin.Warnings.Where(warning => Concerns(warning, options))
            .Concat(OfGoal(options, network))
            .Concat(OfSupply(options, network))
            .Concat(options.RemovesLinks ? OfLinks(options, network) : [])
            .Concat(options.IsDirected ? [] : OfUndirected(options, network));

    // What was said of a graph's costs and demands is said again to the jobs that it bears on.
    private static bool Concerns(Warning ofGraph, JobOptions options) => ofGraph.Code switch
    {
        "missing_costs" => options.Cost == CostModel.Given,
        "cost_column_unused" or "circuits_unused" => options.RemovesLinks,
        "demand_ignored" => options.Objective == Objective.Supply || options.SourceCount > 0,
        _ => false,
    };

    private static IEnumerable<Warning> OfSupply(JobOptions options, NetworkFacts network)
    {
        var origin = network.Origin;
        if (options.Objective != Objective.Supply && origin is { Sources: > 0, Demand: not null })
        {
            yield return new("supply_ignored",
                $"The graph has sources and demand, but objective={ApiJson.Name(options.Objective)} takes no account "
                + "of them, so other failures may leave far more demand unserved. Send objective=supply.");
        }
        if (options.Objective != Objective.Supply) yield break;
        if (origin.Demand is null && options.SourceCount is null)
        {
            yield return new("demand_assumed",
                "The graph has sources but no demand, so every other node has a demand of 1. "
                + "To weigh them, upload the graph with a 'demand' on its nodes.");
        }
    }

    private static IEnumerable<Warning> OfLinks(JobOptions options, NetworkFacts network)
    {
        if (options.Cost == CostModel.Unit && network.ParallelLinksMerged > 0)
        {
            yield return new("parallel_links",
                $"Repeated links were merged ({network.ParallelLinksMerged:N0}), so two circuits between the same "
                + "nodes count as one failure here. If each must fail, upload the graph with parallel=keep.");
        }
        if (network.ProtectedNodes > 0)
        {
            yield return new("protection_ignored",
                "The graph marks nodes as protected, but their links may still be cut. "
                + "To spare a link, name it in protectedLinks, or give it a high cost in a costColumn.");
        }
    }

    private static IEnumerable<Warning> OfGoal(JobOptions options, NetworkFacts network)
    {
        if (options.Theta is { } theta && SolveOptions.LimitFor(theta, network.Nodes) == 1)
        {
            var effect = options.IsDirected ? "every cycle must be broken" : "every link must go";
            yield return new("limit_is_one",
                $"theta={theta} of {network.Nodes:N0} nodes is a limit of one node, so {effect}. "
                + $"Send maxComponent for larger pieces, or budget with algorithm={Catalogue.Strongest.Name} "
                + "for the worst few failures.");
        }
        if (options.Budget is not null
            && Catalogue.Named(options.Algorithm) is { ChoosesTargets: true, SeeksWorstCase: false })
        {
            yield return new("weak_for_budget",
                $"{options.Algorithm} does not seek the most that a budget can do, "
                + "so the worst case may be far worse than this. "
                + $"Send algorithm={Catalogue.Strongest.Name}.");
        }
    }

    private static IEnumerable<Warning> OfUndirected(JobOptions options, NetworkFacts network)
    {
        var decycles = options.Objective == Objective.Decycle;
        if (decycles && network.Origin.SelfLoopsDropped > 0)
        {
            yield return new("self_loops_ignored",
                $"Self-loops were dropped from the graph ({network.Origin.SelfLoopsDropped:N0}), so they are not cut. "
                + "They count as cycles only with directed=true.");
        }

        // Two opposite arcs are a directed cycle, so direction matters to decycling even if every arc has its reverse.
        if (!Direction.Matters(network) && !(decycles && network.Origin.IsDirected)) yield break;
        var effect = options.Objective switch
        {
            Objective.Decycle =>
                "cycles are cut whichever way their links point, and two opposite links do not count as a cycle",
            Objective.Supply => "supply is taken to pass along a link either way, so real losses can be larger",
            _ => "each link is taken to lead both ways",
        };
        var canFollow = SolverTable.Serves(options.Objective, options.Remove ?? Removal.Nodes, directed: true);
        yield return Direction.Ignored(network, effect, canFollow);
    }
}
