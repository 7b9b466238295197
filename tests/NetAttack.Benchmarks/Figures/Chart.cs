using ScottPlot;
using ScottPlot.TickGenerators;

namespace NetAttack.Benchmarks.Figures;

/// <summary>A few named curves on labelled axes, saved as SVG.</summary>
internal sealed class Chart(string title, string xLabel, string yLabel, bool logX = false, bool logY = false)
{
    private readonly List<(string Name, (double X, double Y)[] Points, bool HasMarkers)> curves = [];

    public void Add(string name, IEnumerable<(double X, double Y)> points, bool hasMarkers = true) =>
        curves.Add((name, [.. points], hasMarkers));

    public void Save(string path)
    {
        using var plot = new Plot();
        plot.Add.Palette = curves.Count > 10
            ? new ScottPlot.Palettes.Category20()
            : new ScottPlot.Palettes.Category10();
        foreach (var (name, points, hasMarkers) in curves)
        {
            var scaled = Array.ConvertAll(points, point => new Coordinates(Scale(point.X, logX), Scale(point.Y, logY)));
            var curve = plot.Add.Scatter(scaled);
            curve.LegendText = name;
            curve.LineWidth = 1.5f;
            curve.MarkerSize = hasMarkers ? 6 : 0;
        }
        if (logX) plot.Axes.Bottom.TickGenerator = PowersOfTen();
        if (logY) plot.Axes.Left.TickGenerator = PowersOfTen();
        plot.Title(title);
        plot.XLabel(xLabel);
        plot.YLabel(yLabel);
        plot.ShowLegend(Edge.Right);
        plot.SaveSvg(path, 680, 400);
        Console.WriteLine($"Wrote {path}");
    }

    private static double Scale(double value, bool log) => log ? Math.Log10(value) : value;

    private static NumericAutomatic PowersOfTen() =>
        new() { IntegerTicksOnly = true, LabelFormatter = power => $"{Math.Pow(10, power):#,0.####}" };
}
