using NetAttack.Core.Graphs;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Inputs;
using NetAttack.Jobs;
using NetAttack.Results;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;

namespace NetAttack.Reports.Maps;

/// <summary>What has become of a node or a link once every target is gone.</summary>
internal enum ElementState { Intact, CutOff, Failed }

/// <summary>The state of every node and link after an attack, for the reports that show where the harm is.</summary>
internal sealed class DamageMap
{
    private readonly int[] ranks;
    private readonly int[] pieces;
    private readonly bool linksFail;

    // Null where the links are arcs.
    private readonly LinkIndex? edges;

    // Where harm is measured by size: the nodes of the intact network's largest piece.
    private readonly bool[]? wasInLargest;

    /// <param name="targets">Nodes, or links by their numbers, in removal order.</param>
    /// <param name="strongPieces">Those that a directed job stored.</param>
    private DamageMap(Network network, int[] targets, int[]? strongPieces, JobResult result)
    {
        Network = network;
        edges = network.Digraph is null ? new LinkIndex(network.Graph) : null;
        LinkCount = result.Graph.LinkCount(result.Options.IsDirected);
        linksFail = result.Options.RemovesLinks;
        ranks = new int[result.ItemCount];
        for (var at = 0; at < targets.Length; at++) ranks[targets[at]] = at + 1;
        pieces = strongPieces
            ?? (linksFail ? Components.Label(edges!.Without(targets), []) : Components.Label(network.Graph, targets));
        ShowsCutOff = result.Options is not { IsDirected: true, Objective: Objective.Decycle };
        if (result.Options.Objective != Objective.Supply) wasInLargest = InLargestIntactPiece(network);
    }

    public Network Network { get; }

    public int LinkCount { get; }

    public bool IsDirected => edges is null;

    public bool HasSupply => Sources is not null;

    /// <summary>
    /// Whether a node counts as cut off when it lacks supply, and not when it leaves the largest piece.
    /// </summary>
    public bool ShowsSupply => wasInLargest is null;

    /// <summary>False where directed cycles are broken, which leaves each node alone in its piece by design.</summary>
    public bool ShowsCutOff { get; }

    private bool[]? Sources { get; init; }

    private float[]? UnservedShares { get; init; }

    /// <summary>What <see cref="OfAsync"/> allocates.</summary>
    public static long WorkingBytes(NetworkFacts graph) => (64L * graph.Nodes) + (40L * graph.Edges);

    public static async Task<DamageMap> OfAsync(JobResult result, Network network)
    {
        var count = result.TargetCount;
        var targets = count == 0 ? [] : await result.ReadAsync(ResultLayout.Target, 0, count);
        var hasEnds = count > 0 && result.Options.RemovesLinks;
        var otherEnds = hasEnds ? await result.ReadAsync(ResultLayout.OtherEnd, 0, count) : null;
        var sources = result.HasSupply ? await result.ReadAsync(ResultLayout.IsSource, 0, result.NodeCount) : null;
        var shares = result.HasSupply ? await result.ReadAsync(ResultLayout.UnservedShare, 0, result.NodeCount) : null;
        var directed = result.Options.IsDirected;
        var strongPieces = directed ? await result.ReadAsync(ResultLayout.Component, 0, result.NodeCount) : null;
        return await Blocking.RunAsync(() =>
        {
            var viewed = network.Viewed(directed);
            int[] elements = otherEnds is null ? targets : [.. targets.Zip(otherEnds, new LinkNumbers(viewed).Of)];
            return new DamageMap(viewed, elements, strongPieces, result) { Sources = sources, UnservedShares = shares };
        });
    }

    /// <summary>An arc's tail and head, or an edge's lower and higher end.</summary>
    public (int Source, int Target) Ends(int link) => edges is null ? Network.Digraph!.Ends(link) : edges.Ends(link);

    /// <summary>A node's place in the removal order, from 1. Null if it did not fail.</summary>
    public int? NodeRank(int node) => !linksFail && ranks[node] > 0 ? ranks[node] : null;

    public int? LinkRank(int link) => linksFail && ranks[link] > 0 ? ranks[link] : null;

    /// <summary>Numbered from 1, largest first. Null for a failed node.</summary>
    public int? PieceOf(int node) => pieces[node] > 0 ? pieces[node] : null;

    public bool IsSource(int node) => Sources is not null && Sources[node];

    /// <summary>
    /// The share of the demand that goes unserved in the node's piece. Null if the job has no sources.
    /// </summary>
    public float? UnservedShare(int node) => UnservedShares?[node];

    public ElementState StateOf(int node)
    {
        if (pieces[node] == 0) return ElementState.Failed;
        if (!ShowsCutOff) return ElementState.Intact;
        var isCutOff = wasInLargest is null ? UnservedShare(node) > 0 : wasInLargest[node] && pieces[node] > 1;
        return isCutOff ? ElementState.CutOff : ElementState.Intact;
    }

    /// <summary>A link that has not failed is cut off unless both its ends are intact.</summary>
    public ElementState LinkState(int link)
    {
        if (LinkRank(link) is not null) return ElementState.Failed;
        var (source, target) = Ends(link);
        var isIntact = StateOf(source) == ElementState.Intact && StateOf(target) == ElementState.Intact;
        return isIntact || !ShowsCutOff ? ElementState.Intact : ElementState.CutOff;
    }

    // A node that was apart from the start has not been cut off by these failures.
    private static bool[] InLargestIntactPiece(Network network)
    {
        var intact = network.Digraph is { } arcs
            ? StrongComponents.Label(arcs, [])
            : Components.Label(network.Graph, []);
        return Array.ConvertAll(intact, piece => piece == 1);
    }
}
