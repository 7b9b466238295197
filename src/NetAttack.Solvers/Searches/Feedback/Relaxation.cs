using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// A bound by linear programming. In a forest each edge can be given to one of its ends so that no node gets two, which
/// limits the density of every subgraph at once. Loops and cliques that the fractional set misses are added as it goes.
/// </summary>
internal sealed class Relaxation
{
    private const int IterationsPerRound = 100;

    // A constraint is added only if it is missed by this much.
    private const double LeastViolation = 0.03;

    // Of the bound, for the rounding in its sums.
    private const double Doubt = 1e-9;

    private readonly Kernel kernel;
    private readonly double unit;
    private readonly CoveringProgram program;
    private readonly Cliques cliques;
    private readonly LightLoops loops;
    private readonly HashSet<ulong> required = [];

    /// <param name="unit">A target's typical price.</param>
    public Relaxation(Kernel kernel, double unit)
    {
        this.kernel = kernel;
        this.unit = unit;
        cliques = new Cliques(kernel);
        var graph = kernel.Graph;

        // After the nodes, a variable for each end of an edge: the share of the edge that it is given.
        program = new CoveringProgram(
            [.. kernel.Price.Select(price => price / unit), .. new double[2 * graph.EdgeCount]]);
        loops = new LightLoops(graph, program.Values);
        var opposites = ReductionPass.Opposites(graph);
        var nodes = Enumerable.Range(0, graph.NodeCount);
        foreach (var node in nodes)
        {
            var ends = Enumerable.Range(graph.Offsets[node], graph.Degree(node));
            program.Require([(node, -1), .. ends.Select(end => (graph.NodeCount + end, -1f))], -1);
            foreach (var end in ends.Where(end => end < opposites[end]))
                RequireSum([node, graph.Adjacency[end], graph.NodeCount + end, graph.NodeCount + opposites[end]], 1);
        }
        program.Require(nodes.Select(node => (node, graph.Degree(node) - 1f)), graph.EdgeCount - graph.NodeCount + 1);
    }

    /// <summary>The least work that is of any use.</summary>
    public static long LeastWork(Kernel kernel) => 5 * IterationsPerRound * kernel.Size;

    /// <summary>The best bound that it reaches before it stalls, runs out of work, or has one that is enough.</summary>
    public double Bound(Allowance allowance, Func<double, bool> isEnough, RunContext run)
    {
        const int patience = 12;
        const double leastGain = 1e-4;
        var best = 0.0;
        for (var stalled = 0; stalled < patience && allowance.Used < 1 && !isEnough(best);)
        {
            var before = best;
            var searched = cliques.Work + loops.Work;
            Tighten(searched + (allowance.Work / 4), run);
            for (var iteration = 0; iteration < IterationsPerRound; iteration++)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                best = Math.Max(best, program.Iterate() * (1 - Doubt) * unit);
            }
            allowance.Spend((IterationsPerRound * program.Size / 3) + cliques.Work + loops.Work - searched);
            stalled = best > before * (1 + leastGain) ? 0 : stalled + 1;
        }
        return best;
    }

    private void Tighten(long mostSearched, RunContext run)
    {
        var values = program.Values;
        double Key(int node) => values[node] < 1 ? values[node] : double.PositiveInfinity;
        for (var node = 0; node < kernel.Graph.NodeCount && cliques.Work + loops.Work < mostSearched; node++)
        {
            run.Poll(node);
            if (values[node] > 1 - LeastViolation) continue;
            for (var mayStay = 1; mayStay <= 2; mayStay++) RequireAllBut(mayStay, cliques.Around(node, mayStay, Key));
            if (loops.Near(node, 1 - LeastViolation) is { } loop) RequireAllBut(loop.Count - 1, loop);
        }
    }

    private void RequireAllBut(int mayStay, List<int> nodes)
    {
        if (nodes.Sum(node => 1 - program.Values[node]) < mayStay + LeastViolation) return;
        var hash = nodes.Aggregate((ulong)mayStay, (sum, node) => sum + Rng.Mix((ulong)node + 1));
        if (required.Add(hash)) RequireSum(nodes, nodes.Count - mayStay);
    }

    private void RequireSum(List<int> variables, int least) =>
        program.Require(variables.Select(variable => (variable, 1f)), least);
}
