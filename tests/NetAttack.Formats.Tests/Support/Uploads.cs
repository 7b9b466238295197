using System.Text;
using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Tests.Support;

/// <summary>Reads uploads, and describes what came of them in a form that is easy to compare.</summary>
internal static class Uploads
{
    public static string FixtureFolder { get; } = Path.Combine(AppContext.BaseDirectory, "Fixtures");

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    /// <param name="options">As in a query: <c>header=true&amp;delimiter=tab</c>.</param>
    public static Upload Read(string body, string options = "", string? nodes = null) =>
        Read(Utf8(body), options, nodes is null ? null : Utf8(nodes));

    public static Upload Read(byte[] body, string options = "", byte[]? nodes = null, ReadLimits? limits = null)
    {
        var parsed = options.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(option => option.Split('='))
            .Aggregate(new ReadOptions(), (all, option) => all.With(option[0], option[1]));
        using var table = nodes is null ? null : new MemoryStream(nodes);
        return UploadReader.Read(
            new MemoryStream(body), table, parsed, limits ?? new ReadLimits(), CancellationToken.None);
    }

    public static InputException Refusal(string body, string options = "", string? nodes = null) =>
        Assert.ThrowsAny<InputException>(() => Read(body, options, nodes));

    public static InputException Refusal(byte[] body) => Assert.ThrowsAny<InputException>(() => Read(body));

    /// <summary>Each edge as <c>a~b</c> and each isolated node by itself, in order, with spaces between.</summary>
    public static string Drawing(this Upload upload)
    {
        var graph = upload.Network!.Graph;
        var names = upload.Network.Names;
        var nodes = Enumerable.Range(0, graph.NodeCount).ToList();
        var edges = nodes.SelectMany(node =>
            graph.Neighbours(node).ToArray().Where(other => other > node).Select(other => (node, other)));
        return Drawing(
            nodes.Select(node => names[node]), edges.Select(edge => (names[edge.node], names[edge.other])).ToList());
    }

    public static string Drawing(IEnumerable<string> nodes, IReadOnlyList<(string From, string To)> edges)
    {
        var isolated = nodes.Except(edges.SelectMany(edge => new[] { edge.From, edge.To }));
        var links = edges.Select(edge => string.Join('~', new[] { edge.From, edge.To }.Order(StringComparer.Ordinal)));
        return string.Join(' ', links.Concat(isolated).Order(StringComparer.Ordinal));
    }

    /// <summary>Each link as <c>a~b=cost</c>, in order.</summary>
    public static string PricedLinks(this Upload upload)
    {
        var graph = upload.Network!.Graph;
        var names = upload.Network.Names;
        var links = Enumerable.Range(0, graph.NodeCount).SelectMany(node => graph.Neighbours(node).ToArray()
            .Where(other => other > node).Select(other => Drawing([], [(names[node], names[other])])));
        return string.Join(
            ' ', links.Zip(upload.Network.LinkCosts!, (link, cost) => $"{link}={cost}").Order(StringComparer.Ordinal));
    }

    /// <summary>Each node that has a position as <c>a@x,y</c>, in order.</summary>
    public static string PlacedNodes(this Upload upload) =>
        upload.Network is { Positions: { } places, Names: var names }
            ? string.Join(' ', Enumerable.Range(0, names.Count).Where(node => !double.IsNaN(places.X[node]))
                .Select(node => $"{names[node]}@{places.X[node]},{places.Y[node]}").Order(StringComparer.Ordinal))
            : "";

    public static string WarningCodes(this Upload upload) =>
        string.Join(' ', upload.Report!.Warnings.Select(warning => warning.Code));
}
