using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Links.Cuts;
using NetAttack.Solvers.Problems;

namespace NetAttack.Jobs;

/// <summary>
/// A job's lists of nodes or links, by number. They may be as long as the graph, so its options only count them.
/// </summary>
/// <param name="Protected">Those of the job and those of the graph, each once.</param>
internal sealed record JobLists(int[] Protected, int[] Targets)
{
    public static JobLists None { get; } = new([], []);

    /// <summary>The same lists by id. Null unless these come straight from a request.</summary>
    public SentLists? Sent { get; private init; }

    public static JobLists Resolve(Arguments given, Network network) =>
        Numbered(given, network) with { Sent = SentLists.Of(given) };

    /// <summary>What the solver needs: the job's options, these lists, and the network's costs.</summary>
    public SolveOptions Complete(JobOptions options, Network network)
    {
        var costs = options.RemovesLinks ? network.LinkCosts : network.Costs;
        return options.ToSolveOptions(network.Graph.NodeCount) with
        {
            GivenCosts = options.Cost == CostModel.Given ? costs : null,
            Protected = Protected,
            Targets = Targets,
        };
    }

    /// <summary>
    /// Rebuilds the lists of a job that was stored by number alone. Its protected nodes are in the graph's order.
    /// </summary>
    public SentLists ByName(JobOptions options, Network network)
    {
        var names = network.Names;
        if (options.RemovesLinks)
        {
            var ends = Targets.Select(new LinkIndex(network.Graph).Ends);
            return new() { Links = [.. ends.Select(link => new[] { names[link.Low], names[link.High] })] };
        }
        return new()
        {
            Protected = [.. Protected.Except(network.Protected).Select(node => names[node])],
            Targets = [.. Targets.Select(node => names[node])],
        };
    }

    private static JobLists Numbered(Arguments given, Network network)
    {
        if (given.Get(JobParameters.Remove) == Removal.Links) return new([], FindLinks(given, network));
        var targets = Find(Tuning.Targets, given, network.Names);
        var seen = new HashSet<int>();
        foreach (var target in targets)
        {
            if (!seen.Add(target))
            {
                throw Tuning.Targets.Refusal("repeated_node", network.Names[target],
                    $"'targets' names {UserText.Quote(network.Names[target])} twice. List each node once.");
            }
        }

        int[] staying = [.. network.Protected.Union(Find(JobParameters.Protected, given, network.Names)).Order()];
        if (Array.FindIndex(staying, seen.Contains) is >= 0 and var clash)
        {
            throw Tuning.Targets.Refusal("protected_target", network.Names[staying[clash]],
                $"'targets' names {UserText.Quote(network.Names[staying[clash]])}, which is protected. "
                + "Take it out of one list.");
        }
        return new(staying, targets);
    }

    private static int[] FindLinks(Arguments given, Network network)
    {
        if (given.TryGet(Tuning.Links, out var ids) && ids.Count % 2 == 1)
            throw Tuning.Links.Invalid(ids[^1], "pairs of node ids, with a partner for the last one");
        var ends = Find(Tuning.Links, given, network.Names);
        if (ends.Length == 0) return [];

        var index = new LinkIndex(network.Graph);
        var links = new int[ends.Length / 2];
        var seen = new HashSet<int>();
        for (var at = 0; at < links.Length; at++)
        {
            links[at] = index.Between(ends[2 * at], ends[(2 * at) + 1]);
            if (links[at] >= 0 && seen.Add(links[at])) continue;
            var named = $"{UserText.Quote(ids![2 * at])} to {UserText.Quote(ids[(2 * at) + 1])}";
            var link = $"{ids[2 * at]} – {ids[(2 * at) + 1]}";
            throw links[at] < 0
                ? Tuning.Links.Refusal(
                    "unknown_link", link, $"'links' names {named}, which is not a link of the graph.")
                : Tuning.Links.Refusal(
                    "repeated_link", link, $"'links' names {named} twice. List each link once, in either direction.");
        }
        return links;
    }

    private static int[] Find(Parameter<List<string>> option, Arguments given, NodeNames names)
    {
        if (!given.TryGet(option, out var ids)) return [];
        var nodes = names.Find(ids);
        if (Array.IndexOf(nodes, -1) is not (>= 0 and var first)) return nodes;

        var others = nodes.AsSpan().Count(-1) - 1;
        throw option.Refusal("unknown_node", ids[first],
            $"'{option.Name}' names {UserText.Quote(ids[first])}, which is not a node of the graph"
            + (others > 0 ? $", and {others} more such ids" : "")
            + ". Spell ids as the service reports them. In a query or a form, repeat the parameter for each id.");
    }
}
