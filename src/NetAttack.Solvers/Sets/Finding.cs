using NetAttack.Core;

namespace NetAttack.Solvers.Sets;

/// <summary>An algorithm's answer, before it is ordered, replayed and checked.</summary>
/// <param name="Limit">The most nodes that a component keeps. Null where no limit applied.</param>
internal sealed record Finding(Attack Attack, int? Limit)
{
    /// <summary>It is proved that no set does better at the job's own goal.</summary>
    public bool IsOptimal { get; init; }

    /// <summary>A proved bound on the cost of any set that meets the goal, in the user's unit.</summary>
    public double? LowerBound { get; init; }

    /// <summary>A figure, in the harm's own measure, that it is proved no set within the budget passes.</summary>
    public double? Bound { get; init; }

    /// <summary>Null unless the job asked for them.</summary>
    public AlternativeSets? Alternatives { get; init; }

    /// <summary>The order is part of the answer, and must not be changed.</summary>
    public bool IsOrdered { get; init; }

    /// <summary>What the user should know of how it was found.</summary>
    public Warning[] Warnings { get; init; } = [];
}
