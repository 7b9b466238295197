using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Methods.Separators;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Methods.Portfolio;

/// <summary>
/// The ways to make or improve a dismantling of one problem. Each gives a minimal set, on any thread.
/// </summary>
internal sealed class DismantlingOperators(NodeProblem problem, RunContext setUp)
{
    private readonly FoldedGraph folded = new(problem, setUp);

    /// <summary>The work of one pass over the nodes that need a decision.</summary>
    public long Size => folded.Size;

    /// <summary>About what a nested dissection costs, in the annealer's units.</summary>
    public long DissectionWork => (long)(12 * Size * Math.Log2(1 + (2.0 * problem.Graph.NodeCount / problem.Limit)));

    public Attack FromCommunities(Rng rng, RunContext run) =>
        Completed(new Communities(folded, hubDiscount: rng.Uniform(0.7, 1), rng, run).Run(), run);

    public Attack FromSeparators(Rng rng, RunContext run) => Completed(Dissection(rng, run).Run(), run);

    public Attack FromSeparatorsOnTeam(Rng rng, RunContext run) => Completed(Dissection(rng, run).RunOnTeam(), run);

    public Attack Anneal(Attack start, Schedule schedule, Rng rng, RunContext run)
    {
        var annealer = new ReinsertionAnnealer(folded.Graph, folded.Price);
        var move = new LabelMove(annealer, folded, new PartLabels(folded.Graph, folded.Mass), rng);
        var unit = problem.TypicalWeight(start.Targets);
        var annealed = annealer.Run(move, folded.Fold(start.Targets), schedule, unit, run);
        return Attack.Trimmed(problem, folded.Unfold(annealed), run.Solo());
    }

    /// <summary>Whether <see cref="AnnealOnTeam"/> would find enough to do side by side.</summary>
    public bool CanAnnealOnTeam(Attack start, Cooling cooling, RunContext run)
    {
        var temperature = cooling.From * problem.TypicalWeight(start.Targets);
        return ParallelAnnealer.Suits(folded, folded.Fold(start.Targets), temperature, run);
    }

    public Attack AnnealOnTeam(Attack start, Schedule schedule, Rng rng, RunContext run)
    {
        var annealer = new ParallelAnnealer(folded, folded.Fold(start.Targets), rng, run);
        var annealed = annealer.Run(schedule, problem.TypicalWeight(start.Targets));
        return Attack.Trimmed(problem, folded.Unfold(annealed), run with { Progress = null });
    }

    private Dissection Dissection(Rng rng, RunContext run) =>
        new(folded, hubDiscount: rng.Uniform(0.3, 0.9), slack: rng.Uniform(0.02, 0.3), rng, run);

    // A cut that runs between protected nodes cannot be made, so what it leaves too large is cut greedily.
    private Attack Completed(int[] separator, RunContext run)
    {
        var graph = problem.Graph;
        var draft = folded.Unfold(separator);
        if (!problem.IsSolvedBy(IncrementalComponents.Without(graph, draft, run)))
        {
            int[] others = [.. Enumerable.Range(0, graph.NodeCount).Except(draft).OrderBy(graph.Degree)];
            draft = [.. draft, .. Refill.InOrder(problem, problem.ProtectedAlone(), others, run)];
        }
        return Attack.Trimmed(problem, draft, run.Solo());
    }
}
