using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Affordable separators of the largest component, such as grids and roads have, from cuts between random nodes.
/// </summary>
/// <param name="Largest">Those that cut off the most.</param>
/// <param name="BestValue">Those that cut off the most for their cost.</param>
internal sealed record NarrowPlaces(Chip[] Largest, Chip[] BestValue)
{
    private const int MostPairs = 40;
    private const int MostKept = 12;

    public static NarrowPlaces Of(NodeProblem problem, double budget, long work, Rng rng, RunContext run)
    {
        var labels = Components.Label(problem.Graph, []);
        var cuts = new FlowCuts(problem, budget, work, run);
        int[] nodes = [.. Enumerable.Range(0, labels.Length).Where(node => labels[node] == 1)];
        int Gain(Chip chip) => Math.Min(chip.Size, nodes.Length - chip.Inner.Length);
        Chip[] largest = [];
        Chip[] bestValue = [];
        for (var pair = 0; pair < MostPairs && cuts.Work < work; pair++)
        {
            foreach (var chip in cuts.Between(
                [nodes[rng.Next(nodes.Length)], nodes[rng.Next(nodes.Length)]], nodes.Length))
            {
                bool IsSame(Chip known) => known.Size == chip.Size && !known.Border.Except(chip.Border).Any();
                if (largest.Any(IsSame) || bestValue.Any(IsSame)) continue;
                largest = [.. largest.Append(chip).OrderByDescending(Gain).Take(MostKept)];
                bestValue =
                    [.. bestValue.Append(chip).OrderBy(each => problem.Cost(each.Border) / Gain(each)).Take(MostKept)];
            }
        }
        return new(largest, bestValue);
    }
}
