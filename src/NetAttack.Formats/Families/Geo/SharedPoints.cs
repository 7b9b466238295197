using System.Runtime.InteropServices;
using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Formats.Building;

namespace NetAttack.Formats.Families.Geo;

/// <summary>
/// Joins lines where they have exactly the same point. A node is a point where a line ends or where ways part, so two
/// circuits that only run side by side are not joined at every tower.
/// </summary>
internal sealed class SharedPoints
{
    private readonly NameTable indices = new();
    private readonly List<Vertex> vertices = [];
    private readonly Dictionary<int, string> names = [];

    public SharedPoints(GeoLines features)
    {
        foreach (var part in features.Lines.Where(line => line.IsInService).SelectMany(line => line.Parts))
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
        foreach (var same in features.NamedPoints.GroupBy(point => point.Name).Where(same => same.Count() == 1))
            names.TryAdd(IndexOf(same.First().Place), same.Key);
    }

    /// <summary>The nodes at which only one line ends. Many of them suggest lines that miss each other.</summary>
    public int LooseEnds => vertices.Count(vertex => vertex is { Ends: 1, Second: 0 });

    /// <summary>
    /// Links each stretch between two nodes, at the whole line's cost. Returns whether a part was split.
    /// </summary>
    public bool Add(GeoLine line, NetworkDraft draft)
    {
        var links = 0;
        foreach (var part in line.Parts)
        {
            var last = part[0];
            var from = Node(part[0], draft);
            foreach (var point in part.Skip(1))
            {
                if (point != last && vertices[IndexOf(point)] is { Ends: > 0 } or { Branches: true })
                {
                    var to = Node(point, draft);
                    draft.Link(from, to, line.Cost);
                    from = to;
                    links += 1;
                }
                last = point;
            }
        }
        return links > line.Parts.Length;
    }

    private int Node(Point point, NetworkDraft draft)
    {
        var key = draft.AddNode(
            Encoding.UTF8.GetBytes(names.GetValueOrDefault(IndexOf(point)) ?? $"({point.X}, {point.Y})"));
        draft.Places.Set(key, point.X, point.Y);
        return key;
    }

    private int IndexOf(Point point)
    {
        var index = indices.Intern(MemoryMarshal.AsBytes(new ReadOnlySpan<Point>(in point)));
        if (index == vertices.Count) vertices.Add(default);
        return index;
    }

    /// <summary>A point's first two neighbours, each as its index + 1, and whether it has a third.</summary>
    private record struct Vertex(int Ends, int First, int Second, bool Branches)
    {
        public void Meet(int neighbour)
        {
            if (First == 0 || First == neighbour + 1) First = neighbour + 1;
            else if (Second == 0 || Second == neighbour + 1) Second = neighbour + 1;
            else Branches = true;
        }
    }
}
