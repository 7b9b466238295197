using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Methods;

public class BetweennessTests
{
    [Fact]
    public void Loads_are_the_shares_of_shortest_paths_counted_pair_by_pair()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 40; trial++)
        {
            var graph = SampleGraphs.Any(25, random);
            var loads = PathLoads.OfNodes(graph, [.. Enumerable.Range(0, graph.NodeCount)], RunContext.Default);

            Assert.All(Counted(graph, []).Zip(loads), pair => Assert.Equal(pair.First, pair.Second, 1e-4));
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Each_target_has_the_highest_load_in_the_graph_that_is_ranked(bool adaptive)
    {
        var graph = SampleGraphs.Er(40, 4);
        var solution = graph.Solve(
            new SolveOptions { Algorithm = "betweenness", ComponentLimit = 3, Reinsert = false, Adaptive = adaptive });

        var gone = new HashSet<int>();
        foreach (var target in solution.Targets)
        {
            var loads = Counted(graph, adaptive ? gone : []);
            Assert.Equal(loads.Where((_, node) => !gone.Contains(node)).Max(), loads[target], 1e-4);
            gone.Add(target);
        }
        Assert.Empty(solution.Warnings);
    }

    [Fact]
    public void A_sampled_ranking_says_so_finds_a_bridge_and_repeats_on_any_threads()
    {
        // Two random halves that meet only in the last node.
        const int half = 1500;
        var edges = SampleGraphs.Regular(half, 4).Edges().ToList();
        var graph = SampleGraphs.Of((2 * half) + 1, [
            .. edges, .. edges.Select(edge => (edge.Item1 + half, edge.Item2 + half)),
            .. Enumerable.Range(0, 10).Select(step => (2 * half, 300 * step))]);
        var options = new SolveOptions { Algorithm = "betweenness", ComponentLimit = half, Reinsert = false };
        var solution = graph.Solve(options, threads: 3);

        Assert.Equal([2 * half], solution.Targets);
        Assert.Equal("ranking_sampled", Assert.Single(solution.Warnings).Code);
        int[] sources = [.. Enumerable.Range(0, 100)];
        using var team = new WorkerTeam(3);
        Assert.Equal(
            PathLoads.OfNodes(graph, sources, RunContext.Default),
            PathLoads.OfNodes(graph, sources, RunContext.Default with { Team = team }));
    }

    [Fact]
    public void Loads_stay_finite_where_the_count_of_paths_would_overflow()
    {
        // A chain of 1,100 diamonds has 2^1100 shortest paths from end to end.
        var chain = SampleGraphs.Of(3301, Enumerable.Range(0, 1100).Select(diamond => 3 * diamond)
            .SelectMany(top => new[] { (top, top + 1), (top, top + 2), (top + 1, top + 3), (top + 2, top + 3) }));

        Assert.All(
            PathLoads.OfNodes(chain, [0, 3300], RunContext.Default), load => Assert.InRange(load, 0, 3301.0 * 3301));
    }

    private static double[] Counted(Graph graph, HashSet<int> gone)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount).Except(gone).ToArray();
        var distances = nodes.ToDictionary(node => node, node => BruteForce.Distances(graph, node, gone));
        double Paths(int from, int to) => from == to ? 1 : graph.Neighbours(to).ToArray()
            .Where(before => distances[from].GetValueOrDefault(before, -2) == distances[from][to] - 1)
            .Sum(before => Paths(from, before));

        var loads = new double[graph.NodeCount];
        var pairs = nodes.SelectMany(from => distances[from].Keys.Where(to => to > from).Select(to => (from, to)));
        foreach (var (from, to) in pairs)
        {
            foreach (var via in distances[from].Keys.Except([from, to]))
            {
                if (distances[from][via] + distances[via][to] == distances[from][to])
                    loads[via] += Paths(from, via) * Paths(via, to) / Paths(from, to);
            }
        }
        return loads;
    }
}
