using NetAttack.Core.Runtime;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Sets;

namespace NetAttack.Solvers.Algorithms;

/// <summary>An algorithm that can also remove links, to meet a limit or spend a budget.</summary>
internal interface ILinkAlgorithm
{
    /// <summary>An upper estimate of its peak, the graph aside.</summary>
    long LinkMemoryBytes(GraphSize size) => size.Bytes(perNode: 64, perEdge: 64);

    /// <returns>The numbers of links, in their final order.</returns>
    Finding Find(LinkProblem problem, SolveOptions options, RunContext run);
}
