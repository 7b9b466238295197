using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;
using NetAttack.Solvers.Analysis;
using NetAttack.Solvers.Harms.Supply;
using NetAttack.Solvers.Links.Cuts;

namespace NetAttack.Reports.Tables;

/// <summary>
/// A network's single points of failure: those that split it, or by supply those that add unserved demand. A table by
/// supply needs a network with demand and sources.
/// </summary>
internal static class WeakPointTables
{
    public static ITable<WeakNodeRow> OfNodes(Network network, bool bySupply, RunContext run)
    {
        var splitting = WeakNodes.Of(network.Graph, run);
        var rows = splitting.Select(weak => (weak.Node, weak.CutOff, Unserved: (double?)null));
        if (bySupply)
        {
            var cutOff = splitting.ToDictionary(weak => weak.Node, weak => weak.CutOff);
            rows = Losses(network, links: null, run)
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
        var numbers = new LinkNumbers(network.Graph);
        var bridges = WeakLinks.Of(network.Graph, run);
        var rows = bridges.Select(bridge => (Bridge: bridge, Unserved: (double?)null));
        if (bySupply)
        {
            var byNumber = bridges.ToDictionary(NumberOf);
            rows = Losses(network, new LinkIndex(network.Graph), run)
                .Select(loss => (byNumber[loss.Element], (double?)loss.Unserved));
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

    private static (int Element, double Unserved)[] Losses(Network network, LinkIndex? links, RunContext run) =>
        SingleLosses.List(new SupplyProblem(network.Graph, new Loads(network.Demand!, network.Supply!), links), run);
}
