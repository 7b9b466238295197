using NetAttack.Api.Database;
using NetAttack.Api.Errors;
using NetAttack.Api.Parameters;
using NetAttack.Core.Networks;
using NetAttack.Core.Solvers;
using Npgsql;

namespace NetAttack.Api.Jobs;

/// <summary>
/// A job's lists of nodes, by number. They may be as long as the graph, so they are kept in a blob under the job's id.
/// </summary>
/// <param name="Protected">Those of the job and those of the graph, each once.</param>
internal sealed record JobLists(int[] Protected, int[] Targets)
{
    private static readonly Column<int> ProtectedColumn = new("protected");
    private static readonly Column<int> TargetsColumn = new("targets");

    public static JobLists None { get; } = new([], []);

    public static JobLists Resolve(Arguments given, Network network)
    {
        var targets = Find(JobParameters.Targets, given, network.Names);
        var seen = new HashSet<int>();
        foreach (var target in targets)
        {
            if (!seen.Add(target))
            {
                throw ApiException.BadRequest("repeated_node",
                    $"'targets' names {ApiException.Quote(network.Names[target])} twice. List each node once.");
            }
        }

        int[] staying = [.. network.Protected.Union(Find(JobParameters.Protected, given, network.Names)).Order()];
        if (Array.FindIndex(staying, seen.Contains) is >= 0 and var clash)
        {
            throw ApiException.BadRequest("protected_target",
                $"'targets' names {ApiException.Quote(network.Names[staying[clash]])}, which is protected. Take it out of one list.");
        }
        return new(staying, targets);
    }

    public static JobLists Read(ChunkReader chunks, Guid jobId, JobOptions options, CancellationToken cancellation) => new(
        chunks.Read(jobId, ProtectedColumn, options.ProtectedCount ?? 0, cancellation),
        chunks.Read(jobId, TargetsColumn, options.GivenCount ?? 0, cancellation));

    public void Write(NpgsqlConnection connection, Guid jobId, CancellationToken cancellation)
    {
        if (Protected.Length == 0 && Targets.Length == 0) return;
        ChunkWriter.WriteBlob(connection, jobId, blob =>
        {
            blob.WriteColumn(ProtectedColumn, Protected);
            blob.WriteColumn(TargetsColumn, Targets);
        }, cancellation);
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
        throw ApiException.BadRequest("unknown_node",
            $"'{option.Name}' names {ApiException.Quote(ids[first])}, which is not a node of the graph"
            + (others > 0 ? $", and {others} more such ids" : "")
            + ". Spell ids as the service reports them. In a query or a form, repeat the parameter for each id.");
    }
}
