using NetAttack.Core.Graphs;
using NetAttack.Solvers.Directed;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Harms.Supply;

/// <summary>
/// A network with demands and supplies, and the elements of it that can fail: its nodes, or its links. Unserved demand
/// is the demand of the failed nodes plus, for each piece that is left, what its demand exceeds its supply by.
/// </summary>
internal sealed class SupplyProblem
{
    private const int MostDecimals = 6;
    private const double LargestExactInteger = 1L << 53;

    private readonly Graph? graph;
    private readonly double[] costs;
    private readonly Lazy<double> costGrain;

    /// <param name="links">Null if nodes fail.</param>
    /// <param name="costOf">An element's cost, not negative. Infinity protects it. Null is one each.</param>
    public SupplyProblem(Graph graph, Loads loads, LinkIndex? links, Func<int, double>? costOf = null)
        : this(loads, links?.Count ?? graph.NodeCount, costOf)
    {
        this.graph = graph;
        Links = links;
        LinkAt = links?.ByPlace() ?? [];
        LinksFail = links is not null;
    }

    /// <summary>Supply travels along the arcs, and every source is unlimited.</summary>
    public SupplyProblem(
        Digraph digraph, double[] demand, double[] supply, bool linksFail, Func<int, double>? costOf = null)
        : this(
            new Loads(demand, Array.ConvertAll(supply, amount => amount > 0 ? double.PositiveInfinity : 0)),
            linksFail ? digraph.LinkCount : digraph.NodeCount,
            costOf)
    {
        Digraph = digraph;
        LinksFail = linksFail;
    }

    private SupplyProblem(Loads loads, int elementCount, Func<int, double>? costOf)
    {
        Loads = loads;
        costs = new double[elementCount];
        for (var element = 0; element < costs.Length; element++) costs[element] = costOf?.Invoke(element) ?? 1;
        LeastCost = costs.DefaultIfEmpty(double.PositiveInfinity).Min();
        costGrain = new(FindCostGrain);
    }

    public Graph Graph => graph ?? throw new InvalidOperationException("A directed problem has only its arcs.");

    /// <summary>Null unless direction is followed.</summary>
    public Digraph? Digraph { get; }

    public bool LinksFail { get; }

    public int NodeCount => Loads.Demand.Length;

    public Loads Loads { get; }

    /// <summary>Null if nodes fail, or direction is followed.</summary>
    public LinkIndex? Links { get; }

    /// <summary>The link at each place of the graph's adjacency, if links fail.</summary>
    public int[] LinkAt { get; } = [];

    public int ElementCount => costs.Length;

    /// <summary>The work of one pass over the graph.</summary>
    public long Size => Digraph?.Size ?? Graph.NodeCount + (2L * Graph.EdgeCount);

    /// <summary>The cost of the cheapest element.</summary>
    public double LeastCost { get; }

    /// <summary>Every set's cost is a multiple of this. It is 0 if the costs have no common measure.</summary>
    public double CostGrain => costGrain.Value;

    /// <param name="options">With demand and supply.</param>
    public static SupplyProblem Of(Problem problem, SolveOptions options)
    {
        return problem is DirectedProblem directed
            ? new(directed.Digraph, options.Demand!, options.Supply!, directed.LinksFail, CostOf)
            : new(problem.Graph, new Loads(options.Demand!, options.Supply!), (problem as LinkProblem)?.Links, CostOf);

        double CostOf(int element) => problem.IsProtected(element) ? double.PositiveInfinity : problem.Cost(element);
    }

    /// <summary>The nodes from which one can be supplied.</summary>
    public ReadOnlySpan<int> Feeders(int node) => Digraph is null ? Graph.Neighbours(node) : Digraph.Predecessors(node);

    /// <summary>Infinite for a protected element.</summary>
    public double Cost(int element) => costs[element];

    public double Cost(ReadOnlySpan<int> elements)
    {
        var total = 0.0;
        foreach (var element in elements) total += costs[element];
        return total;
    }

    /// <summary>The elements that are not protected.</summary>
    public int[] Failable() => [.. Enumerable.Range(0, ElementCount).Where(element => double.IsFinite(costs[element]))];

    /// <summary>A budget without the change that no set can spend. Bounds are tighter with it.</summary>
    public double Spendable(double budget)
    {
        if (CostGrain == 0) return budget;
        var nearest = Math.Round(budget / CostGrain) * CostGrain;
        return Math.Min(budget, Fits(nearest, budget) ? nearest : nearest - CostGrain);
    }

    /// <summary>Whether a limit could pay for so many failures, if each were the cheapest.</summary>
    public bool Affords(int failures, double limit) => Fits(failures * LeastCost, limit);

    /// <summary>Whether a limit pays for a cost. None pays for a protected element.</summary>
    public static bool Fits(double cost, double limit) => double.IsFinite(cost) && Costs.Fit(cost, limit);

    private double FindCostGrain()
    {
        var positive = Array.FindAll(costs, cost => cost > 0 && double.IsFinite(cost));
        if (positive.Length == 0) return 0;
        if (positive.Min() == positive.Max()) return positive[0];
        for (var decimals = 0; decimals <= MostDecimals; decimals++)
        {
            var scale = Math.Pow(10, decimals);
            if (positive.Sum() * scale >= LargestExactInteger) return 0;
            if (!Array.TrueForAll(positive, cost => Math.Round(cost * scale) / scale == cost)) continue;
            return positive.Select(cost => (long)Math.Round(cost * scale)).Aggregate(Loads.GreatestCommonDivisor)
                / scale;
        }
        return 0;
    }
}
