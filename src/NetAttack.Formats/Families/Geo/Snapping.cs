using NetAttack.Core;
using NetAttack.Formats.Basics;

namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// Closes the gaps between lines that nearly touch. Ends that are near each other move to one place. An end that then
/// still meets nothing is added to the nearest line as a vertex, which mends both undershoots and overshoots.
/// </summary>
internal sealed class Snapping(List<List<Point>> parts, MapMetric metric, ReadContext context)
{
    // A gap looks like a slip of the pen up to this share of the median line. Where most ends are loose the drawing
    // is rough throughout, and a wider gap does.
    private const double SlipShare = 0.01;
    private const double RoughShare = 0.25;

    /// <summary>A gap this many times the median gap is more likely a dead end that lies near another line.</summary>
    private const int OutlierFactor = 10;

    /// <summary>Changes the lines and the points in place. Returns how many gaps were closed.</summary>
    public int Snap(double distance, List<MapPoint> points)
    {
        if (distance == 0) return 0;

        var endCounts = Ends().CountBy(end => end).ToDictionary();
        var newPlaces = Cluster(endCounts, points, distance);
        foreach (var part in parts)
        {
            part[0] = newPlaces[part[0]];
            part[^1] = newPlaces[part[^1]];
        }
        foreach (var point in points.Where(point => endCounts.ContainsKey(point.Place) || IsSite(point)))
            point.Place = newPlaces[point.Place];

        // A junction that the file drew stays as it is, even if another line passes near it.
        var junctions = endCounts.Where(end => end.Value > 1).Select(end => newPlaces[end.Key]);
        var withAmounts = points.Where(point => point.HasAmounts).Select(point => point.Place);
        List<Point> loose = [.. Ends().Concat(withAmounts).Except(junctions)];
        var nearest = NearestLines(loose, distance) ?? throw TooLarge();
        Insert(nearest);
        return endCounts.Keys.Count(end => newPlaces[end] != end) + nearest.Count;
    }

    /// <summary>A distance that would join loose ends to other lines, and how many. Null if none is near one.</summary>
    public (int Count, double Distance)? Suggest(List<Point> loose)
    {
        if (loose.Count == 0 || parts.Count < 2) return null;
        var medianLine = Median([.. parts.Select(part => metric.Distance(part[0], part[^1]))]);
        var reach = medianLine * (loose.Count > parts.Count ? RoughShare : SlipShare);
        if (!(reach > 0 && double.IsFinite(reach))) return null;
        if (NearestLines(loose, reach) is not { Count: > 0 } near) return null;

        var gaps = near.ConvertAll(miss => miss.Gap);
        var usual = Median(gaps);
        // An end that lies on a line between two of its vertices has no gap, but needs some distance all the same.
        var widest = Math.Max(gaps.Where(gap => gap <= OutlierFactor * usual).Max(), reach * 1e-6);
        // Several ends at one junction lie further from each other than each does from its nearest.
        var distance = RoundUp(Math.Min(3 * widest, reach));
        return distance is > 1e-15 and < 1e15 ? (gaps.Count(gap => gap <= distance), distance) : null;
    }

    private static bool IsSite(MapPoint point) => point.HasAmounts || point.Name != "";

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);

    /// <summary>To one significant digit.</summary>
    private static double RoundUp(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return Math.Ceiling(value / power) * power;
    }

    private static InputException TooLarge() => new(
        Faults.InvalidOption, "The option snap is too large for this map: hundreds of lines are that near each end.");

    private IEnumerable<Point> Ends() => parts.SelectMany(part => new[] { part[0], part[^1] });

    /// <summary>
    /// Where each end and each named point goes. In turn, each place that has not moved takes those around it, so
    /// nothing moves further than the distance. Named points go first, and then the busiest junctions.
    /// </summary>
    private Dictionary<Point, Point> Cluster(Dictionary<Point, int> endCounts, List<MapPoint> points, double distance)
    {
        var sites = points.Where(IsSite).Select(point => point.Place);
        List<Point> places = [.. sites.Union(endCounts.OrderByDescending(end => end.Value).Select(end => end.Key))];
        var nearby = new NearbyPoints(places, distance, metric, context.Cancellation);
        Dictionary<Point, Point> newPlaces = [];
        foreach (var place in places.Where(place => !newPlaces.ContainsKey(place)))
        {
            newPlaces[place] = place;
            foreach (var other in nearby.Find(place, place).Select(index => places[index]))
            {
                if (metric.Distance(other, place) <= distance) newPlaces.TryAdd(other, place);
            }
        }
        return nearby.IsExhausted ? throw TooLarge() : newPlaces;
    }

    /// <summary>The nearest other line to each point that has one in reach. Null if that is too much work.</summary>
    private List<NearMiss>? NearestLines(List<Point> points, double reach)
    {
        // A stub shorter than the reach is near the line that it already hangs on.
        var stubEnds = parts.Where(part => part[0] != part[^1] && metric.Distance(part[0], part[^1]) <= reach)
            .SelectMany(part => new[] { part[0], part[^1] });
        points = [.. points.Except(stubEnds)];
        if (points.Count == 0) return [];

        var nearby = new NearbyPoints(points, reach, metric, context.Cancellation);
        var nearest = new NearMiss?[points.Count];
        foreach (var part in parts)
        {
            for (var step = 1; step < part.Count; step++)
            {
                if (metric.Wraps(part[step - 1], part[step])) continue;
                foreach (var index in nearby.Find(part[step - 1], part[step]))
                {
                    var point = points[index];
                    if (point == part[0] || point == part[^1]) continue;
                    var gap = metric.DistanceToSegment(point, part[step - 1], part[step]);
                    if (gap <= reach && gap < (nearest[index]?.Gap ?? double.PositiveInfinity))
                        nearest[index] = new NearMiss(point, part, step, gap);
                }
            }
        }
        return nearby.IsExhausted ? null : [.. nearest.OfType<NearMiss>().Where(miss => !miss.IsVertex)];
    }

    private void Insert(List<NearMiss> misses)
    {
        foreach (var onPart in misses.GroupBy(miss => miss.Part))
        {
            var old = onPart.Key.ToArray();
            var atStep = onPart.ToLookup(miss => miss.Step, miss => miss.Point);
            onPart.Key.RemoveRange(1, old.Length - 1);
            for (var step = 1; step < old.Length; step++)
            {
                var start = old[step - 1];
                onPart.Key.AddRange(atStep[step].OrderBy(point => metric.Distance(start, point)));
                onPart.Key.Add(old[step]);
            }
        }
    }

    /// <summary>A point near the segment of a part that ends at the vertex <paramref name="Step"/>.</summary>
    private sealed record NearMiss(Point Point, List<Point> Part, int Step, double Gap)
    {
        /// <summary>Whether the line has the point already.</summary>
        public bool IsVertex => Point == Part[Step - 1] || Point == Part[Step];
    }
}
