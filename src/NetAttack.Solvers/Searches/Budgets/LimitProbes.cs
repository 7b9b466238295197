using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Budgets;

/// <summary>
/// Bisection on the limit, with the dismantling portfolio as the probe. It pays where the budget can break the network
/// up. Where the budget only cuts small pieces off, the first probes show that, and no more are made.
/// </summary>
internal sealed class LimitProbes(
    NodeProblem problem,
    SolveOptions options,
    PortfolioSolver portfolio,
    BudgetSearch search,
    IteratedGreedy exchanges,
    BudgetParameters parameters)
{
    // A set that costs more than these multiples of the budget is not worth the named step.
    private const double WorthLongProbe = 1.75;
    private const double WorthFitting = 1.1;
    private const double WorthWholeEffort = 1.02;
    private const double WorthBisecting = 1.01;
    private const int MostWholeEfforts = 4;

    private readonly double budget = search.Budget;
    private readonly Dictionary<int, Attack> quickByLimit = [];
    private double closestMiss = double.PositiveInfinity;

    /// <param name="bisection">BPD's own search. It sees only the probes, so a lucky set never ends it early.</param>
    /// <param name="isLarge">Whether to leave out the probes that are unlikely to gain.</param>
    public void Run(BudgetSearch bisection, bool isLarge, RunContext run)
    {
        var isFast = options.Effort == Effort.Fast;
        var halved = problem with { Limit = Math.Max(search.Floor, search.Intact / 2) };
        if (search.Largest > halved.Limit && Quick(halved, run.Part(0, 0.02)).Cost > WorthLongProbe * budget)
        {
            var justBelow = problem with { Limit = search.Largest - 1 };
            var attack = isFast ? Quick(justBelow, run.Part(0.02, 0.1)) : Long(justBelow, run.Part(0.02, 0.1));
            if (attack is null || attack.Cost > (isFast ? WorthFitting : WorthBisecting) * budget) return;
        }

        Attack? QuickProbe(NodeProblem probe, RunContext part) =>
            isLarge && IsTooNear(probe.Limit, bisection) ? null : Quick(probe, part);
        Attack? LongProbe(NodeProblem probe, RunContext part) =>
            isLarge && (IsTooNear(probe.Limit, bisection) || IsOutOfReach(probe.Limit)) ? null : Long(probe, part);
        bisection.Bisect<NodeProblem>(QuickProbe, run.Part(0.1, isFast ? 1 : 0.2));
        if (isFast) return;
        bisection.Bisect<NodeProblem>(LongProbe, run.Part(0.2, 0.75));
        Long(problem with { Limit = bisection.Largest }, run.Part(0.75, 0.8));
        if (!isLarge) Tighten(run.Part(0.8, 1));
    }

    // A limit this close to the best so far is not worth a probe: exchanging single targets gets there sooner.
    private static bool IsTooNear(int limit, BudgetSearch bisection)
    {
        var atStake = Math.Min(bisection.Largest, bisection.Intact - bisection.Largest);
        return bisection.Largest - limit < 0.1 * atStake / (1 + bisection.Best.Targets.Length);
    }

    // It takes two misses at looser limits, since one quick solve may have been unlucky.
    private bool IsOutOfReach(int limit) =>
        quickByLimit.Count(known => known.Key >= limit && known.Value.Cost > WorthLongProbe * budget) >= 2;

    // A probe that only just missed may owe that to its small share, so limits 1% lower get the whole effort.
    private void Tighten(RunContext run)
    {
        for (var step = 0; step < MostWholeEfforts && closestMiss <= WorthWholeEffort * budget; step++)
        {
            var limit = search.Largest - Math.Max(1, search.Largest / 100);
            if (limit < search.Floor) return;
            var part = run.Part((double)step / MostWholeEfforts, (step + 1.0) / MostWholeEfforts);
            Solve(problem with { Limit = limit }, options.Effort, part, share: 1);
            if (search.Largest > limit) return;
        }
    }

    private Attack Quick(NodeProblem probe, RunContext run)
    {
        if (!quickByLimit.ContainsKey(probe.Limit)) quickByLimit[probe.Limit] = Solve(probe, Effort.Fast, run);
        return quickByLimit[probe.Limit];
    }

    private Attack? Long(NodeProblem probe, RunContext run) =>
        Quick(probe, run.Part(0, 0.1)).Cost > WorthLongProbe * budget
            ? null
            : Solve(probe, options.Effort, run.Part(0.1, 1));

    private Attack Solve(NodeProblem probe, Effort effort, RunContext run, double? share = null)
    {
        var attack = portfolio.Solve(probe, effort, share ?? parameters.ProbeShare, run);
        if (!search.Offer(attack, run)) closestMiss = Math.Min(closestMiss, attack.Cost);
        if (attack.Cost <= WorthFitting * budget) exchanges.Fit(attack.Targets);
        return attack;
    }
}
