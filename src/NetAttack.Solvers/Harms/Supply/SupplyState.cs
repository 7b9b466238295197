namespace NetAttack.Solvers.Harms.Supply;

/// <summary>What some failures leave unserved, as the failed elements are put back.</summary>
internal abstract class SupplyState
{
    public long Unserved { get; protected set; }

    /// <param name="failed">Without repeats.</param>
    public static SupplyState After(SupplyProblem problem, ReadOnlySpan<int> failed) =>
        problem.Digraph is { } arcs ? new SupplyReach(problem, arcs, failed) : new SupplyPieces(problem, failed);

    /// <summary>The unserved demand after each step of an order, from step 0. It replays the order backwards.</summary>
    public static long[] Replay(SupplyProblem problem, ReadOnlySpan<int> order)
    {
        var left = After(problem, order);
        var curve = new long[order.Length + 1];
        for (var step = order.Length; step > 0; step--)
        {
            curve[step] = left.Unserved;
            left.Restore(order[step - 1]);
        }
        curve[0] = left.Unserved;
        return curve;
    }

    /// <summary>Whether a node has failed itself.</summary>
    public abstract bool IsDown(int node);

    /// <summary>The demand less the supply of a node's piece. Only a positive figure need be exact.</summary>
    public abstract long ShortageAt(int node);

    /// <summary>
    /// For each node, the share of its piece's demand that is unserved. It is 1 for a node that has failed or that no
    /// source reaches, even if it has no demand.
    /// </summary>
    public abstract float[] UnservedShares();

    /// <summary>The roots of the pieces that a failed element would feed. The next call may reuse the list.</summary>
    public abstract List<int> Beside(int element);

    /// <summary>The demand that a failed element's return would serve again. A large one may be too low.</summary>
    public abstract long Relief(int element);

    /// <summary>Whether a failed element's return would serve more than an amount.</summary>
    public virtual bool RelievesMoreThan(int element, long amount) => Relief(element) > amount;

    public abstract void Restore(int element);
}
