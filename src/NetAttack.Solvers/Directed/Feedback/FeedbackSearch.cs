using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Directed.Annealing;
using NetAttack.Solvers.Directed.Structure;
using NetAttack.Solvers.Searches.Feedback;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Directed.Feedback;

/// <summary>
/// Finds a cheap feedback vertex set or feedback arc set, and proves a lower bound. It reduces the graph to a kernel,
/// and anneals each strong component of that until the work is spent or the bound is met.
/// </summary>
internal sealed class FeedbackSearch(int chains, Rng rng)
{
    // Shares of the whole budget.
    private const double ReducingShare = 0.25;

    // Shares of a component's budget.
    private const double FirstRunShare = 0.02;
    private const double PackingShare = 0.02;
    private const double RelaxationShare = 0.08;
    private const double BranchingShare = 0.04;
    private const double DiveShare = 0.09;
    private const double GuidedShare = 0.01;

    // Shares of what is left of it. The last run is the longest, since large graphs gain most from slow cooling.
    private static readonly double[] RunShares = [0.05, 0.15, 1];

    private const int Dives = 7;
    private const int LeastPassesToDive = 20_000;
    private const double NearlyTight = 0.95;

    private const int MostElementsToBranch = 200;
    private const int LeastPassesToReduce = 40;
    private const long LargestSizeToReduce = 6_000_000;
    private const double MostLineArcsPerArc = 2;

    /// <param name="gone">Elements that have failed already.</param>
    public BoundedSet Solve(PricedDigraph graph, int[] gone, WorkBudget budget, RunContext run) =>
        BoundedSet.OfParts(graph.Split(gone, limit: 1, run), budget, run, SolveStrong);

    // A feedback arc set is a feedback vertex set of the line graph, whose nodes are the arcs.
    private static PricedDigraph LineGraph(PricedDigraph graph, long lineArcs)
    {
        var arcs = graph.Arcs;
        var offsets = new int[arcs.ArcCount + 1];
        var heads = new int[lineArcs];
        var count = 0;
        for (var arc = 0; arc < arcs.ArcCount; arc++)
        {
            var head = arcs.Heads[arc];
            for (var next = arcs.Offsets[head]; next < arcs.Offsets[head + 1]; next++) heads[count++] = next;
            offsets[arc + 1] = count;
        }
        return new PricedDigraph(new Digraph(offsets, heads, []), ArcsFail: false, graph.Price);
    }

    private static bool CanReduce(long size, WorkBudget budget) =>
        size <= LargestSizeToReduce && LeastPassesToReduce * size <= ReducingShare * budget.Total;

    private BoundedSet SolveStrong(PricedDigraph graph, WorkBudget budget, RunContext run)
    {
        if (graph.ArcsFail)
        {
            var arcs = graph.Arcs;
            var lineArcs = Enumerable.Range(0, arcs.NodeCount)
                .Sum(node => (long)arcs.InDegree(node) * arcs.OutDegree(node));
            var isSparse = lineArcs <= MostLineArcsPerArc * arcs.ArcCount;
            if (isSparse && CanReduce(arcs.ArcCount + (2 * lineArcs), budget)) graph = LineGraph(graph, lineArcs);
        }
        if (graph.ArcsFail || !CanReduce(graph.Size, budget)) return Search(graph, budget, run);

        var reductions = new FeedbackReductions(graph, budget.Part(ReducingShare), run);
        var kernel = reductions.Reduce().Split([], limit: 1, run);
        var found = BoundedSet.OfParts(kernel, budget, run, Search);
        return new(reductions.Expand(found.Elements), reductions.Cost + found.Bound, found.IsProved);
    }

    private BoundedSet Search(PricedDigraph graph, WorkBudget budget, RunContext run)
    {
        var annealing = new RepeatedAnnealing(graph, limit: 1, BlockAnnealer.For(graph, 1, rng).Greedy(run), rng);
        var granularity = CostGranularity.Of(graph.Price);
        var bound = new CyclePacking(graph).Bound(graph.Price, budget.Part(PackingShare), run);
        if (!Proves(bound)) annealing.Run(budget, FirstRunShare, chains, run);
        if (!Proves(bound) && RelaxationShare * budget.Total >= CycleRelaxation.LeastWork(graph))
        {
            var relaxation = new CycleRelaxation(graph, annealing.Cost / annealing.Best.Length);
            bound = Math.Max(bound, relaxation.Bound(budget.Part(RelaxationShare), Proves, run));
        }
        if (!Proves(bound) && graph.Price.Length <= MostElementsToBranch)
        {
            var branching = new CycleBranching(graph, annealing.Best, budget.Part(BranchingShare), run);
            if (branching.Run()) return new(branching.Best, graph.Cost(branching.Best), IsProved: true);
            annealing.Offer(branching.Best, run);
        }

        // A relaxation that is nearly tight can lead to a best set that is too isolated for an annealing to find.
        var canDive = DiveShare * budget.Total >= LeastPassesToDive * graph.Size;
        for (var dive = 0; canDive && dive < Dives && bound >= NearlyTight * annealing.Cost && !Proves(bound); dive++)
        {
            var relaxation = new CycleRelaxation(graph, annealing.Cost / annealing.Best.Length);
            relaxation.Dive(budget.Part(DiveShare), rng, run);
            annealing.Run(budget, GuidedShare, chains, run, relaxation.Discounted);
        }
        foreach (var share in RunShares)
        {
            if (!Proves(bound)) annealing.Run(budget, share * Math.Max(0, 1 - budget.Used), chains, run);
        }
        return new(annealing.Best, Proves(bound) ? annealing.Cost : granularity.SafeBound(bound), Proves(bound));

        bool Proves(double lower) => annealing.Cost == 0 || !granularity.LeavesRoom(lower, annealing.Cost);
    }
}
