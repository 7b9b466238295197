using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// Partition crossover (Whitley, Hains and Howe 2009) under a budget. The targets that two sets share split the graph
/// into regions that affect each other only through the budget. In each region one set is cheaper, and a greedy
/// knapsack buys the dearer one where it parts most pairs for the difference.
/// </summary>
internal static class PairsCrossover
{
    /// <param name="multiplier">The pairs that a weight of 1 is thought to be worth.</param>
    /// <returns>A set no worse than either.</returns>
    public static PairsSolution Of(
        BudgetRepair repair, PairsSolution first, PairsSolution second, double multiplier, RunContext run)
    {
        var problem = repair.Problem;
        var best = first.OrBetter(second);
        int[] shared = [.. first.Targets.Intersect(second.Targets)];
        var whole = IncrementalComponents.Without(problem.Graph, shared, run);
        var regions = first.Targets.Concat(second.Targets).Where(whole.Contains).Select(whole.Root).Distinct()
            .ToDictionary(root => root, _ => new Region(new(), new()));
        if (regions.Count < 2) return best;
        Tally(first, region => region.First);
        Tally(second, region => region.Second);

        var upgrades = regions.Values.Where(region => region.Gain > 0)
            .OrderByDescending(region => region.Gain / region.Extra).ToArray();
        var cost = problem.Cost(shared) + regions.Values.Sum(region => region.Cheaper.Cost);
        var affordable = 0;
        for (; affordable < upgrades.Length; affordable++)
        {
            cost += upgrades[affordable].Dearer.Cost - upgrades[affordable].Cheaper.Cost;
            if (!repair.Affords(cost)) break;
        }
        var worthwhile = upgrades.Count(region => region.Gain > multiplier * region.Extra);
        foreach (var count in new[] { affordable, Math.Min(upgrades.Length, affordable + 1), worthwhile }.Distinct())
        {
            var bought = upgrades.Take(count).ToHashSet();
            var choices = regions.Values.Select(region => bought.Contains(region) ? region.Dearer : region.Cheaper);
            best = best.OrBetter(repair.Repair([.. shared, .. choices.SelectMany(choice => choice.Targets)], run));
        }
        return best;

        void Tally(PairsSolution parent, Func<Region, Choice> choiceOf)
        {
            var left = IncrementalComponents.Without(problem.Graph, parent.Targets, run);
            for (var node = 0; node < problem.Graph.NodeCount; node++)
            {
                if (!whole.Contains(node) || (left.Contains(node) && !left.IsRoot(node))) continue;
                if (!regions.TryGetValue(whole.Root(node), out var region)) continue;
                var choice = choiceOf(region);
                if (left.Contains(node))
                {
                    choice.Pairs += PairsSolution.PairsAmong(left.Size(node));
                    continue;
                }
                choice.Targets.Add(node);
                choice.Cost += problem.Cost(node);
                choice.Weight += problem.Weight(node);
            }
        }
    }

    private sealed record Region(Choice First, Choice Second)
    {
        public Choice Cheaper => First.Weight < Second.Weight ? First : Second;

        public Choice Dearer => First.Weight < Second.Weight ? Second : First;

        public long Gain => Cheaper.Pairs - Dearer.Pairs;

        public double Extra => Dearer.Weight - Cheaper.Weight;
    }

    // What one parent does in one region.
    private sealed class Choice
    {
        public readonly List<int> Targets = [];
        public long Pairs;
        public double Cost;
        public double Weight;
    }
}
