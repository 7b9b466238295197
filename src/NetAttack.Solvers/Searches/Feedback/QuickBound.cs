using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>Lower bounds that take a few passes over a kernel.</summary>
internal sealed class QuickBound(RunContext run)
{
    /// <summary>About what the bound by cliques takes.</summary>
    public const int Passes = 20;

    private const double LeastShrinkage = 0.1;

    public long Work { get; private set; }

    /// <summary>
    /// Removing a node of degree d ends at most d−1 independent loops, so the loops are bought at the best rates.
    /// </summary>
    public double ByDegrees(Kernel kernel)
    {
        var graph = kernel.Graph;
        var rates = new double[graph.NodeCount];
        var ended = new int[graph.NodeCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            ended[node] = graph.Degree(node) - 1;
            rates[node] = ended[node] > 0 ? kernel.Price[node] / ended[node] : double.PositiveInfinity;
        }
        Array.Sort(rates, ended);
        Work += 8L * graph.NodeCount;
        var bound = 0.0;
        for (int at = 0, loops = graph.EdgeCount - graph.NodeCount
            + 1; at < rates.Length && loops > 0; loops -= ended[at++])
        {
            bound += rates[at] * Math.Min(loops, ended[at]);
        }
        return bound;
    }

    /// <summary>
    /// Local ratio: a clique is paid for out of its nodes' prices, and what is left of the prices is a smaller problem,
    /// whose bound adds to that.
    /// </summary>
    public double ByCliques(Kernel kernel)
    {
        var paid = 0.0;
        var bound = 0.0;
        for (var before = long.MaxValue; kernel.Size > 0 && kernel.Size < (1 - LeastShrinkage) * before;)
        {
            before = kernel.Size;
            var prices = kernel.Price.ToArray();
            var reduction = new Reduction(run);
            var packed = Pack(kernel, prices);
            if (packed == 0) break;
            kernel = reduction.Reduce(kernel with { Price = prices });
            paid += packed + reduction.Cost;
            bound = Math.Max(bound, paid + ByDegrees(kernel));
            Work += reduction.Work;
        }
        return bound;
    }

    // Nodes of low degree go first, since the bound by degrees gets the least out of them.
    private double Pack(Kernel kernel, double[] prices)
    {
        var cliques = new Cliques(kernel);
        var paid = 0.0;
        double Key(int node) => prices[node] > 0 ? kernel.Graph.Degree(node) : double.PositiveInfinity;

        // With unequal prices a large clique is found again for each of its nodes.
        var mostWork = 4 * Passes * kernel.Size;
        int[] nodes = [.. Enumerable.Range(0, prices.Length).OrderBy(kernel.Graph.Degree)];
        for (var mayStay = 1; mayStay <= 2; mayStay++)
        {
            foreach (var node in nodes)
            {
                run.Poll(node);
                if (cliques.Work > mostWork) break;
                if (prices[node] == 0 || cliques.Around(node, mayStay, Key) is not { Count: > 0 } clique) continue;
                var least = clique.Min(member => prices[member]);
                if (double.IsPositiveInfinity(least)) continue;
                paid += least * (clique.Count - mayStay);
                foreach (var member in clique) prices[member] -= least;
            }
        }
        Work += cliques.Work + (16L * nodes.Length);
        return paid;
    }
}
