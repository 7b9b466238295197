using System.Text;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Building;
using NetAttack.Formats.Families.Common;
using NetAttack.Formats.Sampling;

namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// Makes a network of a map's lines. They join at the nodes that their properties name, or else where they touch.
/// </summary>
internal static class MapNetwork
{
    /// <param name="kind">The format's name, for a message.</param>
    /// <param name="isInDegrees">What the file says. It is not believed of coordinates beyond the globe.</param>
    public static NetworkDraft Build(MapFeatures map, string kind, bool isInDegrees)
    {
        map.Finish();
        if (map.Lines.Count == 0)
            throw Faults.Unsupported($"{kind} without lines", "Send the layer whose lines are the links.");

        var isGeographic = isInDegrees && map.Lines.SelectMany(line => line.Parts)
            .All(part => part.TrueForAll(point => Math.Abs(point.X) <= 360 && Math.Abs(point.Y) <= 90));
        map.Draft.Places.IsGeographic = isGeographic;
        if (isGeographic) Antimeridian.Mend(map.Lines);

        var options = map.File.Options;
        var isStated = (options.SourceColumn ?? options.TargetColumn) is not null;
        // A snapping distance says that the lines join by their points.
        var named = map.Ends is not null && (isStated || options.Snap is null) ? new NamedJunctions(map.Lines) : null;
        if (named is not null && (isStated || NamesAreEnds(map, named))) JoinByNames(map, named);
        else JoinByPoints(map, new MapMetric(isGeographic));
        return map.Draft;
    }

    private static bool NamesAreEnds(MapFeatures map, NamedJunctions named)
    {
        if (map.Lines.TrueForAll(line => line.Parts.Count == 0)) return true;

        var (from, to) = map.Ends!.Value;
        var isCertain = ColumnNames.FindEnds([from, to]) is { IsCertain: true };
        if (named.FitTheMap) return named.CanBeJudged || isCertain;

        var namesNodes = ColumnNames.Words(from).Any(word => word is "id" or "node" or "junction" or "bus" or "vertex");
        if (!named.ExplainLooseEnds(needsTouchingLines: !namesNodes) || !(namesNodes || isCertain)) return false;
        map.Draft.Warn(
            "junctions_guessed",
            $"Lines were joined by {Faults.Quote(from)} and {Faults.Quote(to)}, though {named.EndsApart} of their ends "
            + "lie apart from others with the same id. To join them by their points instead, set snap=0.");
        return true;
    }

    private static void JoinByNames(MapFeatures map, NamedJunctions named)
    {
        var draft = map.Draft;
        var (from, to) = map.Ends!.Value;
        draft.Reading = draft.Reading with
        {
            SourceColumn = Faults.Printable(from),
            TargetColumn = Faults.Printable(to),
        };
        Dictionary<Point, int> nodeAt = [];
        var points = map.Points.FindAll(point => point.HasAmounts);
        int Node(string id, MapLine line)
        {
            var node = map.AddNode(id, line);
            if (named.PlaceOf(id) is not { } place) return node;
            draft.Places.Set(node, place.X, place.Y);
            if (points.Count > 0) nodeAt.TryAdd(place, node);
            return node;
        }

        foreach (var line in map.Lines)
        {
            var source = Node(line.From, line);
            var target = Node(line.To, line);
            if (line.Values.IsInService) map.Link(source, target, line);
        }
        if (points.Count == 0) return;

        // A point's ids may be of several kinds, such as a name and a row number. Lines use the kind that fits most.
        bool IsNode(string id) => id != "" && draft.Ids.Contains(Encoding.UTF8.GetBytes(id));
        var kind = Enumerable.Range(0, points[0].Ids.Length)
            .MaxBy(at => map.Points.Count(point => IsNode(point.Ids[at])));
        int? NodeOf(MapPoint point)
        {
            if (IsNode(point.Ids[kind])) return draft.AddNode(Encoding.UTF8.GetBytes(point.Ids[kind]));
            return nodeAt.TryGetValue(point.Place, out var node) ? node : null;
        }
        AddAmounts(map, NodeOf, "Give each the id that the lines use for it.");
    }

    private static void JoinByPoints(MapFeatures map, MapMetric metric)
    {
        var draft = map.Draft;
        var lines = map.Lines.FindAll(line => line.Values.IsInService);
        var snapping = new Snapping([.. lines.SelectMany(line => line.Parts)], metric, map.File.Context);
        var distance = map.File.Options.Snap;
        var moved = distance is null ? 0 : snapping.Snap(distance.Value, map.Points);
        draft.Reading = draft.Reading with { Snap = distance };

        var points = new SharedPoints(lines, map);
        var split = lines.Count(points.Add);
        AddAmounts(map, point => points.NodeAt(point.Place), "To move each onto the nearest line, set snap.");
        var unplaced = map.Lines.Count(line => line.Parts.Count == 0);
        if (unplaced > 0)
            draft.Warn("rows_skipped", $"Skipped {unplaced} of the features because they have no geometry.");

        var loose = points.LooseEnds();
        List<string> detail = [];
        if (map.Ends is var (from, to) && distance is null)
        {
            var names = $"{Faults.Quote(from)} and {Faults.Quote(to)}";
            detail.Add($"{names} are missing on some lines, or do not fit the map.");
        }
        detail.Add(distance > 0
            ? $"Lines were joined where they have the same point, or an end is within {metric.Spell(distance.Value)}."
            : "Lines were joined only where they have exactly the same point.");
        if (moved > 0) detail.Add($"Gaps closed: {moved}.");
        if (split > 0) detail.Add($"Lines split at a junction: {split}.");
        if (loose.Count > 0) detail.Add($"Ends that touch no other line: {loose.Count}.");
        detail.Add("To join them by ids instead, set sourceColumn and targetColumn.");
        draft.Warn("junctions_guessed", string.Join(' ', detail));

        if (distance is null && snapping.Suggest(loose) is var (count, suggested))
        {
            draft.Warn(
                "loose_ends",
                $"Of the {loose.Count} ends that touch no other line, {count} lie within {metric.Spell(suggested)} "
                + $"of one. If they should be joined, set snap={MapMetric.Digits(suggested)}.");
        }
    }

    private static void AddAmounts(MapFeatures map, Func<MapPoint, int?> nodeOf, string advice)
    {
        var stray = new Tally();
        foreach (var point in map.Points.Where(point => point.HasAmounts))
        {
            if (nodeOf(point) is { } node) map.AddAmounts(node, point);
            else stray.Add(() => point.Name == "" ? $"the one at {point.Place}" : Faults.Quote(point.Name));
        }
        stray.Warn(map.Draft, "points_skipped", (count, example) =>
            $"Left out {count} of the points with a demand or a supply, such as {example}: "
            + $"they are on no line. {advice}");
    }
}
