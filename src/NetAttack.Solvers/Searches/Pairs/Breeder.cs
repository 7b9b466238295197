using NetAttack.Core.Graphs;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;
using NetAttack.Solvers.Toolkit;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// The ways to make a new set from an old one. Each draws its own settings, since no one setting suits all graphs.
/// </summary>
/// <param name="work">For one annealing.</param>
internal sealed class Breeder(Fitting fitting, long work, TimeSpan? time, Rng rng, RunContext run)
{
    private const double Frozen = 0.04;

    private readonly NodeProblem problem = fitting.Problem;

    /// <param name="mate">The other parent of a blend.</param>
    public Annealed Breed(Move move, Line line, Outcome mate) => move switch
    {
        Move.Chip => new Annealings(problem, fitting.Budget, rng, run)
            .Chips(line.Set.Targets, Cool(0.14, 0.3), swell: Between(0.05, 0.5)),
        Move.Warm => Anneal(problem, fitting.Budget, line.Set.Targets, line, Cool(0.12, 0.25)),
        Move.Heat => Anneal(problem, fitting.Budget, line.Set.Targets, line, Cool(0.25, 0.55)),
        Move.Melt => Anneal(problem, fitting.Budget, line.Set.Targets, line, Cool(0.6, 1)),
        Move.Restart => Afresh(problem, fitting.Budget, line),
        Move.HeatRegions => Within(Walls(line.Set), line, isAfresh: false),
        Move.RestartRegions => Within(Walls(line.Set), line, isAfresh: true),
        _ => Within([.. line.Set.Targets.Intersect(mate.Targets).Where(_ => rng.Next(8) > 0)], line, isAfresh: false),
    };

    private double Between(double low, double high) => low * Math.Pow(high / low, rng.NextDouble());

    private Schedule Cool(double fromLow, double fromHigh, double share = 1) =>
        new(new Cooling(Between(fromLow, fromHigh), Frozen), 1 + (long)(share * work), time * share);

    private Annealed Anneal(NodeProblem piece, double budget, int[] start, Line line, Schedule schedule) =>
        new Annealings(piece, budget, rng, run).Pieces(start, line.Rate, schedule, swell: Between(0.08, 0.5));

    // Annealing moves borders, but seldom changes how many large parts there are. A dismantling at another limit does.
    private Annealed Afresh(NodeProblem piece, double budget, Line line) =>
        Anneal(piece, budget, Separate(piece, line.Set.Largest), line, Cool(0.1, 0.35, share: 0.5));

    private int[] Separate(NodeProblem piece, int largest)
    {
        var limit = Math.Max(piece.ProtectedAlone().Largest(), 1 + (int)(largest * Between(0.5, 1.3)));
        var workshop = new DismantlingOperators(piece with { Limit = limit }, run);
        if (workshop.Size == 0) return [];
        var mayDissect = rng.Next(3) > 0 && workshop.DissectionWork < work;
        var draft = mayDissect ? workshop.FromSeparators(rng, run) : workshop.FromCommunities(rng, run);
        return workshop.Anneal(draft, new Schedule(new Cooling(0.6, 0.1), 1 + (work / 2), time / 2), rng, run).Targets;
    }

    // The targets that stay when neighbouring parts are joined at random, up to a few times the largest.
    private int[] Walls(Outcome parent)
    {
        var order = parent.Targets.ToArray();
        rng.Shuffle(order);
        var loose = problem with { Limit = (int)Math.Min(problem.Graph.NodeCount, parent.Largest * Between(1.3, 5)) };
        return [.. Refill.InOrder(loose, IncrementalComponents.Without(problem.Graph, order, run), order, run)];
    }

    // With the walls fixed the regions between them stay apart, so crossing can keep just those that improved.
    private Annealed Within(int[] walls, Line line, bool isAfresh)
    {
        var regions = IncrementalComponents.Without(problem.Graph, walls, run);
        var free = Array.FindAll(line.Set.Targets, regions.Contains);
        if (free.Length == 0) return Breed(Move.Heat, line, line.Set);
        var open = free.Select(regions.Root).ToHashSet();
        int[] nodes = [.. Enumerable.Range(0, problem.Graph.NodeCount)
            .Where(node => regions.Contains(node) && open.Contains(regions.Root(node)))];
        var piece = problem.Within(problem.Graph.Among(nodes, run), nodes);
        var annealed = isAfresh
            ? Afresh(piece, problem.Cost(free), line)
            : Anneal(
                piece,
                problem.Cost(free),
                Array.ConvertAll(free, node => Array.BinarySearch(nodes, node)),
                line,
                Cool(0.2, 0.8));
        return annealed with { Targets = [.. walls, .. nodes.At(annealed.Targets)] };
    }
}
