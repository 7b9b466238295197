using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// The ways to make or improve a dismantling of one problem. Each gives a minimal set, and is safe on any thread.
/// </summary>
internal sealed class Workshop(NodeProblem problem, RunContext setUp)
{
    private readonly FoldedGraph folded = new(problem, setUp);

    /// <summary>The work of one pass over what needs a decision.</summary>
    public long Size => folded.Size;

    /// <summary>About what a dissection costs, in the annealer's units.</summary>
    public long DissectionWork => (long)(12 * Size * Math.Log2(1 + (2.0 * problem.Graph.NodeCount / problem.Limit)));

    public Attack FromCommunities(Rng rng, RunContext run) =>
        Completed(new Communities(folded, hubDiscount: Between(0.7, 1, rng), rng, run).Run(), run);

    public Attack FromSeparators(Rng rng, RunContext run) => Completed(Dissection(rng, run).Run(), run);

    public Attack FromSeparatorsOnTeam(Rng rng, RunContext run) => Completed(Dissection(rng, run).RunOnTeam(), run);

    public Attack Anneal(Attack start, Schedule schedule, Rng rng, RunContext run)
    {
        var annealed = new LabelAnnealer(folded, rng)
            .Run(folded.Fold(start.Targets), schedule, problem.TypicalWeight(start.Targets), run);
        return Attack.Trimmed(problem, folded.Unfold(annealed), run.Solo());
    }

    public bool HasDistricts(Attack start, Cooling cooling, RunContext run) =>
        DistrictAnnealing.Suits(
            folded, folded.Fold(start.Targets), cooling.From * problem.TypicalWeight(start.Targets), run);

    /// <summary>An annealing on the whole team.</summary>
    public Attack AnnealByDistricts(Attack start, Schedule schedule, Rng rng, RunContext run)
    {
        var annealed = new DistrictAnnealing(folded, folded.Fold(start.Targets), rng, run)
            .Run(schedule, problem.TypicalWeight(start.Targets));
        return Attack.Trimmed(problem, folded.Unfold(annealed), run with { Progress = null });
    }

    private static double Between(double low, double high, Rng rng) => low + (rng.NextDouble() * (high - low));

    private Dissection Dissection(Rng rng, RunContext run) =>
        new(folded, hubDiscount: Between(0.3, 0.9, rng), slack: Between(0.02, 0.3, rng), rng, run);

    // A cut that runs between protected nodes cannot be made, so what it leaves too large is cut by any means.
    private Attack Completed(int[] separator, RunContext run)
    {
        var draft = folded.Unfold(separator);
        if (!problem.IsSolvedBy(IncrementalComponents.Without(problem.Graph, draft, run)))
        {
            int[] others =
                [.. Enumerable.Range(0, problem.Graph.NodeCount).Except(draft).OrderBy(problem.Graph.Degree)];
            draft = [.. draft, .. Refill.InOrder(problem, problem.ProtectedAlone(), others, run)];
        }
        return Attack.Trimmed(problem, draft, run.Solo());
    }
}
