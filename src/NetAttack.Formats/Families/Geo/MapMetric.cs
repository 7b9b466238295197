using System.Globalization;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// Short distances on a map: metres on the globe, by the equirectangular approximation, and else the map's own units.
/// </summary>
internal sealed class MapMetric(bool isGeographic)
{
    private const double MetresPerDegree = 111_195;

    /// <summary>A number as an option takes it, without an exponent.</summary>
    public static string Digits(double distance) =>
        distance.ToString("0.####################", CultureInfo.InvariantCulture);

    public string Spell(double distance) => $"{Digits(distance)} {(isGeographic ? "m" : "of the map's units")}";

    /// <summary>The length of one unit along each axis, near this point.</summary>
    public Point UnitAt(Point point) => isGeographic
        ? new Point(MetresPerDegree * Math.Max(1e-9, Math.Cos(double.DegreesToRadians(point.Y))), MetresPerDegree)
        : new Point(1, 1);

    /// <summary>Whether a segment steps over the antimeridian, and so does not run where its numbers say.</summary>
    public bool Wraps(Point start, Point end) => isGeographic && Math.Abs(start.X - end.X) > 180;

    public double Distance(Point point, Point other) => DistanceToSegment(point, other, other);

    public double DistanceToSegment(Point point, Point start, Point end)
    {
        var unit = UnitAt(point);
        Coordinate Local(Point other) => new((other.X - point.X) * unit.X, (other.Y - point.Y) * unit.Y);
        return DistanceComputer.PointToSegment(Local(point), Local(start), Local(end));
    }
}
