using System.Globalization;
using System.Xml.Linq;
using NetAttack.Reports.Plots;

namespace NetAttack.Tests.Reports;

public sealed class TrajectoryPlotTests
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    [Fact]
    public void The_curve_passes_through_the_ticks_that_name_its_points()
    {
        var plot = XElement.Parse(TrajectoryPlot.Svg(100, [0, 25, 30], [100, 80, 0], "grid"));

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
        var line = plot.Element(Svg + "polyline")!.Attribute("points")!.Value;
        var points = Array.ConvertAll(line.Split(' '), point => Array.ConvertAll(point.Split(','), Number));
        XElement GridLineOf(string label) =>
            (XElement)plot.Elements(Svg + "text").Single(text => text.Value == label).PreviousNode!;
        Assert.Equal(3, points.Length);
        Assert.Equal(
            [(double)GridLineOf("0.25").Attribute("x1")!, (double)GridLineOf("0.8").Attribute("y1")!], points[1]);
        Assert.Contains("Fraction of nodes removed, t", plot.Value, StringComparison.Ordinal);
        Assert.Contains("Largest component, g", plot.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void The_axis_counts_when_few_are_removed()
    {
        var plot = XElement.Parse(TrajectoryPlot.Svg(5000, [0, 1, 2], [5000, 4000, 3000], "grid", linkCount: 6000));

        Assert.Equal(["0", "1", "2"], plot.Elements(Svg + "text").Skip(1).Take(3).Select(tick => tick.Value));
        Assert.Contains("Number of links removed", plot.Value, StringComparison.Ordinal);
    }

    [Fact]
    public void Any_title_stays_text()
    {
        var plot = XElement.Parse(TrajectoryPlot.Svg(2, [0, 1], [2, 1], "</title><b>&]]>\0\uD800\uFFFF😀"));

        Assert.Equal("</title><b>&]]>\uFFFD\uFFFD\uFFFD😀", plot.Element(Svg + "title")!.Value);
    }

    [Fact]
    public void A_long_title_is_cut_between_characters()
    {
        var plot = XElement.Parse(
            TrajectoryPlot.Svg(2, [0, 1], [2, 1], "a" + string.Concat(Enumerable.Repeat("😀", 500))));

        Assert.Matches("^a(😀){10,99}…$", plot.Element(Svg + "title")!.Value);
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(10, 7, 7)]
    [InlineData(int.MaxValue, 0, 1)]
    [InlineData(200_000_000, 27_000_000, 27_000_001)]
    public void The_end_of_any_curve_lies_within_the_picture(int nodeCount, int firstStep, int lastStep)
    {
        var plot = XElement.Parse(TrajectoryPlot.Svg(nodeCount, [firstStep, lastStep], [nodeCount, 1], ""));

        var end = plot.Element(Svg + "circle")!;
        Assert.InRange((double)end.Attribute("cx")!, 0, (double)plot.Attribute("width")!);
        Assert.InRange((double)end.Attribute("cy")!, 0, (double)plot.Attribute("height")!);
    }
}
