using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Tests.Support;

namespace NetAttack.Solvers.Tests.Analysis;

public class WeakNodeTests
{
    [Fact]
    public void They_are_what_removing_each_node_in_turn_shows()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 200; trial++)
        {
            var graph = SampleGraphs.Any(40, random);
            int Reach(int from, params int[] gone) => BruteForce.Distances(graph, from, gone.ToHashSet()).Count;
            int CutOff(int node) =>
                Reach(node) - 1 - graph.Neighbours(node).ToArray().Select(other => Reach(other, node)).Append(0).Max();
            var weak = Enumerable.Range(0, graph.NodeCount).Select(node => (Node: node, CutOff: CutOff(node)));

            Assert.Equal(
                weak.Where(row => row.CutOff > 0).OrderByDescending(row => row.CutOff),
                WeakNodes.Of(graph, RunContext.Default));
        }
    }

    [Fact]
    public void A_bridge_is_a_link_whose_loss_parts_its_ends()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 100; trial++)
        {
            var graph = SampleGraphs.Any(30, random);
            var links = new LowLinks(graph, RunContext.Default);
            foreach (var node in links.Walk(0)[1..])
            {
                var parent = links.Parent(node);
                var without = SampleGraphs.Of(graph.NodeCount, graph.Edges().Except([(node, parent), (parent, node)]));
                var side = BruteForce.Distances(without, node, new HashSet<int>());

                Assert.Equal(!side.ContainsKey(parent), links.HangsByBridge(node));
                if (links.HangsByBridge(node)) Assert.Equal(side.Count, links.Below(node));
            }
        }
    }

    [Fact]
    public void A_long_path_needs_no_deep_stack()
    {
        var path = SampleGraphs.Of(500_001, Enumerable.Range(0, 500_000).Select(node => (node, node + 1)));
        var weak = WeakNodes.Of(path, RunContext.Default);

        Assert.Equal((499_999, (250_000, 250_000)), (weak.Length, weak[0]));
    }
}
