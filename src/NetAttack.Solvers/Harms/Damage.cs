using NetAttack.Core.Networks;

namespace NetAttack.Solvers.Harms;

/// <summary>The figures from which a harm makes its sentences.</summary>
/// <param name="Before">The intact network.</param>
/// <param name="After">The network once every target is gone.</param>
/// <param name="ComponentLimit">Null unless the job was asked to meet one.</param>
internal sealed record Damage(NetworkState Before, NetworkState After, int? ComponentLimit)
{
    /// <summary>Null unless the job has sources.</summary>
    public DemandFacts? Demand { get; init; }
}

/// <summary>What a job's demand is.</summary>
/// <param name="CountsNodes">The graph gives no demand, so each node that is not a source has 1.</param>
/// <param name="Share">Null unless the job was asked to leave one unserved.</param>
internal sealed record DemandFacts(double Total, string? Unit, Commodity? Commodity, bool CountsNodes, double? Share);

/// <summary>One step of a trajectory.</summary>
/// <param name="Largest">The nodes in the largest component.</param>
/// <param name="Cycles">Independent cycles: links − nodes + components.</param>
/// <param name="Pairs">The pairs of nodes that a path joins. Null in a result that was stored without them.</param>
/// <param name="Unserved">The demand that no source serves. Null unless the job has sources.</param>
internal sealed record NetworkState(int Largest, int Cycles, long? Pairs, double? Unserved = null);
