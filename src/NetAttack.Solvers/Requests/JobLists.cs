using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Problems;

namespace NetAttack.Solvers.Requests;

/// <summary>A job's lists of nodes, by number. They may be as long as the graph, so they are kept apart from its options.</summary>
/// <param name="Protected">Those of the job and those of the graph, each once.</param>
internal sealed record JobLists(int[] Protected, int[] Targets)
{
    public static JobLists None { get; } = new([], []);

    public static JobLists Resolve(Arguments given, Network network)
    {
        var targets = Find(Tuning.Targets, given, network.Names);
        var seen = new HashSet<int>();
        foreach (var target in targets)
        {
            if (!seen.Add(target))
            {
                throw new InputException("repeated_node",
                    $"'targets' names {UserText.Quote(network.Names[target])} twice. List each node once.");
            }
        }

        int[] staying = [.. network.Protected.Union(Find(JobParameters.Protected, given, network.Names)).Order()];
        if (Array.FindIndex(staying, seen.Contains) is >= 0 and var clash)
        {
            throw new InputException("protected_target",
                $"'targets' names {UserText.Quote(network.Names[staying[clash]])}, which is protected. Take it out of one list.");
        }
        return new(staying, targets);
    }

    public SolveOptions Complete(JobOptions options, Network network) => options.ToSolveOptions(network.Graph.NodeCount) with
    {
        GivenCosts = options.Cost == CostModel.Given ? network.Costs : null,
        Protected = Protected,
        Targets = Targets,
    };

    private static int[] Find(Parameter<List<string>> option, Arguments given, NodeNames names)
    {
        if (!given.TryGet(option, out var ids)) return [];
        var nodes = names.Find(ids);
        if (Array.IndexOf(nodes, -1) is not (>= 0 and var first)) return nodes;

        var others = nodes.AsSpan().Count(-1) - 1;
        throw new InputException("unknown_node",
            $"'{option.Name}' names {UserText.Quote(ids[first])}, which is not a node of the graph"
            + (others > 0 ? $", and {others} more such ids" : "")
            + ". Spell ids as the service reports them. In a query or a form, repeat the parameter for each id.");
    }
}
