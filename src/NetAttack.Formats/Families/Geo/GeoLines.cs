using System.Text;
using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Geo;

/// <summary>A feature that is a link.</summary>
/// <param name="From">The id that its properties give its one end, or empty.</param>
/// <param name="Start">Where it is in the file.</param>
internal sealed record GeoLine(List<Point>[] Parts, string From, string To, byte[] Cost, long Start, bool IsInService);

/// <summary>Gathers the lines of a GeoJSON file, and the names of its points.</summary>
internal sealed class GeoLines(GraphFile file, NetworkDraft draft)
{
    /// <summary>Short names of ends. They are safe to try, since the map has to agree with them.</summary>
    private static readonly (string From, string To)[] ShortEnds =
        [("u", "v"), ("initnode", "termnode"), ("fnode", "tnode"), ("a", "b"), ("sub1", "sub2")];

    private static readonly string[] Retired =
        "outofservice notinservice inactive abandoned decommissioned retired proposed planned underconstruction".Split(
            ' ');

    private readonly GeoFeature feature = new(file.Context.Limits);
    private readonly LinkAttributes attributes = new(draft);
    private readonly Tally leftOut = new();
    private readonly Tally skipped = new();
    private long features, memory;

    public List<GeoLine> Lines { get; } = [];

    public List<(Point Place, string Name)> NamedPoints { get; } = [];

    /// <summary>The properties that may name a line's ends, as the first line spells them.</summary>
    public (string From, string To)? Ends { get; private set; }

    /// <summary>The features of an array, or all those from here to the end of the file.</summary>
    public void Read(long start)
    {
        var cursor = new JsonCursor(file.Json.Text, start);
        for (var more = cursor.Type != JsonTokenType.StartArray
            || cursor.NextInside(); more; more = cursor.NextInside())
        {
            feature.Read(ref cursor);
            features++;
            if (feature.Lines.Count > 0 || (!feature.HasGeometry && FindEnds() is not null)) AddLine();
            else if (feature.Spot is { } place) AddPoint(place);
            else skipped.Add(() => $"feature {features}");
            if (features % 4096 == 0) file.Context.Limits.Admit(0, Lines.Count, memory);
        }
        file.Context.Limits.Admit(0, Lines.Count, memory);
        leftOut.WarnOutOfService(draft);
        skipped.Warn(draft, "rows_skipped", (count, example) =>
            $"Skipped {count} of the features, such as {example}: they are not lines.");
    }

    private void AddPoint(Point place)
    {
        var name = Property("name") is { Length: > 0 } given ? given : Property("id");
        if (name != "") NamedPoints.Add((place, name));
        memory += 128 + (2 * name.Length);
    }

    private void AddLine()
    {
        if (Lines.Count == 0) Ends = FindEnds();
        var (from, to) = Ends is { } ends ? (Property(ends.From), Property(ends.To)) : ("", "");
        var isInService = IsInService();
        if (!isInService) leftOut.Add(() => $"feature {features}");
        var cost = feature.Properties.Cost(attributes).ToArray();
        Lines.Add(new GeoLine([.. feature.Lines], from, to, cost, feature.Start, isInService));
        memory += 256 + (2 * (from.Length + to.Length)) + cost.Length + feature.Lines.Sum(part => 96L * part.Count);
    }

    private (string From, string To)? FindEnds()
    {
        var keys = feature.Properties.Keys();
        if (JsonEnds.Find(keys, file.Options) is var (source, target)) return (keys[source], keys[target]);
        if ((file.Options.SourceColumn ?? file.Options.TargetColumn) is not null)
        {
            throw Faults.At(
                "missing_column",
                $"A line has the properties {Faults.List(keys)}. Set sourceColumn and targetColumn to two of them.",
                file.Json.Text.LineAt(feature.Start));
        }
        string? Find(string name) => Array.Find(keys, key => ColumnNames.Normalise(key) == name);
        return ShortEnds.Where(ends => Find(ends.From) is not null && Find(ends.To) is not null)
            .Select(ends => ((string, string)?)(Find(ends.From)!, Find(ends.To)!)).FirstOrDefault();
    }

    // A status that is a number means something else in every data set.
    private bool IsInService() => !IsOff(Property("in_service")) && !IsOff(Property("br_status"))
        && !Retired.Contains(ColumnNames.Normalise(Property("status")));

    private static bool IsOff(string value) => value.ToLowerInvariant() is "false" or "no" or "0" or "0.0";

    private string Property(string name) =>
        feature.Properties.TextOf(feature.Properties.Find(Encoding.UTF8.GetBytes(name)));
}
