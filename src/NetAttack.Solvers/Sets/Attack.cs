using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>Targets that reach a goal, in removal order.</summary>
/// <param name="DraftCount">How many there were before any was put back.</param>
/// <param name="Cost">In the user's unit.</param>
internal sealed record Attack(int[] Targets, int DraftCount, double Cost)
{
    /// <summary>
    /// Whether reinsertion returned over 3% of a draft that cut every cycle. That is a sign of short cycles, since it
    /// does not happen on random graphs.
    /// </summary>
    public bool HasShortCycles => Targets.Length < 0.97 * DraftCount;

    public static Attack Of(Problem problem, int[] targets) => new(targets, targets.Length, problem.Cost(targets));

    /// <summary>The draft, less every element that it does not need.</summary>
    public static Attack Trimmed(Problem problem, int[] draft, RunContext run) =>
        Of(problem, problem.Reinsert(draft, run)) with { DraftCount = draft.Length };

    /// <summary>The same for a caller that already has what the draft leaves. That is used up.</summary>
    public static Attack Trimmed(NodeProblem problem, int[] draft, RunContext run, IncrementalComponents left) =>
        Of(problem, Reinsertion.Run(problem, draft, left, run)) with { DraftCount = draft.Length };

    public bool IsCheaperThan(Attack other) => Costs.IsBelow(Cost, other.Cost);
}
