using NetAttack.Core;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Harms.Connectivity;

/// <summary>Network dismantling: the harm is how small the largest connected component becomes.</summary>
internal class LargestComponent(bool directed) : Harm
{
    public override Objective Objective => Objective.Dismantle;

    public override string Description => "leaves only small components.";

    public override string Assumption => $"Harm is measured by the number of nodes in the largest {Piece}. {Caveat}";

    public override bool TakesComponentLimit => true;

    protected string Piece => directed ? "strongly connected piece" : "connected piece";

    protected string Caveat => directed
        ? "Its nodes can all reach each other, and a link works in its own direction only. Every node counts the same."
        : "Every node counts the same, and a link works both ways.";

    private string Largest => directed ? "the largest strongly connected piece" : "the largest piece";

    public override void Validate(Lazy<Problem> problem, SolveOptions options)
    {
        if (options.Protected.Length == 0 || options.ComponentLimit is not { } limit) return;
        var held = problem.Value.LargestProtected();
        if (held <= limit) return;
        var kind = ApiJson.Name(options.Remove);
        throw new InputException(
            "protected_infeasible",
            $"The protected {kind} alone form a component of {held}, and the limit is {limit}. "
            + $"Protect fewer {kind} or raise the limit.");
    }

    public override bool IsReached(Damage damage) => damage.After.Largest <= (damage.ComponentLimit ?? int.MaxValue);

    public override string Effect(Damage damage) => damage.After.Largest < damage.Before.Largest
        ? $"shrinks {Largest} from {Counted(damage.Before.Largest, "node")} to {damage.After.Largest:N0}"
        : $"leaves {Largest} at {Counted(damage.Before.Largest, "node")}";

    public override string Intact(Damage damage) => $"{Largest} has {Counted(damage.Before.Largest, "node")}";

    public override string Claim(Goal goal, string rivals) =>
        goal == Goal.Budget ? $"no {rivals} can make {Largest} smaller" : $"no {rivals} meets the limit";
}
