using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Harms.Connectivity;

/// <summary>The critical node problem: the harm is how few pairs of nodes a path still joins.</summary>
internal sealed class ConnectedPairs : Harm
{
    public override Objective Objective => Objective.Pairs;

    public override string Description => "leaves the fewest pairs of nodes that a path still joins, within a budget.";

    public override string Assumption =>
        "Harm is measured by the pairs of nodes that can still reach each other, by a path of any length. "
        + "Every pair counts the same, and a link works both ways.";

    public override string Effect(Damage damage) =>
        $"leaves {damage.After.Pairs:N0} of the {Counted(damage.Before.Pairs ?? 0, "connected pair")} of nodes";

    public override string Intact(Damage damage) =>
        $"the network has {Counted(damage.Before.Pairs ?? 0, "connected pair")} of nodes";

    public override string Claim(Goal goal, string rivals) => $"no {rivals} can leave fewer pairs connected";
}
