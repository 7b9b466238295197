using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Reports.Writers;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Reports.Tables;

/// <summary>The tables of a network itself, which need no job.</summary>
internal static class NetworkTables
{
    public static async Task WriteEdgesAsync(Network network, Outlet outlet, bool escape)
    {
        var graph = network.Graph;
        var names = network.Names;
        var costs = network.LinkCosts;
        var csv = new CsvAnswer(outlet, costs is null ? "source,target" : "source,target,cost", escape);
        for (int node = 0, link = 0; node < graph.NodeCount; node++)
        {
            for (var at = graph.Offsets[node]; at < graph.Offsets[node + 1]; at++)
            {
                if (graph.Adjacency[at] < node) continue;
                csv.Node(names, node).Node(names, graph.Adjacency[at]);
                if (costs is not null) csv.Number(costs[link++]);
                await csv.EndRowAsync();
            }
        }
        await csv.SendAsync();
    }

    public static async Task WriteNodesAsync(Network network, Outlet outlet, bool escape)
    {
        var csv = new CsvAnswer(outlet, "id,cost,protected,x,y", escape);
        for (var node = 0; node < network.Graph.NodeCount; node++)
        {
            var placed = network.Positions is { } positions && double.IsFinite(positions.X[node]) ? positions : null;
            await csv.Node(network.Names, node)
                .Number(network.Costs?[node] ?? 1)
                .Flag(Array.BinarySearch(network.Protected, node) >= 0)
                    .Optional(placed?.X[node]).Optional(placed?.Y[node]).EndRowAsync();
        }
        await csv.SendAsync();
    }

    public static ListTable<(int Node, int CutOff), WeakNodeRow> WeakNodeTable(Network network, RunContext run) => new(
        WeakNodes.Of(network.Graph, run), "node,cutOff",
        weak => new(network.Names[weak.Node], weak.CutOff),
        (csv, weak) => csv.Node(network.Names, weak.Node).Number(weak.CutOff));

    public static ListTable<WeakLink, WeakLinkRow> WeakLinkTable(Network network, RunContext run) => new(
        WeakLinks.Of(network.Graph, run), "source,target,cutOff",
        weak => new(network.Names[weak.Source], network.Names[weak.Target], weak.CutOff),
        (csv, weak) => csv.Node(network.Names, weak.Source).Node(network.Names, weak.Target).Number(weak.CutOff));
}
