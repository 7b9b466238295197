using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Inputs;

namespace NetAttack.Jobs;

/// <summary>Which nodes supply the others: the network's own sources, or those that a request names.</summary>
internal static class Sources
{
    /// <summary>
    /// The network as a request sees it. Named sources are unlimited, and replace its own. If it has sources and no
    /// demand, every other node has a demand of 1.
    /// </summary>
    public static Network WithSources(this Network network, int[] named)
    {
        var supply = network.Supply;
        if (named.Length > 0)
        {
            supply = new double[network.Graph.NodeCount];
            foreach (var node in named) supply[node] = double.PositiveInfinity;
        }
        if (supply is null) return network;
        var demand = network.Demand ?? Array.ConvertAll(supply, amount => amount > 0 ? 0.0 : 1);
        return network with { Demand = demand, Supply = supply };
    }

    /// <summary>Refuses a question about supply where there is no source.</summary>
    /// <param name="asked">The option that asked it, as it was sent.</param>
    public static void Require(NetworkFacts network, int[] named, string asked)
    {
        if (named.Length > 0 || network.Origin.Sources > 0) return;
        var why = network.Origin.Warnings.FirstOrDefault(warning => warning.Code == "demand_ignored")?.Detail;
        var advice = $"{asked} needs a source, and the graph has none. Name them in 'sources', "
            + "or upload the graph with a 'supply' on some nodes.";
        throw new InputException("no_sources", why is null ? advice : $"{advice} {why}")
        {
            Option = JobParameters.SourceList.Name,
        };
    }
}
