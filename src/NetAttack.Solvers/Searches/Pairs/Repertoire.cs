using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

internal enum Move
{
    /// <summary>Anneals the set of nodes chipped off the giant.</summary>
    Chip,

    /// <summary>
    /// These three anneal the targets, from ever higher temperatures. Cliques take the highest to move.
    /// </summary>
    Warm,
    Heat,
    Melt,

    /// <summary>Starts from a new dismantling.</summary>
    Restart,

    /// <summary>These two hold walls between regions fixed, and anneal or restart what lies between them.</summary>
    HeatRegions,
    RestartRegions,

    /// <summary>Anneals only where two sets differ, and a little around.</summary>
    Blend,
}

/// <summary>Draws moves: by what suits the shape of the set, and by what has lately paid on this graph.</summary>
internal sealed class Repertoire
{
    // What is left of a move's credit after a round.
    private const double Memory = 0.8;

    // While every round improves the best set, this many moves follow the credit for each that follows the shape.
    private const double CreditOdds = 2;

    private static readonly Move[] TrialsForGiants = [Move.Heat, Move.Chip, Move.Melt, Move.Restart];
    private static readonly Move[] TrialsForPieces = [Move.Heat, Move.Restart, Move.Warm, Move.Restart];
    private static readonly Move[] ForGiants =
        [Move.Chip, Move.Chip, Move.Chip, Move.Warm, Move.Heat, Move.Heat, Move.Melt, Move.Blend];

    private static readonly Move[] ForPieces =
    [
        Move.Warm, Move.Warm, Move.Heat, Move.Heat, Move.Melt, Move.Restart,
        Move.HeatRegions, Move.HeatRegions, Move.RestartRegions, Move.RestartRegions, Move.Blend, Move.Blend,
    ];

    private readonly double[] credits = new double[Enum.GetValues<Move>().Length];
    private int rounds;

    /// <summary>The first round tries the moves that differ most.</summary>
    public bool IsTrial => rounds == 0;

    public Move Next(int index, Line line, Rng rng)
    {
        if (IsTrial) return (line.Set.HasGiant ? TrialsForGiants : TrialsForPieces)[index];
        if (line.IsSpent) return line.Set.HasGiant ? Move.Melt : Move.Restart;
        var draw = rng.NextDouble() * (1 + credits.Sum());
        for (var move = 0; move < credits.Length; move++)
        {
            if ((draw -= credits[move]) < 0) return (Move)move;
        }
        var suited = line.Set.HasGiant ? ForGiants : ForPieces;
        return suited[rng.Next(suited.Length)];
    }

    /// <param name="winner">The move that improved most on the best set, if any did.</param>
    public void EndRound(Move? winner)
    {
        for (var move = 0; move < credits.Length; move++) credits[move] *= Memory;
        if (winner is { } paid) credits[(int)paid] += CreditOdds * (IsTrial ? 1 : 1 - Memory);
        rounds++;
    }
}
