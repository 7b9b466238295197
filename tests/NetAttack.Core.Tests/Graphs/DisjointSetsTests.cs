using NetAttack.Core.Graphs;

namespace NetAttack.Core.Tests.Graphs;

public class DisjointSetsTests
{
    [Fact]
    public void It_agrees_with_relabelling_after_every_union()
    {
        var random = new Random(1);
        int[] items = [.. Enumerable.Range(0, 60)];
        var sizes = Array.ConvertAll(items, _ => random.Next(1, 5));
        var labels = items.ToArray();
        var sets = new DisjointSets(sizes);
        for (var step = 0; step < 100; step++)
        {
            var one = random.Next(items.Length);
            var other = random.Next(items.Length);

            var (kept, absorbed) = sets.Union(one, other);

            Assert.Equal(labels[one] == labels[other], kept == absorbed);
            labels.AsSpan().Replace(labels[other], labels[one]);
            var groups = items.GroupBy(item => labels[item]).ToArray();
            var totals = Array.ConvertAll(groups, group => group.Sum(item => sizes[item]));
            Assert.All(groups, group => Assert.Single(group.Select(sets.Find).Distinct()));
            Assert.Equal(totals, groups.Select(group => sets.SizeOf(group.First())));
            Assert.Equal(totals.Order(), sets.Sizes().Order());
            Assert.Equal(totals.Max(), sets.Largest);
        }
    }
}
