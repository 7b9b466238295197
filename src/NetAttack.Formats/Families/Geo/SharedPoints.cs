using System.Runtime.InteropServices;
using System.Text;
using NetAttack.Core.Networks;

namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// Joins lines where they have exactly the same point. A node is a point where a line ends, where ways part, or where
/// there is a demand or a supply. So two circuits that only run side by side are not joined at every tower.
/// </summary>
internal sealed class SharedPoints
{
    private readonly List<MapLine> lines;
    private readonly MapFeatures map;
    private readonly NameTable indices = new();
    private readonly List<Vertex> vertices = [];
    private readonly Dictionary<int, string> names = [];

    public SharedPoints(List<MapLine> lines, MapFeatures map)
    {
        this.lines = lines;
        this.map = map;
        foreach (var part in lines.SelectMany(line => line.Parts))
        {
            var path = part.ConvertAll(IndexOf);
            var known = CollectionsMarshal.AsSpan(vertices);
            known[path[0]].Ends++;
            known[path[^1]].Ends++;
            for (var step = 1; step < path.Count; step++)
            {
                if (path[step] == path[step - 1]) continue;
                known[path[step]].Meet(path[step - 1]);
                known[path[step - 1]].Meet(path[step]);
            }
        }

        foreach (var index in map.Points.Where(point => point.HasAmounts).Select(point => IndexOf(point.Place)))
            vertices[index] = vertices[index] with { HasAmounts = true };
        var byName = map.Points.Where(point => point.Name != "").GroupBy(point => point.Name);
        foreach (var same in byName.Where(same => same.Count() == 1))
            names.TryAdd(IndexOf(same.First().Place), same.Key);
    }

    /// <summary>The places at which only one line ends. Many of them suggest lines that miss each other.</summary>
    public List<Point> LooseEnds() =>
    [
        .. lines.SelectMany(line => line.Parts).SelectMany(part => new[] { part[0], part[^1] })
            .Where(end => VertexAt(end) is { Ends: 1, Second: 0 }),
    ];

    /// <summary>The key of the node at this place, or null if no line passes it.</summary>
    public int? NodeAt(Point place) => VertexAt(place) is { Ends: 0, First: 0 } ? null : Node(place);

    /// <summary>
    /// Links each stretch between two nodes, with the whole line's cost and name. Returns whether a part was split.
    /// </summary>
    public bool Add(MapLine line)
    {
        var links = 0;
        foreach (var part in line.Parts)
        {
            var from = Node(part[0]);
            for (var step = 1; step < part.Count; step++)
            {
                if (part[step] == part[step - 1] || !VertexAt(part[step]).IsNode) continue;
                var to = Node(part[step]);
                map.Link(from, to, line);
                from = to;
                links++;
            }
        }
        return links > line.Parts.Count;
    }

    private int Node(Point point)
    {
        var key = map.Draft.AddNode(Encoding.UTF8.GetBytes(names.GetValueOrDefault(IndexOf(point)) ?? $"{point}"));
        map.Draft.Places.Set(key, point.X, point.Y);
        return key;
    }

    private Vertex VertexAt(Point point) => vertices[IndexOf(point)];

    private int IndexOf(Point point)
    {
        var index = indices.Intern(MemoryMarshal.AsBytes(new ReadOnlySpan<Point>(in point)));
        if (index == vertices.Count) vertices.Add(default);
        return index;
    }

    /// <summary>A point's first two neighbours, each as its index + 1, and whether it has a third.</summary>
    private record struct Vertex(int Ends, int First, int Second, bool Branches, bool HasAmounts)
    {
        public readonly bool IsNode => Ends > 0 || Branches || HasAmounts;

        public void Meet(int neighbour)
        {
            if (First == 0 || First == neighbour + 1) First = neighbour + 1;
            else if (Second == 0 || Second == neighbour + 1) Second = neighbour + 1;
            else Branches = true;
        }
    }
}
