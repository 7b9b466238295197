using NetAttack.Core;
using NetAttack.Core.Parameters;
using NetAttack.Inputs;

namespace NetAttack.Cli;

/// <summary>Reads the files that a command line names, as the service reads an upload.</summary>
internal static class InputFiles
{
    private const string StandardInput = "-";

    /// <summary>Options that the file holds are added to those given.</summary>
    public static async Task<InputNetwork> ReadAsync(
        string path, string? nodesPath, Arguments given, CancellationToken cancellation)
    {
        if (path == StandardInput && nodesPath == StandardInput)
        {
            throw new InputException("conflicting_options", "Only one of FILE and --nodes can be standard input.");
        }
        using var spool = new RequestSpool(long.MaxValue);
        await using var file = await OpenAsync(path, spool, cancellation);
        await using var nodes = nodesPath is null ? null : await OpenAsync(nodesPath, spool, cancellation);
        var files = new RequestFiles(file, nodes, path == StandardInput ? null : path);
        return RequestReader.ReadLocal(files, given, cancellation);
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
