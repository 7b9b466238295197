using NetAttack.Core.Networks;
using NetAttack.Jobs;
using NetAttack.Results;

namespace NetAttack.Reports.Findings;

/// <summary>What users call a network's nodes and links.</summary>
/// <param name="network">Needed only where the links have names of their own.</param>
internal sealed class ElementNames(NodeNames nodes, Network? network = null)
{
    private LinkNumbers? edgeNumbers;

    public ElementNames(Network network) : this(network.Names, network)
    {
    }

    public NodeNames Nodes => nodes;

    /// <summary>Whether naming a result's targets takes the whole network, and not only the nodes' names.</summary>
    public static bool NeedNetwork(JobResult result) =>
        result.Options.RemovesLinks && result.Graph.Origin.HasLinkNames;

    /// <summary>The word for what a job removes.</summary>
    public static string Noun(JobResult result) => (result.Options.RemovesLinks, result.Graph.Origin.Commodity) switch
    {
        (false, _) => "node",
        (true, Commodity.Water) => "pipe",
        (true, Commodity.Power) => "branch",
        _ => "link",
    };

    public static string Plural(string noun) =>
        noun.EndsWith("ch", StringComparison.Ordinal) ? $"{noun}es" : $"{noun}s";

    public static string Counted(long count, string noun) => $"{count:N0} {(count == 1 ? noun : Plural(noun))}";

    /// <summary>The names of the first targets: one for a node, and one for each named circuit of a link.</summary>
    public async Task<string[][]> FirstTargetsAsync(JobResult result, int count)
    {
        if (count == 0) return [];
        var targets = await result.ReadAsync(ResultLayout.Target, 0, count);
        if (!result.Options.RemovesLinks) return Array.ConvertAll<int, string[]>(targets, node => [nodes[node]]);
        var otherEnds = await result.ReadAsync(ResultLayout.OtherEnd, 0, count);
        return [.. targets.Zip(otherEnds, (one, other) => OfLink(result, one, other))];
    }

    /// <summary>The file's own names for a link's circuits, or else one name made of its ends.</summary>
    public string[] OfLink(JobResult result, int one, int other) => IdsOf(result, one, other) is { Length: > 0 } ids
        ? ids
        : [Direction.LinkName(nodes[one], nodes[other], result.Options.IsDirected)];

    /// <summary>The file's own names for a link's circuits. Empty if it has none.</summary>
    public string[] IdsOf(JobResult result, int one, int other)
    {
        if (network?.LinkNames is null) return [];
        if (result.Options.IsDirected && network.Arcs is { } arcs)
        {
            return arcs.Names?.Of(arcs.Digraph.LinkBetween(one, other)) ?? [];
        }
        edgeNumbers ??= new LinkNumbers(network.Graph);
        return network.IdsOf(edgeNumbers.Of(one, other));
    }
}
