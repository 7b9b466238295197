using NetAttack.Core;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Harms.Connectivity;

/// <summary>The feedback set problems: the goal is that no cycle is left.</summary>
internal sealed class Cycles(bool directed) : Harm
{
    public override Objective Objective => Objective.Decycle;

    public override string Description => "leaves no cycle: a feedback set of nodes or links.";

    public override string Assumption => directed
        ? "A cycle is a closed path that follows the direction of each link. "
            + "Two links that point at each other are a cycle, and so is a link from a node to itself."
        : "A cycle is a closed path through three nodes or more, whichever way its links point.";

    private string Noun => directed ? "directed cycle" : "cycle";

    public override void Validate(Lazy<Problem> problem, SolveOptions options)
    {
        if (options.Protected.Length == 0 || !ProtectedHoldCycle(problem.Value)) return;
        var kind = ApiJson.Name(options.Remove);
        throw new InputException(
            "protected_infeasible",
            $"The protected {kind} hold a {Noun} among themselves, so no set of targets can cut it. "
            + $"Protect fewer {kind}.");
    }

    public override string? Fault(SolveOptions options, Trajectory trajectory) =>
        trajectory.Loops[^1] > 0 ? $"leaves {trajectory.Loops[^1]} cycles" : null;

    public override bool IsReached(Damage damage) => damage.After.Cycles == 0;

    public override string Effect(Damage damage) => $"leaves {CountCycles(damage.After)}";

    public override string Intact(Damage damage) => $"the network has {CountCycles(damage.Before)}";

    public override string Claim(Goal goal, string rivals) => $"no {rivals} breaks every {Noun}";

    private static bool ProtectedHoldCycle(Problem problem) => problem switch
    {
        NodeProblem nodes => nodes.ProtectedAlone().Cycles > 0,
        LinkProblem links => SpanningForest.LeftOut(links, links.Protected, RunContext.Default).Count > 0,
        _ => !problem.IsSolvedBy(problem.Removable(), RunContext.Default),
    };

    private string CountCycles(NetworkState state) =>
        state.Cycles == 0 ? $"no {Noun}" : Counted(state.Cycles, $"independent {Noun}");
}
