using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// From coarse to fine: anchors choose the large splits, chipping the rest of the set, and windows the exact order.
/// </summary>
internal sealed class AreaSearch(NodeProblem problem, Ordering start, Deadline deadline, Rng rng)
{
    // Of the portfolio's counted work. The passes match what it spends, uncounted, on its starts.
    private const double WorkShare = 1.05;
    private const int StartingPasses = 300;
    private const int FastStartingPasses = 60;

    // Where the targets hold less than this share of the edges' ends, they are separators, and choosing those is nearly
    // all.
    private const double SeparatorShare = 0.05;

    // Hot lets new splits form, and warm keeps those that the anchors found. The better of each pair goes on.
    private static readonly Cooling[] Exploring = [new(4, 0.02), new(1.2, 0.02)];
    private static readonly Cooling[] Finishing = [new(1, 0.01), new(0.3, 0.01)];

    private double done;
    private long work;

    /// <summary>What a search that runs out of time returns.</summary>
    public Ordering Best { get; private set; } = start;

    public void Run(Effort effort, RunContext run)
    {
        var chipping = new Chipping(problem, run);
        work = (long)(WorkShare * Allowance.WorkFor(effort, chipping.Size))
            + (chipping.Size * (effort == Effort.Fast ? FastStartingPasses : StartingPasses));
        var areSeparators = Best.Targets.Sum(problem.Graph.Degree) < SeparatorShare * 2 * problem.Graph.EdgeCount;

        Spend(areSeparators ? 0.85 : 0.5, run, Anchor);
        var rest = 1 - done;
        Spend(0.55 * rest, run, (allowance, part) => Chip(chipping, Exploring, allowance, part));
        Spend(0.08 * rest, run, Rearrange);
        Spend(0.25 * rest, run, (allowance, part) => Chip(chipping, Finishing, allowance, part));
        Spend(0.12 * rest, run, Rearrange);
    }

    private void Keep(Ordering ordering) => Best = Best.Or(ordering);

    // Under a time limit, a stage that overruns its share is stopped, so that the later ones still get their turn.
    private void Spend(double share, RunContext run, Action<Allowance, RunContext> stage)
    {
        var time = deadline.Share(Math.Min(1, share / (1 - done)));
        var part = run.Part(done, done = Math.Min(1, done + share));
        if (Best.Area > 0)
        {
            new Deadline(time).Run(part, timed => stage(new Allowance(1 + (long)(share * work), 0.8 * time), timed));
        }
    }

    private void Anchor(Allowance allowance, RunContext run) =>
        Keep(new Anchors(problem, rng, run).Improve(Best, allowance.Work, Keep));

    private void Rearrange(Allowance allowance, RunContext run) =>
        new Windows(problem).Improve(Best, allowance, Keep, rng, run);

    private void Chip(Chipping chipping, Cooling[] coolings, Allowance allowance, RunContext run)
    {
        var results = allowance.SideBySide(
            1, coolings, (_, plan, own, part) => chipping.Anneal(Best, plan, own, part), rng, run);
        foreach (var result in results) Keep(result);
    }
}
