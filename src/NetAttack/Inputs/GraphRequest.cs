using System.Security.Cryptography;
using System.Text.Json;
using NetAttack.Core.Generators;
using NetAttack.Core.Networks;
using NetAttack.Formats;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Json;

namespace NetAttack.Inputs;

/// <summary>The files of a request, each seekable.</summary>
internal sealed record RequestFiles(Stream Graph, Stream? Nodes = null, string? FileName = null);

/// <summary>The graph that a request asks for: one that it sent, one to generate, or one that is stored.</summary>
internal sealed record GraphRequest(
    RequestFiles Body, Upload Upload, string? Name, ReadLimits Limits, CancellationToken Cancellation)
{
    public GraphRecipe? Recipe { get; init; }

    public string? GraphId { get; init; }

    /// <summary>Not for a stored graph. Blocks while it generates.</summary>
    public InputNetwork Build()
    {
        if (Recipe is null) return new(Upload.Network!, GraphOrigin.Read(Upload.Report!), Name);

        // Every limit is checked before any memory is waited for.
        (Limits with { ReserveMemory = null }).Admit(Recipe.Nodes, Recipe.EdgeCount);
        Limits.AdmitMemory(Recipe.PeakBytes);
        var graph = Recipe.Generate(Cancellation);
        var network = new Network(graph, NodeNames.Numbered(graph.NodeCount), Costs: null, Protected: []);
        var (described, warnings) = Upload.Nodes?.ApplyTo(network) ?? (network, []);
        return new(described, GraphOrigin.Generated(warnings), Name);
    }

    /// <summary>
    /// A hash of the graph alone. A file counts by its bytes. JSON counts by what it says, since its bytes may hold
    /// options too.
    /// </summary>
    /// <param name="withDirection">Whether the job follows direction. No other job's answer depends on it.</param>
    public byte[] Hash(bool withDirection)
    {
        if (Upload.Report is { Format: not JsonFormat.FormatName })
            return [.. HashOf(Body.Graph), .. HashOf(Body.Nodes ?? Stream.Null)];
        if (Upload is { Network: null, Nodes: null })
        {
            return SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes<object?[]>(
                [
                    GraphId, Recipe?.Model, Recipe?.Nodes, Recipe?.MeanDegree, Recipe?.Degree, Recipe?.Gamma,
                    Recipe?.Seed,
                ]));
        }
        using var hash = SHA256.Create();

        // Positions and the names of links change no answer, and stored keys were hashed without them.
        var network = Build().Network with { Positions = null, LinkNames = null };
        if (!withDirection) network = network with { Arcs = null };
        using (var sink = new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write))
        {
            NetworkCodec.Write(network, sink);
        }
        return hash.Hash!;
    }

    private static byte[] HashOf(Stream file)
    {
        file.Position = 0;
        return SHA256.HashData(file);
    }
}
