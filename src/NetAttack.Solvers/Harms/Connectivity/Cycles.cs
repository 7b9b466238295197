using NetAttack.Core;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Harms.Connectivity;

/// <summary>The feedback vertex set problem: the goal is that no cycle is left.</summary>
internal sealed class Cycles : Harm
{
    public override Objective Objective => Objective.Decycle;

    public override string Description => "leaves no cycle: a feedback vertex set.";

    public override string Assumption =>
        "A cycle is a closed path through three nodes or more, whichever way its links point.";

    public override void Validate(Lazy<Problem> problem, SolveOptions options)
    {
        if (options.Protected.Length == 0 || ((NodeProblem)problem.Value).ProtectedAlone().Cycles == 0) return;
        throw new InputException(
            "protected_infeasible",
            "The protected nodes hold a cycle among themselves, so no set of targets can cut it. Protect fewer nodes.");
    }

    public override string? Fault(SolveOptions options, Trajectory trajectory) =>
        trajectory.Loops[^1] > 0 ? $"leaves {trajectory.Loops[^1]} cycles" : null;

    public override bool IsReached(Damage damage) => damage.After.Cycles == 0;

    public override string Effect(Damage damage) => $"leaves {CountCycles(damage.After)}";

    public override string Intact(Damage damage) => $"the network has {CountCycles(damage.Before)}";

    public override string Claim(Goal goal, string rivals) => $"no {rivals} breaks every cycle";

    private static string CountCycles(NetworkState state) =>
        state.Cycles == 0 ? "no cycle" : Counted(state.Cycles, "independent cycle");
}
