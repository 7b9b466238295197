using System.Runtime.InteropServices;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;

namespace NetAttack.Formats.Building;

/// <summary>The positions that a file gives its nodes, by their keys.</summary>
internal sealed class NodePlaces
{
    private List<(int Key, double X, double Y)> places = [];

    /// <summary>
    /// Whether the file calls them longitude and latitude. It is not believed of values beyond the globe.
    /// </summary>
    public bool IsGeographic { get; set; }

    public int Count => places.Count;

    public long MemoryBytes => 48L * places.Count;

    /// <summary>A position that is not finite is none. A node's last position counts.</summary>
    public void Set(int key, double x, double y)
    {
        if (double.IsFinite(x) && double.IsFinite(y)) places.Add((key, x, y));
    }

    /// <summary>Replaces these positions with the others, since two sources need not share their axes.</summary>
    /// <param name="keyOf">Gives the key here for one of the others, or −1 for a node that is not here.</param>
    public void Replace(NodePlaces others, Func<int, int> keyOf)
    {
        var found = others.places.Select(place => place with { Key = keyOf(place.Key) })
            .Where(place => place.Key >= 0)
            .ToList();
        if (found.Count > 0)
        {
            places = found;
            IsGeographic = others.IsGeographic;
        }
    }

    public void Renumber(int[] map)
    {
        foreach (ref var place in CollectionsMarshal.AsSpan(places)) place.Key = map[place.Key];
    }

    /// <summary>For keys that are now nodes. Null if no node has a position.</summary>
    public Positions? Build(int nodeCount)
    {
        if (places.Count == 0) return null;
        var xs = LargeArray.Filled(nodeCount, double.NaN);
        var ys = LargeArray.Filled(nodeCount, double.NaN);
        foreach (var (node, x, y) in places)
        {
            xs[node] = x;
            ys[node] = y;
        }
        return new Positions(
            xs, ys, IsGeographic && places.TrueForAll(place => Math.Abs(place.X) <= 360 && Math.Abs(place.Y) <= 90));
    }
}
