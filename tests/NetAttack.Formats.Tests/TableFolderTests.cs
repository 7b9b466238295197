using NetAttack.Core;
using NetAttack.Formats.Basics;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

/// <summary>Archives of PyPSA and GMNS tables.</summary>
public sealed class TableFolderTests
{
    [Fact]
    public void A_PyPSA_folder_gives_its_branches_loads_and_generators()
    {
        var upload = Read(Packs.Zip(Folders.Pypsa()));

        Assert.Equal(("pypsa", "out_of_service"), (upload.Report!.Format, upload.WarningCodes()));
        Assert.Equal("Ash~Birch Birch~Cedar Yew", upload.Drawing());
        Assert.Equal("Ash~Birch×2[l1] Birch~Cedar×2[t1,dc]", upload.Circuits());
        Assert.Equal(("Ash+70 Birch-35 Cedar-1.5+3", "MW"), (upload.Amounts(), upload.Network!.DemandUnit));
        Assert.Equal("Ash@11.5,44", upload.PlacedNodes());
        Assert.Equal(
            "Ash~Birch=8 Birch~Cedar=3.5", Read(Packs.Zip(Folders.Pypsa()), "costColumn=length").PricedLinks());
    }

    [Fact]
    public void Parts_of_circuits_and_links_with_several_outputs_are_pointed_out()
    {
        var upload = Read(Packs.Zip(
            ("buses.csv", Utf8("name\na\nb\nc\n")),
            ("lines.csv", Utf8("name,bus0,bus1,num_parallel\nl,b,c,2.7\n")),
            ("links.csv", Utf8("name,bus0,bus1,bus2\nchp,a,b,c\n"))));

        Assert.Equal("a~b[chp] a~c[chp] b~c×2[l]", upload.Circuits());
        Assert.Equal("number_guessed links_split", upload.WarningCodes());
    }

    [Fact]
    public void A_GMNS_folder_gives_its_roads_and_a_two_way_road_is_one()
    {
        var upload = Read(Packs.Zip(Folders.Gmns()));

        Assert.Equal(("gmns", "1~2 2~3 4", ""), (upload.Report!.Format, upload.Drawing(), upload.WarningCodes()));
        Assert.Equal(("1~2[10,11] 2~3[12]", 0), (upload.Circuits(), upload.Report.ParallelLinksMerged));
        Assert.Equal(("1@11.5,44", true), (upload.PlacedNodes(), upload.Network!.Positions!.IsGeographic));
    }

    [Fact]
    public void Other_tables_with_those_names_stay_an_edge_list_and_its_nodes()
    {
        var upload = Read(Packs.Zip(("node.csv", Utf8("id,x,y\na,1,2\n")), ("link.csv", Utf8("from,to\na,b\n"))));

        Assert.Equal(("edgelist", "a@1,2"), (upload.Report!.Format, upload.PlacedNodes()));
    }

    [Fact]
    public void An_error_names_its_table_and_line()
    {
        var error = Refusal(Packs.Zip(
            ("buses.csv", Utf8("name\na\n")), ("lines.csv", Utf8("name,bus0,bus1\nl,a,a\nm,a,\n"))));

        Assert.Equal(("missing_id", 3), (error.Code, error.Line));
        Assert.StartsWith("In lines.csv", error.Message);
    }

    [Fact]
    public void The_limits_hold()
    {
        foreach (var zip in new[] { Packs.Zip(Folders.Pypsa()), Packs.Zip(Folders.Gmns()) })
        {
            string CodeUnder(ReadLimits limits) =>
                Assert.ThrowsAny<InputException>(() => Read(zip, limits: limits)).Code;

            Assert.Equal("too_many_nodes", CodeUnder(new() { MaxNodes = 3 }));
            Assert.Equal("too_many_edges", CodeUnder(new() { MaxEdges = 2 }));
            Assert.Equal("unpacked_too_large", CodeUnder(new() { MaxUnpackedBytes = 50 }));
        }
    }
}
