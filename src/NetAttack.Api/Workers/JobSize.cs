using NetAttack.Api.Graphs;
using NetAttack.Api.Jobs;
using NetAttack.Core.Solvers;

namespace NetAttack.Api.Workers;

/// <summary>What a job will take, judged before it runs.</summary>
internal static class JobSize
{
    private const double MostSmallSeconds = 5;
    private const double BpdSecondsPerEdge = 0.5e-6;

    /// <summary>Small jobs have a worker of their own. The estimate only has to keep long jobs out of that lane.</summary>
    public static bool IsSmall(StoredGraph graph, JobOptions options)
    {
        double size = Math.Max(graph.Nodes, graph.Edges);
        var bpd = BpdSecondsPerEdge * size;
        // A budget's search solves at a dozen limits or more. The portfolio gives each only a share of its effort.
        var (probes, portfolioProbes) = options.Budget is null ? (1, 1) : (15, 4);
        var seconds = options.Algorithm switch
        {
            Algorithm.Bpd => probes * bpd * FinerSteps(graph, options),
            Algorithm.Ci => probes * 20 * bpd * FinerSteps(graph, options) * WiderBalls(graph, options),
            Algorithm.Portfolio => (probes * 3 * bpd)
                + Math.Min(portfolioProbes * SearchSeconds(size, options.Effort), options.TimeLimit ?? double.MaxValue),
            _ => probes * bpd,
        };
        return seconds + (options.Spectrum ? 20 * bpd : 0) <= MostSmallSeconds;
    }

    public static long MemoryBytes(StoredGraph graph, JobOptions options) =>
        MemoryEstimate.ForSolve(graph.Nodes, graph.Edges, options.ToSolveOptions(graph.Nodes)) + graph.NamesBytes;

    // A step removes at least one node, which bounds the number of steps.
    private static double FinerSteps(StoredGraph graph, JobOptions options) =>
        Math.Clamp(SolveOptions.DefaultFraction(options.Algorithm) / options.Fraction ?? 1, 1, Math.Max(1, graph.Nodes / 100.0));

    // Each further ring multiplies a ball by about the mean degree, until it holds the whole graph.
    private static double WiderBalls(StoredGraph graph, JobOptions options)
    {
        var meanDegree = Math.Max(1, 2.0 * graph.Edges / graph.Nodes);
        return Math.Max(1, Ball(options.Radius ?? SolveOptions.DefaultRadius) / Ball(SolveOptions.DefaultRadius));

        double Ball(int radius) => Math.Min(graph.Nodes, Math.Pow(meanDegree, radius));
    }

    // At normal effort it takes a second on 10,000 edges, and four times as long on ten times as many.
    private static double SearchSeconds(double size, Effort? effort) =>
        Math.Pow(size / 10_000, 0.6) * effort switch { Effort.Fast => 0, Effort.Thorough => 6, _ => 1 };
}
