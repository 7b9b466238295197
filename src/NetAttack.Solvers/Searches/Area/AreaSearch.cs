using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Area;

/// <summary>
/// Improves an order from coarse to fine: two-stage orders choose the large splits, annealing chooses the rest of the
/// set, and block reordering settles the exact order.
/// </summary>
internal sealed class AreaSearch(
    NodeProblem problem, RemovalOrder start, AreaParameters parameters, Deadline deadline, Rng rng)
{
    /// <summary>The best order so far, which is what a search that runs out of time returns.</summary>
    public RemovalOrder Best { get; private set; } = start;

    public void Run(Effort effort, RunContext run)
    {
        var annealer = new OrderAnnealer(problem, run);
        var totalWork = Preset.Of(effort).AreaWork(annealer.Size);
        var done = 0.0;

        // Under a time limit a stage aims at 80% of its time and is stopped at all of it, so later ones get their turn.
        void Stage(double share, Action<WorkBudget, RunContext> improve)
        {
            var time = deadline.Share(Math.Min(1, share / (1 - done)));
            var part = run.Part(done, Math.Min(1, done + share));
            var work = new WorkBudget(1 + (long)(share * totalWork), 0.8 * time, run);
            done = Math.Min(1, done + share);
            if (Best.Area > 0) new Deadline(time).Run(part, timed => improve(work, timed));
        }

        void Anneal(Cooling[] coolings, WorkBudget work, RunContext part)
        {
            var results = Schedule.RunChains(
                work, 1, coolings, rng, part, (_, schedule, own, solo) => annealer.Anneal(Best, schedule, own, solo));
            Array.ForEach(results, Keep);
        }

        void Reorder(WorkBudget work, RunContext part) =>
            new BlockReordering(problem, work, rng, part).Improve(Best, Keep);

        var endsShare = Best.Targets.Sum(problem.Graph.Degree) / (2.0 * problem.Graph.EdgeCount);
        var first = endsShare < parameters.SeparatorEnds ? parameters.SeparatorTwoStageShare : parameters.TwoStageShare;
        Stage(first, (work, part) => Keep(new TwoStageSearch(problem, rng, part).Improve(Best, work.Total, Keep)));
        Stage(0.55 * (1 - first), (work, part) => Anneal(parameters.Exploring, work, part));
        Stage(0.08 * (1 - first), Reorder);
        Stage(0.25 * (1 - first), (work, part) => Anneal(parameters.Finishing, work, part));
        Stage(0.12 * (1 - first), Reorder);
    }

    private void Keep(RemovalOrder order) => Best = Best.OrBetter(order);
}
