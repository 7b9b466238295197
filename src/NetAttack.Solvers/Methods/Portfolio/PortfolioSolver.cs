using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Baselines;
using NetAttack.Solvers.Methods.Bpd;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// The smallest dismantling that we can find. It starts from exactly what BPD returns and only ever improves on it. The
/// work is split into tasks that do not depend on the thread count, so a seed gives the same set on any machine.
/// One instance serves one graph, perhaps at many limits.
/// </summary>
internal sealed class PortfolioSolver(long seed, Deadline deadline)
{
    /// <summary>BPD may overrun a time limit by this much, since no set of ours should be worse than its.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    private readonly LoopsFirst coreHd = Baseline.CoreHd(new SolveOptions { Seed = seed });

    public LoopsFirst Bpd { get; } = BpdMethod.Create(new SolveOptions { Seed = seed });

    /// <summary>How many starts, or annealings of the whole graph, run side by side.</summary>
    public static int Chains(Effort effort) => effort == Effort.Thorough ? 4 : 2;

    /// <param name="share">Of the effort's work, and of the time that is left.</param>
    public Attack Solve(NodeProblem problem, Effort effort, double share, RunContext run)
    {
        var startShare = effort == Effort.Fast ? 0.4 : 0.05;
        var incumbent = Start(problem, effort, run.Part(0, startShare));
        if (incumbent.Best.Cost > 0)
        {
            deadline.Run(
                run.Part(startShare, 1, "separating"), timed => Improve(problem, incumbent, effort, share, timed));
        }
        return incumbent.Best;
    }

    /// <summary>BPD's set, or CoreHD's if that is cheaper or time runs out. It serves decycling too.</summary>
    public Incumbent Start(NodeProblem problem, Effort effort, RunContext run)
    {
        if (effort == Effort.Fast && deadline.Left is null) return new Incumbent(problem, Bpd.Solve(problem, run));

        // CoreHD goes first and is never cut short, so that under a time limit there is always a set to return.
        var incumbent = new Incumbent(problem, coreHd.Solve(problem, run.Part(0, 0.25)));
        if (incumbent.Best.Cost > 0)
        {
            deadline.Run(run.Part(0.25, 1), timed => incumbent.Offer(Bpd.Solve(problem, timed)), Grace);
        }
        return incumbent;
    }

    private void Improve(NodeProblem problem, Incumbent incumbent, Effort effort, double share, RunContext run)
    {
        Allowance Allow(long size) =>
            new((long)(Allowance.WorkFor(effort, size) * (effort == Effort.Fast ? 1 : share)), deadline.Share(share));

        var workshop = new Workshop(problem, run);
        var dismantling = new DismantlingSearch(problem, workshop, incumbent, Allow(workshop.Size), new Rng(seed), run);
        if (effort == Effort.Fast) dismantling.RunFast();
        else dismantling.Run(effort);
    }
}
