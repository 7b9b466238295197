using NetAttack.Core.Runtime;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// A lower bound by linear programming with cutting planes. A forest's edges can be oriented so that no node gets two,
/// which limits the density of every subgraph at once. Violated cycle and clique inequalities are added in rounds.
/// </summary>
internal sealed class LinearRelaxation
{
    private const int IterationsPerRound = 100;
    private const double LeastViolation = 0.03;

    // It stops after this many rounds in a row that each raise the bound by less than this share.
    private const int MostStalledRounds = 12;
    private const double LeastGain = 1e-4;

    // The bound is lowered by this share, for the rounding in its sums.
    private const double Margin = 1e-9;

    private readonly FeedbackKernel kernel;
    private readonly double unit;
    private readonly CoveringProgram program;
    private readonly GreedyCliques cliques;
    private readonly CycleSeparation cycles;
    private readonly HashSet<ulong> rowHashes = [];

    /// <param name="unit">A target's typical price.</param>
    public LinearRelaxation(FeedbackKernel kernel, double unit)
    {
        this.kernel = kernel;
        this.unit = unit;
        var graph = kernel.Graph;

        // After the nodes' variables comes one for each end of an edge: the share of the edge that points to it.
        program = new([.. kernel.Price.Select(price => price / unit), .. new double[2 * graph.EdgeCount]]);
        cliques = new GreedyCliques(kernel);
        cycles = new CycleSeparation(graph, program.Values);
        var opposites = ReductionRules.Opposites(graph);
        var nodes = Enumerable.Range(0, graph.NodeCount);
        foreach (var node in nodes)
        {
            var ends = Enumerable.Range(graph.Offsets[node], graph.Degree(node));
            program.Require([(node, -1), .. ends.Select(end => (graph.NodeCount + end, -1f))], -1);
            foreach (var end in ends.Where(end => end < opposites[end]))
            {
                RequireSum([node, graph.Adjacency[end], graph.NodeCount + end, graph.NodeCount + opposites[end]], 1);
            }
        }
        program.Require(nodes.Select(node => (node, graph.Degree(node) - 1f)), graph.EdgeCount - graph.NodeCount + 1);
    }

    private long SeparationWork => cliques.Work + cycles.Work;

    /// <summary>The least work that is of any use.</summary>
    public static long LeastWork(FeedbackKernel kernel) => 5 * IterationsPerRound * kernel.Size;

    /// <summary>The best bound that it reaches before it stalls, runs out of work, or has one that is enough.</summary>
    public double Bound(WorkBudget work, Func<double, bool> isEnough, RunContext run)
    {
        var best = 0.0;
        for (var stalled = 0; stalled < MostStalledRounds && !isEnough(best) && !work.IsExhausted();)
        {
            var before = (Bound: best, SeparationWork);
            AddViolatedRows(SeparationWork + (work.Total / 4), run);
            for (var iteration = 0; iteration < IterationsPerRound; iteration++)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                best = Math.Max(best, program.Iterate() * (1 - Margin) * unit);
            }
            work.Spend((IterationsPerRound * program.Size / 3) + SeparationWork - before.SeparationWork);
            stalled = best > before.Bound * (1 + LeastGain) ? 0 : stalled + 1;
        }
        return best;
    }

    private void AddViolatedRows(long untilWork, RunContext run)
    {
        var values = program.Values;
        double Key(int node) => values[node] < 1 ? values[node] : double.PositiveInfinity;
        for (var node = 0; node < kernel.Graph.NodeCount && SeparationWork < untilWork; node++)
        {
            run.Poll(node);
            if (values[node] > 1 - LeastViolation) continue;
            for (var mayStay = 1; mayStay <= 2; mayStay++) RequireAllBut(mayStay, cliques.Around(node, mayStay, Key));
            if (cycles.Near(node, 1 - LeastViolation) is { } cycle) RequireAllBut(cycle.Count - 1, cycle);
        }
    }

    private void RequireAllBut(int mayStay, List<int> nodes)
    {
        if (nodes.Sum(node => 1 - program.Values[node]) < mayStay + LeastViolation) return;
        var hash = nodes.Aggregate((ulong)mayStay, (sum, node) => sum + Rng.Mix((ulong)node + 1));
        if (rowHashes.Add(hash)) RequireSum(nodes, nodes.Count - mayStay);
    }

    private void RequireSum(List<int> variables, int least) =>
        program.Require(variables.Select(variable => (variable, 1f)), least);
}
