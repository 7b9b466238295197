using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Anneals a kernel in rounds. Each goes on with the kind of move and near the temperature that won the last.
/// </summary>
/// <param name="problem">On the kernel's multigraph.</param>
internal sealed class KernelAnnealing(NodeProblem problem, Incumbent incumbent, int chains, RunContext setUp)
{
    private const double Spread = 1.3;
    private const double Coldest = 0.06;

    // Moves along whole loops win on small kernels, and cost too much on large ones. In between, both kinds are tried.
    private const int MostForLoopsAlone = 2000;
    private const int MostForLoops = 30_000;
    private const int ContestedRounds = 2;

    private readonly ForestAnnealer.Loops loops = new(problem.Graph, setUp);
    private readonly double[] prices = [.. Enumerable.Range(0, problem.Graph.NodeCount).Select(problem.Price)];
    private bool isAlongLoops = problem.Graph.NodeCount <= MostForLoops;
    private double hot = problem.Graph.NodeCount <= MostForLoopsAlone ? 0.25 : 0.16;
    private int rounds;

    public void Round(Allowance allowance, double share, Rng rng, RunContext run)
    {
        var isContest = rounds++ < ContestedRounds && prices.Length is > MostForLoopsAlone and <= MostForLoops;
        Cooling CoolingOf(int chain) => new(isContest ? hot : chain % 2 == 0 ? hot / Spread : hot * Spread, Coldest);
        var results = allowance.SideBySide(
            share, [.. Enumerable.Range(0, chains).Select(CoolingOf)],
            (chain, schedule, own, part) =>
                Anneal(isContest ? chain % 2 == 0 : isAlongLoops, schedule, own, part), rng, run);
        if (isContest) isAlongLoops = !results[1].IsCheaperThan(results[0]);
        else if (results[0].IsCheaperThan(results[1])) hot /= Spread;
        else if (results[1].IsCheaperThan(results[0])) hot *= Spread;
        incumbent.Cross(results, run);
    }

    private Attack Anneal(bool alongLoops, Schedule schedule, Rng rng, RunContext run)
    {
        Annealer annealer = alongLoops ? new LoopAnnealer(loops, prices, rng) : new ForestAnnealer(loops, prices, rng);
        var start = incumbent.Best.Targets;
        return Attack.Trimmed(problem, annealer.Run(start, schedule, problem.TypicalWeight(start), run), run.Solo());
    }
}
