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
/// <param name="Protected">
/// Of what the job removes, each once. Protected nodes are those of the job and those of the graph.
/// </param>
internal sealed record JobLists(int[] Protected, int[] Targets)
{
    public static JobLists None { get; } = new([], []);

    /// <summary>The sources that the job names, each once.</summary>
    public int[] Sources { get; init; } = [];

    /// <summary>The same lists by id. Null unless these come straight from a request.</summary>
    public SentLists? Sent { get; private init; }

    public static JobLists Resolve(Arguments given, Network network) =>
        Numbered(given, network) with { Sources = FindSources(given, network.Names), Sent = SentLists.Of(given) };

    public static int[] FindSources(Arguments given, NodeNames names) =>
        [.. Find(JobParameters.SourceList, given, names).Distinct()];

    /// <summary>What the solver needs: the job's options, these lists, and the network's costs and demands.</summary>
    public SolveOptions Complete(JobOptions options, Network network)
    {
        var supplied = network.WithSources(Sources);
        return options.ToSolveOptions(network.Graph.NodeCount) with
        {
            Digraph = options.IsDirected ? network.Arcs?.Digraph : null,
            GivenCosts = CostsOf(options, network.Viewed(options.IsDirected)),
            Demand = supplied.Demand,
            Supply = supplied.Supply,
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

    private static double[]? CostsOf(JobOptions options, Network network)
    {
        if (options.Cost == CostModel.Given) return options.RemovesLinks ? network.LinkCosts : network.Costs;
        if (!options.RemovesLinks || network.Circuits is null) return null;
        return Array.ConvertAll(network.Circuits, circuits => (double)circuits);
    }

    private static JobLists Numbered(Arguments given, Network network)
    {
        if (given.Get(JobParameters.Remove) == Removal.Links) return NumberedLinks(given, network);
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

    private static JobLists NumberedLinks(Arguments given, Network network)
    {
        var directed = given.Get(JobParameters.Directed);
        network = network.Viewed(directed);
        var staying = FindLinks(JobParameters.ProtectedLinks, given, network).Select(link => link.Number).ToHashSet();
        var targets = FindLinks(Tuning.Links, given, network);
        var seen = new HashSet<int>();
        foreach (var link in targets)
        {
            if (!seen.Add(link.Number))
            {
                var advice = directed ? "List each arc once." : "List each link once, in either direction.";
                throw link.Refusal(Tuning.Links, "repeated_link", $" twice. {advice}");
            }
            if (staying.Contains(link.Number))
            {
                throw link.Refusal(Tuning.Links, "protected_target", ", which is protected. Take it out of one list.");
            }
        }
        return new([.. staying.Order()], Array.ConvertAll(targets, link => link.Number));
    }

    private static NamedLink[] FindLinks(Parameter<List<string>> option, Arguments given, Network network)
    {
        if (!given.TryGet(option, out var ids) || ids.Count == 0) return [];
        if (ids.Count % 2 == 1) throw option.Invalid(ids[^1], "pairs of node ids, with a partner for the last one");
        var ends = Find(option, given, network.Names);
        var numbers = new LinkNumbers(network);
        var links = new NamedLink[ends.Length / 2];
        for (var at = 0; at < links.Length; at++)
        {
            var source = ends[2 * at];
            var target = ends[(2 * at) + 1];
            links[at] = new(numbers.Of(source, target), ids[2 * at], ids[(2 * at) + 1], network.Digraph is not null);
            if (links[at].Number >= 0) continue;
            var fault = numbers.Of(target, source) >= 0
                ? ", but the arc between them leads the other way. Name its tail first."
                : ", which is not a link of the graph.";
            throw links[at].Refusal(option, "unknown_link", fault);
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

    private readonly record struct NamedLink(int Number, string One, string Other, bool IsArc)
    {
        /// <param name="fault">Follows the link's name directly.</param>
        public InputException Refusal(Parameter option, string code, string fault) => option.Refusal(
            code,
            Direction.LinkName(One, Other, IsArc),
            $"'{option.Name}' names {UserText.Quote(One)} to {UserText.Quote(Other)}{fault}");
    }
}
