using System.Diagnostics;
using NetAttack.Core.Runtime;

namespace NetAttack.Core.Solvers.Portfolio;

/// <summary>
/// The smallest set that we can find. It starts from exactly what BPD returns and only ever improves on it. The work is
/// split into tasks that do not depend on the thread count, so a seed gives the same set on any machine.
/// </summary>
internal sealed class PortfolioSolver(SolveOptions options)
{
    // Each probe of a budget's search gets this share of the effort.
    private const double ProbeShare = 0.2;

    // BPD may overrun a time limit by this much, since no set of ours should be worse than its.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly long startedAt = Stopwatch.GetTimestamp();
    private readonly Method bpd = new(new SolveOptions { Algorithm = Algorithm.Bpd, Seed = options.Seed });
    private readonly Method coreHd = new(new SolveOptions { Algorithm = Algorithm.Corehd, Seed = options.Seed });

    private TimeSpan? TimeLeft => options.TimeLimit - Stopwatch.GetElapsedTime(startedAt);

    public Attack Solve(Problem problem, RunContext run) => Solve(problem, options.Effort, 1, run);

    public void Solve(BudgetSearch search, RunContext run)
    {
        UntilTimeIsUp(Grace, run.Part(0, 0.1), timed => search.Bisect(bpd.Solve, timed));
        UntilTimeIsUp(TimeSpan.Zero, run, timed =>
        {
            var isFast = options.Effort == Effort.Fast;
            search.Bisect((problem, part) => Solve(problem, Effort.Fast, ProbeShare, part), timed.Part(0.1, isFast ? 1 : 0.2));
            if (isFast) return;
            search.Bisect((problem, part) => Solve(problem, options.Effort, ProbeShare, part), timed.Part(0.2, 0.9));
            search.Offer(Solve(search.AtBestLimit, options.Effort, ProbeShare, timed.Part(0.9, 1)), timed);
        });
    }

    private Attack Solve(Problem problem, Effort effort, double share, RunContext run)
    {
        var startShare = effort == Effort.Fast ? 0.4 : 0.05;

        // CoreHD goes first and is never cut short, so that under a time limit there is always a set to return.
        var first = effort == Effort.Fast && TimeLeft is null ? bpd : coreHd;
        var incumbent = new Incumbent(problem, first.Solve(problem, run.Part(0, first == bpd ? startShare : startShare / 4)));
        if (incumbent.Best.Cost == 0) return incumbent.Best;
        if (first != bpd)
        {
            UntilTimeIsUp(Grace, run.Part(startShare / 4, startShare), timed => incumbent.Offer(bpd.Solve(problem, timed)));
        }
        UntilTimeIsUp(
            TimeSpan.Zero, run.Part(startShare, 1, "separating"), timed => Improve(problem, incumbent, effort, share, timed));
        return incumbent.Best;
    }

    private void Improve(Problem problem, Incumbent incumbent, Effort effort, double share, RunContext run)
    {
        Allowance Allow(long size) => new(
            (long)(Allowance.WorkFor(effort, size) * (effort == Effort.Fast ? 1 : share)),
            TimeLeft is { } left ? TimeSpan.FromTicks(Math.Max(1, (long)(left.Ticks * share))) : null);

        var (rng, chains) = (new Rng(options.Seed), effort == Effort.Thorough ? 4 : 2);
        if (problem.Decycle)
        {
            var decycling = new DecyclingSearch(problem, run);
            decycling.Run(incumbent, Allow(decycling.Size), chains, rng, run);
            return;
        }
        var workshop = new Workshop(problem, run);
        var dismantling = new DismantlingSearch(problem, workshop, incumbent, Allow(workshop.Size), rng, run);
        if (effort == Effort.Fast) dismantling.RunFast();
        else dismantling.Run(chains);
    }

    private void UntilTimeIsUp(TimeSpan grace, RunContext run, Action<RunContext> work)
    {
        using var timer = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        if (TimeLeft is { } left && left < LongestTimer)
        {
            if (left + grace <= TimeSpan.Zero) return;
            timer.CancelAfter(left + grace);
        }
        try
        {
            work(run with { Cancellation = timer.Token });
        }
        catch (OperationCanceledException) when (!run.Cancellation.IsCancellationRequested)
        {
            // Time is up, and the best set so far stands.
        }
    }
}
