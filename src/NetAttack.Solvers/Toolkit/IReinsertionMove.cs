using NetAttack.Core.Runtime;

namespace NetAttack.Solvers.Toolkit;

/// <summary>
/// A move of <see cref="ReinsertionAnnealer"/>: it puts one removed node back, and removes the nodes that stand in its
/// way. Moves are structs, so that the sweep is compiled for each and makes no virtual call.
/// </summary>
internal interface IReinsertionMove
{
    /// <summary>Builds the move's state before the first sweep, and refreshes it before later ones.</summary>
    void Prepare(RunContext run);

    /// <summary>Plans the node's reinsertion, and gives the change in energy.</summary>
    double Plan(int node);

    /// <summary>Draws whether to take a plan that raises the energy by this many temperatures.</summary>
    bool Accepts(double rise);

    /// <summary>Carries out the last plan, and tells the annealer of each node that it removes.</summary>
    void Apply(int node);
}
