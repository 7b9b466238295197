using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Harms.Connectivity;

/// <summary>The harm is how soon the largest component falls: the area under g(t) on the way to a limit.</summary>
internal sealed class AreaUnderCurve(bool directed) : LargestComponent(directed)
{
    public override Objective Objective => Objective.Area;

    public override string Description =>
        "brings the largest component down as early as it can, on the way to the limit.";

    public override string Assumption =>
        $"Harm is measured by the number of nodes in the largest {Piece}, summed over the steps of the order. {Caveat}";

    public override string Claim(Goal goal, string rivals) => "no order does its damage sooner";

    public override string Doubt(Goal goal, bool isPriced) => "the best order: another may do harm sooner";
}
