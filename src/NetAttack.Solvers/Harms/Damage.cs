namespace NetAttack.Solvers.Harms;

/// <summary>The figures from which a harm makes its sentences.</summary>
/// <param name="Before">The intact network.</param>
/// <param name="After">The network once every target is gone.</param>
/// <param name="ComponentLimit">Null unless the job was asked to meet one.</param>
internal sealed record Damage(NetworkState Before, NetworkState After, int? ComponentLimit);

/// <summary>One step of a trajectory.</summary>
/// <param name="Largest">The nodes in the largest component.</param>
/// <param name="Cycles">Independent cycles: links − nodes + components.</param>
/// <param name="Pairs">The pairs of nodes that a path joins. Null in a result that was stored without them.</param>
internal sealed record NetworkState(int Largest, int Cycles, long? Pairs);
