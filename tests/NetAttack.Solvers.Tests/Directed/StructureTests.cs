using System.Numerics;
using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed;
using NetAttack.Solvers.Directed.Structure;

namespace NetAttack.Solvers.Tests.Directed;

public sealed class StructureTests
{
    [Fact]
    public void Arcs_are_numbered_by_tail_and_head_and_self_loops_after_them()
    {
        var graph = Digraph.FromArcs(4, [3, 0, 3, 1, 0, 3], [0, 3, 0, 1, 1, 3]);

        Assert.Equal(3, graph.ArcCount);
        (int, int)[] links = [(0, 1), (0, 3), (3, 0), (1, 1), (3, 3)];
        Assert.Equal(links, Enumerable.Range(0, graph.LinkCount).Select(graph.Ends));
        Assert.Equal([0, 1, 2, 3, 4], links.Select(link => graph.LinkBetween(link.Item1, link.Item2)));
        Assert.Equal(-1, graph.LinkBetween(1, 0));
        Assert.Equal([3], graph.Predecessors(0).ToArray());
    }

    [Fact]
    public void A_replay_agrees_with_the_transitive_closure_at_every_step()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var sample = new DirectedSample(seed, nodes: 20, arcs: 25 + seed);
            var order = new Rng(seed).Permutation(sample.Count)[(seed % 7)..];

            var solution = sample.Solve(
                sample.Options with { Algorithm = "given", Targets = order, Protected = [], Reinsert = false });

            var replay = solution.Trajectory;
            for (var step = 0; step <= order.Length; step++)
            {
                var components = sample.Components(order[..step]);
                int[] sizes = [.. components.Distinct().Select(BitOperations.PopCount).OrderDescending(), 0, 0];
                var enclosed = sample.LinksLeft(order[..step])
                    .Count(link => components[link.Tail] == components[link.Head]);
                Assert.Equal((sizes[0], sizes[1]), (replay.Largest[step], replay.SecondLargest[step]));
                Assert.Equal(sizes.Sum(size => size * (size - 1) / 2), replay.Pairs[step]);
                Assert.Equal(enclosed - sizes.Sum(size => Math.Max(0, size - 1)), replay.Loops[step]);
            }
            Assert.Equal(replay.Largest[^1], solution.Pieces().Count(piece => piece == 1));
        }
    }

    [Fact]
    public void A_probe_gives_the_size_of_the_component_that_a_return_makes()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var sample = new DirectedSample(seed, nodes: 30, arcs: 40 + seed);
            var count = sample.LinksFail ? sample.Arcs.ArcCount : sample.Count;
            var gone = new Rng(seed).Permutation(count)[(seed % 20)..];
            var graph = new PricedDigraph(sample.Arcs, sample.LinksFail, new double[count]);
            var components = new IncrementalStrongComponents(graph, gone, RunContext.Default);
            for (var at = 0; at < gone.Length; at++)
            {
                var (tail, head) = sample.LinksFail ? sample.Arcs.Ends(gone[at]) : (gone[at], gone[at]);
                var after = sample.Components(gone[(at + 1)..]);
                var size = after[tail] == after[head] ? BitOperations.PopCount(after[tail]) : 0;

                Assert.Equal(size > 3, components.Probe(gone[at], limit: 3) > 3);
                Assert.Equal(size, components.Probe(gone[at]));
                components.Add(gone[at]);
            }
        }
    }

    [Fact]
    public void Weak_points_are_the_single_losses_that_split_a_strong_component()
    {
        for (var seed = 0; seed < 200; seed++)
        {
            var sample = new DirectedSample(seed, nodes: 24, arcs: 36 + (seed / 5), twoWayShare: seed % 3 * 0.3);
            var intact = sample.Components([]);
            int CutOff(int element)
            {
                var whole = intact[sample.LinksFail ? sample.Arcs.Ends(element).Tail : element];
                var largest = sample.Components([element]).Max(piece => BitOperations.PopCount(piece & whole));
                return BitOperations.PopCount(whole) - largest - (sample.LinksFail ? 0 : 1);
            }

            var found = sample.LinksFail
                ? StrongWeakPoints.Links(sample.Arcs, RunContext.Default)
                    .Select(link => (sample.Arcs.LinkBetween(link.Source, link.Target), link.CutOff))
                : StrongWeakPoints.Nodes(sample.Arcs, RunContext.Default);

            var all = Enumerable.Range(0, sample.Count).Select(element => (Element: element, CutOff: CutOff(element)));
            Assert.Equal(all.Where(one => one.CutOff > 0).OrderByDescending(one => one.CutOff), found);
        }
    }

    [Fact]
    public void A_long_one_way_ring_needs_no_recursion_and_no_search_for_each_node()
    {
        const int nodes = 100_000;
        int[] tails = [.. Enumerable.Range(0, nodes)];
        var ring = Digraph.FromArcs(nodes, tails, Array.ConvertAll(tails, tail => (tail + 1) % nodes));

        var weak = StrongWeakPoints.Nodes(ring, RunContext.Default);

        Assert.Equal(nodes, weak.Count(node => node.CutOff == nodes - 2));
    }
}
