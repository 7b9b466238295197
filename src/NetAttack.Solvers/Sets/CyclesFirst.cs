using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Sets;

/// <summary>
/// Cuts every cycle, then the trees that are too large, and puts back what is not needed. One instance serves one
/// graph, perhaps at many limits.
/// </summary>
/// <param name="triesFinerCut">
/// Trees cut just to the limit leave the put-back no room to rebuild communities. Smaller ones do.
/// </param>
internal sealed class CyclesFirst(Func<NodeProblem, RunContext, TwoCore> decycle, bool reinsert, bool triesFinerCut)
{
    private const int FinerCut = 8;

    // A feedback set does not depend on the limit, so a budget's search finds it once.
    private TwoCore? decycled;

    public Attack Solve(NodeProblem problem, RunContext run)
    {
        if (problem.Decycle)
        {
            return Drafting.Solve(problem, part => Decycled(problem, part).Removed.ToArray(), reinsert, run);
        }

        var core = Decycled(problem, Drafting.Draft(run));
        run.Reclaim(problem.Graph.EdgeCount);
        var (draft, attack) = CutAndTrim(problem, core, problem.Limit, Drafting.Reinsertion(run));

        // A graph that meets the limit as it is needs no draft, whatever cycles it has.
        if (attack.Targets.Length == 0) return Attack.Of(problem, []);
        if (triesFinerCut && attack.HasShortCycles)
        {
            var finer = CutAndTrim(problem, core, Math.Max(1, problem.Limit / FinerCut), run.Part(1, 1, "reinserting"));
            if (finer.Attack.IsCheaperThan(attack)) (draft, attack) = finer;
        }
        return reinsert ? attack : Attack.Of(problem, draft);
    }

    private static (int[] Draft, Attack Attack) CutAndTrim(
        NodeProblem problem, TwoCore core, int treeLimit, RunContext run)
    {
        var (draft, forest) = TreeCutter.Draft(problem with { Limit = treeLimit }, core, run);
        return (draft, Attack.Trimmed(problem, draft, run, forest));
    }

    private TwoCore Decycled(NodeProblem problem, RunContext run) => decycled ??= decycle(problem, run);
}
