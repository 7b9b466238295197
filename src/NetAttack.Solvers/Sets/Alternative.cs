namespace NetAttack.Solvers.Sets;

/// <summary>One of the worst sets within a budget.</summary>
/// <param name="Unserved">The demand that it leaves unserved, in the user's unit.</param>
internal sealed record Alternative(int[] Targets, double Cost, double Unserved);

/// <summary>The worst sets within a budget, worst first.</summary>
/// <param name="IsComplete">It is proved that no worse one is missing.</param>
internal sealed record AlternativeSets(Alternative[] Sets, bool IsComplete);
