using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// The cheapest feedback set that we can find, and a proved bound. It starts from exactly what BPD returns, reduces the
/// graph to a kernel, and searches each component of that by itself.
/// </summary>
internal static class SmallestFeedbackSet
{
    // A component with more than this share of the kernel gets all the threads. The others get one each.
    private const double LargeShare = 0.25;

    // A small kernel can be as hard as one of this size, and an easy one stops at its proof.
    private const int LeastSize = 3000;

    // Proofs get the work of a kernel of this size, since on larger ones they seldom end.
    private const int ProvingSize = 10_000;

    public static Finding Find(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var deadline = new Deadline(options.TimeLimit);
        var startShare = options.Effort == Effort.Fast ? 0.4 : 0.05;
        var start = new PortfolioSolver(options.Seed, deadline)
            .Start(problem, options.Effort, run.Part(0, startShare)).Best;
        if (start.Cost == 0) return new(start, null) { IsOptimal = true, LowerBound = 0 };

        run = run.Part(startShare, 1, "reducing");
        var known = new bool[problem.Graph.NodeCount];
        foreach (var node in start.Targets) known[node] = true;
        var reduction = new Reduction(run, known);
        var quiet = run with { Progress = null };
        KernelSearch[] searches =
            [.. Reduced(problem, reduction, run).Select(part => new KernelSearch(problem, part, known, quiet))];
        deadline.Run(run, timed => Search([.. searches.Where(search => !search.IsProved)], options, deadline, timed));

        var found = Attack.Trimmed(
            problem, [.. reduction.Taken, .. searches.SelectMany(search => search.Targets)], quiet);
        var best = start.Cost < found.Cost ? start : found;
        var bound =
            (reduction.Cost + searches.Sum(search => search.Bound)) * (problem.IsWeighted ? 1 : problem.Cost(0));
        var isOptimal = searches.All(search => search.IsProved) || !Costs.IsBelow(bound, best.Cost);
        return new(best, null) { IsOptimal = isOptimal, LowerBound = isOptimal ? best.Cost : bound };
    }

    // Proofs use the user's own costs, since weights are rounded. Equal costs count as 1, so that bounds can be rounded
    // up.
    private static Kernel[] Reduced(NodeProblem problem, Reduction reduction, RunContext run)
    {
        int[] nodes = [.. Enumerable.Range(0, problem.Graph.NodeCount)];
        double Price(int node) =>
            problem.IsWeighted && !problem.IsProtected(node) ? problem.Cost(node) : problem.Price(node);
        var kernel = reduction.Reduce(new Kernel(problem.Graph, Array.ConvertAll(nodes, Price), nodes));
        var bridgeless = Bridges.Without(kernel.Graph, run);
        return (bridgeless == kernel.Graph ? kernel : reduction.Reduce(kernel with { Graph = bridgeless }))
            .Components(run);
    }

    private static void Search(KernelSearch[] searches, SolveOptions options, Deadline deadline, RunContext run)
    {
        var size = searches.Sum(search => search.Size);
        var work = Allowance.WorkFor(options.Effort, Math.Max(size, LeastSize));
        var time = deadline.Share(1);
        var proving = Math.Max(Math.Min(2 * work, Allowance.WorkFor(options.Effort, ProvingSize)), work / 6);
        void Run(int index, RunContext own)
        {
            var share = (double)searches[index].Size / size;
            var allowance = new Allowance(1 + (long)(share * work), time * share);
            var rng = new Rng(options.Seed + index);
            searches[index].Run(allowance, (long)(share * proving), PortfolioSolver.Chains(options.Effort), rng, own);
        }

        var byIsLarge = Enumerable.Range(0, searches.Length)
            .ToLookup(index => searches[index].Size > LargeShare * size);
        int[] small = [.. byIsLarge[false]];
        run.Team.For(small.Length, (at, _) => Run(small[at], run.Solo()));
        var done = small.Sum(index => (double)searches[index].Size) / Math.Max(1, size);
        foreach (var index in byIsLarge[true]) Run(index, run.Part(done, done += (double)searches[index].Size / size));
    }
}
