using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Objectives;

/// <summary>One objective: what it asks for, which options set its terms, and how a result is checked.</summary>
/// <param name="Description">A sentence for users.</param>
internal sealed record Goal(Objective Objective, string Description)
{
    public static IReadOnlyList<Goal> All { get; } =
    [
        new(Objective.Dismantle, "leaves only small components.") { TakesLimit = true, TakesBudget = true },
        new(Objective.Decycle, "leaves no loop: a feedback vertex set.")
        {
            Fault = trajectory => trajectory.Loops[^1] > 0 ? $"leaves {trajectory.Loops[^1]} loops" : null,
        },
        new(Objective.Area, "brings the largest component down as early as it can, on the way to the limit.")
        {
            TakesLimit = true,
        },
        new(Objective.Pairs, "leaves the fewest pairs of nodes that a path still joins, within a budget.")
        {
            TakesBudget = true,
        },
    ];

    /// <summary>Whether a limit on the components applies.</summary>
    public bool TakesLimit { get; private init; }

    public bool TakesBudget { get; private init; }

    public bool NeedsBudget => TakesBudget && !TakesLimit;

    /// <summary>What is wrong with a replayed result, its limit and its budget aside. Null if nothing is.</summary>
    public Func<Trajectory, string?> Fault { get; private init; } = _ => null;

    public static Goal Of(Objective objective) => All.First(goal => goal.Objective == objective);
}
