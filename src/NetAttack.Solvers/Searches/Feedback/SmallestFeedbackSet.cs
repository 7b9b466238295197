using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Finds a cheap feedback vertex set, and proves a lower bound on the true costs. It starts from BPD's set, reduces the
/// graph to a kernel, and searches each component of that by itself. The result is minimal, and no dearer than BPD's.
/// </summary>
internal static class SmallestFeedbackSet
{
    private static readonly FeedbackParameters Parameters = new();

    public static Finding Find(NodeProblem problem, SolveOptions options, RunContext run)
    {
        var deadline = new Deadline(options.TimeLimit);
        var startShare = Preset.Of(options.Effort).StartShare;
        var portfolio = new PortfolioSolver(options.Seed, deadline);
        var start = portfolio.Start(problem, options.Effort, run.Part(0, startShare)).Best;
        if (start.Cost == 0) return new(start, null) { IsOptimal = true, LowerBound = 0 };

        run = run.Part(startShare, 1, "reducing");
        var quiet = run with { Progress = null };
        var isInStart = new bool[problem.Graph.NodeCount];
        foreach (var node in start.Targets) isInStart[node] = true;
        var reduction = new Kernelization(run, isInStart);
        var kernel = reduction.Reduce(FeedbackKernel.Of(problem));
        if (kernel.WithoutBridges(run) is { } bridgeless) kernel = reduction.Reduce(bridgeless);
        var searches = Array.ConvertAll(
            kernel.Components(run), part => new KernelSearch(problem, part, isInStart, Parameters, quiet));
        deadline.Run(run, timed => Search([.. searches.Where(search => !search.IsProved)], options, deadline, timed));

        int[] draft = [.. reduction.Taken, .. searches.SelectMany(search => search.Targets)];
        var found = Attack.Trimmed(problem, draft, quiet);
        var best = start.Cost < found.Cost ? start : found;
        var unit = problem.IsWeighted ? 1 : problem.Cost(0);
        var bound = unit * (reduction.Cost + searches.Sum(search => search.Bound));
        var isOptimal = searches.All(search => search.IsProved) || !Costs.IsBelow(bound, best.Cost);
        return new(best, null) { IsOptimal = isOptimal, LowerBound = isOptimal ? best.Cost : bound };
    }

    private static void Search(KernelSearch[] searches, SolveOptions options, Deadline deadline, RunContext run)
    {
        var preset = Preset.Of(options.Effort);
        var size = searches.Sum(search => search.Size);
        var work = preset.DismantlingWork(Math.Max(size, Parameters.LeastSize));
        var provingWork = Math.Max(Math.Min(2 * work, preset.DismantlingWork(Parameters.ProvingSize)), work / 6);
        var time = deadline.Share(1);
        double Share(int index) => (double)searches[index].Size / size;
        void Run(int index, RunContext own)
        {
            var annealing = new WorkBudget(1 + (long)(Share(index) * work), time * Share(index), own);
            var rng = new Rng(options.Seed + index);
            searches[index].Run(annealing, (long)(Share(index) * provingWork), preset.Chains, rng, own);
        }

        int[] small = [.. Enumerable.Range(0, searches.Length).Where(index => Share(index) <= Parameters.TeamShare)];
        run.Team.For(small.Length, (at, _) => Run(small[at], run.Solo()));
        var done = small.Sum(Share);
        foreach (var index in Enumerable.Range(0, searches.Length).Except(small))
        {
            Run(index, run.Part(done, done + Share(index)));
            done += Share(index);
        }
    }
}
