using NetAttack.Core.Graphs;
using NetAttack.Core.Tests.Support;

namespace NetAttack.Core.Tests.Graphs;

public class GraphBuilderTests
{
    [Fact]
    public void Loops_and_repeats_are_dropped_and_counted()
    {
        var random = new Random(9);
        var pairs = Enumerable.Range(0, 5000).Select(_ => (A: random.Next(90), B: random.Next(90))).ToList();
        var builder = new GraphBuilder();
        foreach (var (a, b) in pairs) builder.Add(a, b);
        var built = builder.Build(100);
        var links = pairs.Where(pair => pair.A != pair.B)
            .Select(pair => (Math.Min(pair.A, pair.B), Math.Max(pair.A, pair.B))).ToList();

        Assert.Equal(links.Distinct().Order(), built.Graph.Edges());
        Assert.Equal(pairs.Count - links.Count, built.SelfLoopsDropped);
        Assert.Equal(links.Count - links.Distinct().Count(), built.DuplicateEdgesDropped);
        Assert.Equal(10, built.Graph.CountIsolated());
    }
}
