using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Solvers.Tests.Harms;

/// <summary>A seeded supply network, and its unserved demand by the definition, in decimal arithmetic.</summary>
internal sealed class SupplySample
{
    private const double Unlimited = double.PositiveInfinity;
    private const double Protected = double.PositiveInfinity;

    private static readonly double[][] Demands = [[1], [0, 1.5, 4, 25], [0, 0.1, 0.2, 0.3], [0, 0.001, 7, 3e8]];
    private static readonly double[][] Supplies = [[Unlimited], [Unlimited, 20, 70], [0.3, 0.6, 2, 30]];

    private static readonly double[][] CostChoices =
    [
        [1],
        [1, 1, 2, Protected],
        [0, 1, 1, 3],
        [0.1, 0.2, 0.3, 0.7, Protected],
        [1, 2, 1e12, 1e12 + 1],
        [1 / 3.0, Math.PI / 4, 1e-9, Math.E],
    ];

    private readonly double[] demand;
    private readonly double[] supply;
    private readonly LinkIndex links;

    /// <param name="linkTries">With few more than there are nodes, the network is often in several pieces.</param>
    public SupplySample(int seed, int nodes, int linkTries)
    {
        var rng = new Rng(seed);
        var builder = new GraphBuilder();
        for (var link = 1; link <= linkTries; link++)
        {
            var isTreeLink = link < nodes && rng.Next(8) > 0;
            builder.Add(isTreeLink ? link : rng.Next(nodes), rng.Next(isTreeLink ? link : nodes));
        }
        var graph = builder.Build(nodes).Graph;
        links = new LinkIndex(graph);
        demand = Draw(Demands[rng.Next(Demands.Length)], nodes, rng);
        supply = new double[nodes];
        foreach (var amount in Draw(Supplies[rng.Next(Supplies.Length)], 1 + rng.Next(1 + (nodes / 3)), rng))
        {
            supply[rng.Next(nodes)] = amount;
        }
        var linksFail = seed % 2 == 1;
        var costs = Draw(CostChoices[seed / 2 % CostChoices.Length], linksFail ? links.Count : nodes, rng);
        Problem = new SupplyProblem(graph, new Loads(demand, supply), linksFail ? links : null, item => costs[item]);
        Budget = Draw(costs, 1 + rng.Next(5), rng).Where(double.IsFinite).Sum();
    }

    public SupplyProblem Problem { get; }

    /// <summary>What a few of the elements cost together.</summary>
    public double Budget { get; }

    public decimal TotalDemand => demand.Sum(amount => (decimal)amount);

    public decimal Amount(long units) => (decimal)Problem.Loads.ToAmount(units);

    public decimal Unserved(IReadOnlyCollection<int> failed)
    {
        var failedNodes = Problem.Links is null ? failed : [];
        var seen = failedNodes.ToHashSet();
        var total = failedNodes.Sum(node => (decimal)demand[node]);
        for (var start = 0; start < demand.Length; start++)
        {
            if (!seen.Add(start)) continue;
            List<int> piece = [start];
            for (var next = 0; next < piece.Count; next++)
            {
                foreach (var other in links.Graph.Neighbours(piece[next]))
                {
                    var isCut = Problem.Links is not null && failed.Contains(links.Between(piece[next], other));
                    if (!isCut && seen.Add(other)) piece.Add(other);
                }
            }
            if (piece.Any(node => supply[node] == Unlimited)) continue;
            total += Math.Max(0, piece.Sum(node => (decimal)demand[node] - (decimal)supply[node]));
        }
        return total;
    }

    /// <summary>Every set that a budget pays for, the empty one too.</summary>
    public List<int[]> Affordable(double budget)
    {
        List<int[]> sets = [[]];
        foreach (var element in Problem.Failable())
        {
            var larger = sets.Select(set => (int[])[.. set, element]);
            sets.AddRange([.. larger.Where(set => SupplyProblem.Fits(Problem.Cost(set), budget))]);
        }
        return sets;
    }

    public bool EveryMemberAddsHarm(int[] failed) =>
        failed.All(member => Unserved([.. failed.Except([member])]) < Unserved(failed));

    private static double[] Draw(double[] choices, int count, Rng rng) =>
        [.. Enumerable.Range(0, count).Select(_ => choices[rng.Next(choices.Length)])];
}
