using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>Closes the gap on one component of the kernel, by annealing from above and by bounds from below.</summary>
internal sealed class KernelSearch
{
    // A first round of this many passes gives most small kernels their optimum, so that the proof can begin.
    private const double FirstPasses = 1000;

    private readonly FeedbackKernel kernel;
    private readonly FeedbackParameters parameters;
    private readonly NodeProblem problem;
    private readonly CostGranularity granularity;

    // The annealing drifts among equal sets. This is the first of them, so the answer does not depend on when it stops.
    private Attack best;

    /// <param name="isInStart">A feedback set of the kernel, by origin.</param>
    public KernelSearch(
        NodeProblem whole, FeedbackKernel kernel, bool[] isInStart, FeedbackParameters parameters, RunContext run)
    {
        this.kernel = kernel;
        this.parameters = parameters;
        problem = whole.Within(kernel.Graph, kernel.Origins);
        granularity = CostGranularity.Of(kernel.Price);
        best = Attack.Trimmed(problem, [.. Nodes.Where(node => isInStart[kernel.Origins[node]])], run);
        Raise(new CombinatorialBounds(run).ByDegrees(kernel));
    }

    public long Size => kernel.Size;

    /// <summary>The best set, by origin.</summary>
    public int[] Targets => kernel.Origins.At(best.Targets);

    /// <summary>The proved lower bound, in the kernel's prices.</summary>
    public double Bound { get; private set; }

    public bool IsProved => !Costs.IsBelow(Bound, Price);

    private IEnumerable<int> Nodes => Enumerable.Range(0, kernel.Origins.Length);

    private double Price => kernel.Price.At(best.Targets).Sum();

    /// <param name="provingWork">The work for bounds and branching, on top of the annealing's.</param>
    public void Run(WorkBudget work, long provingWork, int chains, Rng rng, RunContext run)
    {
        var incumbent = new Incumbent(problem, best);
        var annealing = new KernelAnnealing(problem, incumbent, chains, parameters, run);
        void Anneal(double share)
        {
            if (!IsProved) annealing.Round(work, share, rng, run);
            if (incumbent.Best.IsCheaperThan(best)) best = incumbent.Best;
        }

        var solo = run.Solo();
        WorkBudget Proving(double share) => new(1 + (long)(share * provingWork), work.Time * (share / 4), run);
        Anneal(Math.Min(0.05, FirstPasses * Size / work.Total));
        var affordsCliques = provingWork > CombinatorialBounds.CliquePasses * Size;
        if (!IsProved && affordsCliques) Raise(new CombinatorialBounds(solo).ByCliques(kernel));
        Branch(Proving(0.02), incumbent, solo);
        Anneal(0.1);
        Relax(Proving(0.45), solo);
        Anneal(0.17);
        Branch(Proving(0.5), incumbent, solo);
        Anneal(0.25);
        Anneal(0.4);
    }

    private void Raise(double bound) => Bound = Math.Min(Price, Math.Max(Bound, granularity.SafeBound(bound)));

    private void Relax(WorkBudget work, RunContext run)
    {
        if (IsProved || LinearRelaxation.LeastWork(kernel) > work.Total) return;
        var relaxation = new LinearRelaxation(kernel, Price / best.Targets.Length);
        Raise(relaxation.Bound(work, bound => !granularity.LeavesRoom(bound, Price), run));
    }

    private void Branch(WorkBudget work, Incumbent incumbent, RunContext run)
    {
        if (IsProved || kernel.Origins.Length > parameters.MostToBranch) return;
        var branching = new BranchAndReduce(granularity, work, run);
        if (branching.CheapestBelow(kernel with { Origins = [.. Nodes] }, Price) is { } found)
        {
            best = Attack.Trimmed(problem, found.Nodes, run);
            incumbent.Offer(best);
        }
        if (branching.IsComplete) Bound = Price;
    }
}
