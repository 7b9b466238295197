using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Annealing;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Feedback;

/// <summary>
/// Simulated annealing of a kernel, in rounds of several chains. Each round goes on with the move that won the last,
/// and near the temperature that won it.
/// </summary>
/// <param name="problem">The problem on the kernel's multigraph.</param>
internal sealed class KernelAnnealing(
    NodeProblem problem, Incumbent incumbent, int chains, FeedbackParameters parameters, RunContext setUp)
{
    // Half of the chains start hotter by this factor, and half colder.
    private const double Spread = 1.3;
    private const double Coldest = 0.06;
    private const int ContestedRounds = 2;

    private readonly Multigraph multigraph = new(problem.Graph, setUp);
    private readonly double[] prices = [.. Enumerable.Range(0, problem.Graph.NodeCount).Select(problem.Price)];
    private readonly bool isSmall = problem.Graph.NodeCount <= parameters.MostForCycleMoveAlone;
    private bool usesCycleMove = problem.Graph.NodeCount <= parameters.MostForCycleMove;
    private double heat = 1;
    private int rounds;

    public void Round(WorkBudget work, double share, Rng rng, RunContext run)
    {
        var isContest = rounds < ContestedRounds && !isSmall && prices.Length <= parameters.MostForCycleMove;
        var hottest = heat * (isSmall ? 0.25 : 0.16);
        Cooling CoolingOf(int chain) => new(hottest * (isContest ? 1 : chain % 2 == 0 ? 1 / Spread : Spread), Coldest);
        Attack Anneal(int chain, Schedule schedule, Rng own, RunContext solo)
        {
            var annealer = new ReinsertionAnnealer(multigraph.Singles, prices);
            var start = incumbent.Best.Targets;
            var unit = problem.TypicalWeight(start);
            var annealed = (isContest ? chain % 2 == 0 : usesCycleMove)
                ? annealer.Run(new CycleMove(annealer, multigraph, prices, own), start, schedule, unit, solo)
                : annealer.Run(new ForestMove(annealer, multigraph, prices, own), start, schedule, unit, solo);
            return Attack.Trimmed(problem, annealed, solo.Solo());
        }

        Cooling[] coolings = [.. Enumerable.Range(0, chains).Select(CoolingOf)];
        var results = Schedule.RunChains(work, share, coolings, rng, run, Anneal);
        if (isContest) usesCycleMove = !results[1].IsCheaperThan(results[0]);
        else if (results[0].IsCheaperThan(results[1])) heat /= Spread;
        else if (results[1].IsCheaperThan(results[0])) heat *= Spread;
        incumbent.Cross(results, run);
        rounds++;
    }
}
