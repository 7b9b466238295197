using System.Runtime.InteropServices;
using NetAttack.Core.Networks;
using NetAttack.Core.Runtime;

namespace NetAttack.Formats.Building;

/// <summary>The positions that a file gives its nodes, by their keys.</summary>
internal sealed class NodePlaces
{
    private readonly List<(int Key, double X, double Y)> places = [];

    /// <summary>Whether the file calls them longitude and latitude. It is not believed of values beyond the globe.</summary>
    public bool IsGeographic { get; set; }

    public long MemoryBytes => 48L * places.Count;

    /// <summary>A position that is not finite is none. A node's last position counts.</summary>
    public void Set(int key, double x, double y)
    {
        if (double.IsFinite(x) && double.IsFinite(y)) places.Add((key, x, y));
    }

    public void Renumber(int[] map)
    {
        foreach (ref var place in CollectionsMarshal.AsSpan(places)) place.Key = map[place.Key];
    }

    /// <summary>For keys that are now nodes. Null if no node has a position.</summary>
    public Positions? Build(int nodeCount)
    {
        if (places.Count == 0) return null;
        var (xs, ys) = (LargeArray.Filled(nodeCount, double.NaN), LargeArray.Filled(nodeCount, double.NaN));
        foreach (var (node, x, y) in places) (xs[node], ys[node]) = (x, y);
        return new Positions(xs, ys, IsGeographic && places.TrueForAll(place => Math.Abs(place.X) <= 360 && Math.Abs(place.Y) <= 90));
    }
}
