using System.Text;
using NetAttack.Core;
using NetAttack.Core.Networks;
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
    public static string PricedLinks(this Upload upload) =>
        DescribeLinks(upload.Network!, link => $"={upload.Network!.LinkCosts![link]}");

    /// <summary>Each link as <c>a~b×circuits[names]</c>, without a count of one or empty brackets.</summary>
    public static string Circuits(this Upload upload)
    {
        var network = upload.Network!;
        string Count(int link) => network.CircuitsOf(link) > 1 ? $"×{network.CircuitsOf(link)}" : "";
        string Names(int link) => network.IdsOf(link) is [_, ..] ids ? $"[{string.Join(',', ids)}]" : "";
        return DescribeLinks(network, link => Count(link) + Names(link));
    }

    /// <summary>Each node that has either as <c>a-demand+supply</c>, in order.</summary>
    public static string Amounts(this Upload upload)
    {
        var network = upload.Network!;
        static string Amount(char sign, double? value) => value switch
        {
            null or 0 => "",
            double.PositiveInfinity => $"{sign}∞",
            _ => $"{sign}{Math.Round(value.Value, 9)}",
        };
        string Both(int node) => Amount('-', network.Demand?[node]) + Amount('+', network.Supply?[node]);
        var nodes = Enumerable.Range(0, network.Names.Count).Where(node => Both(node) != "");
        return string.Join(' ', nodes.Select(node => network.Names[node] + Both(node)).Order(StringComparer.Ordinal));
    }

    /// <summary>Each node that has a position as <c>a@x,y</c>, in order.</summary>
    public static string PlacedNodes(this Upload upload)
    {
        if (upload.Network is not { Positions: { } places, Names: var names }) return "";
        var placed = Enumerable.Range(0, names.Count)
            .Where(node => !double.IsNaN(places.X[node]))
            .Select(node => $"{names[node]}@{places.X[node]},{places.Y[node]}");
        return string.Join(' ', placed.Order(StringComparer.Ordinal));
    }

    public static string WarningCodes(this Upload upload) =>
        string.Join(' ', upload.Report!.Warnings.Select(warning => warning.Code));

    private static string DescribeLinks(Network network, Func<int, string> describe)
    {
        var names = network.Names;
        var links = Enumerable.Range(0, names.Count).SelectMany(node => network.Graph.Neighbours(node).ToArray()
            .Where(other => other > node).Select(other => Drawing([], [(names[node], names[other])])));
        return string.Join(' ', links.Select((ends, link) => ends + describe(link)).Order(StringComparer.Ordinal));
    }
}
