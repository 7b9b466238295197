using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Maps;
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
    public void A_clean_ring_is_warned_of_without_counts()
    {
        var ring = Collection(Line("[0,0],[1,0]"), Line("[1,0],[1,1]"), Line("[1,1],[0,0]"));

        Assert.DoesNotContain("0", Read(ring).Report!.Warnings[0].Detail);
    }

    [Fact]
    public void Circuits_side_by_side_are_not_joined_at_each_tower() => Assert.Equal(
        "(0, 0)~(2, 0)", Read(Collection(Line("[0,0],[1,1],[2,0]"), Line("[2,0],[1,1],[0,0]"))).Drawing());

    [Fact]
    public void Named_ends_are_placed_even_if_a_line_is_drawn_backwards()
    {
        var backwards = Line("[1,0],[0,0]", "'from': 'a', 'to': 'b'");
        var forwards = Line("[1,0],[2,5]", "'from': 'b', 'to': 'c'");

        Assert.Equal("a@0,0 b@1,0 c@2,5", Read(Collection(backwards, forwards)).PlacedNodes());
    }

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
    public void Features_may_come_one_a_line()
    {
        var file = $"{Line("[0,0],[1,0]")}\n{Line("[1,0],[2,0]")}\n".Replace('\'', '"');

        Assert.Equal(2, Read(file).Network!.Graph.EdgeCount);
    }

    [Theory]
    [InlineData("{'type': 'MultiLineString', 'coordinates': [[[0,0],[1,0]], [[1,0],[2,0]]]}")]
    [InlineData("{'type': 'GeometryCollection', 'geometries': [FIRST, SECOND]}")]
    [InlineData("[FIRST, SECOND]")]
    [InlineData("\u001eFIRST\n\u001e{'type': 'Feature', 'properties': null, 'geometry': SECOND}\n")]
    public void Bare_geometries_and_sequences_are_read(string form)
    {
        var file = form.Replace("FIRST", "{'type': 'LineString', 'coordinates': [[0,0],[1,0]]}")
            .Replace("SECOND", "{'coordinates': [[1,0],[2,0]], 'type': 'LineString'}");

        Assert.Equal("(0, 0)~(1, 0) (1, 0)~(2, 0)", Read(Json(file)).Drawing());
    }

    [Theory]
    [InlineData("[[170,5],[180,6]], [[-180,6],[-170,7]]")]
    [InlineData("[[-170,7],[-179.9998,6.0002]], [[170,5],[179.9999,6]]")]
    [InlineData("[[-180,6],[-175,8],[-180,9]], [[180,6],[170,5]], [[180,9],[178,9],[180,10]], [[-170,7],[-180,10]]")]
    public void A_line_that_is_cut_at_the_antimeridian_is_one_link(string parts) =>
        Assert.Equal("(-170, 7)~(170, 5)", Read(Collection(Feature("MultiLineString", parts))).Drawing());

    [Fact]
    public void Two_features_meet_at_the_antimeridian() => Assert.Equal(
        "(-170, 7)~(180, 6) (170, 5)~(180, 6)",
        Read(Collection(Line("[170,5],[180,6]"), Line("[-180,6],[-170,7]"))).Drawing());

    [Fact]
    public void Ids_of_junctions_join_lines_whose_ends_lie_apart()
    {
        var file = Collection(
            Line("[0,0],[1,0]", "'fromNode': 1, 'toNode': 2"), Line("[3,3],[4,3]", "'fromNode': 2, 'toNode': 3"));

        Assert.Equal(("1~2 2~3", "junctions_guessed"), (Read(file).Drawing(), Read(file).WarningCodes()));
        Assert.Equal("(0, 0)~(1, 0) (3, 3)~(4, 3)", Read(file, "snap=0").Drawing());
    }

    [Fact]
    public void Sheets_that_each_number_their_nodes_are_joined_by_their_points()
    {
        string[] Triangle(int x) =>
        [
            Line($"[{x},0],[{x},1]", "'from_id': 1, 'to_id': 2"),
            Line($"[{x},1],[{x + 1},1]", "'from_id': 2, 'to_id': 3"),
            Line($"[{x + 1},1],[{x},0]", "'from_id': 3, 'to_id': 1"),
        ];

        Assert.Equal(6, Read(Collection([.. Triangle(0), .. Triangle(50)])).Network!.Graph.NodeCount);
    }

    [Fact]
    public void Features_name_their_links_and_count_their_circuits()
    {
        var file = Collection(
            Line("[0,0],[1,0]", "'name': 'North', 'circuits': 2, 'code': 'n'"),
            Line("[1,0],[2,0]", "'id': 17"),
            Line("[2,0],[1,0]").Replace("{'type': 'Feature'", "{'id': 'way/9', 'type': 'Feature'"));

        Assert.Equal("(0, 0)~(1, 0)×2[North] (1, 0)~(2, 0)×2[17,way/9]", Read(file).Circuits());
        Assert.Equal("(0, 0)~(1, 0)[n] (1, 0)~(2, 0)", Read(file, "idColumn=code&parallel=merge").Circuits());
    }

    [Fact]
    public void Ids_that_only_count_the_features_are_not_kept() => Assert.Null(
        Read(Collection(Line("[0,0],[1,0]").Replace("{'type': 'Feature'", "{'id': '0', 'type': 'Feature'")))
            .Network!.LinkNames);

    [Fact]
    public void Points_give_demand_and_supply_even_along_a_line()
    {
        var upload = Read(Collection(
            Line("[0,0],[1,0],[2,0]"),
            Feature("Point", "0,0", "'name': 'Well', 'supply': true"),
            Feature("Point", "1,0", "'demand': 2"),
            Feature("Point", "1,0", "'demand': 0.5"),
            Feature("Point", "5,5", "'demand': 9")));

        Assert.Equal(("(1, 0)~(2, 0) (1, 0)~Well", "(1, 0)-2.5 Well+∞"), (upload.Drawing(), upload.Amounts()));
        Assert.Contains("points_skipped", upload.WarningCodes());
    }

    [Fact]
    public void Points_find_named_nodes_by_id_or_else_by_place() => Assert.Equal(
        "a+4 b-3",
        Read(Collection(
            Line("[0,0],[1,0]", "'from': 'a', 'to': 'b'"),
            Feature("Point", "9,9", "'id': 'a', 'supply': 4"),
            Feature("Point", "1,0", "'demand': '3'"))).Amounts());

    [Fact]
    public void A_topology_is_read_along_its_quantized_arcs()
    {
        var upload = Read(Json("""
            {'type': 'Topology', 'transform': {'scale': [0.5, 2], 'translate': [10, 0]},
             'arcs': [[[0,0],[1,1],[1,-1]], [[4,0],[-2,0]], [[4,0],[0,3]]],
             'objects': {
               'towns': {'type': 'Point', 'coordinates': [4, 3], 'properties': {'name': 'Ash'}},
               'roads': {'type': 'GeometryCollection', 'geometries': [
                 {'type': 'LineString', 'arcs': [0, -2], 'id': 'A1'},
                 {'arcs': [[2]], 'type': 'MultiLineString'},
                 {'type': 'Polygon', 'arcs': [[0]]}]}}}
            """));

        Assert.Equal(("topojson", "(10, 0)~(12, 0)[A1] (12, 0)~Ash"), (upload.Report!.Format, upload.Circuits()));
    }
}
