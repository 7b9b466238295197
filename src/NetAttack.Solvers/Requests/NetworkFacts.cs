using NetAttack.Core;

namespace NetAttack.Solvers.Requests;

/// <summary>What a job's defaults and warnings depend on, which is known without loading the network.</summary>
internal sealed record NetworkFacts(int Nodes)
{
    public bool HasCosts { get; init; }

    public bool HasLinkCosts { get; init; }

    public int ProtectedNodes { get; init; }

    public long DuplicateEdgesDropped { get; init; }

    public long SelfLoopsDropped { get; init; }

    /// <summary>Whether its file declares it directed.</summary>
    public bool IsDirected { get; init; }

    /// <summary>From reading it.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];
}
