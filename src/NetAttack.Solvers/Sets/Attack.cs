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
    /// The put-back returned over 3% of a draft that cut every loop, as it does on no random-like graph.
    /// </summary>
    public bool MetShortLoops => Targets.Length < 0.97 * DraftCount;

    public static Attack Of(NodeProblem problem, int[] targets) => new(targets, targets.Length, problem.Cost(targets));

    /// <summary>The draft, less every node that it does not need.</summary>
    /// <param name="left">What the draft leaves, if the caller has it. It is used up.</param>
    public static Attack Trimmed(NodeProblem problem, int[] draft, RunContext run, IncrementalComponents? left = null)
    {
        var needed = PutBack.Run(problem, draft, left ?? IncrementalComponents.Without(problem.Graph, draft, run), run);
        return Of(problem, needed) with { DraftCount = draft.Length };
    }

    public bool IsCheaperThan(Attack other) => Costs.IsBelow(Cost, other.Cost);
}
