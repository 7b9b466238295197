using System.Text;
using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Geo;

/// <summary>A feature that is a link.</summary>
/// <param name="From">The id that its properties give its one end, or empty.</param>
/// <param name="Start">Where it is in the file.</param>
internal sealed record MapLine(
    List<List<Point>> Parts, string From, string To, LinkValues Values, string Id, long Start)
{
    public Point First => Parts[0][0];

    public Point Last => Parts[^1][^1];
}

/// <summary>A point feature, which may name a node and give it a demand or a supply.</summary>
/// <param name="Ids">What lines may call it.</param>
/// <param name="Demand">Null if it has none, as is <paramref name="Supply"/>.</param>
internal sealed record MapPoint(string Name, string[] Ids, MapAmount? Demand, MapAmount? Supply)
{
    public required Point Place { get; set; }

    public bool HasAmounts => Demand is not null || Supply is not null;
}

/// <summary>A demand or a supply as the file spells it, and its value if the file says that it is a number.</summary>
internal sealed record MapAmount(string Text, double? Number);

/// <summary>Gathers the lines and the points of a map.</summary>
internal sealed class MapFeatures
{
    private const int BytesPerFeature = 320;
    private const int BytesPerPoint = 96;

    /// <summary>Short names of ends. They are safe to try, since the map has to agree with them.</summary>
    private static readonly (string From, string To)[] ShortEnds =
        [("u", "v"), ("initnode", "termnode"), ("fnode", "tnode"), ("a", "b"), ("sub1", "sub2")];

    private readonly TextFile? text;
    private readonly LinkAttributes attributes;
    private readonly Tally leftOut = new();
    private readonly Tally skipped = new();
    private long features;
    private long memory;

    /// <summary>Whether the features' own ids only count them from 0, as GeoPandas writes them.</summary>
    private bool idsCountRows = true;

    /// <param name="text">Null for a binary file, whose errors have no line.</param>
    public MapFeatures(GraphFile file, TextFile? text)
    {
        File = file;
        this.text = text;
        Draft = file.NewDraft(() => Current is null ? null : text?.LineAt(Current.Start));
        attributes = new LinkAttributes(Draft);
    }

    public GraphFile File { get; }

    public NetworkDraft Draft { get; }

    public List<MapLine> Lines { get; } = [];

    public List<MapPoint> Points { get; } = [];

    /// <summary>The properties that may name a line's ends, as the first line spells them.</summary>
    public (string From, string To)? Ends { get; private set; }

    /// <summary>The line whose links are being added, for an error.</summary>
    private MapLine? Current { get; set; }

    public void Add(GeoFeature feature)
    {
        idsCountRows = idsCountRows && feature.Id == $"{features}";
        features++;
        var before = memory;
        if (feature.Lines.Count > 0 || (!feature.HasGeometry && FindEnds(feature) is not null)) AddLine(feature);
        else if (feature.Spot is { } place) AddPoint(feature, place);
        else skipped.Add(() => $"feature {features}");
        if (memory >> 20 > before >> 20) File.Context.Limits.Admit(0, Lines.Count, memory);
    }

    public void Finish()
    {
        File.Context.Limits.Admit(0, Lines.Count, memory);
        leftOut.WarnOutOfService(Draft);
        skipped.Warn(Draft, "rows_skipped", (count, example) =>
            $"Skipped {count} of the features, such as {example}: they are not lines.");
    }

    /// <summary>Returns the key of a node that this line names.</summary>
    public int AddNode(string id, MapLine line)
    {
        Current = line;
        return Draft.AddNode(Encoding.UTF8.GetBytes(id));
    }

    /// <summary>Adds a line, or one stretch of it, between two nodes.</summary>
    public void Link(int source, int target, MapLine line)
    {
        Current = line;
        Draft.Link(source, target, line.Values);
        if (line.Values.Name.Length > 0 || line.Id == "" || idsCountRows || Draft.IdChoice.IsWanted) return;
        Draft.LinkLabels.Column ??= "id";
        Draft.NameLink(source, target, Encoding.UTF8.GetBytes(line.Id));
    }

    /// <summary>Several points may lie at one node, such as the houses on a pipe, so their numbers add up.</summary>
    public void AddAmounts(int node, MapPoint point)
    {
        if (point.Demand is { Number: { } demand }) Draft.Demands.Add(node, demand);
        else if (point.Demand is not null) Draft.Demands.SetDemand(node, point.Demand.Text);

        if (point.Supply is { Number: >= 0 and var supply }) Draft.Demands.Add(node, 0, supply);
        else if (point.Supply is not null) Draft.Demands.SetSupply(node, point.Supply.Text);
    }

    private static MapAmount? AmountOf(GeoFeature feature, ReadOnlySpan<byte> name)
    {
        var at = feature.Properties.Find(name);
        var value = feature.Properties[at];
        if (value.IsEmpty || Numerals.IsZero(value) || value.SequenceEqual("false"u8)) return null;
        var isNumber = feature.Properties.TypeOf(at) == JsonTokenType.Number;
        return new MapAmount(feature.Properties.TextOf(at), isNumber ? Numerals.Value(value) : null);
    }

    private void AddPoint(GeoFeature feature, Point place)
    {
        var name = feature.Property("name"u8);
        var id = feature.Property("id"u8);
        string[] ids = [id, name, feature.Property("node_id"u8), feature.Id];
        var demand = AmountOf(feature, "demand"u8);
        var supply = AmountOf(feature, "supply"u8);
        Points.Add(new MapPoint(name == "" ? id : name, ids, demand, supply) { Place = place });
        memory += BytesPerFeature + (2 * (ids.Sum(text => text.Length) + (demand?.Text + supply?.Text).Length));
    }

    private void AddLine(GeoFeature feature)
    {
        var properties = feature.Properties;
        if (Lines.Count == 0)
        {
            Ends = FindEnds(feature);
            // OSMnx writes a two-way street as two lines, and marks each with this property.
            Draft.ListsBothWays = properties.Find("reversed"u8) >= 0;
        }
        var from = Ends is null ? -1 : properties.Find(Encoding.UTF8.GetBytes(Ends.Value.From));
        var to = Ends is null ? -1 : properties.Find(Encoding.UTF8.GetBytes(Ends.Value.To));
        Draft.IdsAreText |= properties.TypeOf(from) == JsonTokenType.String
            && properties.TypeOf(to) == JsonTokenType.String;

        // On a map even a plain number is worth keeping as a name, since a link's ends may be only coordinates.
        if (Draft.IdChoice.IsWanted && feature.Id != "")
            attributes.Note(attributes.FieldOf("id"u8), Encoding.UTF8.GetBytes(feature.Id));
        for (var at = 0; at < properties.Count; at++)
            attributes.Note(attributes.FieldOf(properties.Key(at)), properties[at]);
        var values = attributes.Take();
        if (!values.IsInService) leftOut.Add(() => $"feature {features}");

        var line = new MapLine(
            [.. feature.Lines], properties.TextOf(from), properties.TextOf(to), values, feature.Id, feature.Start);
        Lines.Add(line);
        memory += BytesPerFeature + (2 * (line.From.Length + line.To.Length + line.Id.Length));
        memory += values.Cost.Length + values.Name.Length + line.Parts.Sum(part => (long)BytesPerPoint * part.Count);
    }

    private (string From, string To)? FindEnds(GeoFeature feature)
    {
        var keys = feature.Properties.Keys();
        if (JsonEnds.Find(keys, File.Options) is var (source, target)) return (keys[source], keys[target]);
        if ((File.Options.SourceColumn ?? File.Options.TargetColumn) is not null)
        {
            throw Faults.At(
                "missing_column",
                $"A line has the properties {Faults.List(keys)}. Set sourceColumn and targetColumn to two of them.",
                text?.LineAt(feature.Start));
        }

        string? Find(string name) => Array.Find(keys, key => ColumnNames.Normalise(key) == name);
        foreach (var ends in ShortEnds)
        {
            if (Find(ends.From) is { } from && Find(ends.To) is { } to) return (from, to);
        }
        return null;
    }
}
