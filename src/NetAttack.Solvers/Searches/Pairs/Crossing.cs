using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// The targets that two sets share split the graph into regions that affect each other only through the budget. In each
/// region one set is cheaper, and the dearer one is bought where it parts most pairs for the difference.
/// </summary>
internal static class Crossing
{
    /// <param name="rate">The pairs that a weight of 1 is thought to be worth.</param>
    /// <returns>A set no worse than either.</returns>
    public static Outcome Of(Fitting fitting, Outcome first, Outcome second, double rate, RunContext run)
    {
        var problem = fitting.Problem;
        var best = first.OrBetter(second);
        int[] shared = [.. first.Targets.Intersect(second.Targets)];
        var whole = IncrementalComponents.Without(problem.Graph, shared, run);
        var regions = new Dictionary<int, Region>();
        foreach (var node in first.Targets.Concat(second.Targets).Where(whole.Contains))
            regions.TryAdd(whole.Root(node), new Region());
        if (regions.Count < 2) return best;
        Tally(first, region => region.First);
        Tally(second, region => region.Second);

        var upgrades = regions.Values.Where(region => region.Gain > 0)
            .OrderByDescending(region => region.Gain / region.Extra).ToArray();
        var cost = problem.Cost(shared) + regions.Values.Sum(region => region.Cheaper.Cost);
        var affordable = upgrades.TakeWhile(region => fitting.Affords(cost += region.Dearer.Cost - region.Cheaper.Cost))
            .Count();
        var worthwhile = upgrades.Count(region => region.Gain > rate * region.Extra);
        foreach (var count in new[] { affordable, Math.Min(upgrades.Length, affordable + 1), worthwhile }.Distinct())
        {
            var bought = upgrades.Take(count).ToHashSet();
            var chosen = regions.Values.SelectMany(
                region => (bought.Contains(region) ? region.Dearer : region.Cheaper).Targets);
            best = best.OrBetter(fitting.Fit([.. shared, .. chosen], run));
        }
        return best;

        void Tally(Outcome outcome, Func<Region, Choice> own)
        {
            var left = IncrementalComponents.Without(problem.Graph, outcome.Targets, run);
            for (var node = 0; node < problem.Graph.NodeCount; node++)
            {
                if (!whole.Contains(node) || (left.Contains(node) && !left.IsRoot(node))) continue;
                if (!regions.TryGetValue(whole.Root(node), out var region)) continue;
                var choice = own(region);
                if (left.Contains(node)) choice.Pairs += Outcome.PairsAmong(left.Size(node));
                else choice.Add(node, problem.Cost(node), problem.Weight(node));
            }
        }
    }

    private sealed class Region
    {
        public Choice First { get; } = new();

        public Choice Second { get; } = new();

        public Choice Cheaper => First.Weight < Second.Weight ? First : Second;

        public Choice Dearer => First.Weight < Second.Weight ? Second : First;

        public long Gain => Cheaper.Pairs - Dearer.Pairs;

        public double Extra => Dearer.Weight - Cheaper.Weight;
    }

    private sealed class Choice
    {
        public List<int> Targets { get; } = [];

        public long Pairs { get; set; }

        public double Cost { get; private set; }

        public double Weight { get; private set; }

        public void Add(int node, double cost, double weight)
        {
            Targets.Add(node);
            Cost += cost;
            Weight += weight;
        }
    }
}
