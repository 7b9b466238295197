using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Methods.Bpd;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Methods;

public class ParallelAnnealerTests
{
    private static readonly Cooling Hot = new(0.7, 0.1);

    [Fact]
    public void The_merged_subdomains_are_a_valid_set_and_alike_on_any_threads()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 60; trial++)
        {
            var graph = SampleGraphs.Any(1500, random);
            var options = SampleOptions.Any("portfolio", graph, random) with { Objective = Objective.Dismantle };
            var problem = new NodeProblem(graph, options);
            problem = problem with { Limit = Math.Max(problem.ProtectedAlone().Largest(), 1 + random.Next(30)) };
            var schedule = new Schedule(Hot, 400_000);
            var targets = Anneal(problem, schedule, threads: 1);

            Assert.InRange(BruteForce.State(graph, targets).Largest, 0, problem.Limit);
            Assert.Empty(targets.Intersect(problem.Protected));
            Assert.Distinct(targets);
            Assert.Equal(targets, Anneal(problem, schedule, threads: trial % 2 == 0 ? 2 : 5));
        }
    }

    [Fact]
    public void It_moves_targets_off_dear_nodes()
    {
        // Each even node of the ring costs ten odd ones, and either half is a cover.
        var ring = SampleGraphs.Ring(400);
        double[] costs = [.. Enumerable.Range(0, 400).Select(node => node % 2 == 0 ? 10.0 : 1)];
        var problem = new NodeProblem(
            ring, new SolveOptions { ComponentLimit = 1, Cost = CostModel.Given, GivenCosts = costs });
        var even = Attack.Of(problem, [.. Enumerable.Range(0, 200).Select(node => 2 * node)]);
        var operators = new DismantlingOperators(problem, RunContext.Default);

        Assert.Equal(
            200, operators.AnnealOnTeam(even, new Schedule(Hot, 2_000_000), new Rng(1), RunContext.Default).Cost);
    }

    [Fact]
    public void A_time_limit_ends_work_that_has_no_end()
    {
        var problem = new NodeProblem(SampleGraphs.Lattice(40), new SolveOptions { ComponentLimit = 20 });
        var targets = Anneal(problem, new Schedule(Hot, long.MaxValue, TimeSpan.FromMilliseconds(20)), threads: 2);

        Assert.InRange(BruteForce.State(problem.Graph, targets).Largest, 1, 20);
    }

    [Fact]
    public void It_can_be_cancelled()
    {
        var problem = new NodeProblem(SampleGraphs.Lattice(40), new SolveOptions { ComponentLimit = 20 });
        using var source = new CancellationTokenSource();
        void CancelOnceStarted(string phase, double fraction)
        {
            if (fraction > 0) source.Cancel();
        }

        Assert.Throws<OperationCanceledException>(
            () => Anneal(problem, new(Hot, long.MaxValue), 2, CancelOnceStarted, source.Token));
    }

    [Fact]
    public void The_portfolio_anneals_a_large_graph_on_all_threads()
    {
        var problem = new NodeProblem(SampleGraphs.Lattice(150), new SolveOptions { ComponentLimit = 225 });
        var phases = new HashSet<string>();
        int[] Solve(int threads)
        {
            using var team = new WorkerTeam(threads);
            var run = new RunContext(
                team, threads == 1 ? (phase, _) => phases.Add(phase) : null, CancellationToken.None);
            return new PortfolioSolver(1, new Deadline(null)).Solve(problem, Effort.Normal, share: 0.08, run).Targets;
        }

        Assert.Equal(Solve(1), Solve(5));
        Assert.Contains(DismantlingSearch.TeamPhase, phases);
    }

    // Without the put-back, so that a fault in merging cannot hide.
    private static int[] Anneal(
        NodeProblem problem,
        Schedule schedule,
        int threads,
        Action<string, double>? progress = null,
        CancellationToken token = default)
    {
        using var team = new WorkerTeam(threads);
        var start = BpdMethod.Create(new SolveOptions()).Solve(problem, RunContext.Default).Targets;
        var folded = new FoldedGraph(problem, RunContext.Default);
        var annealing = new ParallelAnnealer(
            folded, folded.Fold(start), new Rng(1), new RunContext(team, progress, token));
        return folded.Unfold(annealing.Run(schedule, problem.TypicalWeight(start)));
    }
}
