using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Methods.Bpd;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// The cheapest dismantling that we can find. It starts from exactly what BPD returns, and only improves on it. One
/// instance serves one graph, perhaps at many limits.
/// </summary>
internal sealed class PortfolioSolver(long seed, Deadline deadline)
{
    /// <summary>BPD may overrun a time limit by this much, so that the result is seldom worse than BPD's.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly CyclesFirst coreHd = Baseline.CoreHd(new SolveOptions { Seed = seed });

    public CyclesFirst Bpd { get; } = BpdMethod.Create(new SolveOptions { Seed = seed });

    /// <param name="share">Of the effort's work, and of the time that is left.</param>
    public Attack Solve(NodeProblem problem, Effort effort, double share, RunContext run)
    {
        var preset = Preset.Of(effort);
        var incumbent = Start(problem, effort, run.Part(0, preset.StartShare));
        if (incumbent.Best.Cost == 0) return incumbent.Best;
        deadline.Run(run.Part(preset.StartShare, 1, "separating"), timed =>
        {
            var operators = new DismantlingOperators(problem, timed);
            var work = (long)(preset.DismantlingWork(operators.Size) * (effort == Effort.Fast ? 1 : share));
            var budget = new WorkBudget(work, deadline.Share(share), timed);
            new DismantlingSearch(problem, operators, incumbent, budget, new Rng(seed), timed).Run(effort);
        });
        return incumbent.Best;
    }

    /// <summary>BPD's set, or CoreHD's if that is cheaper or time runs out. It serves decycling too.</summary>
    public Incumbent Start(NodeProblem problem, Effort effort, RunContext run)
    {
        if (effort == Effort.Fast && deadline.Left is null) return new Incumbent(problem, Bpd.Solve(problem, run));

        // CoreHD goes first and is never cut short, so that under a time limit there is always a set to return.
        var incumbent = new Incumbent(problem, coreHd.Solve(problem, run.Part(0, 0.25)));
        if (incumbent.Best.Cost == 0) return incumbent;
        deadline.Run(run.Part(0.25, 1), timed => incumbent.Offer(Bpd.Solve(problem, timed)), Grace);
        return incumbent;
    }
}
