using NetAttack.Core;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Annealing;
using NetAttack.Solvers.Directed.Feedback;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Directed;

public sealed class DirectedSearchTests
{
    [Fact]
    public void A_feedback_set_is_the_cheapest_or_is_refused_if_there_is_none()
    {
        for (var seed = 0; seed < 96; seed++)
        {
            var sample = Tiny(seed);
            var options = sample.Options with { Objective = Objective.Decycle };
            if (IsRefused(sample, options, sample.HasCycle(sample.Failable))) continue;

            var solution = sample.Solve(options);

            Assert.False(sample.HasCycle(solution.Targets));
            var least = sample.Sets(sample.Cost(solution.Targets)).Where(set => !sample.HasCycle(set)).Min(sample.Cost);
            Assert.Equal(least, sample.Cost(solution.Targets));
            Assert.Equal((least, true), (solution.LowerBound, solution.IsOptimal));
        }
    }

    [Fact]
    public void Reductions_and_the_relaxation_agree_with_branching_on_the_whole_graph()
    {
        var run = RunContext.Default;
        WorkBudget Ample() => new(long.MaxValue, run);
        int[] Cheapest(PricedDigraph graph)
        {
            var branching = new CycleBranching(graph, graph.Failable(), Ample(), run);
            Assert.True(branching.Run());
            return branching.Best;
        }

        for (var seed = 0; seed < 300; seed++)
        {
            var sample = new DirectedSample(2 * seed, nodes: 18, arcs: 45 + (seed % 40), twoWayShare: seed % 5 / 4.0);
            var graph = Priced(sample);
            if (graph.Without(graph.Failable(), run).Largest > 1) continue;
            var least = graph.Cost(Cheapest(graph));

            var reductions = new FeedbackReductions(graph, Ample(), run);
            var kernel = reductions.Reduce();
            var kernelSet = Cheapest(kernel);
            var set = reductions.Expand(kernelSet);

            Assert.InRange(sample.Largest(set), 0, 1);
            Assert.Equal((least, least), (graph.Cost(set), reductions.Cost + kernel.Cost(kernelSet)));
            var bound = new CycleRelaxation(graph, unit: 1).Bound(new WorkBudget(50_000, run), _ => false, run);
            Assert.InRange(bound, 0, least);
        }
    }

    [Fact]
    public void An_annealing_keeps_to_the_limit_and_the_protection()
    {
        var run = RunContext.Default;
        for (var seed = 0; seed < 96; seed++)
        {
            var sample = new DirectedSample(seed, nodes: 60, arcs: 200);
            var graph = Priced(sample);
            var limit = 1 + (seed / 8 % 3 * 7);
            if (sample.Largest(graph.Failable()) > limit) continue;
            var start = BlockAnnealer.For(graph, limit, new Rng(seed)).Greedy(run);

            var set = BlockAnnealer.For(graph, limit, new Rng(seed)).Run(start, new(new(1, 0.1), 400_000), run);

            Assert.InRange(Math.Max(sample.Largest(start), sample.Largest(set)), 1, limit);
            Assert.InRange(graph.Cost(set), 0, Math.Min(graph.Cost(start), double.MaxValue));
        }
    }

    [Fact]
    public void A_limit_is_met_at_the_least_cost()
    {
        for (var seed = 0; seed < 48; seed++)
        {
            var sample = Tiny(seed);
            var limit = 1 + (seed % 3);
            var options = sample.Options with { ComponentLimit = limit };
            if (IsRefused(sample, options, sample.Largest(sample.Failable) > limit)) continue;

            var solution = sample.Solve(options);

            var cost = sample.Cost(solution.Targets);
            Assert.Equal(sample.Sets(cost).Where(set => sample.Largest(set) <= limit).Min(sample.Cost), cost);
            Assert.InRange(solution.LowerBound!.Value, 0, cost);
        }
    }

    [Fact]
    public void A_small_budget_does_the_most_harm_and_is_proved()
    {
        for (var seed = 0; seed < 48; seed++)
        {
            var sample = seed % 4 == 3 ? Tiny(seed) : new DirectedSample(seed, nodes: 10, arcs: 26);
            var budget = 1 + (seed % 3);

            var solution = sample.Solve(sample.Options with { Budget = budget });

            Assert.Equal(Math.Max(1, sample.Sets(budget).Min(sample.Largest)), sample.Largest(solution.Targets));
            Assert.True(solution.IsOptimal);
        }
    }

    [Fact]
    public void The_area_of_a_tiny_graph_is_the_least_of_all_orders()
    {
        for (var seed = 0; seed < 24; seed += 2)
        {
            var sample = new DirectedSample(seed, nodes: 7, arcs: 22);
            double Least(int[] gone) => sample.Largest(gone) <= 2 ? 0 : sample.Failable.Except(gone)
                .Min(next => (sample.Cost([next]) * sample.Largest([.. gone, next])) + Least([.. gone, next]));

            var solution = sample.Solve(sample.Options with { Objective = Objective.Area, ComponentLimit = 2 });

            Assert.Equal(Least([]), AreaOf(solution));
        }
    }

    [Fact]
    public void Supply_along_arcs_agrees_with_enumeration()
    {
        for (var seed = 0; seed < 48; seed++)
        {
            var sample = Tiny(seed);
            var rng = new Rng(seed);
            double[] demand = [.. Enumerable.Range(0, sample.Arcs.NodeCount).Select(node => node + rng.Next(2))];
            int[] sources = seed % 3 == 0 ? [0] : [0, 1];
            double[] supply = [.. demand.Select((_, node) => sources.Contains(node) ? 0.5 : 0)];
            double Unserved(int[] set) => sample.Unserved(set, demand, sources);
            var options = sample.Options with { Objective = Objective.Supply, Demand = demand, Supply = supply };
            var budget = 2 + (seed / 24);

            var worst = sample.Solve(options with { Budget = budget, Alternatives = seed % 5 });
            var singles = SingleLosses.List(new(sample.Arcs, demand, supply, sample.LinksFail), RunContext.Default);

            var most = sample.Sets(budget).Max(Unserved);
            Assert.Equal((most, true), (Unserved(worst.Targets), worst.IsOptimal));
            Assert.Equal(
                Enumerable.Range(0, worst.Targets.Length + 1).Select(step => Unserved(worst.Targets[..step])),
                worst.Trajectory.Supply!.Unserved);
            var added = Enumerable.Range(0, sample.Count).Select(one => (one, More: Unserved([one]) - Unserved([])));
            Assert.Equal(added.Where(one => one.More > 0).OrderByDescending(one => one.More), singles);
            if (most == 0) continue;
            var cheapest = sample.Solve(options with { Share = most / demand.Sum() });
            var least = sample.Sets(budget).Where(set => Unserved(set) >= most).Min(sample.Cost);
            Assert.Equal(least, sample.Cost(cheapest.Targets));
        }
    }

    [Theory]
    [InlineData("degree", 0)]
    [InlineData("random", 2)]
    [InlineData("random", 1)]
    public void A_baseline_stops_at_the_goal_and_reinsertion_leaves_nothing_needless(string algorithm, int seed)
    {
        var sample = new DirectedSample(seed, nodes: 40, arcs: 130);
        var options = sample.Options with { Algorithm = algorithm, Order = TargetOrder.Early };

        var draft = sample.Solve(options with { ComponentLimit = 5, Reinsert = false, Order = TargetOrder.Native });
        var dismantling = sample.Solve(options with { ComponentLimit = 5 }).Targets;
        var decycling = sample.Solve(options with { Objective = Objective.Decycle }).Targets;
        var budgeted = sample.Solve(options with { Budget = 8 });

        Assert.True(sample.Largest(draft.Targets) <= 5 && sample.Largest(draft.Targets[..^1]) > 5);
        Assert.All(dismantling, one => Assert.True(sample.Largest([.. dismantling.Except([one])]) > 5));
        Assert.False(sample.HasCycle(decycling));
        Assert.All(decycling, one => Assert.True(sample.HasCycle([.. decycling.Except([one])])));
        Assert.Equal(sample.Largest(budgeted.Targets), budgeted.ComponentLimit);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void A_seed_repeats_on_any_number_of_threads_and_no_time_still_gives_a_sound_set(int seed)
    {
        var sample = new DirectedSample(seed, nodes: 64, arcs: 260, twoWayShare: 0);
        SolveOptions[] questions =
        [
            sample.Options with { Objective = Objective.Decycle },
            sample.Options with { ComponentLimit = 8 },
            sample.Options with { Budget = 9 },
            sample.Options with { Objective = sample.LinksFail ? default : Objective.Area, ComponentLimit = 2 },
        ];
        foreach (var options in questions)
        {
            Assert.Equal(sample.Solve(options).Targets, sample.Solve(options, threads: 3).Targets);
            var hurried = sample.Solve(options with { TimeLimit = TimeSpan.FromTicks(1) });
            Assert.InRange(sample.Largest(hurried.Targets), 1, hurried.ComponentLimit ?? 1);
            Assert.Contains(hurried.Warnings, warning => warning.Code == "time_ran_out");
        }
    }

    [Fact]
    public void Undirected_links_are_decycled_by_keeping_the_dearest_forest()
    {
        // A square with one diagonal. Its links are 0-1, 0-2, 0-3, 1-2 and 2-3.
        var graph = new Graph([0, 3, 5, 8, 10], [1, 2, 3, 0, 2, 0, 1, 3, 0, 2]);
        var options = new SolveOptions { Objective = Objective.Decycle, Remove = Removal.Links };
        options = options with { GivenCosts = [5, 1, 4, 3, 2] };

        var solution = graph.Solve(options);

        Assert.Equal([1, 4], solution.Targets);
        Assert.Equal((3, true), (solution.LowerBound, solution.IsOptimal));
        Assert.Equal([4, 3], graph.Solve(options with { Protected = [1] }).Targets);
        Assert.Throws<InputException>(() => Solver.Validate(graph, options with { Protected = [0, 1, 3] }));
    }

    private static DirectedSample Tiny(int seed) =>
        seed % 2 == 1 ? new(seed, nodes: 5, arcs: 14) : new(seed, nodes: 10, arcs: 34);

    private static double AreaOf(Solution solution) =>
        solution.TargetCosts.Select((cost, step) => cost * solution.Trajectory.Largest[step + 1]).Sum();

    private static PricedDigraph Priced(DirectedSample sample) =>
        new Solvers.Directed.DirectedProblem(sample.Undirected, sample.Arcs, sample.Options).Priced;

    private static bool IsRefused(DirectedSample sample, SolveOptions options, bool isInfeasible)
    {
        var refusal = Record.Exception(() => Solver.Validate(sample.Undirected, options));
        Assert.Equal(isInfeasible, refusal is InputException);
        return isInfeasible;
    }
}
