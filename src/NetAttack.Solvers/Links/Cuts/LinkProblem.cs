using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Links.Cuts;

/// <summary>A graph, what its links cost, and the most nodes that a component may keep.</summary>
internal sealed record LinkProblem
{
    // A problem's costs go by number, and so serve for links as well.
    private readonly NodeProblem prices;
    private readonly Lazy<Level> level;

    /// <param name="costs">By link number, finite and not negative. Null is one each.</param>
    public LinkProblem(Graph graph, double[]? costs, int? limit)
    {
        Links = new LinkIndex(graph);
        Limit = limit ?? graph.NodeCount;
        var model = costs is { Length: > 0 } ? CostModel.Given : CostModel.Unit;
        prices = new(graph, new SolveOptions { Cost = model, GivenCosts = costs });
        level = new(Weigh);
    }

    public LinkIndex Links { get; }

    public Graph Graph => Links.Graph;

    public int Limit { get; init; }

    /// <summary>Whether the links differ in cost.</summary>
    public bool IsWeighted => prices.IsWeighted;

    /// <summary>
    /// The graph as heuristics see it: a typical link weighs 1 whatever the user's unit, and none weighs nothing.
    /// </summary>
    public Level Level => level.Value;

    /// <summary>In the user's unit.</summary>
    public double Cost(int link) => prices.Cost(link);

    public double Cost(ReadOnlySpan<int> links) => prices.Cost(links);

    public Attack AttackOf(int[] links) => Attack.Of(prices, links);

    private Level Weigh()
    {
        const double lightest = 1e-12;
        const double heaviest = 1e12;
        var mass = LargeArray.Filled(Graph.NodeCount, 1);
        if (!IsWeighted) return new(Graph, LargeArray.Filled(2 * Links.Count, 1f), mass);
        var typical = prices.TypicalWeight([.. Enumerable.Range(0, Links.Count)]);
        float Weight(int link) => (float)Math.Clamp(prices.Weight(link) / typical, lightest, heaviest);
        return new(Graph, Array.ConvertAll(Links.ByPlace(), Weight), mass);
    }
}
