using System.Text.Json;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Families.Json;
using NetAttack.Formats.Text;

namespace NetAttack.Formats.Families.Geo;

/// <summary>The arcs of a TopoJSON topology, which its lines name by their indexes.</summary>
internal sealed class TopoJsonArcs
{
    private const int BytesPerPoint = 96;

    private readonly ReadLimits limits;
    private readonly List<List<Point>> arcs = [];

    /// <summary>Null unless the topology is quantized.</summary>
    private readonly (Point Scale, Point Translate)? transform;

    /// <summary>A small file may use a long arc many times, so the points of the lines are counted.</summary>
    private long joinedPoints;

    public TopoJsonArcs(JsonOutline root, ReadLimits limits)
    {
        this.limits = limits;
        if (root.Find("transform") is { } member)
        {
            var outline = new JsonOutline(root.Text, member.Start);
            transform = (ReadPair(outline, "scale"), ReadPair(outline, "translate"));
        }

        var reader = new JsonFeatureReader(limits);
        var cursor = root.OpenArray(root.Find("arcs")!);
        while (cursor.NextInside())
        {
            if (cursor.Type != JsonTokenType.StartArray || reader.ReadLines(ref cursor) is not [var arc])
                throw Faults.Malformed("An arc is an array of two positions or more.", cursor.Line);
            if (transform is not null) Decode(arc);
            arcs.Add(arc);
        }
    }

    public Point Transform(Point position)
    {
        if (transform is not var (scale, translate)) return position;
        var point = Point.At((position.X * scale.X) + translate.X, (position.Y * scale.Y) + translate.Y);
        return double.IsFinite(point.X) && double.IsFinite(point.Y)
            ? point
            : throw Faults.Malformed("A coordinate is not a finite number.");
    }

    /// <summary>Adds each array of indexes in this array, at any depth.</summary>
    public void ReadIndexes(ref JsonCursor cursor, List<List<int>> lists)
    {
        List<int> indexes = [];
        while (cursor.NextInside())
        {
            if (cursor.Type == JsonTokenType.StartArray) ReadIndexes(ref cursor, lists);
            else indexes.Add(ReadIndex(ref cursor));
        }
        if (indexes.Count > 0) lists.Add(indexes);
    }

    /// <summary>The line along these arcs. A negative index is the complement of an arc that runs backwards.</summary>
    public List<Point> Join(List<int> indexes)
    {
        var before = joinedPoints;
        joinedPoints += indexes.Sum(index => (long)arcs[Math.Max(index, ~index)].Count);
        if (joinedPoints >> 14 > before >> 14) limits.AdmitMemory(joinedPoints * BytesPerPoint);

        List<Point> line = [];
        foreach (var index in indexes)
        {
            var arc = index < 0 ? Enumerable.Reverse(arcs[~index]) : arcs[index];
            // Each arc starts where the last one ended.
            line.AddRange(line.Count == 0 ? arc : arc.Skip(1));
        }
        return line;
    }

    private int ReadIndex(ref JsonCursor cursor) =>
        int.TryParse(cursor.Utf8(), out var index) && Math.Max(index, ~index) < arcs.Count
            ? index
            : throw Faults.SizeMismatch($"Expected the index of one of the {arcs.Count} arcs.", cursor.Line);

    private static Point ReadPair(JsonOutline transform, string name)
    {
        var pair = new JsonRecord();
        if (transform.Find(name) is { } member)
        {
            var cursor = transform.OpenArray(member);
            pair.Read(ref cursor);
        }
        return Numerals.Value(pair[0]) is { } x && Numerals.Value(pair[1]) is { } y
            ? new Point(x, y)
            : throw Faults.Malformed($"The transform's {name} must be two numbers.");
    }

    // In a quantized arc, each position after the first is a step from the one before.
    private void Decode(List<Point> arc)
    {
        var position = new Point(0, 0);
        for (var at = 0; at < arc.Count; at++)
        {
            position = new Point(position.X + arc[at].X, position.Y + arc[at].Y);
            arc[at] = Transform(position);
        }
    }
}
