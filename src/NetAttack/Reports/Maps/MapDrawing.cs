using System.Text;
using NetAttack.Core.Networks;
using NetAttack.Inputs;
using static System.FormattableString;

namespace NetAttack.Reports.Maps;

/// <summary>Draws the state of a network as an SVG element. It holds no text of the user's.</summary>
internal sealed class MapDrawing
{
    public const string IntactColour = "#8793a3";
    public const string CutOffColour = "#e69500";
    public const string FailedColour = "#c81e3a";
    public const string SourceColour = "#1f66c1";

    private const int MostElements = 200_000;
    private const int MostNumbered = 20;
    private const double Width = 900;
    private const double MostHeight = 640;
    private const double Margin = 28;

    private readonly DamageMap map;
    private readonly double[] x;
    private readonly double[] y;
    private readonly double height;
    private readonly StringBuilder svg = new();

    private MapDrawing(DamageMap map, Positions positions)
    {
        this.map = map;
        var bottom = positions.Y.Where(double.IsFinite).Min();
        var top = positions.Y.Where(double.IsFinite).Max();
        var left = positions.X.Where(double.IsFinite).Min();
        var right = positions.X.Where(double.IsFinite).Max();

        // A degree of longitude is shorter away from the equator.
        var squeeze = positions.IsGeographic ? Math.Cos(double.DegreesToRadians((bottom + top) / 2)) : 1;
        var perPixel = Math.Max(
            (right - left) * squeeze / (Width - (2 * Margin)), (top - bottom) / (MostHeight - (2 * Margin)));
        if (perPixel == 0) perPixel = 1;
        height = ((top - bottom) / perPixel) + (2 * Margin);
        x = Array.ConvertAll(positions.X, value => (Width / 2) + ((value - ((left + right) / 2)) * squeeze / perPixel));
        y = Array.ConvertAll(positions.Y, value => Margin + ((top - value) / perPixel));
    }

    /// <summary>What a drawing takes, with the copies that the page around it makes.</summary>
    public static long WorkingBytes(NetworkFacts graph) =>
        StressLayout.WorkingBytes(graph.Nodes)
        + ((graph.Origin.Arcs is null ? 200L : 1000L) * Math.Min(MostElements, (long)graph.Nodes + graph.Edges));

    /// <summary>
    /// The drawing, or null if the network is too large, and a sentence on how to read its positions.
    /// </summary>
    public static (string? Svg, string Note) Of(DamageMap map)
    {
        var graph = map.Network.Graph;
        var positions = map.Network.Positions;
        var unplaced = graph.NodeCount - (positions?.X.Count(double.IsFinite) ?? 0);
        if (2 * unplaced < graph.NodeCount && graph.NodeCount + graph.EdgeCount <= MostElements)
        {
            var missing = unplaced == 0 ? "" : $" Nodes without a position are left out: {unplaced:N0}.";
            return (new MapDrawing(map, positions!).Draw(), $"Links are drawn straight.{missing}");
        }
        return graph is { NodeCount: <= StressLayout.MostNodes, EdgeCount: <= StressLayout.MostLinks }
            ? (new MapDrawing(map, StressLayout.Of(graph)).Draw(), "The drawing is schematic, and not a map.")
            : (null, "The network is too large to draw here.");
    }

    private string Draw()
    {
        var nodes = Enumerable.Range(0, x.Length).Where(IsPlaced).ToArray();
        var links = Enumerable.Range(0, map.LinkCount).Where(IsDrawn).ToLookup(map.LinkState);
        var states = nodes.ToLookup(map.StateOf);
        var dot = Math.Clamp(120 / Math.Sqrt(nodes.Length), 1.5, 9);

        svg.Append(Invariant($"<svg viewBox='0 0 {Width} {height:0}' role='img' aria-label='The network' "));
        svg.Append("fill='none' stroke-linecap='round'>");
        Stroke(links[ElementState.Intact].Select(Line), IntactColour, dot / 6);
        Stroke(links[ElementState.CutOff].Select(Line), CutOffColour, dot / 4);
        Stroke(states[ElementState.Intact].Select(Dot), IntactColour, dot);
        Stroke(states[ElementState.CutOff].Select(Dot), CutOffColour, dot + 1);
        Stroke(nodes.Where(map.IsSource).Select(Square), SourceColour, 2.5);
        Stroke(links[ElementState.Failed].Select(Line), FailedColour, 4);
        Stroke(states[ElementState.Failed].Select(Dot), FailedColour, dot + 4);

        foreach (var node in states[ElementState.Failed]) Number(map.NodeRank(node), x[node], y[node]);
        foreach (var link in links[ElementState.Failed])
        {
            var (source, target) = map.Ends(link);
            Number(map.LinkRank(link), (x[source] + x[target]) / 2, (y[source] + y[target]) / 2);
        }
        return svg.Append("</svg>").ToString();
    }

    private bool IsPlaced(int node) => double.IsFinite(x[node]) && double.IsFinite(y[node]);

    private bool IsDrawn(int link) => IsPlaced(map.Ends(link).Source) && IsPlaced(map.Ends(link).Target);

    private string Line(int link)
    {
        var (source, target) = map.Ends(link);
        if (source == target) return Invariant($"M{x[source]:0.#} {y[source]:0.#}a6 6 0 1 1 .1 0");
        var line = Invariant($"M{x[source]:0.#} {y[source]:0.#}L{x[target]:0.#} {y[target]:0.#}");
        return map.IsDirected ? line + Arrowhead(source, target) : line;
    }

    // It stands two thirds along the arc, clear of the node and of the opposite arc's arrowhead.
    private string Arrowhead(int tail, int head)
    {
        const double spread = 0.45;
        var alongX = x[head] - x[tail];
        var alongY = y[head] - y[tail];
        var size = Math.Min(10, double.Hypot(alongX, alongY) / 4);
        var angle = Math.Atan2(alongY, alongX);
        var tipX = x[tail] + (alongX * 2 / 3);
        var tipY = y[tail] + (alongY * 2 / 3);
        return Invariant($"M{Barb(angle - spread)}L{tipX:0.#} {tipY:0.#}L{Barb(angle + spread)}");

        string Barb(double turn) =>
            Invariant($"{tipX - (size * Math.Cos(turn)):0.#} {tipY - (size * Math.Sin(turn)):0.#}");
    }

    // A line of no length shows only its round cap.
    private string Dot(int node) => Invariant($"M{x[node]:0.#} {y[node]:0.#}h0");

    private string Square(int node) => Invariant($"M{x[node] - 7:0.#} {y[node] - 7:0.#}h14v14h-14z");

    private void Stroke(IEnumerable<string> shapes, string colour, double width)
    {
        svg.Append(Invariant($"<path stroke='{colour}' stroke-width='{width:0.##}' d='"));
        svg.AppendJoin("", shapes).Append("'/>");
    }

    private void Number(int? rank, double atX, double atY)
    {
        if (rank is null or > MostNumbered) return;
        svg.Append(Invariant($"<text x='{atX + 8:0.#}' y='{atY - 8:0.#}' fill='{FailedColour}' font-weight='700' "));
        svg.Append(Invariant($"stroke='#fff' stroke-width='4' paint-order='stroke'>{rank}</text>"));
    }
}
