using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>The two steps that most algorithms share: draft a set, then put back what it does not need.</summary>
internal static class Drafting
{
    private const double DraftShare = 0.9;

    public static RunContext Draft(RunContext run) => run.Part(0, DraftShare, "drafting");

    public static RunContext Reinsertion(RunContext run) => run.Part(DraftShare, 1, "reinserting");

    public static Attack Solve(Problem problem, Func<RunContext, int[]> makeDraft, bool reinsert, RunContext run)
    {
        var draft = makeDraft(Draft(run));
        run.Reclaim(problem.Graph.EdgeCount);
        return reinsert ? Attack.Trimmed(problem, draft, Reinsertion(run)) : Attack.Of(problem, draft);
    }
}
