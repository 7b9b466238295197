using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Anneals an order by rearranging stretches of it at every scale, from the whole down to a few steps.
/// </summary>
internal sealed class Windows(NodeProblem problem)
{
    private const int Shortest = 20;
    private const int MostParts = 8;
    private const int Slides = 12;
    private const int LongestToRearrange = 20_000;
    private const int MostSampled = 32;
    private const int MostGuestsPerTarget = 5;
    private const double Hottest = 0.1;
    private const double Coldest = 0.0005;

    private readonly int[] masses = LargeArray.Filled(problem.Graph.NodeCount, 1);
    private readonly double[] weights = [.. Enumerable.Range(0, problem.Graph.NodeCount).Select(problem.Weight)];

    /// <param name="keep">Gets the order after each round.</param>
    public void Improve(Ordering current, Allowance allowance, Action<Ordering> keep, Rng rng, RunContext run)
    {
        var unit = problem.TypicalWeight(current.Targets) * current.Largest[0] / Math.Sqrt(current.Targets.Length);
        while (allowance.Used < 1)
        {
            run.Report(allowance.Used);
            var temperature = unit * Hottest * Math.Pow(Coldest / Hottest, allowance.Used);
            var (order, firstMovable) = LayOut(current.Targets, rng, run);
            var whole = new Stretch(problem.Graph, masses, weights, 0) { Order = order };
            var visits = ImproveParts(whole, [firstMovable, order.Length], temperature, rng, run);

            // Visits within a stretch stay in the cache, and take half as long as others.
            allowance.Spend((visits / 2) + (2 * whole.Work));
            current = Ordering.Tidied(problem, [.. Enumerable.Reverse(order[firstMovable..])], run);
            keep(current);
        }
    }

    // Some nodes that stay are guests, so that the set can change. Each is added just before the first target that
    // meets its piece.
    private (int[] Order, int FirstMovable) LayOut(int[] targets, Rng rng, RunContext run)
    {
        var graph = problem.Graph;
        var pieces = IncrementalComponents.Without(problem.Graph, targets, run);
        var guests = new List<int>?[graph.NodeCount];
        var isGuest = new bool[graph.NodeCount];
        for (var draws = (int)(MostGuestsPerTarget * rng.NextDouble() * targets.Length); draws > 0; draws--)
        {
            var node = targets[rng.Next(targets.Length)];
            if (graph.Degree(node) == 0) continue;
            do node = graph.Neighbours(node)[rng.Next(graph.Degree(node))];
            while (rng.Next(3) == 0);
            if (!pieces.Contains(node) || isGuest[node] || problem.IsProtected(node)) continue;
            isGuest[node] = true;
            (guests[pieces.Root(node)] ??= []).Add(node);
        }
        var movable = new List<int>();
        foreach (var target in Enumerable.Reverse(targets))
        {
            foreach (var other in graph.Neighbours(target))
            {
                if (!pieces.Contains(other) || guests[pieces.Root(other)] is not { } own) continue;
                movable.AddRange(own);
                own.Clear();
            }
            movable.Add(target);
        }
        int[] order =
        [
            .. Enumerable.Range(0, graph.NodeCount).Where(node => pieces.Contains(node) && !isGuest[node]), .. movable,
        ];
        return (order, order.Length - movable.Count);
    }

    private long Improve(Stretch stretch, double temperature, Rng rng, RunContext run)
    {
        var length = stretch.Order.Length;
        if (length < 2) return 0;
        if (length <= LongestToRearrange)
        {
            var moves = new StretchMoves(stretch, problem, rng, run);
            if (rng.Next(2) == 0) moves.Rebuild(sample: (int)(2 * Math.Pow(MostSampled / 2, rng.NextDouble())));
            for (var slide = 0; slide < Math.Min(Slides, length); slide++) moves.Slide(temperature);
        }
        if (length <= Shortest) return stretch.Work;
        int[] bounds =
            [0, .. Enumerable.Range(0, 1 + rng.Next(MostParts - 1)).Select(_ => rng.Next(length)).Order(), length];
        return ImproveParts(stretch, bounds, temperature, rng, run);
    }

    private long ImproveParts(Stretch stretch, int[] bounds, double temperature, Rng rng, RunContext run)
    {
        var parts = new StretchCutter(stretch, run).Cut(bounds);
        var seed = rng.NextBits();
        var work = stretch.Work;
        void ImprovePart(int index, RunContext own)
        {
            Interlocked.Add(ref work, Improve(parts[index], temperature, new Rng(seed + index), own));
            stretch.Order[bounds[index]..bounds[index + 1]].At(parts[index].Order).CopyTo(stretch.Order, bounds[index]);
            parts[index] = null!;
        }

        if (parts.Length == 1) ImprovePart(0, run);
        else run.Team.For(parts.Length, (index, _) => ImprovePart(index, run.Solo()));
        return work;
    }
}
