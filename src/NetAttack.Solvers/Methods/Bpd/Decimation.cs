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
    private const int FirstSweeps = 6;

    // Many small steps with few sweeps give smaller sets than few steps with many. At or below this mean degree the
    // core has long chains, which messages need a second sweep to cross.
    private const double OneSweepAbove = 2.9;

    // Above this mean degree a step changes a node's neighbourhood so little that one sweep serves for two small steps.
    private const double SharedSweepAbove = 12;
    private const double LargestSharingStep = 0.005;

    // Below this, starting a thread takes longer than its share of the work.
    private const int FewestEdgesForTeam = 5_000;

    public Func<MessageKernel> NewKernel { get; init; } = MessageKernel.Widest;

    /// <summary>Removes nodes until the core holds none that may be removed.</summary>
    public TwoCore Run(NodeProblem problem, RunContext run)
    {
        if (problem.Graph.EdgeCount < FewestEdgesForTeam) run = run with { Team = WorkerTeam.Solo };
        var core = new TwoCore(problem.Graph, [], run);
        if (core.Count > 0) Decimate(problem, core, run);
        return core;
    }

    private void Decimate(NodeProblem problem, TwoCore core, RunContext run)
    {
        var beliefs = new Beliefs(core, Weights(problem, core), Seed, NewKernel, run);
        var selection = new CandidateSelection(problem, Seed);
        var batch = new RemovalBatch(core, beliefs);
        var startCount = core.Count;
        var sweeps = FirstSweeps;
        while (core.Count > 0)
        {
            for (var sweep = 0; sweep < sweeps; sweep++) beliefs.Sweep(blend: sweep == sweeps - 1);
            var count = Math.Max(1, (int)(Fraction * core.Count));
            var best = selection.Best(beliefs, count + (count / 2));
            if (best.IsEmpty) return;
            batch.Remove(best, count);

            // Compacting the arrays loses the odds, and it takes two sweeps to blend new ones.
            sweeps = beliefs.PackIfSparse(core.Count) ? 2 : SweepsAfter(sweeps, beliefs.MeanDegree);
            run.Report(1 - ((double)core.Count / startCount));
        }
    }

    private int SweepsAfter(int lastSweeps, double meanDegree) => meanDegree switch
    {
        <= OneSweepAbove => 2,
        > SharedSweepAbove when lastSweeps == 1 && Fraction <= LargestSharingStep => 0,
        _ => 1,
    };

    private Func<int, int> Weights(NodeProblem problem, TwoCore core)
    {
        var even = WideFloat.Exp(X);
        var scale = problem.IsWeighted ? X / problem.TypicalWeight(core.Nodes()) : 0;
        return node => problem.IsProtected(node) ? WideFloat.Infinite
            : problem.IsWeighted ? WideFloat.Exp(scale * problem.Weight(node))
            : even;
    }
}
