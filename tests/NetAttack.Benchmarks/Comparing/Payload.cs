using System.IO.Compression;
using System.Text;
using System.Text.Json;
using NetAttack.Core.Graphs;

namespace NetAttack.Benchmarks.Comparing;

/// <summary>
/// A network as the body of a POST. It is made at its first use, which is never inside a measurement.
/// </summary>
internal sealed class Payload(string name, Func<(byte[] Body, long? NodeCount)> make)
{
    private readonly Lazy<(byte[] Body, long? NodeCount)> made = new(make);

    public string Name => name;

    /// <summary>The plain edge list, unzipped, with its true N.</summary>
    public static Payload Real(string folder, string name) => new(name, () =>
    {
        var path = Path.Join(folder, $"{name}.txt.gz");
        using var packed = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        using var plain = new MemoryStream();
        packed.CopyTo(plain);
        return (plain.ToArray(), (long?)new Input(path).Published?["nodes"]);
    });

    public static Payload Generated(string name, object generate) =>
        new(name, () => (JsonSerializer.SerializeToUtf8Bytes(new { generate }), null));

    public static Payload Of(string name, Func<Graph> make) => new(name, () =>
    {
        var graph = make();
        var links =
            from node in Enumerable.Range(0, graph.NodeCount)
            from other in graph.Neighbours(node).ToArray()
            where other > node
            select (node, other);
        return (EdgeList(links), graph.NodeCount);
    });

    /// <summary>A square lattice that keeps each of its links by chance.</summary>
    public static Payload Lattice(int side, double kept) => new($"lattice, {side}²", () =>
    {
        var random = new Random(1);
        var nodes = Enumerable.Range(0, side * side);
        var across = nodes.Where(node => (node + 1) % side != 0).Select(node => (node, node + 1));
        var down = nodes.SkipLast(side).Select(node => (node, node + side));
        return (EdgeList(across.Concat(down).Where(_ => random.NextDouble() < kept)), side * side);
    });

    public Submission With(string options) =>
        new($"/v1/jobs?{options}{(made.Value.NodeCount is { } count ? $"&nodeCount={count}" : "")}", made.Value.Body);

    private static byte[] EdgeList(IEnumerable<(int From, int To)> links) =>
        Encoding.ASCII.GetBytes(string.Concat(links.Select(link => $"{link.From} {link.To}\n")));
}

internal sealed record Submission(string Path, byte[] Body);
