using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class GeoJsonTests
{
    [Fact]
    public void Lines_without_ids_join_where_they_touch()
    {
        //  (0,0) ── (1,0) ── (2,0) ── (3,0)     The first line only bends at (2,0).
        //             │
        //           Mill
        var upload = Read(
            Collection(
                Line("[0,0],[1,0],[2,0],[3,0]", "'km': 3"),
                Line("[1,-1],[1,-0.0]", "'km': 1"),
                "{'properties': {'name': 'Mill'}, 'geometry': {'type': 'Point', 'coordinates': [1, -1]}}"),
            "costColumn=km");

        Assert.Equal("(0, 0)~(1, 0)=3 (1, 0)~(3, 0)=3 (1, 0)~Mill=1", upload.PricedLinks());
        Assert.Contains("split at a junction: 1. Ends that touch no other line: 3.", upload.Report!.Warnings[0].Detail);
        Assert.True(upload.Network!.Positions!.IsGeographic);
    }

    [Fact]
    public void A_clean_ring_is_warned_of_without_counts() => Assert.DoesNotContain(
        "0",
        Read(Collection(Line("[0,0],[1,0]"), Line("[1,0],[1,1]"), Line("[1,1],[0,0]"))).Report!.Warnings[0].Detail);

    [Fact]
    public void Circuits_side_by_side_are_not_joined_at_each_tower() => Assert.Equal(
        "(0, 0)~(2, 0)", Read(Collection(Line("[0,0],[1,1],[2,0]"), Line("[2,0],[1,1],[0,0]"))).Drawing());

    [Fact]
    public void Named_ends_are_placed_even_if_a_line_is_drawn_backwards() => Assert.Equal(
        "a@0,0 b@1,0 c@2,5",
        Read(Collection(Line("[1,0],[0,0]", "'from': 'a', 'to': 'b'"), Line("[1,0],[2,5]", "'from': 'b', 'to': 'c'")))
            .PlacedNodes());

    [Fact]
    public void Names_that_do_not_fit_the_map_are_ends_only_when_stated()
    {
        var streets = Collection(
            Line("[0,0],[1,0]", "'from': 1, 'to': 99"), Line("[8,8],[9,8]", "'from': 1, 'to': 49"));

        Assert.Equal("(0, 0)~(1, 0) (8, 8)~(9, 8)", Read(streets).Drawing());
        Assert.Contains("\"from\" and \"to\"", Read(streets).Report!.Warnings[0].Detail);
        Assert.Equal("1~49 1~99", Read(streets, "sourceColumn=from&targetColumn=to").Drawing());
    }

    [Fact]
    public void Lines_out_of_service_and_areas_are_left_out_and_counted()
    {
        var upload = Read(Collection(
            Line("[0,0],[1,0]", "'STATUS': 'IN SERVICE'"),
            Line("[1,0],[2,0]", "'STATUS': 'UNDER CONSTRUCTION'"),
            "{'geometry': {'coordinates': [[[0,0],[5,5],[0,5],[0,0]]], 'type': 'Polygon'}}"));

        Assert.Equal(
            ("(0, 0)~(1, 0)", "out_of_service rows_skipped junctions_guessed"),
            (upload.Drawing(), upload.WarningCodes()));
    }

    [Fact]
    public void Features_may_come_one_a_line() =>
        Assert.Equal(
            2, Read($"{Line("[0,0],[1,0]")}\n{Line("[1,0],[2,0]")}\n".Replace('\'', '"')).Network!.Graph.EdgeCount);

    private static string Line(string points, string properties = "") =>
        $"{{'type': 'Feature', 'properties': {{{properties}}}, 'geometry': {{'type': 'LineString', 'coordinates': "
        + $"[{points}]}}}}";

    private static string Collection(params string[] features) =>
        $"{{'type': 'FeatureCollection', 'features': [{string.Join(",\n", features)}]}}".Replace('\'', '"');
}
