using NetAttack.Formats.Basics;
using NetAttack.Formats.Tests.Support;
using static NetAttack.Formats.Tests.Support.Maps;
using static NetAttack.Formats.Tests.Support.Uploads;

namespace NetAttack.Formats.Tests;

public sealed class ShapefileTests
{
    [Fact]
    public void A_bare_file_is_joined_by_its_points()
    {
        var upload = Read(Shp([0, 0, 1, 0], [], [1, 0, 1, 1]));

        Assert.Equal(("shapefile", "(0, 0)~(1, 0) (1, 0)~(1, 1)"), (upload.Report!.Format, upload.Drawing()));
        Assert.Contains("rows_skipped", upload.WarningCodes());
    }

    [Fact]
    public void An_archive_gives_names_costs_status_demand_and_supply()
    {
        var upload = Read(Packs.Zip(Waterworks()), "costColumn=weight");

        Assert.Equal("(50, 0)~House[P-2] (50, 0)~Well[Hauptstraße]", upload.Circuits());
        Assert.Equal("(50, 0)~House=4 (50, 0)~Well=2.5", upload.PricedLinks());
        Assert.Equal("House-1.5 Well+∞", upload.Amounts());
        Assert.Equal("out_of_service junctions_guessed", upload.WarningCodes());
        Assert.False(upload.Network!.Positions!.IsGeographic);
    }

    [Theory]
    [InlineData("windows-1251", "ANSI 1251", "Омск", "")]
    [InlineData("windows-1252", "", "Köln", "encoding_guessed")]
    [InlineData("utf-8", "", "Omsk–Köln", "")]
    public void Attributes_name_the_ends_in_their_own_encoding(string encoding, string cpg, string name, string warning)
    {
        var table = Dbf("from:C to:N", [$"{name}|7.000"], Encodings.Find(encoding));

        var upload = Read(Packs.Zip(("a.SHP", Shp([0, 0, 1, 0])), ("a.DBF", table), ("a.cpg", Utf8(cpg))));

        Assert.Equal(($"7~{name}", warning), (upload.Drawing(), upload.WarningCodes()));
    }

    [Fact]
    public void A_file_that_is_not_one_whole_layer_of_lines_is_refused_by_its_cause()
    {
        var lines = Shp([0, 0, 1, 0], [1, 0, 2, 0]);

        Assert.Equal("file_cut_short", Refusal(lines[..^20]).Code);
        Assert.Equal("unsupported_format", Refusal(Shp([0, 0])).Code);
        Assert.Contains(".shx", Refusal([.. lines[..103], 50, .. lines[104..]]).Message);
        Assert.Contains("dBASE", Refusal(Dbf("id:N", ["1"])).Message);
        Assert.Equal("several_graphs", Refusal(Packs.Zip(("roads.shp", lines), ("rivers.shp", lines))).Code);
        Assert.Equal("size_mismatch", Refusal(Packs.Zip(("a.shp", lines), ("a.dbf", Dbf("id:N", ["1"])))).Code);
    }
}
