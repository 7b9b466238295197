using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Reports.Writers;

namespace NetAttack.Reports.Tables;

/// <summary>The tables of a network itself, which need no job.</summary>
internal static class NetworkTables
{
    /// <summary>Programs unpack the rows of edges into two ends, so further columns come only on request.</summary>
    public static readonly Parameter<bool> EdgeDetails = Parameter.Flag(
        "details",
        "Adds the columns `circuits` and `ids`, each if the graph has such values. Several ids are joined by `|`.",
        example: true,
        defaultValue: false);

    public static readonly Parameter<bool> AsArcs = Parameter.Flag(
        "directed",
        "Lists each arc from `source` to `target`, and then the self-loops. The graph's direction must have been kept.",
        example: true,
        defaultValue: false);

    /// <summary>The columns cost, circuits and ids are there only if the network has such values.</summary>
    /// <param name="details">See <see cref="EdgeDetails"/>.</param>
    public static async Task WriteEdgesAsync(Network network, Outlet outlet, bool escape, bool details)
    {
        if (!details) network = network with { Circuits = null, LinkNames = null };
        var graph = network.Graph;
        var header = "source,target" + ColumnFor(network.LinkCosts, "cost") + ColumnFor(network.Circuits, "circuits")
            + ColumnFor(network.LinkNames, "ids");
        var csv = new CsvAnswer(outlet, header, escape);
        var offsets = network.Digraph?.Offsets ?? graph.Offsets;
        var targets = network.Digraph?.Heads ?? graph.Adjacency;
        var link = 0;
        for (var node = 0; node < graph.NodeCount; node++)
        {
            for (var at = offsets[node]; at < offsets[node + 1]; at++)
            {
                if (network.Digraph is null && targets[at] < node) continue;
                await Row(node, targets[at]).EndRowAsync();
            }
        }
        foreach (var node in network.Digraph?.SelfLoops ?? []) await Row(node, node).EndRowAsync();
        await csv.SendAsync();

        CsvAnswer Row(int source, int target)
        {
            csv.Node(network.Names, source).Node(network.Names, target);
            if (network.LinkCosts is { } costs) csv.Number(costs[link]);
            if (network.Circuits is { } circuits) csv.Number(circuits[link]);
            if (network.LinkNames is { } linkNames) csv.LinkIds(linkNames.Of(link));
            link++;
            return csv;
        }
    }

    /// <summary>The columns demand and supply are there only if the network has either.</summary>
    public static async Task WriteNodesAsync(Network network, Outlet outlet, bool escape)
    {
        var amounts = network.Demand ?? network.Supply;
        var csv = new CsvAnswer(outlet, "id,cost,protected,x,y" + ColumnFor(amounts, "demand,supply"), escape);
        for (var node = 0; node < network.Graph.NodeCount; node++)
        {
            var placed = network.Positions is { } positions && double.IsFinite(positions.X[node]) ? positions : null;
            csv.Node(network.Names, node)
                .Number(network.Costs?[node] ?? 1)
                .Flag(Array.BinarySearch(network.Protected, node) >= 0)
                .Optional(placed?.X[node])
                .Optional(placed?.Y[node]);
            if (amounts is not null)
            {
                csv.Number(network.Demand?[node] ?? 0);
                var supply = network.Supply?[node] ?? 0;
                if (double.IsFinite(supply)) csv.Number(supply);
                else csv.Flag(true);
            }
            await csv.EndRowAsync();
        }
        await csv.SendAsync();
    }

    private static string ColumnFor(object? values, string name) => values is null ? "" : $",{name}";
}
