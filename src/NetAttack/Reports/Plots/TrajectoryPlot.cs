using System.Text;
using System.Xml.Linq;

namespace NetAttack.Reports.Plots;

/// <summary>
/// Draws g(t) as an SVG document. It has its own background, so it reads on a light page and a dark one.
/// </summary>
internal static class TrajectoryPlot
{
    private const int Width = 720;
    private const int Height = 440;
    private const int Left = 72;
    private const int Right = Width - 32;
    private const int Top = 56;
    private const int Bottom = Height - 64;
    private const int LongestTitle = 70;
    private const string Ink = "#1c2430";
    private const string Grid = "#e3e6eb";
    private const string Curve = "#1f66c1";
    private const string SizeLabel = "Largest component, g";

    // Below this share, a count of removals reads better than a fraction.
    private const decimal FewRemoved = 0.02m;

    private static readonly XNamespace SvgNamespace = "http://www.w3.org/2000/svg";

    /// <param name="steps">Counts of removals: at least one, ascending.</param>
    /// <param name="largest">The size of the largest component at each of those steps.</param>
    /// <param name="linkCount">Given where links are removed.</param>
    public static string Svg(int nodeCount, int[] steps, int[] largest, string title, int? linkCount = null)
    {
        var shares = Array.ConvertAll(largest, size => (decimal)size / nodeCount);
        return Svg(nodeCount, steps, (SizeLabel, shares), title, linkCount);
    }

    /// <param name="curve">The name of another measure, and its share from 0 to 1 at each step.</param>
    public static string Svg(
        int nodeCount, int[] steps, (string Label, decimal[] Shares) curve, string title, int? linkCount)
    {
        decimal items = Math.Max(1, linkCount ?? nodeCount);
        var kind = linkCount is null ? "nodes" : "links";
        var counts = steps[^1] < FewRemoved * items;
        var unit = counts ? 1 : items;
        var t = new PlotAxis(steps[0] / unit, steps[^1] / unit, Left, Right, leastInterval: counts ? 1 : 0);
        var g = new PlotAxis(0, 1, Bottom, Top);
        var points = steps.Zip(curve.Shares, (step, share) => (X: t.Pixel(step / unit), Y: g.Pixel(share))).ToArray();
        var line = string.Join(' ', points.Select(point => FormattableString.Invariant($"{point.X},{point.Y}")));
        var heading = Printable(title);

        return Element(
            "svg",
            ("viewBox", $"0 0 {Width} {Height}"),
            ("width", Width),
            ("height", Height),
            ("role", "img"),
            ("font-family", "system-ui, sans-serif"),
            ("font-size", 13),
            ("fill", Ink))
            .With(
                Element("title").With(heading),
                Element("rect", ("width", Width), ("height", Height), ("rx", 10), ("fill", "#fff")),
                Element("text", ("x", Left), ("y", 34), ("font-size", 16), ("font-weight", 600)).With(heading),
                Axes(t, g, counts ? $"Number of {kind} removed" : $"Fraction of {kind} removed, t", curve.Label),
                Element(
                    "polyline",
                    ("fill", "none"),
                    ("stroke", Curve),
                    ("stroke-width", 2),
                    ("stroke-linejoin", "round"),
                    ("points", line)),
                // Marks the end of the attack, and is all there is to see when no target was needed.
                Element("circle", ("cx", points[^1].X), ("cy", points[^1].Y), ("r", 3.5), ("fill", Curve)))
            .ToString();
    }

    private static IEnumerable<XElement> Axes(PlotAxis t, PlotAxis g, string timeLabel, string curveLabel)
    {
        foreach (var (x, label) in t.Ticks())
        {
            yield return GridLine(x, Top, x, Bottom);
            yield return Text(x, Bottom + 20, "middle", label);
        }

        foreach (var (y, label) in g.Ticks())
        {
            yield return GridLine(Left, y, Right, y);
            yield return Text(Left - 10, y + 4, "end", label);
        }

        yield return Text((Left + Right) / 2, Height - 18, "middle", timeLabel);
        yield return Element("g", ("transform", "rotate(-90)"))
            .With(Text(-(Top + Bottom) / 2, 26, "middle", curveLabel));
    }

    /// <summary>Shortened to fit, and without the characters that XML cannot hold even when escaped.</summary>
    private static string Printable(string title)
    {
        var runes = title.EnumerateRunes()
            .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : rune)
            .ToArray();
        return string.Concat(runes.Take(LongestTitle)) + (runes.Length > LongestTitle ? "…" : "");
    }

    private static XElement GridLine(double x1, double y1, double x2, double y2) =>
        Element("line", ("x1", x1), ("y1", y1), ("x2", x2), ("y2", y2), ("stroke", Grid));

    private static XElement Text(double x, double y, string anchor, string text) =>
        Element("text", ("x", x), ("y", y), ("text-anchor", anchor)).With(text);

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(SvgNamespace + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static XElement With(this XElement element, params object[] content)
    {
        element.Add(content);
        return element;
    }
}
