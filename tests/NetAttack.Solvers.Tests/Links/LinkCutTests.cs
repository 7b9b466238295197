using NetAttack.Core.Runtime;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;
using static NetAttack.Solvers.Tests.Links.LinkCases;

namespace NetAttack.Solvers.Tests.Links;

public class LinkCutTests
{
    private static readonly RunContext Run = RunContext.Default;

    [Fact]
    public void Links_are_numbered_by_their_lower_end_and_then_their_higher()
    {
        var random = new Random(1);
        for (var round = 0; round < 50; round++)
        {
            var graph = SampleGraphs.Any(20, random);
            var links = new LinkIndex(graph);
            var edges = graph.Edges().ToList();
            Assert.Equal(edges, Enumerable.Range(0, links.Count).Select(links.Ends));
            for (var pair = 0; pair < graph.NodeCount * graph.NodeCount; pair++)
            {
                var (one, other) = Math.DivRem(pair, graph.NodeCount);
                Assert.Equal(edges.IndexOf((Math.Min(one, other), Math.Max(one, other))), links.Between(one, other));
            }
        }
    }

    [Fact]
    public void The_replay_matches_a_count_at_every_step()
    {
        var random = new Random(2);
        for (var round = 0; round < 60; round++)
        {
            var graph = SampleGraphs.Any(25, random);
            var order = new Rng(round).Permutation(graph.EdgeCount)[..random.Next(graph.EdgeCount + 1)];
            var trajectory = LinkReplay.Run(new LinkIndex(graph), order, [.. order.Select(_ => 2.0)], Run);
            for (var step = 0; step <= order.Length; step++)
            {
                var sizes = Sizes(graph, order[..step]);
                Assert.Equal(
                    (sizes[0], sizes.ElementAtOrDefault(1)),
                    (trajectory.Largest[step], trajectory.SecondLargest[step]));
                Assert.Equal(graph.EdgeCount - step - graph.NodeCount + sizes.Length, trajectory.Loops[step]);
                Assert.Equal(
                    (sizes.Sum(size => size * (size - 1L) / 2), 2.0 * step),
                    (trajectory.Pairs[step], trajectory.Cost[step]));
            }
        }
    }

    [Fact]
    public void Weak_links_are_the_bridges_worst_first()
    {
        var random = new Random(3);
        for (var round = 0; round < 60; round++)
        {
            var graph = Sparse(random.Next(2, 30), random.Next(8), random);
            var links = new LinkIndex(graph);
            var weak = WeakLinks.Of(graph, Run);
            var bridges = Enumerable.Range(0, links.Count)
                .Select(link => (link, Sizes(graph, [link]).ElementAtOrDefault(1)));
            var listed = weak.Select(bridge => (links.Between(bridge.Source, bridge.Target), bridge.CutOff));
            Assert.Equal(bridges.Where(bridge => bridge.Item2 > 0), listed.Order());
            Assert.Equal(weak.OrderByDescending(bridge => bridge.CutOff), weak);
        }
    }

    [Fact]
    public void An_order_is_shortened_and_trimmed_without_being_shuffled()
    {
        var random = new Random(4);
        for (var round = 0; round < 100; round++)
        {
            var graph = SampleGraphs.Any(25, random);
            var problem = new LinkProblem(graph, Costs(graph, random), random.Next(1, graph.NodeCount));
            var order = new Rng(round).Permutation(graph.EdgeCount);
            var prefix = LinkOrder.ShortestPrefix(problem, order, Run)!;
            Assert.Equal(order[..prefix.Length], prefix);
            if (prefix.Length > 0) Assert.Null(LinkOrder.ShortestPrefix(problem, prefix.AsSpan(..^1), Run));

            var needed = LinkOrder.PutBack(problem, prefix, Run);
            Assert.Equal(prefix.Intersect(needed), needed);
            AssertMinimal(graph, needed, problem.Limit);
        }
    }

    [Fact]
    public void Baselines_keep_to_their_limit_or_budget()
    {
        var random = new Random(5);
        for (var round = 0; round < 120; round++)
        {
            var graph = SampleGraphs.Any(30, random);
            var problem = new LinkProblem(graph, Costs(graph, random), null);
            var options = new SolveOptions
            {
                Seed = round,
                Reinsert = random.Next(2) == 0,
                Adaptive = random.Next(2) == 0,
            };
            options = random.Next(2) == 0
                ? options with { ComponentLimit = random.Next(1, graph.NodeCount) }
                : options with
                {
                    Budget = random.NextDouble() * problem.Cost([.. Enumerable.Range(0, graph.EdgeCount)]),
                };
            problem = problem with { Limit = options.ComponentLimit ?? graph.NodeCount };
            var finding = round % 2 == 0
                ? new RandomAlgorithm().Find(problem, options, Run)
                : new BetweennessAlgorithm().Find(problem, options, Run);

            var cut = finding.Attack.Targets;
            var largest = Sizes(graph, finding.Attack.Targets)[0];
            Assert.Equal(options.ComponentLimit ?? largest, finding.Limit);
            Assert.True(largest <= finding.Limit && problem.Cost(cut) <= (options.Budget ?? double.MaxValue));
            if (options.Reinsert) AssertMinimal(graph, cut, finding.Limit!.Value);
        }
    }

    [Fact]
    public void The_busiest_link_of_a_tree_is_the_one_that_splits_it_most_evenly()
    {
        var random = new Random(6);
        for (var round = 0; round < 30; round++)
        {
            var tree = SampleGraphs.Tree(random.Next(3, 40), random);
            var options = new SolveOptions { ComponentLimit = 1, Reinsert = false, Adaptive = false };
            var order = new BetweennessAlgorithm().Find(new LinkProblem(tree, null, 1), options, Run).Attack.Targets;
            var smallerSides = order.Select(link => Sizes(tree, [link])[1]).ToArray();
            Assert.Equal(smallerSides.OrderDescending(), smallerSides);
        }
    }

    [Fact]
    public void The_busiest_links_are_measured_again_after_each_cut()
    {
        var options = new SolveOptions { ComponentLimit = 8, Reinsert = false };
        var ring = SampleGraphs.Ring(32);
        Assert.Equal(
            [8, 8, 8, 8],
            Sizes(ring, new BetweennessAlgorithm().Find(new LinkProblem(ring, null, 8), options, Run).Attack.Targets));
    }
}
