using NetAttack.Api.Graphs;
using NetAttack.Api.Jobs;
using NetAttack.Core.Solvers;

namespace NetAttack.Api.Workers;

/// <summary>What a job will take, judged before it runs.</summary>
internal static class JobSize
{
    /// <summary>In nodes and edges of a default BPD run: a few seconds' work.</summary>
    private const double MostSmallWork = 3_000_000;

    /// <summary>
    /// Small jobs have a worker of their own. The factors are rough, and only need to keep long jobs out of that lane.
    /// </summary>
    public static bool IsSmall(StoredGraph graph, JobOptions options)
    {
        var finerSteps = Math.Clamp(
            SolveOptions.DefaultFraction(options.Algorithm) / options.Fraction ?? 1, 1, Math.Max(1, graph.Nodes / 100.0));
        var work = options.Algorithm switch
        {
            Algorithm.Bpd => finerSteps,
            Algorithm.Ci => 20 * finerSteps,
            Algorithm.Portfolio => options.Effort switch { Effort.Fast => 4, Effort.Normal => 200, _ => 2000 },
            _ => 1,
        };
        if (options.Budget is not null) work *= 10;
        if (options.Spectrum) work += 20;
        return work * ((double)graph.Nodes + graph.Edges) <= MostSmallWork;
    }

    public static long MemoryBytes(StoredJob job) =>
        MemoryEstimate.ForSolve(job.Graph.Nodes, job.Graph.Edges, job.Options.ToSolveOptions(job.Graph.Nodes))
        + job.Graph.NamesBytes;
}
