using NetAttack.Core;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Directed;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Pipeline;

/// <summary>The pipeline that every algorithm shares: find a set, order it, replay it, check it.</summary>
internal static class Solver
{
    /// <summary>The most steps at which a costly curve is computed.</summary>
    private const int CurveSteps = 50;

    /// <summary>The relative error of one addition of doubles.</summary>
    private const double AdditionError = 2.3e-16;

    /// <summary>Refuses options that no set of targets can satisfy.</summary>
    public static void Validate(Graph graph, SolveOptions options)
    {
        if (options.Cost == CostModel.Given && options.GivenCosts is { } costs && !double.IsFinite(costs.Sum()))
        {
            throw new InputException(
                "invalid_cost", "The costs add up to more than a number can hold. Use a larger unit.");
        }
        if (!Catalogue.Of(options).ChoosesTargets) return;
        var problem = new Lazy<Problem>(() => ProblemOf(graph, options));
        SolverTable.HarmOf(options.Objective, options.Directed).Validate(problem, options);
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
        return Solve(graph, options, new RunContext(team, progress, cancellation));
    }

    /// <param name="whole">Its meter holds the job's counted work afterwards.</param>
    public static Solution Solve(Graph graph, SolveOptions options, RunContext whole)
    {
        var algorithm = Catalogue.Of(options);
        var problem = ProblemOf(graph, options);
        var solvingShare = options.Spectrum || options.Efficiency || options.Runs is not null ? 0.5 : 1;
        var run = whole.Part(0, solvingShare, "drafting");

        var finding = algorithm.Find(problem, options, run.Part(0, 0.92));
        run.Reclaim(graph.EdgeCount);
        if ((algorithm.FixedOrder ?? options.Order) == TargetOrder.Early && !finding.IsOrdered)
        {
            var ordered = problem.OrderEarly(finding.Attack.Targets, run.Part(0.92, 0.97, "ordering"));
            finding = finding with { Attack = finding.Attack with { Targets = ordered } };
        }

        var targets = finding.Attack.Targets;
        var costs = Array.ConvertAll(targets, problem.Cost);
        var replaying = run.Part(0.97, 1, "replaying");
        var trajectory = problem.Replay(targets, costs, replaying);
        foreach (var harm in SolverTable.Harms)
        {
            trajectory = harm.Measure(problem, options, targets, trajectory, replaying);
        }
        if (algorithm.ChoosesTargets && FaultOf(problem, options, finding, trajectory) is { } fault)
        {
            throw new InvalidOperationException($"The set that was found {fault}.");
        }

        // A search that proved its answer has lost nothing to the time limit.
        var isProved = finding is { IsOptimal: true, Alternatives: null or { IsComplete: true } };
        var timeRanOut = options.TimeLimit is not null && whole.Meter.TimeRanOut && !isProved;
        var solution = new Solution(problem, finding, costs, trajectory)
        {
            Warnings = [.. finding.Warnings, .. Shortfalls.Of(problem, algorithm, options, trajectory, timeRanOut)],
        };
        return WithCurves(solution, options, whole.Part(solvingShare, 1));
    }

    private static Problem ProblemOf(Graph graph, SolveOptions options)
    {
        if (options.Directed)
        {
            var digraph = options.Digraph ?? throw new InvalidOperationException("A directed job needs its arcs.");
            return new DirectedProblem(graph, digraph, options);
        }
        return options.Remove == Removal.Links
            ? new LinkProblem(graph, options.GivenCosts, options.ComponentLimit, options.Protected)
            : new NodeProblem(graph, options);
    }

    // The replay shares no state with the solvers, so it is an independent check of their answer.
    private static string? FaultOf(Problem problem, SolveOptions options, Finding finding, Trajectory trajectory)
    {
        var largest = trajectory.Largest[^1];
        var limit = options.ComponentLimit ?? finding.Limit;
        if (largest > limit) return $"leaves a component of {largest}, over the limit of {limit}";

        // The search added the same costs in another order.
        var cost = trajectory.Cost[^1];
        var error = cost * trajectory.Cost.Length * AdditionError;
        if (options.Budget is { } budget && !Costs.Fit(cost - error, budget))
        {
            return $"costs {cost}, over the budget of {budget}";
        }
        if (finding.LowerBound is { } bound && Costs.IsBelow(cost + error, bound))
        {
            return $"costs {cost}, below its own lower bound of {bound}";
        }
        if (finding.Attack.Targets.Any(problem.IsProtected)) return "holds something that is protected";
        return SolverTable.HarmOf(options.Objective, options.Directed).Fault(options, trajectory);
    }

    private static Solution WithCurves(Solution solution, SolveOptions options, RunContext run)
    {
        var problem = solution.Problem;
        var steps = Thinning.Evenly(solution.Targets.Length, CurveSteps);
        return solution with
        {
            Spectrum = options.Spectrum ? NonBacktracking.Along(steps, After, run.Part(0, 0.4, "spectrum")) : null,
            Efficiency = options.Efficiency
                ? GlobalEfficiency.Along(problem.Graph, steps, After, options.Seed, run.Part(0.4, 0.7, "efficiency"))
                : null,
            Runs = options.Runs is { } runs
                ? RandomRuns.Band(runs, options.Seed, LargestAlong, run.Part(0.7, 1, "more runs"))
                : null,
        };

        Damaged After(int step) => problem.Without(solution.Targets.AsMemory(0, step));

        int[] LargestAlong(long seed, RunContext own)
        {
            var order = Baseline.RandomOrder(problem, seed);
            return problem.Replay(order, new double[order.Length], own).Largest;
        }
    }
}
