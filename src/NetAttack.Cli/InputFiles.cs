using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Inputs;
using NetAttack.Jobs;
using NetAttack.Solvers.Algorithms;

namespace NetAttack.Cli;

/// <summary>Reads the files that a command line names, as the service reads an upload.</summary>
internal static class InputFiles
{
    private const string StandardInput = "-";

    /// <summary>Options that the file holds are added to the request's.</summary>
    public static async Task<InputNetwork> ReadAsync(SolveRequest request, CancellationToken cancellation)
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
        return sent.Build();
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
