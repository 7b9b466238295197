using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Closes the gap on one component of the kernel: annealing from above, and bounds and branching from below.
/// </summary>
internal sealed class KernelSearch
{
    // A first round of no more passes than this gives most small kernels their optimum, and the proof can begin.
    private const double FirstPasses = 1000;

    private readonly Kernel kernel;
    private readonly NodeProblem problem;
    private readonly Grain grain;
    private readonly Incumbent incumbent;

    // The incumbent drifts among equal sets. This is the first of them, so that the answer does not depend on when a
    // proof came.
    private Attack best;

    /// <param name="known">By origin, a feedback set.</param>
    public KernelSearch(NodeProblem whole, Kernel kernel, bool[] known, RunContext run)
    {
        this.kernel = kernel;
        problem = whole.Within(kernel.Graph, kernel.Origins);
        grain = Grain.Of(kernel.Price);
        best = Attack.Trimmed(problem, [.. Nodes.Where(node => known[kernel.Origins[node]])], run);
        incumbent = new Incumbent(problem, best);
        Raise(new QuickBound(run).ByDegrees(kernel));
    }

    public long Size => kernel.Size;

    /// <summary>By origin.</summary>
    public int[] Targets => kernel.Origins.At(best.Targets);

    /// <summary>In the kernel's prices.</summary>
    public double Bound { get; private set; }

    public bool IsProved => !Costs.IsBelow(Bound, Price);

    private IEnumerable<int> Nodes => Enumerable.Range(0, kernel.Origins.Length);

    private double Price => kernel.Price.At(best.Targets).Sum();

    /// <param name="proving">Work for bounds and branching, on top of the allowance.</param>
    public void Run(Allowance allowance, long proving, int chains, Rng rng, RunContext run)
    {
        var annealing = new KernelAnnealing(problem, incumbent, chains, run);
        void Anneal(double share)
        {
            if (!IsProved) annealing.Round(allowance, share, rng, run);
            if (incumbent.Best.IsCheaperThan(best)) best = incumbent.Best;
        }

        Allowance Proof(double share) => new(1 + (long)(share * proving), allowance.TimeFor(share / 4));
        Anneal(Math.Min(0.05, FirstPasses * Size / allowance.Work));
        if (!IsProved && proving > QuickBound.Passes * Size) Raise(new QuickBound(run.Solo()).ByCliques(kernel));
        Branch(Proof(0.02), run.Solo());
        Anneal(0.1);
        Relax(Proof(0.45), run.Solo());
        Anneal(0.17);
        Branch(Proof(0.5), run.Solo());
        Anneal(0.25);
        Anneal(0.4);
    }

    private void Raise(double bound) => Bound = Math.Min(Price, Math.Max(Bound, grain.RoundUp(bound)));

    private void Relax(Allowance allowance, RunContext run)
    {
        if (IsProved || Relaxation.LeastWork(kernel) > allowance.Work) return;
        Raise(new Relaxation(kernel, Price / best.Targets.Length)
            .Bound(allowance, bound => !grain.LeavesRoom(bound, Price), run));
    }

    private void Branch(Allowance allowance, RunContext run)
    {
        if (IsProved || kernel.Origins.Length > Branching.MostNodes) return;
        var branching = new Branching(grain, allowance, run);
        if (branching.Below(kernel with { Origins = [.. Nodes] }, Price) is { } found)
            incumbent.Offer(best = Attack.Trimmed(problem, found.Nodes, run));
        if (branching.IsComplete) Bound = Price;
    }
}
