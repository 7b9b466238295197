using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>Lower bounds on the price of a feedback set that take a few passes over a kernel.</summary>
internal sealed class CombinatorialBounds(RunContext run)
{
    /// <summary>About how many passes <see cref="ByCliques"/> takes.</summary>
    public const int CliquePasses = 20;

    private const double LeastShrinkage = 0.1;

    public long Work { get; private set; }

    /// <summary>A fractional knapsack: a node of degree d breaks at most d−1 of the independent cycles.</summary>
    public double ByDegrees(FeedbackKernel kernel)
    {
        var graph = kernel.Graph;
        var rates = new double[graph.NodeCount];
        var broken = new int[graph.NodeCount];
        for (var node = 0; node < graph.NodeCount; node++)
        {
            broken[node] = graph.Degree(node) - 1;
            rates[node] = broken[node] > 0 ? kernel.Price[node] / broken[node] : double.PositiveInfinity;
        }
        Array.Sort(rates, broken);
        Work += 8L * graph.NodeCount;
        var bound = 0.0;
        for (int at = 0, cycles = graph.EdgeCount - graph.NodeCount + 1; at < rates.Length && cycles > 0; at++)
        {
            bound += rates[at] * Math.Min(cycles, broken[at]);
            cycles -= broken[at];
        }
        return bound;
    }

    /// <summary>
    /// The local ratio technique: each clique is paid for out of its nodes' prices. What is left of the prices is a
    /// smaller problem, whose bound adds to what was paid.
    /// </summary>
    public double ByCliques(FeedbackKernel kernel)
    {
        var paid = 0.0;
        var bound = 0.0;
        for (var before = long.MaxValue; kernel.Size > 0 && kernel.Size < (1 - LeastShrinkage) * before;)
        {
            before = kernel.Size;
            var prices = kernel.Price.ToArray();
            var packed = PackCliques(kernel, prices);
            if (packed == 0) break;
            var reduction = new Kernelization(run);
            kernel = reduction.Reduce(kernel with { Price = prices });
            paid += packed + reduction.Cost;
            bound = Math.Max(bound, paid + ByDegrees(kernel));
            Work += reduction.Work;
        }
        return bound;
    }

    // Nodes of low degree go first, since the bound by degrees gets the least out of them.
    private double PackCliques(FeedbackKernel kernel, double[] prices)
    {
        double Key(int node) => prices[node] > 0 ? kernel.Graph.Degree(node) : double.PositiveInfinity;
        var cliques = new GreedyCliques(kernel);
        var paid = 0.0;

        // With unequal prices a large clique is found again for each of its nodes, so the work needs a limit.
        var mostWork = 4 * CliquePasses * kernel.Size;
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
