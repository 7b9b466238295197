using NetAttack.Core.Runtime;
using NetAttack.Solvers.Methods.Portfolio;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>
/// A memetic search. In each round every line breeds a child, and the best set is crossed with them all. The even lines
/// go on from the best set, and the odd ones go their own way for as long as they improve.
/// </summary>
internal sealed class PairsSearch(Fitting fitting, Outcome start, Rng rng)
{
    private const int FewestRounds = 6;

    // There are four lines, but only two where memory or work is short.
    private const long LargeSize = 2_000_000;
    private const long PassesForFourLines = 1000;

    // An annealing's work for each target is drawn from this range. Giants are glassy, and reward longer runs.
    private const double Shortest = 5e3;
    private const double Longest = 4e5;
    private const double LongerForGiants = 5;

    // In passes over the graph: the shortest annealing worth setting up, and what setting up, fitting and crossing
    // take.
    private const double FewestPasses = 100;
    private const long OverheadPasses = 60;

    private readonly Repertoire repertoire = new();
    private readonly long size = fitting.Problem.Graph.NodeCount + (2L * fitting.Problem.Graph.EdgeCount);

    public Outcome Best { get; private set; } = start;

    /// <param name="floor">No set leaves fewer pairs.</param>
    public void Run(long work, TimeSpan? time, long floor, RunContext run)
    {
        var allowance = new Allowance(work, time);

        // A first guess: one part in a hundred more of budget parts three in a hundred more of the pairs.
        var first = new Line(Best, 3 * Best.Pairs / Annealings.AsWeight(fitting.Problem, fitting.Budget));
        var lines = Enumerable.Repeat(first, size > LargeSize || work < PassesForFourLines * size ? 2 : 4).ToArray();
        var waves = (lines.Length + run.Team.Size - 1) / run.Team.Size;
        for (double used; (used = allowance.Used) < 1 && Best.Pairs > floor;)
        {
            var share = Math.Min(1 - used, NextShare((double)work / lines.Length));
            var each = 1 + (long)(share * work / lines.Length);
            lines = Breed(lines, each, time * share / waves, run.Part(used, used + share, "annealing"));
            foreach (var line in lines) Best = Best.OrBetter(line.Set);
            foreach (var line in lines) Best = Crossing.Of(fitting, Best, line.Set, line.Rate, run);
            allowance.Spend(lines.Length * (each + (OverheadPasses * size)));
        }
    }

    private double NextShare(double workOfLine)
    {
        var perTarget = Shortest * Math.Pow(Longest / Shortest, repertoire.IsTrial ? 0 : rng.NextDouble());
        var wanted = perTarget * (1 + Best.Targets.Length) * (Best.HasGiant ? LongerForGiants : 1);
        return Math.Max(FewestPasses * size / workOfLine, Math.Min(wanted / workOfLine, 1.0 / FewestRounds));
    }

    private Line[] Breed(Line[] lines, long work, TimeSpan? time, RunContext run)
    {
        var next = new Line[lines.Length];
        var moves = new Move[lines.Length];
        var seed = rng.NextBits();
        run.Team.For(lines.Length, (index, _) =>
        {
            var (line, mate) = index % 2 == 0
                ? (new Line(Best, lines[index].Rate), lines[index + 1].Set)
                : (lines[index], Best);
            var own = new Rng(seed + index);
            var solo = index == 0 ? Speaker(run) : run.Solo();
            var move = moves[index] = repertoire.Next(index, line, own);
            var annealed = new Breeder(fitting, work, time, own, solo).Breed(move, line, mate);
            next[index] = line.After(annealed, Best.Pairs, fitting, solo);
        });
        var winner = Enumerable.Range(0, next.Length).MinBy(index => next[index].Set.Pairs);
        repertoire.EndRound(next[winner].Set.Pairs < Best.Pairs ? moves[winner] : null);
        return next;
    }

    // The first line speaks for the round. It may anneal twice, so only its furthest progress is passed on.
    private static RunContext Speaker(RunContext run)
    {
        var furthest = 0.0;
        return run.Solo().ReportingTo(done =>
        {
            furthest = Math.Max(furthest, done);
            run.Report(furthest);
        });
    }
}
