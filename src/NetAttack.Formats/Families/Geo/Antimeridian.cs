using System.Runtime.InteropServices;

namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// A line that crosses the 180th meridian is cut there into parts, one ending at 180° and the other at −180°
/// (RFC 7946, section 3.1.9). This joins them again.
/// </summary>
internal static class Antimeridian
{
    // Programs that cut lines often stop a little short of the meridian, and round the latitude. Both are in degrees.
    private const double LongitudeSlack = 0.05;
    private const double LatitudeSlack = 0.001;

    public static void Mend(List<MapLine> lines)
    {
        foreach (var line in lines.Where(line => line.Parts.Count > 1)) JoinParts(line.Parts);

        // Separate features keep a node at the cut, and need exactly the same latitude, as they do anywhere else.
        var parts = lines.SelectMany(line => line.Parts);
        var eastern = parts.SelectMany(part => part.Where(point => point.X == 180)).ToHashSet();
        if (eastern.Count == 0) return;
        foreach (var part in parts)
        {
            foreach (ref var point in CollectionsMarshal.AsSpan(part))
            {
                if (point.X == -180 && eastern.Contains(point with { X = 180 })) point = point with { X = 180 };
            }
        }
    }

    /// <summary>The parts may come in any order and direction. Part p has the ends 2p and 2p + 1.</summary>
    private static void JoinParts(List<List<Point>> parts)
    {
        var partners = PairCuts(parts);
        if (partners.Count == 0) return;

        List<List<Point>> joined = [];
        var isUsed = new bool[parts.Count];
        // Each chain is walked from a free end. The parts that are left after those form rings.
        foreach (var start in Enumerable.Range(0, 2 * parts.Count).OrderBy(partners.ContainsKey))
        {
            List<Point> chain = [];
            for (var end = start; end >= 0 && !isUsed[end / 2]; end = partners.GetValueOrDefault(end ^ 1, -1))
            {
                isUsed[end / 2] = true;
                chain.AddRange(end % 2 == 0 ? parts[end / 2] : Enumerable.Reverse(parts[end / 2]));
            }
            if (chain.Count == 0) continue;
            if (partners.ContainsKey(start)) chain.Add(chain[0]);
            joined.Add(chain);
        }
        parts.Clear();
        parts.AddRange(joined);
    }

    private static Dictionary<int, int> PairCuts(List<List<Point>> parts)
    {
        Point At(int end) => end % 2 == 0 ? parts[end / 2][0] : parts[end / 2][^1];
        var cuts = Enumerable.Range(0, 2 * parts.Count)
            .Where(end => Math.Abs(Math.Abs(At(end).X) - 180) <= LongitudeSlack)
            .OrderBy(end => At(end).Y)
            .ToList();

        Dictionary<int, int> partners = [];
        foreach (var (one, next) in cuts.Zip(cuts.Skip(1)))
        {
            var face = Math.Sign(At(one).X) != Math.Sign(At(next).X) && At(next).Y - At(one).Y <= LatitudeSlack;
            if (face && partners.TryAdd(one, next)) partners[next] = one;
        }
        return partners;
    }
}
