using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Searches.Pairs;

internal enum Mutation
{
    /// <summary>Anneals the set of nodes that are cut off from the giant component.</summary>
    Shore,

    /// <summary>
    /// These three anneal the targets, from ever higher temperatures. Cliques need the highest to move.
    /// </summary>
    Warm,
    Hot,
    Hottest,

    /// <summary>Starts from a new dismantling.</summary>
    Restart,

    /// <summary>These two fix the borders of random regions, and anneal or restart what lies between them.</summary>
    AnnealRegions,
    RestartRegions,

    /// <summary>Fixes most of the targets that two sets share, and anneals the rest.</summary>
    Backbone,
}

/// <summary>
/// Adaptive operator selection by probability matching (Thierens 2005). It draws a mutation that suits the shape of the
/// set, or one that has lately improved the best set.
/// </summary>
internal sealed class MutationSelector(PairsParameters parameters)
{
    private static readonly Mutation[] FirstForGiant =
        [Mutation.Hot, Mutation.Shore, Mutation.Hottest, Mutation.Restart];
    private static readonly Mutation[] FirstForPieces =
        [Mutation.Hot, Mutation.Restart, Mutation.Warm, Mutation.Restart];

    private static readonly Mutation[] ForGiant =
    [
        Mutation.Shore, Mutation.Shore, Mutation.Shore, Mutation.Warm, Mutation.Hot, Mutation.Hot, Mutation.Hottest,
        Mutation.Backbone,
    ];

    private static readonly Mutation[] ForPieces =
    [
        Mutation.Warm, Mutation.Warm, Mutation.Hot, Mutation.Hot, Mutation.Hottest, Mutation.Restart,
        Mutation.AnnealRegions, Mutation.AnnealRegions, Mutation.RestartRegions, Mutation.RestartRegions,
        Mutation.Backbone, Mutation.Backbone,
    ];

    private readonly double[] credits = new double[Enum.GetValues<Mutation>().Length];

    /// <summary>The first generation tries the mutations that differ most.</summary>
    public bool IsFirstGeneration { get; private set; } = true;

    /// <param name="index">The parent's place in the population.</param>
    public Mutation Next(int index, PairsSolution parent, bool hasStalled, Rng rng)
    {
        if (IsFirstGeneration) return (parent.HasGiant ? FirstForGiant : FirstForPieces)[index];
        if (hasStalled) return parent.HasGiant ? Mutation.Hottest : Mutation.Restart;
        var draw = rng.NextDouble() * (1 + credits.Sum());
        for (var mutation = 0; mutation < credits.Length; mutation++)
        {
            draw -= credits[mutation];
            if (draw < 0) return (Mutation)mutation;
        }
        var suited = parent.HasGiant ? ForGiant : ForPieces;
        return suited[rng.Next(suited.Length)];
    }

    /// <param name="winner">The mutation that improved most on the best set, if any did.</param>
    public void EndGeneration(Mutation? winner)
    {
        for (var mutation = 0; mutation < credits.Length; mutation++) credits[mutation] *= parameters.CreditKept;
        var reward = parameters.CreditOdds * (IsFirstGeneration ? 1 : 1 - parameters.CreditKept);
        if (winner is { } best) credits[(int)best] += reward;
        IsFirstGeneration = false;
    }
}
