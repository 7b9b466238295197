using NetAttack.Core;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Objectives;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Pipeline;

/// <summary>The pipeline that every algorithm shares: find a set, order it, replay it, check it.</summary>
internal static class Solver
{
    /// <summary>Refuses options that no set of targets can satisfy.</summary>
    public static void Validate(Graph graph, SolveOptions options)
    {
        if (options.Cost == CostModel.Given && options.GivenCosts is { } costs && !double.IsFinite(costs.Sum()))
        {
            throw new InputException("invalid_cost", "The costs add up to more than a number can hold. Use a larger unit.");
        }
        if (options.Protected.Length == 0 || !Catalogue.Of(options).ChoosesTargets) return;

        var problem = new Problem(graph, options with { Cost = CostModel.Unit });
        var alone = problem.ProtectedAlone();
        if (problem.IsSolvedBy(alone)) return;
        throw new InputException("protected_infeasible", problem.Decycle
            ? "The protected nodes hold a loop among themselves, so no set of targets can cut it. Protect fewer nodes."
            : $"The protected nodes alone form a component of {alone.Largest()}, and the limit is {problem.Limit}. "
                + "Protect fewer nodes or raise the limit.");
    }

    /// <param name="progress">Gets a phase and the fraction done: often, and from any of the threads.</param>
    public static Solution Solve(
        Graph graph, SolveOptions options, int threads, Action<string, double>? progress, CancellationToken cancellation)
    {
        using var team = new WorkerTeam(Math.Max(1, threads));
        var whole = new RunContext(team, progress, cancellation);
        var run = whole.Part(0, options.Spectrum ? 0.5 : 1, "drafting");
        var (problem, algorithm) = (new Problem(graph, options), Catalogue.Of(options));

        var finding = algorithm.Find(problem, options, run.Part(0, 0.92));
        LargeArray.Reclaim(graph.EdgeCount);
        var targets = finding.Attack.Targets;
        if ((algorithm.FixedOrder ?? options.Order) == TargetOrder.Early && !finding.IsOrdered)
            targets = EarlyOrder.Of(Remainder.Without(graph, targets, run), targets, run.Part(0.92, 0.97, "ordering"));
        var costs = Array.ConvertAll(targets, problem.Cost);
        var trajectory = Replay.Run(graph, targets, costs, run.Part(0.97, 1, "replaying"));
        if (algorithm.ChoosesTargets) Check(problem, options, targets, finding.Limit, trajectory);
        var spectrum = options.Spectrum ? NonBacktracking.Along(graph, targets, whole.Part(0.5, 1, "spectrum")) : null;
        return new Solution(targets, costs, finding.Attack.DraftCount, finding.Limit, trajectory, spectrum)
        {
            IsOptimal = finding.IsOptimal,
            LowerBound = finding.LowerBound,
            Warnings = finding.Warnings,
        };
    }

    // The replay shares no state with the solvers, so it is an independent check of their answer.
    private static void Check(Problem problem, SolveOptions options, int[] targets, int? limit, Trajectory trajectory)
    {
        var fault =
            trajectory.Largest[^1] > limit ? $"leaves a component of {trajectory.Largest[^1]}, over the limit of {limit}"
            : targets.Any(problem.IsProtected) ? "holds a protected node"
            : Goal.Of(options.Objective).Fault(trajectory);
        if (fault is not null) throw new InvalidOperationException($"The set that was found {fault}.");
    }
}
