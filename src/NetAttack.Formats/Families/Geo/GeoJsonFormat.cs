using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Files;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// GeoJSON whose lines are the links. They join at the nodes that their properties name, or else where they touch.
/// </summary>
internal sealed partial class GeoJsonFormat : IGraphFormat
{
    private const int LongestCrs = 1024;

    public string Name => "geojson";

    public bool Recognises(GraphFile file)
    {
        if (!JsonFormat.StartsAsJson(file)) return false;
        JsonMember? Member(string name) => file.Json.Members.Find(member => member.Name == name);
        return Member("type") is { } type && Spelling(file.Json, type) switch
        {
            "\"FeatureCollection\"" =>
                Member("features") is { Type: JsonTokenType.StartArray } && Member("nodes") is null,
            "\"Feature\"" => Member("geometry") is not null,
            _ => false,
        };
    }

    public NetworkDraft Read(GraphFile file)
    {
        var root = file.Json;
        GeoLine? current = null;
        var draft = file.NewDraft(() => current is null ? null : root.Text.LineAt(current.Start));
        var collection = root.Find("features");
        if (collection is not null && root.HasSeveralValues)
        {
            throw Faults.SeveralGraphs("The file has more JSON after its features.");
        }
        var features = new GeoLines(file, draft);
        features.Read(collection?.Start ?? root.Start);
        if (features.Lines.Count == 0)
        {
            throw Faults.Unsupported(
                "GeoJSON without lines", "Send the layer whose LineString features are the links.");
        }

        draft.Places.IsGeographic = root.Find("crs") is not { } crs || Globe().IsMatch(Spelling(root, crs));
        var lines = features.Lines.Select(line => current = line);
        var named = new NamedJunctions(features.Ends is null ? [] : features.Lines);
        var isStated = (file.Options.SourceColumn ?? file.Options.TargetColumn) is not null;
        if (features.Ends is var (from, to) && (isStated || NamesAreEnds(features, named, from, to)))
        {
            draft.Reading = draft.Reading with
            {
                SourceColumn = Faults.Printable(from), TargetColumn = Faults.Printable(to),
            };
            JoinByNames(lines, named, draft);
        }
        else
        {
            JoinByPoints(lines, features, draft);
        }
        return draft;
    }

    private static bool NamesAreEnds(GeoLines features, NamedJunctions named, string from, string to) =>
        features.Lines.TrueForAll(line => line.Parts.Length == 0)
        || (named.FitTheMap && (named.CanBeJudged || ColumnNames.FindEnds([from, to]) is { IsCertain: true }));

    private static void JoinByNames(IEnumerable<GeoLine> lines, NamedJunctions named, NetworkDraft draft)
    {
        int Node(string id)
        {
            var key = draft.AddNode(Encoding.UTF8.GetBytes(id));
            if (named.PlaceOf(id) is var (x, y)) draft.Places.Set(key, x, y);
            return key;
        }

        foreach (var line in lines)
        {
            var source = Node(line.From);
            var target = Node(line.To);
            if (line.IsInService) draft.Link(source, target, line.Cost);
        }
    }

    private static void JoinByPoints(IEnumerable<GeoLine> lines, GeoLines features, NetworkDraft draft)
    {
        var points = new SharedPoints(features);
        var split = lines.Count(line => line.IsInService && points.Add(line, draft));
        var unplaced = features.Lines.Count(line => line.Parts.Length == 0);
        if (unplaced > 0)
        {
            draft.Warn("rows_skipped", $"Skipped {unplaced} of the features because they have no geometry.");
        }
        var doubt = features.Ends is var (from, to)
            ? $"{Faults.Quote(from)} and {Faults.Quote(to)} are missing on some lines, or do not fit the map. " : "";
        var splits = split > 0 ? $" Lines split at a junction: {split}." : "";
        var loose = points.LooseEnds > 0 ? $" Ends that touch no other line: {points.LooseEnds}." : "";
        draft.Warn(
            "junctions_guessed",
            $"{doubt}Lines were joined only where they have exactly the same point.{splits}{loose} "
            + "To join them by ids instead, set sourceColumn and targetColumn.");
    }

    private static string Spelling(JsonOutline root, JsonMember member) =>
        Encoding.UTF8.GetString(root.Text.Bytes(member.Start, (int)Math.Min(member.End - member.Start, LongestCrs)));

    // The usual systems of degrees: WGS 84, ETRS89 and NAD83.
    [GeneratedRegex(@"CRS84|\b(4326|4258|4269)\b")]
    private static partial Regex Globe();
}
