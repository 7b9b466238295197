using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Methods.Bpd;

/// <summary>
/// Belief propagation-guided decimation (Mugisha and Zhou 2016, section II B): sweep, remove the nodes likeliest to
/// be in a minimum feedback vertex set, peel, repeat. It costs O(M/fraction).
/// </summary>
internal sealed record Decimation(double X, double Fraction, long Seed)
{
    // Many small steps of few sweeps beat few steps of many, for the same time.
    private const int FirstSweeps = 12;
    private const int SweepsPerStep = 2;

    public Func<Kernel> NewKernel { get; init; } = Kernel.Widest;

    /// <summary>Removes nodes until the core holds none that may be removed.</summary>
    public TwoCore Run(Problem problem, RunContext run)
    {
        var core = new TwoCore(problem.Graph, [], run);
        if (core.Count > 0) Decimate(problem, core, run);
        LargeArray.Reclaim(problem.Graph.EdgeCount);
        return core;
    }

    private void Decimate(Problem problem, TwoCore core, RunContext run)
    {
        var beliefs = new Beliefs(core, Weights(problem, core), Seed, NewKernel, run);
        var shortlist = new Shortlist(problem, Seed);
        var batch = new Batch(core);
        var startCount = core.Count;
        for (var sweeps = FirstSweeps; core.Count > 0; sweeps = SweepsPerStep)
        {
            for (var sweep = 0; sweep < sweeps; sweep++) beliefs.Sweep(blend: sweep == sweeps - 1);
            var count = Math.Max(1, (int)(Fraction * core.Count));
            var best = shortlist.Best(beliefs, count + (count / 2));
            if (best.IsEmpty) return;
            beliefs.Drop(batch.Remove(best, count));
            beliefs.PackIfSparse(core.Count);
            run.Report(1 - ((double)core.Count / startCount));
        }
    }

    private Func<int, int> Weights(Problem problem, TwoCore core)
    {
        var even = WideFloat.Exp(X);
        var scale = problem.IsWeighted ? X / problem.TypicalWeight(core.Nodes()) : 0;
        return node => problem.IsProtected(node) ? WideFloat.Infinite
            : problem.IsWeighted ? WideFloat.Exp(scale * problem.Weight(node))
            : even;
    }
}
