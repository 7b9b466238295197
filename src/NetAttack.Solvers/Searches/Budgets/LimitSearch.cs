using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Seeks the lowest limit at which the portfolio stays within a budget. That pays where the budget can break the
/// network up. Where it only chips pieces off, a probe or two show that the portfolio is behind, and no more are made.
/// </summary>
internal sealed class LimitSearch(
    NodeProblem problem, SolveOptions options, PortfolioSolver portfolio, BudgetSearch search, Exchange exchange)
{
    // Each probe of the search gets this share of the effort.
    private const double ProbeShare = 0.2;

    // In budgets: the most that a quick solve may cost if a long one is to follow, and a set that is worth fitting.
    private const double Reach = 1.75;
    private const double NearMiss = 1.1;

    // In budgets: about what the whole effort gains on a probe's share. Each such solve lowers the limit by the step.
    private const double WorthWholeEffort = 1.02;
    private const double TighteningStep = 0.01;
    private const int MostTightenings = 4;

    // On a large graph, the limit is settled to within this share of what one target buys.
    private const double Resolution = 0.1;

    private readonly bool isLarge = Rivals.IsLarge(problem);
    private readonly double budget = options.Budget!.Value;
    private readonly Dictionary<int, Attack> quick = [];
    private double closestMiss = double.PositiveInfinity;

    /// <param name="bisection">
    /// Where BPD's own search ended. It sees only the probes, so a lucky set never ends it early.
    /// </param>
    public void Run(BudgetSearch bisection, RunContext run)
    {
        var isFast = options.Effort == Effort.Fast;
        var half = Math.Max(search.Floor, search.Intact / 2);
        if (search.Largest > half && Quick(problem with { Limit = half }, run.Part(0, 0.02)).Cost > Reach * budget)
        {
            var probe = problem with { Limit = search.Largest - 1 };
            var part = run.Part(0.02, 0.1);
            var isLevel = isFast
                ? Quick(probe, part).Cost <= NearMiss * budget
                : Long(probe, part)?.Cost <= 1.01 * budget;
            if (!isLevel) return;
        }
        bisection.Bisect(
            (probe, part) => IsTooNear(probe, bisection) ? null : Quick(probe, part), run.Part(0.1, isFast ? 1 : 0.2));
        if (isFast) return;
        bisection.Bisect(
            (probe, part) => IsTooNear(probe, bisection) || IsOutOfReach(probe) ? null : Long(probe, part),
            run.Part(0.2, 0.75));
        Long(bisection.AtBestLimit, run.Part(0.75, 0.8));
        if (!isLarge) Tighten(run.Part(0.8, 1));
    }

    // A probe that only just missed may owe that to its small share, so the next limits down get the whole effort.
    private void Tighten(RunContext run)
    {
        for (var step = 0; step < MostTightenings && closestMiss <= WorthWholeEffort * budget; step++)
        {
            var limit = search.Largest - Math.Max(1, (int)(TighteningStep * search.Largest));
            if (limit < search.Floor) return;
            var part = run.Part((double)step / MostTightenings, (step + 1.0) / MostTightenings);
            Solve(problem with { Limit = limit }, options.Effort, share: 1, part);
            if (search.Largest > limit) return;
        }
    }

    // Exchanges find the last few nodes far sooner than probes do.
    private bool IsTooNear(NodeProblem probe, BudgetSearch bisection)
    {
        var atStake = Math.Min(bisection.Largest, bisection.Intact - bisection.Largest);
        return isLarge && bisection.Largest - probe.Limit < Resolution * atStake / (1 + bisection.Best.Targets.Length);
    }

    // Two looser limits, since one quick solve may have been unlucky.
    private bool IsOutOfReach(NodeProblem probe) =>
        isLarge && quick.Count(known => known.Key >= probe.Limit && known.Value.Cost > Reach * budget) >= 2;

    private Attack Quick(NodeProblem probe, RunContext run) =>
        quick.GetValueOrDefault(probe.Limit) ?? (quick[probe.Limit] = Solve(probe, Effort.Fast, ProbeShare, run));

    private Attack? Long(NodeProblem probe, RunContext run) =>
        Quick(probe, run.Part(0, 0.1)).Cost > Reach * budget
            ? null
            : Solve(probe, options.Effort, ProbeShare, run.Part(0.1, 1));

    private Attack Solve(NodeProblem probe, Effort effort, double share, RunContext run)
    {
        var attack = portfolio.Solve(probe, effort, share, run);
        if (!search.Offer(attack, run)) closestMiss = Math.Min(closestMiss, attack.Cost);
        if (attack.Cost <= NearMiss * budget) exchange.Fit(attack.Targets);
        return attack;
    }
}
