using System.Runtime.CompilerServices;
using NetAttack.Core.Graphs;

namespace NetAttack.Solvers.Directed.Annealing;

/// <summary>
/// A graph and its order as they are, or with both turned round, so that one piece of code serves both ways. A failed
/// node is last on either side.
/// </summary>
/// <param name="Keys">The order's keys times <paramref name="Sign"/>.</param>
internal sealed record OrderSide(Digraph Arcs, double[] Keys, int Sign)
{
    public int Degree(int node) => Arcs.OutDegree(node);

    /// <summary>The least key of a node's successors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double First(int node)
    {
        var keys = Keys;
        var first = double.PositiveInfinity;
        foreach (var other in Arcs.Successors(node)) first = double.MinNative(first, keys[other]);
        return first;
    }

    /// <summary>The least key of a node's successors that is above a given one.</summary>
    public double FirstAfter(int node, double key)
    {
        var first = double.PositiveInfinity;
        foreach (var other in Arcs.Successors(node))
        {
            if (Keys[other] > key) first = double.MinNative(first, Keys[other]);
        }
        return first;
    }
}

/// <summary>A place for a returning node: just after a key of one side, or in that key's block.</summary>
internal readonly record struct Insertion(int Node, OrderSide Side, double After, bool Joins)
{
    /// <summary>The node's successors up to this key are in its way.</summary>
    public double LastInWay => Joins ? Math.BitDecrement(After) : After;
}
