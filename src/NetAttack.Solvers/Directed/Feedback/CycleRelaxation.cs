using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Searches.Feedback;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Feedback;

/// <summary>
/// A lower bound by linear programming with cutting planes. Each cycle must lose an element, and each clique of two-way
/// arcs all of its nodes but one. Violated rows are added in rounds.
/// </summary>
internal sealed class CycleRelaxation
{
    private const int IterationsPerRound = 60;
    private const double LeastViolation = 0.02;

    private const int RoundsBeforeDiving = 12;
    private const int RoundsPerFixing = 2;
    private const double NearlyWhole = 0.1;
    private const double MostDiscount = 0.95;

    // It stops after this many rounds in a row that each raise the bound by less than this share.
    private const int MostStalledRounds = 12;
    private const double LeastGain = 1e-4;

    // The bound is lowered by this share, for the rounding in its sums.
    private const double Margin = 1e-9;

    private readonly PricedDigraph graph;
    private readonly double unit;
    private readonly CoveringProgram program;
    private readonly ShortestCycles cycles;
    private readonly Digraph? twoWay;
    private readonly HashSet<ulong> rowHashes = [];
    private long cliqueWork;
    private int nextNode;

    /// <param name="unit">A target's typical price.</param>
    public CycleRelaxation(PricedDigraph graph, double unit)
    {
        this.graph = graph;
        this.unit = unit;
        program = new(Array.ConvertAll(graph.Price, price => price / unit));
        cycles = new ShortestCycles(graph);
        twoWay = graph.ArcsFail ? null : TwoWayArcs.Separate(graph.Arcs).TwoWay;
    }

    /// <summary>The graph with a discount on each element as far as the relaxation removes it.</summary>
    public PricedDigraph Discounted => graph with
    {
        Price = [.. graph.Price.Select((price, element) => price * (1 - (MostDiscount * program.Values[element])))],
    };

    private long SeparationWork => cycles.Work + cliqueWork;

    /// <summary>The least work that is of any use.</summary>
    public static long LeastWork(PricedDigraph graph) => IterationsPerRound * graph.Size;

    /// <summary>The best bound that it reaches before it stalls, runs out of work, or has one that is enough.</summary>
    public double Bound(WorkBudget budget, Func<double, bool> isEnough, RunContext run)
    {
        var best = 0.0;
        for (var stalled = 0; stalled < MostStalledRounds && !isEnough(best) && !budget.IsExhausted();)
        {
            var before = (Bound: best, SeparationWork);
            AddViolatedRows(SeparationWork + (budget.Total / 8), run);
            for (var iteration = 0; iteration < IterationsPerRound; iteration++)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                best = Math.Max(best, program.Iterate() * (1 - Margin) * unit);
            }
            budget.Spend((IterationsPerRound * program.Size) + SeparationWork - before.SeparationWork);
            stalled = best > before.Bound * (1 + LeastGain) ? 0 : stalled + 1;
        }
        return best;
    }

    /// <summary>
    /// Diving: again and again it fixes one of the elements that are removed the most, short of wholly, and solves on.
    /// That ends at whole values or where the work does. Bounds do not hold afterwards.
    /// </summary>
    public void Dive(WorkBudget budget, Rng rng, RunContext run)
    {
        var values = program.Values;
        for (var round = 0; !budget.IsExhausted(); round++)
        {
            var before = SeparationWork;
            AddViolatedRows(SeparationWork + (budget.Total / 8), run);
            for (var iteration = 0; iteration < IterationsPerRound; iteration++) program.Iterate();
            budget.Spend((IterationsPerRound * program.Size) + SeparationWork - before);
            if (round < RoundsBeforeDiving || round % RoundsPerFixing != 0) continue;
            int[] open = [.. Enumerable.Range(0, values.Length).Where(IsFractional)];
            if (open.Length == 0) return;
            program.Require([(open.MaxBy(element => values[element] * rng.Uniform(0.8, 1)), 1f)], 1);
        }

        bool IsFractional(int element) => values[element] is > NearlyWhole and < 1 - NearlyWhole;
    }

    private void AddViolatedRows(long untilWork, RunContext run)
    {
        for (var tried = 0; tried < graph.NodeCount && SeparationWork < untilWork; tried++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            nextNode = (nextNode + 1) % graph.NodeCount;
            if (twoWay is not null && program.Values[nextNode] > 1 - LeastViolation) continue;
            if (twoWay is not null && CliqueAround(nextNode, twoWay) is { Count: > 2 } clique)
            {
                if (TryRequire(clique, clique.Count - 1)) continue;
            }
            if (cycles.Through(nextNode, program.Values, 1 - LeastViolation) is { } cycle) TryRequire(cycle, 1);
        }
    }

    // Grown greedily from the neighbours that have failed least.
    private List<int> CliqueAround(int node, Digraph pairs)
    {
        List<int> clique = [node];
        foreach (var other in pairs.Successors(node).ToArray().OrderBy(other => program.Values[other]))
        {
            cliqueWork += 20;
            if (clique.TrueForAll(member => pairs.LinkBetween(other, member) >= 0)) clique.Add(other);
        }
        return clique;
    }

    private bool TryRequire(List<int> elements, int least)
    {
        if (elements.Sum(element => program.Values[element]) > least - LeastViolation) return false;
        var hash = elements.Aggregate((ulong)least, (sum, element) => sum + Rng.Mix((ulong)element + 1));
        if (!rowHashes.Add(hash)) return false;
        program.Require(elements.Select(element => (element, 1f)), least);
        return true;
    }
}
