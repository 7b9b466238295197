namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>The sums of d_j − 1 over the nodes j around a node, where d_j is the degree.</summary>
/// <param name="Inside">Over the nodes nearer than the radius, itself among them.</param>
/// <param name="Shell">Over those at exactly the radius.</param>
/// <param name="IsTree">
/// Whether the ball is known to be a tree. No removal can then move a node from the inside to the shell.
/// </param>
internal readonly record struct Ball(int Inside, int Shell, bool IsTree = false);
