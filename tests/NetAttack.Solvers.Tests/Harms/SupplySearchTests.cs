using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Tests.Harms;

public sealed class SupplySearchTests
{
    private const int Seeds = 240;

    private static IEnumerable<SupplySample> Small =>
        Enumerable.Range(0, Seeds).Select(seed => new SupplySample(seed, nodes: 9, linkTries: 12));

    [Fact]
    public void The_replay_follows_the_definition_at_every_step() => Assert.All(Small, sample =>
    {
        var order = new Rng(1).Permutation(sample.Problem.ElementCount);

        var curve = SupplyPieces.Replay(sample.Problem, order);

        var expected = Enumerable.Range(0, order.Length + 1).Select(step => sample.Unserved(order[..step]));
        Assert.Equal(expected, curve.Select(sample.Amount));
    });

    [Fact]
    public void Single_losses_are_those_that_add_harm_worst_first() => Assert.All(Small, sample =>
    {
        var expected = Enumerable.Range(0, sample.Problem.ElementCount)
            .Select(element => (Element: element, Added: sample.Unserved([element]) - sample.Unserved([])))
            .Where(loss => loss.Added > 0)
            .OrderByDescending(loss => loss.Added);

        var listed = SingleLosses.List(sample.Problem, RunContext.Default);

        Assert.Equal(expected, listed.Select(loss => (loss.Element, (decimal)loss.Unserved)));
    });

    [Fact]
    public void A_budget_finds_and_proves_the_worst_set() => Assert.All(Small, sample =>
    {
        var worst = sample.Affordable(sample.Budget).Max(sample.Unserved);

        var found = Search(sample.Problem).Worst(sample.Budget);

        AssertSound(sample, found.Outage, sample.Budget);
        Assert.Equal(worst, sample.Amount(found.Outage.Unserved));
        Assert.True(found.IsOptimal);
        Assert.Equal(worst, (decimal)found.Bound);
    });

    [Theory]
    [InlineData(0.3)]
    [InlineData(1)]
    public void A_share_finds_and_proves_the_cheapest_set_or_that_there_is_none(double share) =>
        Assert.All(Small.Take(Seeds / 2), sample =>
        {
            var needed = (decimal)share * sample.TotalDemand;
            var byCost = sample.Affordable(double.MaxValue).OrderBy(set => sample.Problem.Cost(set));
            var cheapest = byCost.FirstOrDefault(set => sample.Unserved(set) >= needed);

            var found = Search(sample.Problem).Cheapest(share);

            Assert.Equal(cheapest is null, found is null);
            if (found is null) return;
            var least = sample.Problem.Cost(cheapest);
            AssertSound(sample, found.Outage, least);
            Assert.True(sample.Unserved(found.Outage.Failed) >= needed);
            Assert.True(found.IsOptimal);
            Assert.Equal(found.Outage.Cost, found.Bound);
        });

    [Theory]
    [InlineData(4)]
    [InlineData(1000)]
    public void Alternatives_are_the_worst_sets_in_which_every_member_adds_harm(int count) =>
        Assert.All(Small.Take(Seeds / 2), sample =>
        {
            var sets = sample.Affordable(sample.Budget).Where(set => set.Length > 0 && sample.EveryMemberAddsHarm(set));

            var found = Search(sample.Problem).Worst(sample.Budget, count);

            Assert.True(found.IsComplete);
            Assert.All(found.Alternatives, outage => AssertSound(sample, outage, sample.Budget));
            Assert.Distinct(found.Alternatives.Select(outage => string.Join(' ', outage.Failed)));
            var listed = found.Alternatives.Select(outage => sample.Amount(outage.Unserved));
            Assert.Equal(sets.Select(sample.Unserved).OrderDescending().Take(count), listed);
        });

    [Fact]
    public void Every_harmful_pair_is_listed_on_a_meshed_network() =>
        Assert.All(Enumerable.Range(0, 8), round =>
        {
            // These seeds give unit costs, and fail nodes and links in turn.
            var sample = new SupplySample((12 * round) + (round % 2), nodes: 24, linkTries: 38);
            var sets = sample.Affordable(2).Where(set => set.Length > 0 && sample.EveryMemberAddsHarm(set));

            var found = Search(sample.Problem).Worst(2, alternatives: 1000);

            Assert.True(found.IsComplete);
            var listed = found.Alternatives.Select(outage => string.Join(' ', outage.Failed));
            Assert.Equal(sets.Select(set => string.Join(' ', set)).Order(), listed.Order());
        });

    [Fact]
    public void Branching_on_sides_and_on_failures_agree_on_larger_networks() =>
        Assert.All(Enumerable.Range(0, 24).Select(seed => new SupplySample(seed, nodes: 60, linkTries: 100)), sample =>
        {
            var enumerated = new MostUnserved(sample.Problem, sample.Budget);
            var budget = new WorkBudget(3_000_000, RunContext.Default);
            var isComplete = new FailureBranching(sample.Problem, enumerated, budget, RunContext.Default).Run();

            var found = Search(sample.Problem).Worst(sample.Budget);

            AssertSound(sample, found.Outage, sample.Budget);
            Assert.True(enumerated.Best.Unserved <= found.Outage.Unserved);
            Assert.True(!isComplete || enumerated.Best.Unserved == found.Outage.Unserved);
        });

    [Fact]
    public void With_no_time_the_set_is_sound_and_the_bounds_hold() => Assert.All(Small.Take(Seeds / 2), sample =>
    {
        var worst = Search(sample.Problem).Worst(sample.Budget);
        var cheapest = Search(sample.Problem).Cheapest(0.5);

        var hurried = Search(sample.Problem, TimeSpan.Zero).Worst(sample.Budget, alternatives: 3);
        var hurriedShare = Search(sample.Problem, TimeSpan.Zero).Cheapest(0.5);

        AssertSound(sample, hurried.Outage, sample.Budget);
        Assert.True(hurried.Bound >= worst.Bound);
        Assert.True(!hurried.IsOptimal || hurried.Outage.Unserved == worst.Outage.Unserved);
        Assert.Equal(cheapest is null, hurriedShare is null);
        if (hurriedShare is null) return;
        Assert.True(sample.Unserved(hurriedShare.Outage.Failed) >= sample.TotalDemand / 2);
        Assert.True(hurriedShare.Bound <= cheapest!.Outage.Cost);
    });

    [Fact]
    public void A_search_that_is_cut_short_repeats_by_seed_on_any_number_of_threads()
    {
        var sample = new SupplySample(seed: 1, nodes: 400, linkTries: 800);
        using var team = new WorkerTeam(3);

        var alone = new SupplySearch(sample.Problem, Effort.Fast, 7, null, RunContext.Default).Worst(30);
        var shared = new SupplySearch(sample.Problem, Effort.Fast, 7, null, RunContext.Default with { Team = team })
            .Worst(30);

        AssertSound(sample, alone.Outage, 30);
        Assert.Equal(alone.Outage.Failed, shared.Outage.Failed);
        Assert.Equal(alone.Bound, shared.Bound);
    }

    [Fact]
    public void The_order_finishes_the_district_with_the_most_harm_for_its_cost_first()
    {
        // The source 0 feeds node 1 by one link, and the pair of nodes 2 and 3 by two.
        var builder = new GraphBuilder();
        foreach (var (one, other) in new[] { (0, 1), (0, 2), (0, 3), (2, 3) }) builder.Add(one, other);
        var graph = builder.Build(4).Graph;
        var loads = new Loads([0, 5, 10, 10], [double.PositiveInfinity, 0, 0, 0]);
        var problem = new SupplyProblem(graph, loads, new LinkIndex(graph));

        var order = Search(problem).Worst(3).Outage.InOrder(problem);

        Assert.Equal([0, 0, 20, 25], SupplyPieces.Replay(problem, order).Select(loads.ToAmount));
    }

    private static SupplySearch Search(SupplyProblem problem, TimeSpan? time = null) =>
        new(problem, Effort.Fast, seed: 1, time, RunContext.Default);

    private static void AssertSound(SupplySample sample, Outage outage, double budget)
    {
        Assert.True(SupplyProblem.Fits(sample.Problem.Cost(outage.Failed), budget));
        Assert.Equal(sample.Unserved(outage.Failed), sample.Amount(outage.Unserved));
        Assert.True(sample.EveryMemberAddsHarm(outage.Failed));
        Assert.Equal(outage.Failed, outage.InOrder(sample.Problem).Order());
    }
}
