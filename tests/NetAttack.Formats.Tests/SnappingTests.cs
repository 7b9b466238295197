using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Maps;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class SnappingTests
{
    [Fact]
    public void The_offered_distance_closes_the_gaps_of_a_rough_drawing()
    {
        for (var seed = 0; seed < 10; seed++)
        {
            // The lines of a lattice of 4 × 4 points, with each end moved by up to a metre.
            var random = new Random(seed);
            string Near(int x, int y) =>
                $"[{10 + (x * 0.01) + (random.NextDouble() * 1e-5)},{60 + (y * 0.01) + (random.NextDouble() * 1e-5)}]";
            var lines = Enumerable.Range(0, 12).Select(at => (Along: at % 3, Across: at / 3)).SelectMany(step => new[]
            {
                Line($"{Near(step.Along, step.Across)},{Near(step.Along + 1, step.Across)}"),
                Line($"{Near(step.Across, step.Along)},{Near(step.Across, step.Along + 1)}"),
            });
            var file = Collection([.. lines]);

            var offer = Read(file).Report!.Warnings.Single(warning => warning.Code == "loose_ends").Detail;
            var graph = Read(file, offer[offer.IndexOf("snap=", StringComparison.Ordinal)..^1]).Network!.Graph;

            Assert.Equal((seed, 16, 24), (seed, graph.NodeCount, graph.EdgeCount));
        }
    }

    [Theory]
    [InlineData("0.2")]
    [InlineData("-0.2")]
    [InlineData("0")]
    public void An_end_near_the_middle_of_a_line_splits_it(string y)
    {
        var file = Collection(Line("[0,0],[1000,0]"), Line($"[400,500],[400,{y}]"));

        Assert.Contains("loose_ends", Read(file).WarningCodes());
        Assert.Equal(
            $"(0, 0)~(400, {y}) (1000, 0)~(400, {y}) (400, {y})~(400, 500)", Read(file, "snap=0.5").Drawing());
    }

    [Theory]
    [InlineData(50, 4)]
    [InlineData(60, 3)]
    public void On_the_globe_the_distance_is_in_metres(int metres, int nodes)
    {
        // At 60° north, a thousandth of a degree of longitude is 55.6 m.
        var file = Collection(Line("[9,60],[10,60]"), Line("[10.001,60],[11,60]"));

        Assert.Equal(nodes, Read(file, $"snap={metres}").Network!.Graph.NodeCount);
    }

    [Fact]
    public void A_point_with_a_demand_joins_the_nearest_line() => Assert.Equal(
        "(0, 0)~House (1000, 0)~House",
        Read(Collection(Line("[0,0],[1000,0]"), Feature("Point", "300,2", "'name': 'House', 'demand': 1")), "snap=3")
            .Drawing());

    [Fact]
    public void A_line_over_the_antimeridian_does_not_run_round_the_globe() => Assert.Equal(
        2,
        Read(
            Collection(Feature("MultiLineString", "[[170,5],[180,6]], [[-180,6],[-170,7]]"), Line("[0,0],[0,6]")),
            "snap=9").Network!.Graph.EdgeCount);

    [Fact]
    public void A_tree_with_true_dead_ends_gets_no_offer() => Assert.Equal(
        "junctions_guessed",
        Read(Collection(Line("[0,0],[1,0]"), Line("[1,0],[2,0]"), Line("[1,0],[1,1]"))).WarningCodes());
}
