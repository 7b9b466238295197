using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Core.Solvers.Baselines;
using NetAttack.Core.Solvers.Bpd;
using NetAttack.Core.Solvers.CollectiveInfluence;

namespace NetAttack.Core.Solvers;

/// <summary>
/// An algorithm that drafts a set and then puts back what is not needed. One instance serves one graph, perhaps at
/// many limits.
/// </summary>
internal sealed class Method(SolveOptions options)
{
    private const double DraftShare = 0.9;
    private const int FinerCut = 8;

    // A feedback set does not depend on the limit, so a budget's search finds it once.
    private TwoCore? decycled;

    public Attack Solve(Problem problem, RunContext run)
    {
        var draft = Draft(problem, run.Part(0, DraftShare, "drafting"));
        LargeArray.Reclaim(problem.Graph.EdgeCount);
        var cutsTrees = decycled is not null && !problem.Decycle;
        if (!options.Reinsert && !cutsTrees) return Attack.Of(problem, draft);

        var attack = Attack.Trimmed(problem, draft, run.Part(DraftShare, 1, "reinserting"));

        // A graph that meets the limit as it is needs no draft, whatever loops it has.
        if (attack.Targets.Length == 0) return Attack.Of(problem, []);
        if (cutsTrees && options.Algorithm == Algorithm.Bpd && attack.MetShortLoops)
        {
            // Trees cut just to the limit leave the put-back no room to rebuild communities. Smaller ones do.
            var finer = TreeCutter.Draft(problem with { Limit = Math.Max(1, problem.Limit / FinerCut) }, decycled!, run);
            var other = Attack.Trimmed(problem, finer, run.Part(1, 1, "reinserting"));
            if (other.IsCheaperThan(attack)) (draft, attack) = (finer, other);
        }
        return options.Reinsert ? attack : Attack.Of(problem, draft);
    }

    private int[] Draft(Problem problem, RunContext run)
    {
        var fraction = options.Fraction ?? SolveOptions.DefaultFraction(options.Algorithm);
        return options.Algorithm switch
        {
            Algorithm.Bpd =>
                TreeCutter.Draft(problem, decycled ??= new Decimation(options.X, fraction, options.Seed).Run(problem, run), run),
            Algorithm.Corehd => TreeCutter.Draft(problem, decycled ??= Baseline.CoreHd(problem, options.Seed, run), run),
            Algorithm.Ci => new InfluenceAttack(problem, options.Radius, fraction, options.Seed).Draft(run),
            Algorithm.Degree => Baseline.HighestDegree(problem, options.Seed, run),
            Algorithm.Random => Baseline.AtRandom(problem, options.Seed, run),
            _ => throw new InvalidOperationException($"{options.Algorithm} makes no draft."),
        };
    }
}
