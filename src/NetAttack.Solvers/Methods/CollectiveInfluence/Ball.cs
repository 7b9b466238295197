namespace NetAttack.Solvers.Methods.CollectiveInfluence;

/// <summary>Σ(d_j − 1) around a node.</summary>
/// <param name="Inside">Over the nodes nearer than the radius, itself among them.</param>
/// <param name="Shell">Over those at exactly the radius.</param>
/// <param name="IsTree">
/// It is known that one path alone leads to each, so that no removal can move a node into the shell.
/// </param>
internal readonly record struct Ball(int Inside, int Shell, bool IsTree = false);
