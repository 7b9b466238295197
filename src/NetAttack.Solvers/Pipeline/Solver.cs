using NetAttack.Core;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Objectives;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Pipeline;

/// <summary>The pipeline that every algorithm shares: find a set, order it, replay it, check it.</summary>
internal static class Solver
{
    /// <summary>The most steps at which a dear curve is computed.</summary>
    private const int CurveSteps = 50;

    // A sum of costs depends a little on their order.
    private const double Rounding = 1 + 1e-9;

    /// <summary>Refuses options that no set of targets can satisfy.</summary>
    public static void Validate(Graph graph, SolveOptions options)
    {
        if (options.Cost == CostModel.Given && options.GivenCosts is { } costs && !double.IsFinite(costs.Sum()))
        {
            throw new InputException(
                "invalid_cost", "The costs add up to more than a number can hold. Use a larger unit.");
        }
        if (options.Protected.Length == 0 || !Catalogue.Of(options).ChoosesTargets) return;

        var problem = new NodeProblem(graph, options with { Cost = CostModel.Unit });
        var alone = problem.ProtectedAlone();
        if (problem.IsSolvedBy(alone)) return;
        throw new InputException("protected_infeasible", problem.Decycle
            ? "The protected nodes hold a loop among themselves, so no set of targets can cut it. Protect fewer nodes."
            : $"The protected nodes alone form a component of {alone.Largest()}, and the limit is {problem.Limit}. "
                + "Protect fewer nodes or raise the limit.");
    }

    /// <param name="progress">Gets a phase and the fraction done: often, and from any of the threads.</param>
    public static Solution Solve(
        Graph graph,
        SolveOptions options,
        int threads,
        Action<string, double>? progress,
        CancellationToken cancellation)
    {
        using var team = new WorkerTeam(Math.Max(1, threads));
        return Solve(graph, options, new RunContext(team, progress, cancellation) { MayCollectGarbage = true });
    }

    /// <param name="whole">Its meter holds the job's counted work afterwards.</param>
    public static Solution Solve(Graph graph, SolveOptions options, RunContext whole)
    {
        var algorithm = Catalogue.Of(options);
        Subject subject = options.Remove == Removal.Links
            ? new LinkSubject(new LinkProblem(graph, options.GivenCosts, options.ComponentLimit))
            : new NodeSubject(new NodeProblem(graph, options));
        var solvingShare = options.Spectrum || options.Efficiency || options.Runs is not null ? 0.5 : 1;
        var run = whole.Part(0, solvingShare, "drafting");

        var finding = subject.Find(algorithm, options, run.Part(0, 0.97));
        var costs = Array.ConvertAll(finding.Attack.Targets, subject.Cost);
        var trajectory = subject.Replay(finding.Attack.Targets, costs, run.Part(0.97, 1, "replaying"));
        if (algorithm.ChoosesTargets) Check(subject, options, finding, trajectory);

        var solution = new Solution(subject, finding, costs, trajectory)
        {
            Warnings = [.. finding.Warnings, .. Shortfalls.Of(subject, algorithm, options, trajectory)],
        };
        return WithCurves(solution, graph, options, whole.Part(solvingShare, 1));
    }

    // The replay shares no state with the solvers, so it is an independent check of their answer.
    private static void Check(Subject subject, SolveOptions options, Finding finding, Trajectory trajectory)
    {
        var largest = trajectory.Largest[^1];
        var cost = trajectory.Cost[^1];
        var limit = options.ComponentLimit ?? finding.Limit;
        var fault =
            largest > limit ? $"leaves a component of {largest}, over the limit of {limit}"
            : cost > options.Budget * Rounding ? $"costs {cost}, over the budget of {options.Budget}"
            : finding.LowerBound > cost * Rounding ? $"costs {cost}, below its own lower bound of {finding.LowerBound}"
            : finding.Attack.Targets.Any(subject.IsProtected) ? "holds a protected node"
            : Goal.Of(options.Objective).Fault(trajectory);
        if (fault is not null) throw new InvalidOperationException($"The set that was found {fault}.");
    }

    private static Solution WithCurves(Solution solution, Graph graph, SolveOptions options, RunContext run)
    {
        var subject = solution.Subject;
        var steps = Thinning.Evenly(solution.Targets.Length, CurveSteps);
        return solution with
        {
            Spectrum = options.Spectrum ? NonBacktracking.Along(steps, After, run.Part(0, 0.4, "spectrum")) : null,
            Efficiency = options.Efficiency
                ? GlobalEfficiency.Along(graph, steps, After, options.Seed, run.Part(0.4, 0.7, "efficiency"))
                : null,
            Runs = options.Runs is { } runs
                ? RandomRuns.Band(runs, options.Seed, LargestAlong, run.Part(0.7, 1, "more runs"))
                : null,
        };

        Damaged After(int step) => subject.Without(solution.Targets.AsMemory(0, step));

        int[] LargestAlong(long seed, RunContext own)
        {
            var order = subject.RandomOrder(seed);
            return subject.Replay(order, new double[order.Length], own).Largest;
        }
    }
}
