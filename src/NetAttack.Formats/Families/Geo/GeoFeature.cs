using NetAttack.Formats.Families.Json;

namespace NetAttack.Formats.Families.Geo;

/// <summary>A position without its height.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double DistanceTo(Point other) => double.Hypot(X - other.X, Y - other.Y);

    public override string ToString() => $"({X}, {Y})";

    /// <summary>Adding zero turns −0 into 0, so that the two are one place.</summary>
    public static Point At(double x, double y) => new(x + 0.0, y + 0.0);
}

/// <summary>One feature of a map, in any format. It is reused from feature to feature.</summary>
internal sealed class GeoFeature
{
    public JsonRecord Properties { get; } = new();

    /// <summary>The id that stands beside the properties, or empty.</summary>
    public string Id { get; set; } = "";

    /// <summary>A line, or each part of one that has several. Each has two points or more.</summary>
    public List<List<Point>> Lines { get; } = [];

    /// <summary>Set if the feature is a point.</summary>
    public Point? Spot { get; set; }

    public bool HasGeometry { get; set; }

    /// <summary>Where it starts in a file of text.</summary>
    public long Start { get; set; }

    public void Clear()
    {
        Properties.Clear();
        Id = "";
        Lines.Clear();
        Spot = null;
        HasGeometry = false;
    }

    public string Property(ReadOnlySpan<byte> name) => Properties.TextOf(Properties.Find(name));
}
