using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

/// <summary>One line of descent in the search.</summary>
/// <param name="Rate">The pairs that a weight of 1 was worth when the set was found.</param>
/// <param name="Stalls">Children in a row that brought nothing.</param>
internal sealed record Line(Outcome Set, double Rate, int Stalls = 0)
{
    private const int Patience = 5;

    private static readonly Move[] ForGiants = [Move.Chip, Move.Chip, Move.Chip, Move.Chip, Move.Reheat, Move.Blend];
    private static readonly Move[] ForPieces = [Move.Reheat, Move.Reheat, Move.Regions, Move.Regions, Move.Blend];

    public Move NextMove(Rng rng)
    {
        var moves = Set.HasGiant ? ForGiants : ForPieces;
        return Stalls >= Patience && !Set.HasGiant ? Move.Restart : moves[rng.Next(moves.Length)];
    }

    /// <summary>A fresh start replaces the set, even by a worse one. Any other child is crossed with it.</summary>
    public Line After(Move move, Annealed annealed, Fitting fitting, RunContext run)
    {
        var child = fitting.Fit(annealed.Targets, run);
        if (move == Move.Restart || Stalls >= Patience) return new Line(child, Rate);
        var crossed = Crossing.Of(fitting, Set, child, annealed.Rate, run);

        // One run's last price is a noisy measure, so it only moves the line's halfway.
        return crossed.Pairs < Set.Pairs
            ? new Line(crossed, Math.Sqrt(Rate) * Math.Sqrt(annealed.Rate))
            : new Line(crossed, Rate, Stalls + 1);
    }
}
