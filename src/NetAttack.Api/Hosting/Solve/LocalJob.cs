using System.Diagnostics;
using NetAttack.Api.Storage.Database;
using NetAttack.Api.Storage.Graphs;
using NetAttack.Api.Storage.Results;
using NetAttack.Api.Submissions;
using NetAttack.Core;
using NetAttack.Core.Networks;
using NetAttack.Core.Parameters;
using NetAttack.Formats.Basics;
using NetAttack.Solvers.Algorithms;
using NetAttack.Solvers.Pipeline;
using NetAttack.Solvers.Problems;
using NetAttack.Solvers.Requests;

namespace NetAttack.Api.Hosting.Solve;

/// <summary>A job that is read, checked and solved as the service would, and whose result stays in memory.</summary>
internal sealed class LocalJob
{
    private const string StandardInput = "-";

    private readonly NewGraph graph;
    private readonly JobOptions options;
    private readonly SolveOptions solveOptions;

    private LocalJob(NewGraph graph, Arguments given)
    {
        this.graph = graph;
        var lists = JobLists.Resolve(given, graph.Network);
        options = JobOptionRules.Resolve(given, graph.Row.Facts(), lists);
        solveOptions = lists.Complete(options, graph.Network);
        Solver.Validate(graph.Network.Graph, solveOptions);
    }

    public NodeNames Names => graph.Network.Names;

    /// <summary>The file's and the options'.</summary>
    public IEnumerable<Warning> Warnings => graph.Row.Origin.Warnings.Union(JobWarnings.Of(options, graph.Row.Facts()));

    public static async Task<LocalJob> ReadAsync(SolveRequest request, CancellationToken cancellation)
    {
        if (request is { File: StandardInput, NodesFile: StandardInput })
            throw new InputException("conflicting_options", "Only one of FILE and --nodes can be standard input.");
        using var spool = new RequestSpool(long.MaxValue);
        await using var file = await OpenAsync(request.File, spool, cancellation);
        await using var nodes = request.NodesFile is null
            ? null
            : await OpenAsync(request.NodesFile, spool, cancellation);

        var given = request.Arguments;
        var memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        var sent = RequestReader.Read(
            new RequestFiles(file, nodes, request.File == StandardInput ? null : request.File),
            given,
            takesGraphId: false,
            new ReadLimits { MaxUnpackedBytes = memory, MaxMemoryBytes = memory },
            cancellation);
        if (!given.Has(JobParameters.AlgorithmChoice))
        {
            given.AddText(JobParameters.AlgorithmChoice.Name, Catalogue.Strongest.Name);
        }
        JobOptionRules.Check(given);
        return new LocalJob(sent.Build(), given);
    }

    public (StoredResult Result, Warning[] Warnings) Solve(
        int threads, Action<string, double>? progress, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var solution = Solver.Solve(graph.Network.Graph, solveOptions, threads, progress, cancellation);
        var summary = JobSummary.Of(solution, options, clock.Elapsed);
        var columns = new MemoryColumns();
        ResultLayout.Write(columns, graph.Network.Graph, solution, solution.Pieces());
        return (new StoredResult(options, summary, graph.Row, columns), solution.Warnings);
    }

    // Readers seek, so a pipe is copied first.
    private static async Task<Stream> OpenAsync(string path, RequestSpool spool, CancellationToken cancellation)
    {
        if (path != StandardInput && !File.Exists(path))
        {
            throw new IOException(
                $"{UserText.Quote(path)} is {(Directory.Exists(path) ? "a folder" : "not there")}. Name a file.");
        }
        var stream = path == StandardInput ? Console.OpenStandardInput() : File.OpenRead(path);
        if (stream.CanSeek) return stream;
        await using (stream) return await spool.CopyAsync(stream, cancellation);
    }
}
