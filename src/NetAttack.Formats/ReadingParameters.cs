using System.Text;
using NetAttack.Core.Parameters;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Detection;

namespace NetAttack.Formats;

/// <summary>The options that say what an upload is. All but the name override detection.</summary>
internal static class ReadingParameters
{
    private static readonly Parameter<string> Name = Parameter.Caption(
        "name", "A name for the graph.", example: "grid");

    /// <summary>Jobs and weak points take this same option, so one request sets it for both purposes.</summary>
    public static readonly Parameter<bool> Directed = Parameter.Flag(
        "directed",
        "Takes each link as an arc from its first end to its second. An upload then keeps direction even if the file "
        + "declares none, and a job or a list of weak points follows it.",
        example: true,
        defaultValue: false);

    public static Parameter[] OfFile { get; } =
    [
        Parameter.Whole("nodeCount", 1, long.MaxValue,
            "The true N, for an edge list that cannot show its isolated nodes.", example: 5000),
        Parameter.Word("format", "The file's format.", example: "edgelist", GraphFormats.Names),
        Parameter.Text(
            "delimiter",
            "What parts the fields: `space`, `tab`, `comma`, `semicolon`, `bar` or the character itself.",
            example: "semicolon"),
        Parameter.Flag("header", "Whether the first row names the columns.", example: true),
        Parameter.Text(
            "sourceColumn", "The column of an edge's one end: a header name, else a position from 1.", example: "from"),
        Parameter.Text("targetColumn", "The column of its other end.", example: "to"),
        Parameter.Text(
            "costColumn",
            "The column or attribute that holds a link's cost. Repeated links add up.",
            example: "length"),
        Parameter.Text("idColumn", "The column or attribute that holds a link's name.", example: "pipe"),
        Parameter.Word(
            "parallel",
            "`merge` reads repeated links as one, and `keep` counts each as a circuit that must fail too. "
            + "The default is `keep` for utilities' formats and for a column of circuits, and else `merge`.",
            example: "keep",
            ["merge", "keep"]),
        Directed,
        Parameter.Number(
            "snap",
            new Interval(Least: 0),
            "Joins the ends of lines on a map that are within this distance: metres on a geographic map, "
            + "else the file's units.",
            example: 0.5),
        Parameter.Flag("useNodes",
            "Whether a table of nodes in the same workbook or archive gives costs, protection and further nodes. "
            + "It always gives positions, demand and supply.",
            example: true),
        Parameter.Text(
            "encoding", "The text's encoding, such as `utf-8`, `utf-16` or `windows-1252`.", example: "windows-1252"),
    ];

    public static Parameter[] All { get; } = [Name, .. OfFile];

    public static ReadOptions ToReadOptions(Arguments given) =>
        OfFile.Where(given.Has)
            .Aggregate(new ReadOptions(), (options, option) => options.With(option.Name, given.TextOf(option)));

    /// <summary>
    /// A file's own name is cleaned rather than refused, since its sender did not choose it as an option.
    /// </summary>
    public static string? GraphName(Arguments given, string? fileName)
    {
        if (given.TryGet(Name, out var name) || fileName is null) return name;
        var runes = fileName[(fileName.LastIndexOfAny(['/', '\\']) + 1)..].EnumerateRunes();
        return string.Concat(runes.Where(rune => !Rune.IsControl(rune)).Take(Parameter.LongestCaption));
    }
}
