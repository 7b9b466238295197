using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Directed;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Reports.Tables;

/// <summary>
/// A network's single points of failure: those that split it, or by supply those that add unserved demand. A table by
/// supply needs a network with demand and sources. In a network that is viewed as directed, a piece is a strong
/// component and a link is an arc.
/// </summary>
internal static class WeakPointTables
{
    public static ITable<WeakNodeRow> OfNodes(Network network, bool bySupply, RunContext run)
    {
        var splitting = network.Digraph is { } arcs
            ? StrongWeakPoints.Nodes(arcs, run)
            : WeakNodes.Of(network.Graph, run);
        var rows = splitting.Select(weak => (weak.Node, weak.CutOff, Unserved: (double?)null));
        if (bySupply)
        {
            var cutOff = splitting.ToDictionary(weak => weak.Node, weak => weak.CutOff);
            rows = Losses(network, linksFail: false, run)
                .Select(loss => (loss.Element, cutOff.GetValueOrDefault(loss.Element), (double?)loss.Unserved));
        }
        return new ListTable<(int Node, int CutOff, double? Unserved), WeakNodeRow>(
            [.. rows],
            bySupply ? "node,cutOff,unserved" : "node,cutOff",
            row => new(network.Names[row.Node], row.CutOff) { Unserved = row.Unserved },
            (csv, row) => csv.Node(network.Names, row.Node).Number(row.CutOff).NumberIfAny(row.Unserved));
    }

    /// <summary>A link of several circuits takes several failures, so it is left out.</summary>
    public static ITable<WeakLinkRow> OfLinks(Network network, bool bySupply, RunContext run)
    {
        var numbers = new LinkNumbers(network);
        var bridges = network.Digraph is { } arcs
            ? StrongWeakPoints.Links(arcs, run)
            : WeakLinks.Of(network.Graph, run);
        var rows = bridges.Select(bridge => (Bridge: bridge, Unserved: (double?)null));
        if (bySupply)
        {
            var byNumber = bridges.ToDictionary(NumberOf);
            rows = Losses(network, linksFail: true, run)
                .Select(loss => (WithCutOff(loss.Element), (double?)loss.Unserved));

            // An arc can carry the only supply to some nodes without lying in any strong component.
            WeakLink WithCutOff(int link)
            {
                if (byNumber.TryGetValue(link, out var bridge)) return bridge;
                var (tail, head) = network.Digraph!.Ends(link);
                return new WeakLink(tail, head, CutOff: 0);
            }
        }
        var names = network.Names;
        return new ListTable<(WeakLink Bridge, double? Unserved), WeakLinkRow>(
            [.. rows.Where(row => network.CircuitsOf(NumberOf(row.Bridge)) == 1)],
            "source,target,cutOff" + (network.LinkNames is null ? "" : ",ids") + (bySupply ? ",unserved" : ""),
            row => new(names[row.Bridge.Source], names[row.Bridge.Target], row.Bridge.CutOff, IdsOf(row.Bridge))
            {
                Unserved = row.Unserved,
            },
            (csv, row) =>
            {
                csv.Node(names, row.Bridge.Source).Node(names, row.Bridge.Target).Number(row.Bridge.CutOff);
                if (network.LinkNames is not null) csv.LinkIds(IdsOf(row.Bridge));
                return csv.NumberIfAny(row.Unserved);
            });

        int NumberOf(WeakLink bridge) => numbers.Of(bridge.Source, bridge.Target);

        string[] IdsOf(WeakLink bridge) => network.IdsOf(NumberOf(bridge));
    }

    private static (int Element, double Unserved)[] Losses(Network network, bool linksFail, RunContext run)
    {
        if (network.Digraph is { } arcs)
        {
            return SingleLosses.List(new SupplyProblem(arcs, network.Demand!, network.Supply!, linksFail), run);
        }
        var links = linksFail ? new LinkIndex(network.Graph) : null;
        var loads = new Loads(network.Demand!, network.Supply!);
        return SingleLosses.List(new SupplyProblem(network.Graph, loads, links), run);
    }
}
