using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>
/// Simulated annealing of a <see cref="BlockOrder"/>. Every state is a set of failures that leaves no strong component
/// over the limit. An instance serves one run.
/// </summary>
internal abstract class BlockAnnealer(PricedDigraph graph, int limit, Rng rng)
{
    // How often, in the second half of a run, the current set is crossed with the best.
    private const double CrossingInterval = 0.02;
    private const int LeastPassesBetweenCrossings = 20;

    // Blocks that are no longer strongly connected hold room that others could use. At a limit of 1 a rebuild only
    // restores the keys' precision.
    private const int PassesBetweenRebuilds = 24;
    private const int PassesBetweenSpreads = 100;
    private const int PassesOfRebuild = 3;

    protected PricedDigraph Graph => graph;

    protected Rng Rng => rng;

    protected BlockOrder Order { get; } = new(graph.NodeCount, limit);

    /// <summary>The arcs looked at so far.</summary>
    protected long Work { get; set; }

    /// <summary>The length of the run, in passes over the graph.</summary>
    protected long Passes { get; private set; }

    /// <summary>The price of the failed elements.</summary>
    protected double Cost { get; set; }

    public static BlockAnnealer For(PricedDigraph graph, int limit, Rng rng) =>
        graph.ArcsFail ? new ArcAnnealer(graph, limit, rng) : new NodeAnnealer(graph, limit, rng);

    /// <summary>One sweep without heat from the state in which everything has failed: a greedy set.</summary>
    public int[] Greedy(RunContext run)
    {
        Start(graph.Failable(), run);
        Sweep(temperature: 0, run);
        run.Meter.Add(Work);
        return Failed();
    }

    /// <summary>Anneals from a set that meets the limit, and returns one that is no dearer.</summary>
    /// <param name="schedule">Its temperatures are in the unit of the prices.</param>
    public int[] Run(int[] start, Schedule schedule, RunContext run)
    {
        Passes = schedule.Work / graph.Size;
        Start(start, run);
        var best = start;
        var bestCost = graph.Cost(start);
        var rebuiltAt = Work;
        var nextCrossing = schedule.Work / 2;
        foreach (var fraction in schedule.Sweeps(() => Work, run))
        {
            Sweep(schedule.Cooling.Geometric(fraction), run);
            if (Work >= nextCrossing)
            {
                Keep(Crossover.Of(graph, limit, best, Failed(), run));
                Work += PassesOfRebuild * graph.Size;
                var interval = Math.Max(CrossingInterval * schedule.Work, LeastPassesBetweenCrossings * graph.Size);
                nextCrossing = Work + (long)interval;
            }
            else if (Cost < bestCost * (1 - 1e-9))
            {
                Keep(Failed());
            }
            if (Work - rebuiltAt < (limit == 1 ? PassesBetweenSpreads : PassesBetweenRebuilds) * graph.Size) continue;
            Start(Failed(), run);
            rebuiltAt = Work;
        }
        return Crossover.Of(graph, limit, best, Failed(), run);

        void Keep(int[] failed)
        {
            if (graph.Cost(failed) > bestCost) return;
            best = failed;
            bestCost = graph.Cost(failed);
        }
    }

    /// <summary>Derives the rest of the state from the order.</summary>
    protected abstract void FollowOrder();

    protected abstract void Sweep(double temperature, RunContext run);

    protected abstract int[] Failed();

    private void Start(int[] failed, RunContext run)
    {
        Order.Rebuild(graph.Without(failed, run));
        FollowOrder();
        Cost = graph.Cost(Failed());
        Work += PassesOfRebuild * graph.Size;
    }
}
