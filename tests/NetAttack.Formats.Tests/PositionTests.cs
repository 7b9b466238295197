using NetAttack.Core;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class PositionTests
{
    private const string Links = "from,to\na,b\n";

    private static readonly byte[] Workbook = Packs.Workbook(
        ("Stations", [["Id", "Cost", "Lon", "Lat"], ["a", 5, 4.5, 52], ["z", 7, 1, 2]]),
        ("Lines", [["From", "To"], ["a", "b"]]));

    [Theory]
    [InlineData("id,x,y\na,4.5,52\nb,,\n", false, "")]
    [InlineData("Station;Latitude (deg);Longitude (deg)\na;52;4,5\n", true, "")]
    [InlineData("node,y_coord,x_coord\na,52,4.5\nb,north,1\n", false, "positions_ignored")]
    [InlineData("""[{"id": "b"}, {"lat": 52, "lng": 4.5, "id": "a"}]""", true, "")]
    public void A_table_of_nodes_gives_positions(string table, bool isGeographic, string warning)
    {
        var upload = Read(Links, nodes: table);

        Assert.Equal(
            [4.5, double.NaN, 52, double.NaN], [.. upload.Network!.Positions!.X, .. upload.Network.Positions.Y]);
        Assert.Equal((isGeographic, warning), (upload.Network.Positions.IsGeographic, upload.WarningCodes()));
    }

    [Fact]
    public void Degrees_beyond_the_globe_are_plain_coordinates() =>
        Assert.False(Read(Links, nodes: "id,lon,lat\na,450000,5200000\n").Network!.Positions!.IsGeographic);

    [Fact]
    public void A_request_gives_positions_and_a_plain_graph_has_none()
    {
        var request = Read("""{"edges": [["a", "b"]], "nodes": [{"id": "a", "x": 1, "y": 2}]}""");

        Assert.Equal([1, double.NaN], request.Network!.Positions!.X);
        Assert.Null(Read(Links, nodes: "id,cost\na,1\n").Network!.Positions);
    }

    [Fact]
    public void A_sheet_of_nodes_gives_only_its_positions_until_it_is_asked_for()
    {
        var unasked = Read(Workbook);
        var asked = Read(Workbook, "useNodes=true");

        Assert.Equal(
            ("a~b", "node_table_unused", null), (unasked.Drawing(), unasked.WarningCodes(), unasked.Network!.Costs));
        Assert.Equal([4.5, double.NaN], unasked.Network.Positions!.X);
        Assert.Equal([5, 1, 7], asked.Network!.Costs!);
        Assert.Equal([4.5, double.NaN, 1], asked.Network.Positions!.X);
    }

    [Fact]
    public void A_bad_file_of_nodes_is_refused_only_when_it_is_asked_for()
    {
        byte[] Archive(string nodes) => Packs.Gzip(Packs.Tar(("edges.csv", Utf8(Links)), ("nodes.csv", Utf8(nodes))));
        var badCost = Archive("id,cost,x,y\nb,dear,3,4\n");

        Assert.Equal([double.NaN, 3], Read(badCost).Network!.Positions!.X);
        Assert.Equal("files_skipped", Read(Archive("id,x,y\n,3,4\n")).WarningCodes());
        var error = Assert.ThrowsAny<InputException>(() => Read(badCost, "useNodes=true"));
        Assert.StartsWith("In the nodes table", error.Message);
    }

    [Fact]
    public void Asking_for_nodes_that_are_not_there_is_a_warning() =>
        Assert.Equal("option_unused", Read(Links, "useNodes=true").WarningCodes());
}
