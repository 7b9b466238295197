using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace NetAttack.Formats.Families.Geo;

/// <summary>Finds the points that may lie within a distance of a segment, with an R-tree.</summary>
internal sealed class NearbyPoints
{
    /// <summary>A search finds a few points on a real map. Many more would make the work quadratic.</summary>
    private const int MostFoundPerSearch = 256;

    /// <summary>Keeps the centres of the boxes finite, since the tree sorts by them.</summary>
    private const double Farthest = 1e300;

    private readonly STRtree<int> tree = new();
    private readonly CancellationToken cancellation;
    private long allowance;

    public NearbyPoints(List<Point> points, double distance, MapMetric metric, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        allowance = (long)MostFoundPerSearch * (points.Count + MostFoundPerSearch);
        foreach (var (index, point) in points.Index())
        {
            var unit = metric.UnitAt(point);
            var reach = new Point(distance / unit.X, distance / unit.Y);
            var lower = new Point(point.X - reach.X, point.Y - reach.Y);
            tree.Insert(Box(lower, new Point(point.X + reach.X, point.Y + reach.Y)), index);
        }
    }

    /// <summary>Whether the searches have found too much. Each later one finds nothing.</summary>
    public bool IsExhausted => allowance < 0;

    /// <summary>The indexes of the points that may be near.</summary>
    public IList<int> Find(Point start, Point end)
    {
        cancellation.ThrowIfCancellationRequested();
        if (IsExhausted) return [];
        var found = tree.Query(Box(start, end));
        allowance += MostFoundPerSearch - found.Count;
        return found;
    }

    private static Envelope Box(Point one, Point other) =>
        new(Finite(one.X), Finite(other.X), Finite(one.Y), Finite(other.Y));

    private static double Finite(double value) => Math.Clamp(value, -Farthest, Farthest);
}
