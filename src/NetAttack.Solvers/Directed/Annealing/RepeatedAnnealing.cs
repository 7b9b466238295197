using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>Holds the best set of a strongly connected graph, and crosses it with the results of annealings.</summary>
internal sealed class RepeatedAnnealing(PricedDigraph graph, int limit, int[] start, Rng rng)
{
    private const int LeastPassesOfRun = 8;

    // In units of a member's price.
    private static readonly Cooling NodeCooling = new(0.24, 0.14);
    private static readonly Cooling ArcCooling = new(0.5, 0.12);

    public int[] Best { get; private set; } = start;

    public double Cost => graph.Cost(Best);

    /// <summary>Takes what is good in another set that meets the limit.</summary>
    public void Offer(int[] set, RunContext run) => Best = Crossover.Of(graph, limit, Best, set, run);

    /// <summary>Spends a share of a budget on annealings side by side, or on fewer if it is too small.</summary>
    /// <param name="guide">The same graph with other prices, which the annealings then go by.</param>
    public void Run(WorkBudget budget, double share, int chains, RunContext run, PricedDigraph? guide = null)
    {
        var runs = (int)Math.Min(chains, share * budget.Total / (LeastPassesOfRun * graph.Size));
        if (runs == 0 || Cost == 0 || budget.IsExhausted()) return;
        var start = Best;
        Cooling[] coolings = [.. Enumerable.Repeat(CoolingFor(start), runs)];
        var results = Schedule.RunChains(budget, share, coolings, rng, run, (_, schedule, own, solo) =>
            BlockAnnealer.For(guide ?? graph, limit, own).Run(start, schedule, solo));
        foreach (var result in results) Offer(result, run);
    }

    // It starts where the dear members of the set can move, and ends where the cheap ones no longer do.
    private Cooling CoolingFor(int[] set)
    {
        double[] prices = [.. set.Select(element => graph.Price[element]).Where(price => price > 0).Order()];
        var cooling = graph.ArcsFail ? ArcCooling : NodeCooling;
        return new(cooling.From * prices[prices.Length * 3 / 4], cooling.To * prices[prices.Length / 8]);
    }
}
